// Writes the imports for tags that are resolved on demand. The code goes into modules after Babel, so it is ES5 except
// for its imports.
import type { Answer, Resolved } from '../components/on-demand/answers'
import type { Use } from '../components/on-demand/uses'
import { chunkNameOf, uniqueName } from './chunk-names'
import { quote } from './literal'
import type { Scope } from './scope'

function importCall(request: string, hints: string, scope: Scope): string {
  if (!scope.bundling.lacksImportCalls) return `import(/* ${hints} */ ${quote(request)})`
  return `Promise.resolve().then(function () { return require(${quote(request)}); })`
}

function loadResolved({ from, name, sideEffects }: Resolved, scope: Scope): string {
  const chunk = `webpackChunkName: "${uniqueName(name, `${from} ${name}`)}"`
  // Without this comment, the chunk would hold the whole library.
  const only = /^\w+$/.test(name) ? `, webpackExports: ["${name}"]` : ''
  const imports = [
    importCall(from, chunk + only, scope),
    ...sideEffects.map((effect) => importCall(effect, chunk, scope)),
  ]
  return `Promise.all([${imports.join(', ')}]).then(function (all) { return all[0][${quote(name)}]; })`
}

function writeValue(answer: Answer, vue: number, scope: Scope): string {
  if (answer.lazy) {
    const load =
      'file' in answer
        ? importCall(scope.requestOfFile(answer.file), `webpackChunkName: "${chunkNameOf(answer.file, 'file')}"`, scope)
        : loadResolved(answer.resolved, scope)
    const loader = `function () { return ${load}; }`
    return scope.constant(vue === 2 ? loader : `(0, ${scope.importLive('vue', 'defineAsyncComponent')})(${loader})`)
  }
  if ('file' in answer) return scope.importLive(scope.requestOfFile(answer.file), 'default')
  const value = scope.importLive(answer.resolved.from, answer.resolved.name)
  for (const effect of answer.resolved.sideEffects) scope.importForEffect(effect)
  return value
}

/**
 * Imports global components in the order of their paths, as a marker does, so that all pages agree on the order of
 * their styles.
 */
export function importGlobalsInOrder(answers: (Answer | undefined)[], scope: Scope): void {
  const files = answers.flatMap((answer) => (answer?.globalName && 'file' in answer ? answer.file : []))
  for (const file of files.sort((a, b) => (a.path < b.path ? -1 : 1)))
    scope.importLive(scope.requestOfFile(file), 'default')
}

/**
 * Writes the expression that replaces Vue's lookup of a tag or directive. With `asksOwner`, the component's own
 * registration wins.
 */
export function writeUse(
  { kind, name, owner }: Use,
  answer: Answer,
  asksOwner: boolean,
  vue: number,
  scope: Scope,
): string {
  const imported = writeValue(answer, vue, scope)
  const helper = (exported: string): string => scope.importLive(scope.bundling.runtimeRequest('on-demand'), exported)
  if (kind === 'directive' && vue === 2) return `${helper('directiveInVue2')}(_vm, ${quote(name)}, ${imported})`
  if (owner === 'unknown') return imported
  const call = (start: string, ...values: string[]): string =>
    owner === '_vm'
      ? `${helper(`${start}InVue2`)}(_vm, ${values.join(', ')})`
      : `${helper(`${start}InVue3`)}(${scope.importLive('vue', 'getCurrentInstance')}(), ${values.join(', ')})`
  function writeComponent({ globalName, isLastResort }: Answer): string {
    if (!globalName) return isLastResort ? `(${call('global', quote(name))} || ${imported})` : imported
    // `Vue.component` names a component that has no name, which `<keep-alive include>` goes by.
    const component = vue === 2 ? `${helper('named')}(${imported}, ${quote(globalName)}, 2)` : imported
    return `${helper('inPlaceOfLazy')}(${call('global', quote(name))}, ${component})`
  }
  const isComponent = kind === 'component'
  const value = isComponent ? writeComponent(answer) : imported
  if (isComponent && scope.bundling.mayBeTested) return call('component', quote(name), value)
  return asksOwner ? `(${call('own', `"${kind}s"`, quote(name))} || ${value})` : value
}
