import path from 'node:path'
import type { Project } from '../lib/project/project'
import { VIRTUAL_MODULES } from '../lib/project/virtual-module'
import { TAP_NAME, type Compiler } from '../loader/host'

/** For the loader of the virtual modules, which gets no options of its own. */
export const projects = new WeakMap<Compiler, Project>()

/** A zero byte keeps webpack from taking a `#` in the project's path for the start of a fragment. */
const loaderFile = (name: string): string => path.join(__dirname, 'loaders', `${name}.js`).replace(/#/g, '\0#')

export function serveVirtualModules(compiler: Compiler, project: Project): void {
  projects.set(compiler, project)
  // `virtual:` reads as a URL scheme, which no alias can catch.
  compiler.hooks.normalModuleFactory.tap(TAP_NAME, (factory) => {
    factory.hooks.beforeResolve.tap(TAP_NAME, (data) => {
      const kind = data && VIRTUAL_MODULES.get(data.request)
      // `!!` keeps the user's rules off, and with them thread-loader, whose workers could not see the options.
      if (kind) data.request = `!!${loaderFile('virtual-module')}!${loaderFile('generated')}?${kind}`
    })
  })
}

/** vue-loader makes each block a module, and would bundle or choke on one that another rule matches. */
export function routeBlockRule(): object {
  return {
    enforce: 'post',
    resourceQuery: /[?&]blockType=route(?:&|$)/,
    type: 'javascript/auto',
    loader: loaderFile('route-block'),
  }
}
