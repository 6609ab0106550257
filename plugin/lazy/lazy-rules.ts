import fs from 'node:fs'
import { hasSlowCalls } from '../../host/identify'
import { pathKey } from '../../host/one-copy'
import { readThroughHost } from '../../host/cached-reads'
import type { Compiler, LoaderContext } from '../../host/bundler-types'
import { attempt } from '../../lib/diagnostics/diagnostic'
import { rulesFor } from '../../lib/inject/apply-rules'
import { mayHoldComputedRequire } from '../../lib/lazy/computed-requires'
import { ownFile } from '../../lib/own-files'
import { childPath, isInPackage, withSlashes } from '../../lib/paths'
import { onDemandSettingsOf } from '../../lib/project/on-demand-sources'
import { routeSources, type Project } from '../../lib/project/project'
import { fixedFolder } from '../../lib/scan/globs'
import { SCRIPT } from '../../lib/scan/scan'
import { mayHoldLazyCalls } from '../../lib/lazy/call-forms'
import { outsidePackages } from '../../config/adopt-rules'
import type { PageList } from './page-list'
import { patternOfFiles } from './plain-files'

const CALLS_LOADER = ownFile('plugin/lazy/calls-loader.js')
const LINK_LOADER = ownFile('plugin/lazy/link-loader.js')
const SERVED_PAGES = /[\\/]~registration-(?:pages|layouts)\.js$/

function textOnDisk(file: string): string {
  try {
    return fs.readFileSync(file, 'utf8')
  } catch {
    // The host reports what it cannot read.
    return ''
  }
}

export const fileMayHoldLazyCalls = (file: string): boolean => mayHoldLazyCalls(textOnDisk(file))

function plainFilesOf(project: Project, needsLoaders: (file: string) => boolean): RegExp {
  const { context } = project
  // Most pages, and most globals on demand, are never built.
  const sources = [...(attempt(() => routeSources(project)) ?? []), ...(onDemandSettingsOf(project)?.globals ?? [])]
  const lazy = sources.flatMap(({ settings }) => settings.folders.map(({ dir }) => fixedFolder(context, dir)))
  const enters = (folder: string): boolean => !lazy.includes(folder)
  return patternOfFiles(childPath(context, 'src'), enters, (file) => !needsLoaders(file))
}

/** Whether the module has the link loader, without which it cannot call our runtime. */
export function getsLink({ loaders }: LoaderContext): boolean {
  return loaders.some(({ path }) => pathKey(path) === pathKey(LINK_LOADER))
}

/**
 * Returns the rules to put before and after the user's, so that the user's pre-loaders (linters and markers) run first.
 * Most files get no loader from these: they keep their caches and workers, and cost one text search.
 */
export function lazyRules(
  lazyPages: { mayBeOn: boolean; list: PageList },
  project: Project,
  compiler: Compiler,
): [first: object[], last: object[]] {
  function mayBeLazy(file: string): boolean {
    const hosts = readThroughHost(compiler, file)
    const text = hosts ?? textOnDisk(file)
    if (mayHoldComputedRequire(text)) lazyPages.list.withComputedRequire.add(file)
    // The host's file system also holds other plugins' virtual files, which are left alone. So the disk has the last word.
    return mayHoldLazyCalls(text) && (hosts === undefined || fileMayHoldLazyCalls(file))
  }
  const needsLoaders = (file: string): boolean => mayBeLazy(file) || rulesFor(file, project).length > 0
  // A module's loaders are part of its identity, so the answer for a file never changes.
  const answers = new Map<string, boolean>()
  function isCandidate(resource: string): boolean {
    if (!answers.has(resource)) {
      // With `experimentalInlineMatchResource`, a block has the name of a script.
      const owner = resource.replace(/(?<=\.vue)\.\w+$/, '')
      const file = withSlashes(owner === resource || fs.existsSync(resource) ? resource : owner)
      const isOwn = lazyPages.mayBeOn && !isInPackage(project.context, file)
      answers.set(resource, isOwn && needsLoaders(file))
    }
    return answers.get(resource)!
  }
  // Asking about one file takes such a host ten times as long as the search does, so it is told of the plain ones first.
  const plain = hasSlowCalls(compiler) ? [{ test: plainFilesOf(project, needsLoaders) }] : []
  const link = (): object => ({ enforce: 'post', use: [{ loader: LINK_LOADER }] })
  const candidates = (): object[] => [
    { include: isCandidate, rules: [{ enforce: 'pre', use: [{ loader: CALLS_LOADER }] }, link()] },
  ]
  const oneOf = [
    ...plain,
    { resourceQuery: /^\?vue&type=script/, rules: candidates() },
    // Other blocks, and requests such as `?raw`.
    { resourceQuery: /./ },
    { test: SERVED_PAGES, include: () => lazyPages.mayBeOn, ...link() },
    { test: SCRIPT, rules: candidates() },
  ]
  // A served module has no pre-loaders, and may hold fragments.
  const served = { test: SERVED_PAGES, include: () => lazyPages.mayBeOn, use: [{ loader: CALLS_LOADER }] }
  return [[{ ...outsidePackages(project.context), oneOf }], [served]]
}
