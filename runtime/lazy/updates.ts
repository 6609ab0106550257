// A new page makes the host send modules again that nobody has edited. Running them again would reload the app.
import type { Bundle, Factory, ModuleId } from './bundle.js'

/** What the plugin appends to each hot update, under this global name. */
export const UPDATE_NOTE = '__vueRegistrationUpdate'

export interface UpdateNote {
  /** The modules that were built anew. */
  edited: ModuleId[]
  /** Those of the others that have no side effects. If their code differs, it is by what they export of other modules. */
  pure: ModuleId[]
}

type HostRequire = { S?: object }
type Callback = (chunk: unknown, modules: Record<string, Factory>, runtime?: (require: HostRequire) => void) => void

const isAmong = (ids: ModuleId[], id: string): boolean => ids.some((each) => String(each) === id)

/**
 * The host builds only those exports of a library's index that are in use, and a new page may use more. Nearly always it
 * imports them past the index. Only if the index itself is asked for one does its new code run, to add what is missing.
 */
function extendOnDemand(instance: { exports: object }, factory: Factory, bundle: () => Bundle): void {
  let isWhole = false
  function whole(exports: object, key?: string | symbol): object {
    if (isWhole || (key !== undefined && key in exports)) return exports
    isWhole = true
    const next = Object.create(instance, { exports: { value: {}, writable: true } })
    factory(next, next.exports, bundle().require)
    for (const name of Object.keys(next.exports))
      if (!(name in exports)) Object.defineProperty(exports, name, Object.getOwnPropertyDescriptor(next.exports, name)!)
    return exports
  }
  instance.exports = new Proxy(instance.exports, {
    get: (exports, key) => Reflect.get(whole(exports, key), key),
    has: (exports, key) => Reflect.has(whole(exports, key), key),
    ownKeys: (exports) => Reflect.ownKeys(whole(exports)),
  })
}

function dropUnedited(modules: Record<string, Factory>, note: UpdateNote, bundle: () => Bundle): void {
  const { instances, factories } = bundle()
  for (const id of Object.keys(modules)) {
    const instance = instances[id]
    if (!instance || isAmong(note.edited, id)) continue
    if (String(factories[id]) !== String(modules[id])) {
      if (!isAmong(note.pure, id)) continue
      extendOnDemand(instance, (factories[id] = modules[id]), bundle)
    }
    delete modules[id]
  }
}

/** A page's first federated remote changes the code that shares modules, which then forgets those that are loaded. */
function keepingShared(runtime: (require: HostRequire) => void): typeof runtime {
  return (require) => {
    const scopes = require.S
    runtime(require)
    if (scopes && require.S) Object.assign(require.S, scopes)
  }
}

export function filterUpdates(bundle: () => Bundle): void {
  const { updateCallback: name, hot } = bundle()
  if (!name) return
  const globals = self as unknown as Record<string, unknown>
  let filtering: Callback | undefined
  // Before each update, since one that changes the host's runtime puts its own callback back.
  hot.addStatusHandler((status) => {
    const deliver = globals[name] as Callback | undefined
    if (status !== 'check' || !deliver || deliver === filtering) return
    // The note comes later in the same script.
    globals[name] = filtering = (chunk, modules, runtime) =>
      void Promise.resolve().then(() => {
        const note = globals[UPDATE_NOTE] as UpdateNote | undefined
        globals[UPDATE_NOTE] = undefined
        if (note) dropUnedited(modules, note, bundle)
        deliver(chunk, modules, runtime && keepingShared(runtime))
      })
  })
}
