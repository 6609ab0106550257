import path from 'node:path'
import { moduleFinder } from '../host/module-identity'
import { inRequest, redirectRequests, relocateModules } from '../host/request-hooks'
import type { Compiler, LoaderContext } from '../host/bundler-types'
import type { Bundling } from '../lib/codegen/pieces'
import { ownFile } from '../lib/own-files'
import type { Job } from '../lib/scan/job'
import { escapeRegExp } from '../lib/syntax/regexp'

export interface Writing {
  loader: LoaderContext
  /** The folder that the module's imports start at. */
  directory: string
  bundling: Bundling
  job: Job
  variant: string
}

export interface ServedModule {
  /** The requests that lead to it. */
  requests: string[]
  /** Set where each `<request>/<variant>` is a module of its own. It gives that one's folder, if it has a special one. */
  variantFolder?(variant: string): string | undefined
  /** Whether it is kept from the user's rules. */
  isPlain?: boolean
  write(writing: Writing): string
  lastGood?: string
}

/** Lets the virtual module loader find its compiler's modules by name, as it gets no options. */
export const servedModules = new WeakMap<Compiler, Map<string, ServedModule>>()

export const STAND_IN = ownFile('plugin/loaders/stand-in.mjs')
const LOADER = ownFile('plugin/loaders/virtual-module.js')

/** The paths that served modules appear to have. */
export const SERVED_PATH = /[\\/]~registration-[\w-]+\.js$/

export function servedModuleFinder(name: string): ReturnType<typeof moduleFinder> {
  return moduleFinder(`stand-in.mjs?served=${name}`)
}

/** Splits a served module's id into its name and its variant, which may be empty. */
export function splitServedName(served: string): [name: string, variant: string] {
  const [name, variant = ''] = served.split('--')
  return [name, variant]
}

/** Serves modules that have no file as if they were scripts in the app's folder `home`. */
export function serveModules(compiler: Compiler, home: string, modules: Map<string, ServedModule>): void {
  servedModules.set(compiler, new Map([...(servedModules.get(compiler) ?? []), ...modules]))
  function placeOf(served: string): string {
    const [name, variant] = splitServedName(served)
    return path.join(
      servedModules.get(compiler)!.get(name)?.variantFolder?.(variant) ?? home,
      `~registration-${served}`,
    )
  }
  const [loader, standIn] = [LOADER, STAND_IN].map((file) => inRequest(compiler, file))
  const names = new Map([...modules].flatMap(([name, { requests }]) => requests.map((request) => [request, name])))
  const patterns = [...names].map(
    ([request, name]) => escapeRegExp(request) + (modules.get(name)!.variantFolder ? '/\\w+' : ''),
  )
  redirectRequests(compiler, new RegExp(`^(?:${patterns.join('|')})$`), (request) => {
    const name = names.get(request) ?? names.get(path.posix.dirname(request))!
    const served = names.has(request) ? name : `${name}--${path.posix.basename(request)}`
    const rules = modules.get(name)!.isPlain ? '!!' : ''
    // The part before `!=!` is what the user's rules are matched against.
    return `${inRequest(compiler, placeOf(served))}.js!=!${rules}${loader}?${served}!${standIn}?served=${served}`
  })
  relocateModules(compiler, /stand-in\.mjs\?served=([\w-]+)$/, ([, served]) => placeOf(served))
}
