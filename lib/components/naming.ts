// A file's path → its names. Markers and the plugin's `components` both name files here.
import path from 'node:path'
import { problems } from '../diagnostics/catalogue'
import { callOption, Diagnostic } from '../diagnostics/diagnostic'
import type { Naming } from '../options/settings'
import type { SourceFile } from '../scan/scan'
import { withPrefix } from './spellings'

/** What Vue 2 accepts, and what a template can use as a tag. */
export const VALID_TAG = /^[a-zA-Z][-.\w\u00b7\u00c0-\ufffd]*$/

function deriveName({ folder, directory, name }: SourceFile, { naming, separator }: Naming): string {
  const parts = (directory + name).normalize().replace(/@/g, '').split('/').filter(Boolean)
  if (naming === 'folder') return parts[parts.length - 2] ?? path.basename(folder.path).replace(/@/g, '')
  if (naming === 'path' && folder.baseRoute) parts.unshift(...folder.baseRoute.split('/').filter(Boolean))
  if (parts.length > 1 && parts[parts.length - 1].toLowerCase() === 'index') parts.pop()
  return naming === 'file' ? parts[parts.length - 1] : parts.join(separator)
}

/**
 * Returns a file's names with the prefix, or none if the file is left out. With `areTags`, it throws for a name that
 * cannot be a tag.
 */
export function namesOf(file: SourceFile, settings: Naming, areTags = true): string[] {
  const { naming, prefix } = settings
  const isPrivate = file.name.startsWith('_')
  if (typeof naming !== 'function') return isPrivate ? [] : [withPrefix(prefix, deriveName(file, settings))]

  const given: unknown = callOption('naming', file.path, () => naming(`/${file.relative}`.normalize()))
  const names = (given === undefined || given === null || given === false ? [] : [given].flat())
    // The function may name `_base-button.vue`. One that only hands the file's name back leaves it private.
    .filter((name) => !(isPrivate && typeof name === 'string' && name.startsWith('_')))
    .map((name) => {
      const whole = typeof name === 'string' && name.trim() && withPrefix(prefix, name)
      if (whole && (!areTags || VALID_TAG.test(whole))) return whole
      throw new Diagnostic(problems.invalidName(name), { file: file.path })
    })
  return [...new Set(names)]
}
