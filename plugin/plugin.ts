import { OPTIONS } from '../config/plugin-options'
import type { PluginOptions } from '../lib/options/public-options'
import type { Compiler } from '../host/bundler-types'
import { install } from './install'
import { Endpoint } from './lazy/endpoint'

const endpoints = new WeakMap<object, Endpoint>()

/** @internal */
export function endpointOf(plugin: object): Endpoint {
  if (!endpoints.has(plugin)) endpoints.set(plugin, new Endpoint())
  return endpoints.get(plugin)!
}

/** Serves the virtual modules, keeps generated code current, and writes types. Compilers can share one. */
export class VueRegistrationPlugin {
  /** @internal */
  readonly [OPTIONS]: PluginOptions

  constructor(options: PluginOptions = {}) {
    this[OPTIONS] = options
  }

  /** For `lazyCompilation`: a Connect-style function, for a dev server that the plugin cannot reach by itself. */
  get middleware(): (request: object, response: object, next: () => void) => void {
    return endpointOf(this).mount() as (request: object, response: object, next: () => void) => void
  }

  /** Takes the compiler of webpack 4, webpack 5 or Rspack. */
  apply(compiler: object): void {
    install(compiler as Compiler, this[OPTIONS], endpointOf(this))
  }
}
