// The ways to write one component's name.
import { pascalCase as joinWords, secondSpellingsOf } from '../../runtime/components/spellings'

export { lookupKeysOf, secondSpellingsOf, withPrefix } from '../../runtime/components/spellings'

export const pascalCase = (name: string): string => joinWords(name.normalize())

export const kebabCase = (name: string): string => name.replace(/\B[A-Z]/g, '-$&').toLowerCase()

/**
 * Maps each key that components are registered under to its item. A later item wins a name, and a second spelling never
 * replaces a name.
 */
export function byRegisteredKey<Item>(items: Item[], nameOf: (item: Item) => string): Map<string, Item> {
  const byKey = new Map(items.map((item) => [nameOf(item), item]))
  for (const [name, item] of [...byKey])
    for (const spelling of secondSpellingsOf(name)) if (!byKey.has(spelling)) byKey.set(spelling, item)
  return byKey
}
