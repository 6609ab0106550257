// Maps that fill as they are used.

/** Returns the value under a key, and makes it on first use. */
export function cached<Key, Value>(map: Map<Key, Value>, key: Key, make: () => Value): Value {
  if (!map.has(key)) map.set(key, make())
  return map.get(key)!
}

/** Adds items to the list under a key. */
export function addTo<Key, Item>(map: Map<Key, Item[]>, key: Key, ...items: Item[]): void {
  cached(map, key, () => []).push(...items)
}
