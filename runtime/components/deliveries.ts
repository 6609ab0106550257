// A file whose template names a global on demand only delivers it: that puts it into the file's chunk, and runs nothing.
// It runs once its marker has, at its first look-up or in the next microtask. By then no circle of imports is open.
import { fillSlot, moveBeforeUser, reserveSlot } from './style-slots.js'

export interface Module {
  __esModule?: boolean
  default?: unknown
  then?(onLoad: (module: Module) => void): unknown
}

export interface Delivery {
  /** Each file that uses the component calls this as it loads. */
  use(): void
  /** Runs the component's module, once. Returns nothing until that has ended. */
  run(): unknown
}

const deliveries = new Map<string, Delivery>()
/** For each name whose marker has run, the function that runs its delivery. */
const receivers = new Map<string, () => unknown>()

export const componentOf = (module: Module): unknown => (module.__esModule ? module.default : module)

export function deliver(name: string, require: () => Module): Delivery {
  const slot = reserveSlot()
  let component: unknown
  let hasRun = false
  const take = (module: Module): void => void (component = componentOf(module))
  const delivery: Delivery = {
    use: () => moveBeforeUser(slot),
    run() {
      if (hasRun) return component
      hasRun = true
      const module = fillSlot(slot, require)
      // With top-level await, it is a promise.
      if (module.then) module.then(take)
      else take(module)
      return component
    },
  }
  deliveries.set(name, delivery)
  Promise.resolve().then(() => receivers.get(name)?.())
  return delivery
}

/** Returns the component that is delivered under one of these names, after running it. */
export function runDelivery(names: string[]): unknown {
  return names.map((name) => deliveries.get(name)?.run()).filter(Boolean)[0]
}

/** Has `receive` called after a later delivery. Until a marker asks for that, nothing runs. */
export function onDelivery(names: string[], receive: () => unknown): void {
  for (const name of names) receivers.set(name, receive)
}
