import path from 'node:path'
import { inRequest, redirectRequests, relocateModules } from '../host/requests'
import type { Compiler, LoaderContext } from '../host/types'
import type { Bundling } from '../lib/codegen/code'
import type { Job } from '../lib/scan/job'
import { escapeRegExp } from '../lib/syntax/regexp'

export interface ServedModule {
  /** The requests that lead to it. */
  requests: string[]
  /** `directory` is the folder that the module's imports start at. */
  write(context: { loader: LoaderContext; directory: string; bundling: Bundling; job: Job }): string
  lastGood?: string
}

/** By name, for their loader, which gets no options of its own. */
export const servedModules = new WeakMap<Compiler, Map<string, ServedModule>>()

export const STAND_IN = path.join(__dirname, 'loaders/stand-in.mjs')
const LOADER = path.join(__dirname, 'loaders/virtual-module.js')

/** The paths that served modules appear to have. */
export const SERVED_PATH = /[\\/]~registration-[\w-]+\.js$/

export function isServedAs(name: string, identifier: string): boolean {
  return identifier.split(/[|!]/).some((part) => part.endsWith(`stand-in.mjs?served=${name}`))
}

/** Serves modules that have no file as if they were scripts in the app's folder `home`. */
export function serveModules(compiler: Compiler, home: string, modules: Map<string, ServedModule>): void {
  servedModules.set(compiler, modules)
  const placeOf = (name: string): string => path.join(home, `~registration-${name}`)
  const [loader, standIn] = [LOADER, STAND_IN].map((file) => inRequest(compiler, file))
  const redirects = new Map<string, string>()
  for (const [name, { requests }] of modules) {
    // The part before `!=!` is what the user's rules are matched against.
    const redirected = `${inRequest(compiler, placeOf(name))}.js!=!${loader}?${name}!${standIn}?served=${name}`
    for (const request of requests) redirects.set(request, redirected)
  }
  const escaped = [...redirects.keys()].map(escapeRegExp)
  redirectRequests(compiler, new RegExp(`^(?:${escaped.join('|')})$`), (request) => redirects.get(request)!)
  relocateModules(compiler, /stand-in\.mjs\?served=([\w-]+)$/, ([, name]) => placeOf(name))
}
