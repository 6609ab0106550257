// What the sandbox gets in place of a module or an export. A stand-in knows its file, and shows only what the source does.
import path from 'node:path'
import type { Node } from '@babel/types'
import { keysOf } from '../../app/source/lists'
import { at, type Code, type Reader } from '../../app/source/located-code'
import { WHOLE, type SourceModule } from '../../app/source/source-module'
import { reasons } from '../../diagnostics/reasons-to-stay'
import { extractOwnName } from '../../importable/plain-name'
import { readFact } from '../../scan/read-file'
import { optionsIn } from '../../syntax/default-export'
import { isCall, isClass, isFunction, lastNameOf } from '../../syntax/nodes'
import { escapeRegExp } from '../../syntax/regexp'
import { Unreadable, type Origin, type Trace } from './site'

function refuse(reason: string): never {
  throw new Unreadable(reason)
}

const refuseChange = (): never => refuse(reasons.changesModules)

export class StandIns {
  readonly origins = new Map<unknown, Origin>()
  /** Whether some stand-in is for a value that may be false. */
  hasOpaqueValue = false
  /** The files whose code may assign to what a stand-in shows. */
  readonly importers = new Set<string>()
  usedPackage?: string
  private hasUnknownName = false

  constructor(
    private readonly values: Reader,
    private readonly trace: Trace,
    private readonly evaluate: (code: Code) => unknown,
  ) {}

  /** Whether the name of a package's component was read since the last call. */
  takeUnknownName(): boolean {
    const was = this.hasUnknownName
    this.hasUnknownName = false
    return was
  }

  ofPackage(request: string): unknown {
    this.hasOpaqueValue = true
    this.usedPackage = request
    const get = (key: string): unknown => {
      if (!/name$/i.test(key)) return this.ofPackage(request)
      this.hasUnknownName = true
      return 'unknown'
    }
    const unknown = (): never => refuse(reasons.fromPackage(request))
    return this.standIn({ request }, { get, keys: unknown, call: unknown })
  }

  /** What `require` gives for one of the app's files. */
  ofModule(module: SourceModule): unknown {
    const { file, exports, passedOn } = module
    if (exports.has(WHOLE) && !file.endsWith('.vue')) return this.ofExport(module, 'default')
    const names = file.endsWith('.vue') ? ['default'] : [...exports.keys()]
    const keys = (): string[] => (passedOn.length ? refuse(reasons.unknownValue('export *')) : names)
    const get = (key: string): unknown =>
      key === '__esModule' || (names.includes(key) || passedOn.length ? this.ofExport(module, key) : undefined)
    return this.standIn({ file, exported: '*' }, { get, keys })
  }

  ofExport(module: SourceModule, name: string): unknown {
    const value = this.exportedValue(module, name)
    const origin = this.originOf(module, name, value)
    const node = value?.node
    const isObject = !node || /^(?:Object|New)Expression$/.test(node.type) || isClass(node) || isFunction(node)
    if (value && !value.imported && !isObject && !isCall(value.node)) return this.evaluate(value)
    this.hasOpaqueValue ||= !module.file.endsWith('.vue') && (!value || !(isObject || this.optionsOf(value)))
    const unknown = (): never => refuse(reasons.unknownValue(name === 'default' ? path.basename(module.file) : name))
    return this.standIn(origin, {
      get: (key) => (this.propertyOf(module, value, key) ?? unknown()).value,
      keys: () => (value && !value.isChanged && !value.imported && keysOf(value, this.values)) || unknown(),
      call:
        node && isFunction(node)
          ? (given) => Reflect.apply(this.evaluate(value) as () => void, null, given)
          : undefined,
    })
  }

