import { withPrefix } from './spellings.js'

interface Options {
  name?: string
  setup?: { name: string }
  __asyncLoader?: unknown
}

/** The `name` that a component's author gave it. */
function ownNameOf(component: Options & { extendOptions?: Options }): string | undefined {
  // The `name` of a function is the language's. `Vue.extend` keeps what it was given, apart from what it inherited.
  const options =
    typeof component === 'function'
      ? Object.keys(component).indexOf('extendOptions') >= 0 && (component as { extendOptions: Options }).extendOptions
      : component
  if (!options || typeof options !== 'object') return undefined
  // Vue 3 names its wrapper of an async component, and takes the name of a setup function, which a minifier changes.
  return options.__asyncLoader || options.name === options.setup?.name ? undefined : options.name
}

/** The name to register a component under: its own with the `prefix`, or else the one `derived` from its path. */
export function nameOf(component: Options, derived: string, prefix = ''): string {
  const own = ownNameOf(component)
  // Vue 2 gives a component with no name the one that it is registered under, which has the prefix already.
  return own && own !== derived ? withPrefix(prefix, own) : derived
}
