import { OPTIONS } from '../config/plugin-options'
import type { PluginOptions } from '../lib/options/public-options'
import type { Compiler } from '../host/bundler-types'
import { install } from './install'
import { Endpoint } from './lazy/endpoint'

const ENDPOINT = Symbol('endpoint')

/** What a plugin holds beside its public members. */
interface Internals {
  [OPTIONS]: PluginOptions
  /** A tool that clones its config, as Nuxt does, copies objects and keeps functions. So the copy has the same endpoint. */
  [ENDPOINT](): Endpoint
}

const internalsOf = (plugin: object): Internals => plugin as Internals

/** @internal */
export function endpointOf(plugin: VueRegistrationPlugin): Endpoint {
  return internalsOf(plugin)[ENDPOINT]()
}

/** Serves the virtual modules, keeps generated code current, and writes types. Compilers can share one. */
export class VueRegistrationPlugin {
  constructor(options: PluginOptions = {}) {
    let endpoint: Endpoint | undefined
    internalsOf(this)[OPTIONS] = options
    internalsOf(this)[ENDPOINT] = () => (endpoint ??= new Endpoint())
  }

  /** For `lazyCompilation`: a Connect-style function, for a dev server that the plugin cannot reach by itself. */
  get middleware(): (request: object, response: object, next: () => void) => void {
    return endpointOf(this).mount() as (request: object, response: object, next: () => void) => void
  }

  /** Takes the compiler of webpack 4, webpack 5 or Rspack. */
  apply(compiler: object): void {
    install(compiler as Compiler, internalsOf(this)[OPTIONS], endpointOf(this))
  }
}
