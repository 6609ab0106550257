import type { Compiler } from '../../host/bundler-types'
import { Scope } from '../../lib/codegen/scope'
import {
  DELIVERY_REQUEST,
  deliveryIdOf,
  IMPORTS_REQUEST,
  writeDeliveryModule,
  writeImportsModule,
} from '../../lib/codegen/write-on-demand'
import { registeredName } from '../../lib/components/entries'
import type { Settings } from '../../lib/options/settings'
import { entriesOf } from '../../lib/project/model'
import type { ServedModule, Writing } from '../served-modules'
import { onDemandByCompiler } from './tag-answers'

/** The request for the module with a rule's imports, if the plugin knows the rule. */
export function importsRequestOf(compiler: Compiler, { id }: Settings): string | undefined {
  const at = onDemandByCompiler.get(compiler)?.settings.globals.findIndex(({ settings }) => settings.id === id) ?? -1
  return at < 0 ? undefined : `${IMPORTS_REQUEST}/${at}`
}

/** The modules that are served for global components on demand, by their names. */
export function globalModules(compiler: Compiler): [string, ServedModule][] {
  const scopeOf = ({ directory, bundling }: Writing): Scope => new Scope({ directory, prefix: 'COMP', bundling })

  function writeDelivery(writing: Writing): string {
    const { globals, settings } = onDemandByCompiler.get(compiler)!
    const entry = globals.find((each) => deliveryIdOf(registeredName(each), each.file) === writing.variant)
    return entry ? writeDeliveryModule(entry, settings.vue, scopeOf(writing)) : ''
  }

  function writeImports(writing: Writing): string {
    const onDemand = onDemandByCompiler.get(compiler)!
    const { settings } = onDemand.settings.globals[Number(writing.variant)]
    if (onDemand.typedTags) onDemand.typedTags.isOn = true
    // The marker reports what is wrong with its files.
    const entries = entriesOf(settings, true, { ...writing.job, warn() {}, fail() {} })
    return writeImportsModule(entries, scopeOf(writing))
  }

  const variantFolder = (): undefined => undefined
  return [
    ['global', { requests: [DELIVERY_REQUEST], write: writeDelivery, variantFolder, isPlain: true }],
    ['global-imports', { requests: [IMPORTS_REQUEST], write: writeImports, variantFolder }],
  ]
}
