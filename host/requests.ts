import path from 'node:path'
import { hostOf } from './identify'
import { TAP_NAME, type Compiler } from './types'

/** A path as part of a request. A zero byte keeps a `#` from starting a fragment, where the host knows fragments. */
export function inRequest(compiler: Compiler, file: string): string {
  return hostOf(compiler) === 'webpack 4' ? file : file.replace(/#/g, '\0#')
}

/** It comes before aliases, which could not catch `virtual:`, as that reads as a URL scheme. */
export function redirectRequests(compiler: Compiler, redirect: (request: string) => string | undefined): void {
  compiler.hooks.normalModuleFactory.tap(TAP_NAME, ({ hooks }) => {
    hooks.beforeResolve.tap(TAP_NAME, (data) => {
      const request = data && redirect(data.request)
      if (request) data.request = request
    })
  })
}

/**
 * Gives resolved modules another place, at which no file need exist if a loader's pitch gives their text.
 * Their own requests start there, and their names and chunks follow from it. `placeOf` gives a path with no
 * extension, which keeps lint plugins from looking for the file.
 */
export function relocateModules(compiler: Compiler, placeOf: (resource: string) => string | undefined): void {
  compiler.hooks.normalModuleFactory.tap(TAP_NAME, ({ hooks }) => {
    hooks.afterResolve.tap(TAP_NAME, (data) => {
      const created = data?.createData ?? data
      const place = created?.resource && placeOf(created.resource)
      if (!place) return
      created.resource = inRequest(compiler, place)
      created.userRequest = `${place}.js`
      created.context = path.dirname(place)
    })
  })
}
