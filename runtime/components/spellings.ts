// The ways to write one component's name. The build uses these too.

export function pascalCase(name: string): string {
  return name.replace(/(?:[-_.\s]+|^)(.?)/g, (_, letter: string) => letter.toUpperCase())
}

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
  const spellings = [name, withoutAcronyms].map(pascalCase)
  return spellings.filter((spelling, at) => spelling !== name && spellings.indexOf(spelling) === at)
}

/** Applies the `prefix` option: `Base` gives `BaseCard`, and both `my` and `my-` give `my-card`. */
export function withPrefix(prefix: string, name: string): string {
  if (/(?:^|[-_.])$/.test(prefix)) return prefix + name
  return /^[A-Z]/.test(prefix) ? prefix + pascalCase(name) : `${prefix}-${name}`
}
