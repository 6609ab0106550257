// Tests and copies plain data. It goes by `toString` tag and not by `instanceof`, because under Jest the options come
// from another realm.

export function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice(8, -1)
}

export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false
  const prototype: unknown = Object.getPrototypeOf(value)
  return prototype === null || Object.getPrototypeOf(prototype) === null
}

/** Copies arrays and plain objects, and shares everything else. */
export function copyData<Value>(value: Value, copies = new Map<unknown, unknown>()): Value {
  if (!Array.isArray(value) && !isPlainObject(value)) return value
  if (!copies.has(value)) {
    const copy = (Array.isArray(value) ? [...value] : { ...value }) as Record<string, unknown>
    copies.set(value, copy)
    for (const key of Object.keys(copy)) copy[key] = copyData(copy[key], copies)
  }
  return copies.get(value) as Value
}
