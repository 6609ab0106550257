import path from 'node:path'
import type { Project } from '../lib/project/project'
import { VIRTUAL_MODULES } from '../lib/project/virtual-module'
import { TAP_NAME, type Compiler } from '../host/types'

/** For the loader of the virtual modules, which gets no options of its own. */
export const projects = new WeakMap<Compiler, Project>()

/** A zero byte keeps webpack from taking a `#` in the project's path for the start of a fragment. */
const loaderFile = (name: string): string => path.join(__dirname, 'loaders', `${name}.js`).replace(/#/g, '\0#')

/** `!!` keeps the user's rules off, and with them thread-loader, whose workers could not see the options. */
const requestFor = (loader: string, query: string): string =>
  `!!${loaderFile(loader)}!${loaderFile('generated')}?${query}`

/**
 * vue-loader imports each block, and would bundle or choke on one that a rule matches. One empty module
 * stands for all route blocks, as a module for each would slow every build down.
 */
const ROUTE_BLOCK = /[?&]blockType=route(?:&|$)/

export function serveVirtualModules(compiler: Compiler, project: Project): void {
  projects.set(compiler, project)
  // `virtual:` reads as a URL scheme, which no alias can catch.
  compiler.hooks.normalModuleFactory.tap(TAP_NAME, (factory) => {
    factory.hooks.beforeResolve.tap(TAP_NAME, (data) => {
      if (!data) return
      const kind = VIRTUAL_MODULES.get(data.request)
      if (kind) data.request = requestFor('virtual-module', kind)
      else if (ROUTE_BLOCK.test(data.request)) data.request = requestFor('route-block', 'block')
    })
  })
}
