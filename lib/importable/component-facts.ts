import type { Node, Program } from '@babel/types'
import type { Extract } from '../scan/read-file'
import { SCRIPT } from '../scan/scan'
import { findBlocks } from '../sfc/blocks'
import { defaultExportOf, optionsIn } from '../syntax/default-export'
import { propertyOf } from '../syntax/literals'
import { isFunction } from '../syntax/nodes'
import { ownNameOf, UNREADABLE, type OwnName } from '../syntax/own-name'
import { keyOf, programsOf } from '../syntax/parse'

/** What a component's source shows of it. */
export interface ComponentFacts {
  name?: OwnName
  /** The literal keys of its `components` and `directives`. */
  registered: Record<'component' | 'directive', string[]>
  /** It has only `<script setup>`, so neither a mixin nor a spread registers more. */
  isSetupAlone: boolean
  mayBeFunctional: boolean
}

/** An eager file may export a function that loads the page, which the router has to go on calling. */
function isLoader(node: Node, text: string): boolean {
  return isFunction(node) && (node.async || /\bimport\s*\(|\bPromise\b/.test(text.slice(node.start!, node.end!)))
}

function keysOf(option: string, program: Program | undefined): string[] {
  const registry = program && propertyOf(optionsIn(defaultExportOf(program), program), option)
  return registry?.type === 'ObjectExpression' ? registry.properties.flatMap((entry) => keyOf(entry) ?? []) : []
}

export const extractFacts: Extract<ComponentFacts> = ({ text }, file) => {
  const isVue = file.endsWith('.vue')
  const scripts = isVue ? findBlocks(text).filter(({ tag }) => tag === 'script') : []
  const isSetupAlone = scripts.length === 1 && scripts[0].attributes.has('setup') && !text.includes('defineOptions')
  const programs = ((isVue || SCRIPT.test(file)) && !isSetupAlone && programsOf(text, file)) || []
  const exporting = programs.find(defaultExportOf)
  const exported = exporting && defaultExportOf(exporting)
  // Some loaders take the name from `<script setup name="…">`.
  const hasCodeElsewhere =
    scripts.some(({ attributes }) => attributes.has('src') || attributes.has('name')) ||
    (!exported && /\b(?:module\.exports|exports\.default)\s*=/.test(text))
  return {
    name: ownNameOf(programs) ?? (hasCodeElsewhere ? UNREADABLE : undefined),
    registered: { component: keysOf('components', exporting), directive: keysOf('directives', exporting) },
    isSetupAlone,
    mayBeFunctional: !exported || (exported.type !== 'ObjectExpression' && !isLoader(exported, text)),
  }
}
