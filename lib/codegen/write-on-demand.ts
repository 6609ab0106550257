// Writes the code for a marker's global components on demand: their registration, and the modules that serve it.
import { registeredName, type Entry } from '../components/entries'
import type { Settings } from '../options/settings'
import type { SourceFile } from '../scan/scan'
import { shortHash } from './chunk-names'
import { objectOf, quote } from './literal'
import type { RuntimeModule } from './pieces'
import type { Scope } from './scope'

export const DELIVERY_REQUEST = 'virtual:generated-global'
export const IMPORTS_REQUEST = 'virtual:generated-global-imports'

export const globalsRuntimeOf = (vue: number): RuntimeModule => (vue === 2 ? 'globals-vue2' : 'globals-vue3')

export const deliveryIdOf = (name: string, { projectPath }: SourceFile): string =>
  `${name.replace(/\W/g, '_')}_${shortHash(`${name} ${projectPath}`)}`

/** Writes the marker's line for a file. The first of its names stands for all. */
export function writeOnDemand(entry: Entry, settings: Settings, scope: Scope): string[] {
  const { name, names, file } = entry
  if (names && names[0] !== name) return []
  const register = scope.importRuntime(globalsRuntimeOf(settings.versions.vue), 'registerOnDemand')
  const imports =
    goesIntoImportsModule(entry) && !scope.bundling.deferPage && scope.bundling.importsRequestOf?.(settings)
  const load = imports
    ? `() => ${scope.importDefault(imports, true)}[${quote(file.projectPath)}]()`
    : scope.page(entry, settings.chunkName)
  const all = names ? `[${names.map(quote).join(', ')}]` : quote(registeredName(entry))
  return [`${register}(${settings.target}, ${all}, ${load});`]
}

/** A script's hot update has to reach the marker, where a .vue file accepts its own. */
const goesIntoImportsModule = ({ onDemand, file }: Entry): boolean => !!onDemand && file.path.endsWith('.vue')

/**
 * Writes the module that holds a rule's `import()` calls in a build with hot updates. Their code changes when a
 * component joins or leaves the entry's chunk, which in the marker's file would reload the page. Each file has a
 * chunk of its own, which an update can send in its place.
 */
export function writeImportsModule(entries: Entry[], scope: Scope): string {
  const imports = entries
    .filter(goesIntoImportsModule)
    .map((entry) => `${quote(entry.file.projectPath)}: ${scope.reference(entry, 'file')}`)
  return [
    'const imports = module.hot && module.hot.data ? module.hot.data.imports : {};',
    `export default Object.assign(imports, ${objectOf([...new Set(imports)])});`,
    'if (module.hot) module.hot.accept();',
    'if (module.hot) module.hot.dispose((data) => (data.imports = imports));',
    '',
  ].join('\n')
}

/** Writes an ES5 expression that puts a component into the chunk, and runs nothing. */
export function writeDelivery(name: string, file: SourceFile, vue: number, scope: Scope): string {
  const runtime = quote(scope.bundling.runtimeRequest(globalsRuntimeOf(vue)))
  return `require(${runtime}).deliver(${quote(name)}, function () { return require(${quote(scope.requestOfFile(file))}); })`
}

/**
 * Writes the module that templates import for a global. As an import, it holds the place of the component's styles
 * before their other imports run. An update that the component does not accept reloads the page, as when it is eager.
 */
export function writeDeliveryModule(entry: Entry, vue: number, scope: Scope): string {
  const delivery = `module.exports = ${writeDelivery(registeredName(entry), entry.file, vue, scope)};\n`
  return `${delivery}if (module.hot) module.hot.decline(${quote(scope.requestOfFile(entry.file))});\n`
}

/** On Vue 2, `Vue.component` names a component for all that import it. This does so at the end of vue-loader's module. */
export function withName(code: string, { name, names = [name] }: Entry): string {
  if (!/^export default component\.exports/m.test(code)) return code
  const lacksName = 'typeof component.exports === "object" && !component.exports.name'
  return `${code}\nif (${lacksName}) component.exports.name = ${quote(names[0])};\n`
}
