// The ways to write one component's name.

export function pascalCase(name: string): string {
  return name.normalize().replace(/(?:[-_.\s]+|^)(.?)/gu, (_, letter: string) => letter.toUpperCase())
}

export const kebabCase = (name: string): string => name.replace(/\B[A-Z]/g, '-$&').toLowerCase()

/** The keys under which Vue looks a tag up, in its order. */
export function lookupKeysOf(tag: string): string[] {
  const camel = tag.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase())
  return [tag, camel, camel.charAt(0).toUpperCase() + camel.slice(1)]
}

/**
 * The other keys that a component needs so that Vue finds it in PascalCase and in kebab-case. They are in PascalCase, which
 * Vue tries last, so they hide no key in another spelling. `UI-Button` needs `UIButton`, and `UiButton` for `<ui-button>`.
 */
export function secondSpellingsOf(name: string): string[] {
  const withoutAcronyms = name.replace(
    /([A-Z])([A-Z]+)(?![a-z])/g,
    (_, first: string, rest: string) => first + rest.toLowerCase(),
  )
  return [...new Set([name, withoutAcronyms].map(pascalCase))].filter((spelling) => spelling !== name)
}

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
