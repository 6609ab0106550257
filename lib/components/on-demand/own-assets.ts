import type { Identifier, Node, ObjectExpression } from '@babel/types'
import { SCRIPT } from '../../scan/scan'
import { findBlocks } from '../../sfc/blocks'
import { defaultExportOf, programsOf } from '../../syntax/default-export'
import { keyOf, withoutTypes } from '../../syntax/parse'
import { questionOf, type Question } from './answers'

/** What a component registers in its own `components` and `directives`, as far as its source shows. */
export interface OwnAssets {
  known: Set<Question>
  /** Whether it may register others: through a mixin, a base, a spread, or a marker. Then only the browser can tell. */
  mayHaveMore: boolean
}

const REGISTERING = /^(?:components|directives|mixins|extends)$/

/** The object literal in `{…}`, `defineComponent({…})` or `Base.extend({…})`. */
function optionsIn(exported: Node | undefined): ObjectExpression | undefined {
  const value = exported && withoutTypes(exported)
  if (value?.type === 'CallExpression') return optionsIn(value.arguments.at(-1))
  return value?.type === 'ObjectExpression' ? value : undefined
}

function isSelfContained(exported: Node, options: ObjectExpression): boolean {
  const { callee } = exported as { callee?: Identifier }
  const isPlain = exported === options || callee?.name === 'defineComponent'
  return isPlain && options.properties.every((each) => !REGISTERING.test(keyOf(each) ?? 'mixins'))
}

export function findOwnAssets(source: string, file: string): OwnAssets {
  const known = new Set<Question>()
  const isVue = file.endsWith('.vue')
  const isPlainSfc = isVue && !source.includes('defineOptions')
  if (isPlainSfc && findBlocks(source).every(({ tag, attributes }) => tag !== 'script' || attributes.has('setup')))
    return { known, mayHaveMore: false }

  const exported = (isVue || SCRIPT.test(file) ? programsOf(source, file) : undefined)
    ?.map(defaultExportOf)
    .find(Boolean)
  const options = optionsIn(exported)
  for (const option of options?.properties ?? []) {
    const kind = keyOf(option)?.slice(0, -1)
    if ((kind !== 'component' && kind !== 'directive') || option.type !== 'ObjectProperty') continue
    for (const entry of optionsIn(option.value)?.properties ?? []) known.add(questionOf(kind, keyOf(entry) ?? ''))
  }
  return { known, mayHaveMore: !(isPlainSfc && options && isSelfContained(exported!, options)) }
}