  /** The export's one value. For a .vue file with no `export default`, or where it has several, there is none. */
  private exportedValue(module: SourceModule, name: string): Code | undefined {
    const { file, mainValue, programs } = module
    const exports = file.endsWith('.vue')
      ? name === 'default' && mainValue && [{ node: mainValue, module }]
      : this.values.property({ node: programs[0], module, imported: { request: file, file } }, name)
    const [value, other] = (exports || []).flatMap((each) => this.values.of(each))
    return other || value?.given ? undefined : value
  }

  /** An index that passes on the default exports of other files is only a way to those. */
  private originOf(module: SourceModule, name: string, value: Code | undefined): Origin {
    if (name === 'default') return { file: module.file }
    if (value?.imported?.name === 'default' && value.imported.file) return { file: value.imported.file }
    const isDefault =
      value && value.module !== module && this.exportedValue(value.module, 'default')?.node === value.node
    return isDefault ? { file: value.module.file } : { file: module.file, exported: name }
  }

  private optionsOf(value: Code): Code | undefined {
    const program = value.module.programs.find(({ end }) => end! >= value.node.end!)!
    const options = optionsIn(value.node, program)
    return options?.type === 'ObjectExpression' ? at(value, options) : undefined
  }

  /** Returns `undefined` if the source does not show the property. */
  private propertyOf(module: SourceModule, value: Code | undefined, key: string): { value: unknown } | undefined {
    const { file, hasScriptSetup } = module
    const assigns = new RegExp(`\\.${escapeRegExp(key)}\\s*=[^=]`)
    const isAssignedIn = (each: string): boolean => assigns.test(this.values.modules.textOf(each) ?? '')
    const changers = [...this.importers, ...(value?.isChanged ? [file, value.module.file] : [])]
    if (changers.some(isAssignedIn)) return undefined
    this.trace.readsOwnNames ||= key === 'name'
    if (value?.imported) {
      const other = value.imported.name === 'default' && this.values.modules.get(value.imported.file ?? '')
      return other ? this.propertyOf(other, this.exportedValue(other, 'default'), key) : undefined
    }
    // `Vue.extend` gives a function, which has a name of its own, and the options under a key.
    const isConstructor = (node: Node): boolean => isCall(node) && lastNameOf(node.callee) === 'extend'
    const options = value && this.optionsOf(value)
    if (value && isConstructor(value.node)) {
      const name = /^(?:extendO|o)ptions$/.test(key) && options && this.propertyOf(module, options, 'name')
      const get = (inner: string): unknown => (inner === 'name' && name && name.value) || refuse(reasons.unknownName)
      return name ? { value: this.standIn({}, { get, keys: refuseChange }) } : undefined
    }
    if (file.endsWith('.vue')) {
      const own = key === 'name' ? (readFact(file, extractOwnName) ?? {}) : undefined
      if (own) return own.isUnreadable || own.className !== undefined ? undefined : { value: own.declared }
      if (key === '__name') return { value: hasScriptSetup ? path.basename(file, '.vue') : undefined }
      // vue-loader adds these.
      if (/^_|^(?:render|setup|functional)$/.test(key) || hasScriptSetup) return undefined
    }
    const found = options && this.values.property(options, key)
    return found && found.length < 2 ? { value: found[0] && this.evaluate(found[0]) } : undefined
  }

  private standIn(
    origin: Origin,
    { get, keys, call }: { get(key: string): unknown; keys(): string[]; call?(given: unknown[]): unknown },
  ): unknown {
    const standIn = new Proxy(call ? () => {} : {}, {
      get: (_, key) => (typeof key === 'string' ? get(key) : refuse(reasons.notAFile)),
      has: (_, key) => keys().includes(key as string),
      ownKeys: keys,
      getOwnPropertyDescriptor: (_, key) =>
        keys().includes(key as string) ? { enumerable: true, configurable: true } : undefined,
      apply: (_, __, given: unknown[]) => call!(given),
      set: refuseChange,
      defineProperty: refuseChange,
      deleteProperty: refuseChange,
    })
    this.origins.set(standIn, origin)
    return standIn
  }
}
