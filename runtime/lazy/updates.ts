// Corrects hot updates for a build whose chunks come and grow: the host sends modules that nobody has edited, which
// would reload the app, and leaves out some that the tab needs.
import { warnOfMissing } from '../missing-fields.js'
import type { Bundle, Factory, ModuleId } from './bundle.js'
import { followStyles, type StyleNote } from './stylesheets.js'

/** The name of the global in which each hot update carries the plugin's note. */
export const UPDATE_NOTE = '__vueRegistrationUpdate'

/**
 * Added to the name of the hot update callback, it names the global where several runtimes on one page keep their
 * callbacks.
 */
export const CALLBACKS_SUFFIX = 'ByEntry'

/** A module that has joined or left a chunk, and that another chunk has too. */
export interface Move {
  chunk: ModuleId
  module: ModuleId
  hasJoined: boolean
  /** That other chunk, unless every tab has it. */
  home?: ModuleId
}

export interface Edits {
  /** The modules that were built anew. */
  edited: ModuleId[]
  /** Those of the others that have no side effects. If their code differs, it is by what they export of other modules. */
  pure: ModuleId[]
}

export interface UpdateNote {
  moves: Move[]
  styles?: StyleNote
  /** Unset where the host sends no module that has not changed. */
  edits?: Edits
}

type HostRequire = { S?: object }
type Callback = (chunk: unknown, modules: Record<string, Factory>, runtime?: (require: HostRequire) => void) => void

/** Where all modules of a chunk are strict, the host says so once, and not in each. */
const codeOf = (factory: unknown): string => String(factory).replace(/\{\s*(?:"use strict";\s*)?/, '{')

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

function dropUnedited(modules: Record<string, Factory>, note: Edits, bundle: () => Bundle): void {
  const { instances, factories } = bundle()
  for (const id of Object.keys(modules)) {
    const instance = instances[id]
    if (!instance || isAmong(note.edited, id)) continue
    if (codeOf(factories[id]) !== codeOf(modules[id])) {
      if (!isAmong(note.pure, id)) continue
      extendOnDemand(instance, (factories[id] = modules[id]), bundle)
    }
    delete modules[id]
  }
}

/** The host applies no update while a chunk is loading, and sends later updates for the chunks that a tab has loaded. */
function followMoves(chunk: unknown, modules: Record<string, Factory>, moves: Move[], bundle: Bundle): void {
  for (const { module, hasJoined, home } of moves.filter((move) => String(move.chunk) === String(chunk))) {
    const isNeeded = hasJoined ? !modules[module] && !bundle.factories[module] : !!bundle.instances[module]
    if (!hasJoined && !modules[module]) delete modules[module]
    // Should that fail, so does the update, and the tab reloads.
    if (isNeeded && home !== undefined) bundle.loadChunk(home).catch(() => {})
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
  let removeOldStyles: (() => void) | undefined
  // Before each update, since one that changes the host's runtime puts its own callback back.
  hot.addStatusHandler((status) => {
    const shared = globals[name + CALLBACKS_SUFFIX] as { byEntry: Record<string, unknown> } | undefined
    const [holder, key] = shared ? [shared.byEntry, String(bundle().runtimeId)] : [globals, name]
    const deliver = holder[key] as Callback | undefined
    if (/^(?:idle|abort|fail)$/.test(status)) {
      removeOldStyles?.()
      removeOldStyles = undefined
    }
    if (status === 'check' && !deliver && !shared) warnOfMissing(`global ${name}`, 'a first visit may reload the app')
    if (status !== 'check' || !deliver || deliver === filtering) return
    // The note comes later in the same script.
    holder[key] = filtering = (chunk, modules, runtime) =>
      void Promise.resolve().then(() => {
        // Another runtime on the page has asked for this one. A chunk that loads meanwhile sets `ready` early.
        if (shared && !/^(?:prepare|ready)$/.test(hot.status())) return
        const note = globals[UPDATE_NOTE] as UpdateNote | undefined
        if (!shared) globals[UPDATE_NOTE] = undefined
        if (note) followMoves(chunk, modules, note.moves, bundle())
        // Each chunk's update has the same note.
        if (note?.styles) removeOldStyles ??= followStyles(note.styles, bundle().publicPath())
        if (note?.edits) dropUnedited(modules, note.edits, bundle)
        deliver(chunk, modules, runtime && keepingShared(runtime))
      })
  })
}
