import path from 'node:path'
import { problems } from '../diagnostics/catalogue'
import type { FileSettings } from '../options/settings'
import { absolutePath, relativePath } from '../paths'
import type { Job } from '../scan/job'
import type { Extract } from '../scan/read-file'
import { SCRIPT, type Scan, type SourceFile } from '../scan/scan'
import { findBlocks } from '../sfc/blocks'
import { statOf } from '../scan/listing'
import { portableGlob } from '../windows-patterns'

const extractScriptSources: Extract<string[]> = ({ text }) =>
  /<script\s[^>]*\bsrc\b/.test(text)
    ? findBlocks(text).flatMap(({ tag, attributes }) => (tag === 'script' && attributes.get('src')) || [])
    : []

/** The test for a script that one of the .vue files names in `<script src>`. */
function ownedScripts(vueFiles: string[], job: Job): (file: string) => boolean {
  const paths = new Set<string>()
  const endings: string[] = []
  for (const file of vueFiles) {
    for (const request of job.disk.read(file, extractScriptSources) ?? []) {
      if (request.startsWith('.')) paths.add(absolutePath(path.dirname(file), request))
      // It starts with an alias such as `@`, which only the bundler can resolve.
      else if (request.includes('/')) endings.push(request.slice(request.indexOf('/')))
    }
  }
  return (file) =>
    [file, file.replace(SCRIPT, '')].some((form) => paths.has(form) || endings.some((ending) => form.endsWith(ending)))
}

export function listFiles(settings: FileSettings, job: Job): SourceFile[] {
  return filesOf(job.disk.scan(settings), settings, job)
}

/** Habits from other tools, where globs start at the project and name the extensions. */
function warnOfIdleOptions({ context, folders, exclude, extensions = [] }: FileSettings, job: Job): void {
  for (const extension of extensions.filter((each) => /[*,{|\s]/.test(each)))
    job.warn(problems.unusableExtension(extension.slice(1)))
  for (const { dir } of folders) if (/[\\/]\*\*[\\/]\*$/.test(dir)) job.warn(problems.subfoldersAlone(dir))
  for (const { dir } of exclude.length ? folders : []) {
    const folder = absolutePath(context, dir)
    const starts = [`${folder}/`, `${relativePath(context, folder)}/`]
    for (const glob of exclude) {
      const plain = portableGlob(glob).replace(/^\.\//, '')
      const start = starts.find((each) => each !== '/' && plain.startsWith(each))
      // The folder may have a subfolder of its own name.
      if (start && !statOf(absolutePath(folder, relativePath(context, folder))))
        job.warn(problems.excludeFromProject(glob, plain.slice(start.length)))
    }
  }
}

function filesOf({ files, missing, leftOut, vueFiles }: Scan, settings: FileSettings, job: Job): SourceFile[] {
  warnOfIdleOptions(settings, job)
  for (const folder of settings.mayBeMissing ? [] : missing) {
    const file = absolutePath(settings.context, folder)
    if (statOf(file)?.isFile()) job.warn(problems.notAFolder(), { file })
    else job.warn(problems.missingFolder(folder))
  }
  if (leftOut.length && !settings.mayBeMissing && files.every((file) => file.path === job.file)) {
    const examples = [...new Map([...leftOut].reverse())].reverse()
    job.warn(problems.takesNoFile(settings.folders, examples))
  }
  if (!vueFiles.length || !files.some((file) => SCRIPT.test(file.path))) return files
  const isOwned = ownedScripts(vueFiles, job)
  return files.filter((file) => !SCRIPT.test(file.path) || !isOwned(file.path))
}

/**
 * Lists the files that generated code will import, and reports those that it cannot. Pass `scan` if you have one
 * already.
 */
export function listImportable(settings: FileSettings, job: Job, scan = job.disk.scan(settings)): SourceFile[] {
  return filesOf(scan, settings, job).filter((file) => file.path !== job.file)
}
