// Replacements for the built-ins that Node 14 lacks. The TypeScript config rejects the real ones.

export function lastOf<Item>(list: readonly Item[]): Item | undefined {
  return list[list.length - 1]
}

export function findLastIndex<Item>(list: readonly Item[], test: (item: Item, index: number) => boolean): number {
  let index = list.length - 1
  while (index >= 0 && !test(list[index], index)) index--
  return index
}

export function findLast<Item>(list: readonly Item[], test: (item: Item) => boolean): Item | undefined {
  return list[findLastIndex(list, test)]
}

export function hasOwn(object: object, key: string): boolean {
  return Object.prototype.hasOwnProperty.call(object, key)
}
