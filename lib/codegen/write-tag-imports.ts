// Writes the imports for tags that are resolved on demand. The code goes into modules after Babel, so it is ES5 except
// for its imports.
import { isGlobal, type Answer, type Global, type Resolved } from '../components/on-demand/answers'
import type { Use } from '../components/on-demand/uses'
import { chunkNameOf, uniqueName } from './chunk-names'
import { quote } from './literal'
import type { Scope } from './scope'
import { DELIVERY_REQUEST, deliveryIdOf, writeDelivery } from './write-on-demand'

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
  if ('file' in answer) return scope.importLive(scope.requestOfFile(answer.file), answer.file.exported ?? 'default')
  const value = scope.importLive(answer.resolved.from, answer.resolved.name)
  for (const effect of answer.resolved.sideEffects) scope.importForEffect(effect)
  return value
}

/** An expression for the runtime's `Delivery` of a marker's global. */
function deliveryOf({ file, globalName }: Global, vue: number, scope: Scope): string {
  // Jest has no virtual modules.
  return scope.bundling.lacksImportCalls
    ? scope.constant(writeDelivery(globalName, file, vue, scope))
    : scope.importLive(`${DELIVERY_REQUEST}/${deliveryIdOf(globalName, file)}`, 'default')
}

/** Delivers globals in the order of their paths, as a marker does, so that all pages agree on the order of their styles. */
export function deliverGlobals(answers: (Answer | undefined)[], vue: number, scope: Scope): void {
  const globals = answers.filter(isGlobal).sort((a, b) => (a.file.path < b.file.path ? -1 : 1))
  for (const delivery of new Set(globals.map((each) => deliveryOf(each, vue, scope))))
    scope.header.push(`${delivery}.use();`)
}

/**
 * Writes the expression that replaces the `original` code of a use, if any does. With `asksOwner`, the component's own
 * registration wins.
 */
export function writeUse(
  { kind, name, form }: Use,
  original: string,
  answer: Answer,
  asksOwner: boolean,
  vue: number,
  scope: Scope,
): string | undefined {
  const { mayBeTested, runtimeRequest } = scope.bundling
  const call = (helper: string, ...values: string[]): string =>
    `${scope.importLive(runtimeRequest('on-demand'), helper)}(${values.join(', ')})`
  let value: string
  if (isGlobal(answer)) {
    // Vue finds a global by itself. But a unit test may run no marker, and a variable of JSX needs a value.
    if (form !== 'variable' && (!mayBeTested || form === 'self')) return undefined
    value = `${deliveryOf(answer, vue, scope)}.run()`
    if (vue === 2) value = call('named', value, quote(answer.globalName), '2')
  } else value = writeValue(answer, vue, scope)

  const isLastResort = isGlobal(answer) || answer.isLastResort
  if (form === 'variable') return value
  if (vue === 2 && kind === 'directive') return call('directiveInVue2', '_vm', quote(name), value)
  if (vue === 2)
    return call(
      'componentInVue2',
      `(${original})`,
      form === 'jsx' ? 'null' : '_vm',
      quote(name),
      value,
      `${!!isLastResort}`,
    )

  const instance = (): string => `${scope.importLive('vue', 'getCurrentInstance')}()`
  if (kind === 'component' && isLastResort) value = `(${call('globalInVue3', instance(), quote(name))} || ${value})`
  if (kind === 'component' && mayBeTested) return call('componentInVue3', instance(), quote(name), value)
  return asksOwner ? `(${call('ownInVue3', instance(), `"${kind}s"`, quote(name))} || ${value})` : value
}
