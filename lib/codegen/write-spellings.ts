// Writes the second spellings of a `components` option, so that its entries work in PascalCase and in kebab-case.
import type { Entry } from '../components/entries'
import { byRegisteredKey, kebabCase, lookupKeysOf, pascalCase } from '../components/spellings'
import { SPELLING_NOTE } from '../markers/components-option'
import { propertyKey, quote } from './literal'
import type { Scope } from './scope'

function writeGlobalLookup(vue: number, scope: Scope): string {
  const first = (lookup: string): string => `keys.map((key) => ${lookup}).filter(Boolean)[0]`
  if (vue === 2)
    return scope.constant(`(keys) => ${first(`${scope.importDefault('vue', true)}.component(key)`)}`, 'findGlobal')
  const instance = `${scope.importHelper('vue', 'getCurrentInstance')}()`
  return scope.constant(`(keys) => ${instance} && ${first(`${instance}.appContext.components[key]`)}`, 'findGlobal')
}

/**
 * Writes getters for second spellings at the start of a `components` option, where a later entry of the same name
 * overrides them. Each returns a global component of that name if there is one, since a local name would otherwise hide
 * it.
 */
export function writeLocalSpellings(entries: Entry[], takenNames: string[], vue: number, scope: Scope): string[] {
  const taken = new Set(takenNames.map(pascalCase))
  return [...byRegisteredKey(entries, ({ name }) => name)].flatMap(([spelling, { name }]) => {
    if (spelling === name || taken.has(spelling)) return []
    const keys = [...new Set(lookupKeysOf(kebabCase(spelling)))].filter((key) => key !== name)
    const global = `${writeGlobalLookup(vue, scope)}([${keys.map(quote).join(', ')}])`
    return `get ${propertyKey(spelling)}() { ${SPELLING_NOTE} return ${global} || this[${quote(name)}]; },`
  })
}
