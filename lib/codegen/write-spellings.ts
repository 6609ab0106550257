// Writes the code that registers each component in both PascalCase and kebab-case. Only the running app knows which
// names a library has taken, so the code checks before it takes one.
import type { Entry } from '../components/entries'
import { byRegisteredKey, kebabCase, lookupKeysOf, pascalCase } from '../components/spellings'
import { SPELLING_NOTE } from '../markers/components-option'
import { propertyKey, quote } from './literal'
import type { Scope } from './scope'

// These two do what `pascalCase` and `secondSpellingsOf` do, for names that are known only at run time.
export const PASCAL_CASE = '(name) => name.replace(/(?:[-_.\\s]+|^)(.?)/g, (_, letter) => letter.toUpperCase())'
const WITHOUT_ACRONYMS = 'name.replace(/([A-Z])([A-Z]+)(?![a-z])/g, (_, first, rest) => first + rest.toLowerCase())'

/**
 * Writes the statement that adds second spellings after the `.component()` calls. `names` are JavaScript expressions.
 */
export function writeGlobalSpellings(names: string[], target: string, scope: Scope): string {
  const spellings = `[name, ${WITHOUT_ACRONYMS}].map(${scope.constant(PASCAL_CASE)})`
  const add = '(spelling) => vue.component(spelling) || vue.component(spelling, vue.component(name))'
  // The target may be the user's own registry, whose `component` looks nothing up.
  const addAll = scope.constant(`(vue, names) => vue.mixin && names.forEach((name) => ${spellings}.forEach(${add}))`)
  return `${addAll}(${target}, [${names.join(', ')}]);`
}

function writeGlobalLookup(vue: number, scope: Scope): string {
  const first = (lookup: string): string => `keys.map((key) => ${lookup}).filter(Boolean)[0]`
  if (vue === 2) return scope.constant(`(keys) => ${first(`${scope.importDefault('vue')}.component(key)`)}`)
  const instance = `${scope.importNamed('vue', 'getCurrentInstance')}()`
  return scope.constant(`(keys) => ${instance} && ${first(`${instance}.appContext.components[key]`)}`)
}

/**
 * Writes getters for second spellings at the start of a `components` option, where a later entry of the same name
 * overrides them. Each returns a global component of that name if there is one, since a local name would otherwise hide
 * it.
 */
export function writeLocalSpellings(entries: Entry[], ownKeys: string[], vue: number, scope: Scope): string[] {
  const taken = new Set(ownKeys.map(pascalCase))
  return [...byRegisteredKey(entries, ({ name }) => name)].flatMap(([spelling, { name }]) => {
    if (spelling === name || taken.has(spelling)) return []
    const keys = [...new Set(lookupKeysOf(kebabCase(spelling)))].filter((key) => key !== name)
    const global = `${writeGlobalLookup(vue, scope)}([${keys.map(quote).join(', ')}])`
    return `get ${propertyKey(spelling)}() { ${SPELLING_NOTE} return ${global} || this[${quote(name)}]; },`
  })
}
