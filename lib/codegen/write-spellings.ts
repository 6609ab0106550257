// Writes the second spellings of an option such as `components`, so that its entries work in PascalCase and in kebab-case.
import type { Entry } from '../components/entries'
import { byRegisteredKey, kebabCase, lookupKeysOf, pascalCase } from '../components/spellings'
import { SPELLING_NOTE } from '../markers/components-option'
import type { Settings } from '../options/settings'
import { propertyKey, quote } from './literal'
import type { Scope } from './scope'

function writeGlobalLookup({ kind: { method }, versions }: Settings, scope: Scope): string {
  const first = (lookup: string): string => `keys.map((key) => ${lookup}).filter(Boolean)[0]`
  if (versions.vue === 2)
    return scope.constant(`(keys) => ${first(`${scope.importDefault('vue', true)}.${method}(key)`)}`, 'findGlobal')
  const instance = `${scope.importHelper('vue', 'getCurrentInstance')}()`
  return scope.constant(`(keys) => ${instance} && ${first(`${instance}.appContext.${method}s[key]`)}`, 'findGlobal')
}

/**
 * Writes getters for second spellings at the start of the option, where a later entry of the same name overrides them.
 * Each returns a global of that name if there is one, since a local name would otherwise hide it.
 */
export function writeLocalSpellings(
  entries: Entry[],
  takenNames: string[],
  settings: Settings,
  scope: Scope,
): string[] {
  const taken = new Set(takenNames.map(pascalCase))
  return [...byRegisteredKey(entries, ({ name }) => name)].flatMap(([spelling, { name }]) => {
    if (spelling === name || taken.has(spelling)) return []
    const keys = [...new Set(lookupKeysOf(kebabCase(spelling)))].filter((key) => key !== name)
    const global = `${writeGlobalLookup(settings, scope)}([${keys.map(quote).join(', ')}])`
    const getter = `get ${propertyKey(spelling)}() { ${SPELLING_NOTE} return ${global} || this[${quote(name)}]; },`
    // Vue 2 assigns an object to each directive that is a function.
    const isAssigned = settings.type === 'directive' && settings.versions.vue === 2
    return isAssigned ? [getter, `set ${propertyKey(spelling)}(_) { ${SPELLING_NOTE} },`] : getter
  })
}
