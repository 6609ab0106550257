// The files that the app's entry points lead to, by an import or by a tag that is imported on demand.
import { guessQuestions } from '../../components/on-demand/source-tags'
import { splitQuestion } from '../../components/on-demand/answers'
import { anyFileIn, type Request } from '../../app/source/module-requests'
import type { AppRoutes } from '../../app/app-routes'
import { reachedFrom } from '../../app/routes/surveyed-app'
import type { ConfiguredComponents } from './configured'
import type { OtherTools } from './other-tools'

export interface UsedFiles {
  files: Set<string>
  /** A file whose imports cannot all be guessed, so that any file may be in use. */
  blindAt?: string
}

/** The end of a request that an alias cannot change, in lower case: an app from Windows or macOS may spell it either way. */
function tailOf(request: Request): string {
  const text = typeof request === 'string' ? request.replace(/^.*!|\?.*$/g, '') : request.folder
  return `/${text.replace(/^(?:\.+\/)+|^[^/]*\//, '')}`.replace(/(?:\/index)?(?:\.\w+)?\/?$/, '').toLowerCase()
}

export function usedFilesOf(
  app: AppRoutes,
  configured: ConfiguredComponents,
  tools: OtherTools,
  vue: number,
): UsedFiles {
  const { imports, lost, modules, broken } = app
  const all = [...app.surveys.keys()]
  let blindAt: string | undefined

  function guessed(request: Request, importer: string): string[] {
    const tail = tailOf(request)
    if (!tail) blindAt ??= importer
    return all.filter((file) =>
      typeof request === 'string' ? tailOf(`./${file}`).endsWith(tail) : file.toLowerCase().includes(`${tail}/`),
    )
  }

  function importsOf(file: string): string[] {
    const text = modules.textOf(file) ?? ''
    const tags = guessQuestions(text, file, vue)
      .map(splitQuestion)
      .filter(([kind]) => kind === 'component')
      .map(([, name]) => name)
    // Of a script that does not parse, each string that looks like a path counts.
    const strings = broken.some((each) => each.file === file)
      ? [...text.matchAll(/['"`]([.@~][^'"`\s$]*)/g)].map(([, each]) => each)
      : []
    return [
      ...(imports.get(file) ?? []),
      ...(lost.get(file) ?? []).flatMap((request) => guessed(request, file)),
      ...strings.flatMap((each) => modules.filesFor(each.endsWith('/') ? anyFileIn(each) : each, file)),
      ...tags.flatMap((tag) => configured.find(tag, [file])?.file ?? []),
      ...tags.flatMap(tools.filesForTag),
    ]
  }

  const files = reachedFrom([...app.starts.flat(), ...app.generated, ...all.filter(tools.imports)], importsOf)
  return { files, blindAt }
}
