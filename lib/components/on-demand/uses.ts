// Finds the tags and directives that compiled templates and JSX leave for Vue to look up.
// Reading compiled code covers pug, `<template src>` and the app's own compiler options.
import type { CallExpression, Node, Program } from '@babel/types'
import { lastOf } from '../../built-ins'
import { isCommonJs } from '../../syntax/default-export'
import { propertyOf, textOf } from '../../syntax/literals'
import { memberOf, valueOfProperty } from '../../syntax/nodes'
import { parseScript, walk, withoutTypes, type Span } from '../../syntax/parse'
import { declaredBy, Scopes } from '../../syntax/scopes'
import { questionOf, type Question } from './answers'
import type { AssetKind } from './index-of-names'
import { isTakenByVue } from './taken-names'
import { exportedAs } from '../../define-page/page-code'

/** A stretch of code that stands for a component or a directive. */
export interface Use extends Span {
  kind: AssetKind
  /** As the user wrote it. */
  name: string
  question: Question
  /**
   * A `lookup` is Vue 3's call or a name in its `:is`, or Vue 2's `_c` or name of a directive. `self` is such a call for the file's own name,
   * `jsx` the `h` of Vue 2's JSX, and `variable` a tag of JSX that has no binding.
   */
  form: 'lookup' | 'self' | 'jsx' | 'variable'
}

export interface Uses {
  uses: Use[]
  commonJs: boolean
}

const VUE_3_LOOKUP = /^resolve(?:Dynamic)?(Component|Directive)$/
const MAY_USE =
  /resolve(?:Dynamic)?(?:Component|Directive)(?:\w*\)?\(\s*['"`]| as [^_])|resolveDynamicComponent\w*\)?\((?![\w$.]+\))|\brawName\b/
/** A tag, or the `tag` in the data of an element with `is`. */
const VUE_2_TAG = /\b_c\(\s*['"]([^'"]+)|\btag: ?['"]/g
/** As Vue 3's compiler writes a lookup: on a line of its own, where no text of the template can stand. */
const HOISTED =
  /^([ \t]*const _(?:component|directive)_\w+ = )(_resolve(Component|Directive)\("([\w.-]+)"(, true)?\))/gm
const JSX_FACTORY = /^_?(?:h|jsxs?|jsxDEV|createVNode|\$?createElement)\d*$/

/** Compilers call `_f(…)`, and `(0, vue.f)(…)` once the module is CommonJS. */
function calleeOf({ callee }: CallExpression): string {
  const called = callee.type === 'SequenceExpression' ? lastOf(callee.expressions)! : callee
  if (called.type === 'Identifier') return called.name
  return called !== callee && called.type === 'MemberExpression' && called.property.type === 'Identifier'
    ? `_${called.property.name}`
    : ''
}

/** The literal strings that an expression can give: `a ? 'B' : 'C'`, `a || 'B'`, `{ b: 'B' }[a]` or `['B'][a]`. */
function choicesOf(expression: Node | null): Node[] {
  const node = expression && withoutTypes(expression)
  if (node?.type === 'ConditionalExpression') return [node.consequent, node.alternate].flatMap(choicesOf)
  if (node?.type === 'LogicalExpression') return [node.left, node.right].flatMap(choicesOf)
  const list = node && memberOf(node)?.object
  if (list?.type === 'ObjectExpression') return list.properties.map(valueOfProperty).flatMap(choicesOf)
  if (list?.type === 'ArrayExpression') return list.elements.flatMap(choicesOf)
  return textOf(node) === undefined ? [] : [node!]
}

/** The lookup of Vue's that a script calls by this name: imported from `vue`, or left for another plugin to import. */
function lookupCalled(name: string, program: Program, isDeclared: (name: string) => boolean): string {
  const declaration = program.body.find((statement) => declaredBy(statement).includes(name))
  if (!declaration) return VUE_3_LOOKUP.test(name) && !isDeclared(name) ? name : ''
  return declaration.type === 'ImportDeclaration' && declaration.source.value === 'vue'
    ? exportedAs(declaration, name)
    : ''
}

/** Nearly every compiled template of Vue 3 is read with no parser, which would cost a sixth of its build. */
function hoistedUses(code: string, vue: number): Use[] | undefined {
  if (vue === 2 || code.includes('`') || !/^import /m.test(code)) return undefined
  const found = [...code.matchAll(HOISTED)]
  if (!found.length || found.length !== code.split(MAY_USE).length - 1) return undefined
  return found.flatMap(({ index, 1: before, 2: call, 3: lookup, 4: name, 5: self }): Use[] => {
    const [kind, start] = [
      lookup === 'Component' ? ('component' as const) : ('directive' as const),
      index! + before.length,
    ]
    const question = questionOf(kind, name)
    return isTakenByVue(kind, name, vue)
      ? []
      : [{ kind, name, question, start, end: start + call.length, form: self ? 'self' : 'lookup' }]
  })
}

/** Finds the lookups in compiled code. Pass `source`, the user's own text, if the file may hold JSX. */
export function findUses(code: string, vue: number, source?: string): Uses | undefined {
  const hasTag = (): boolean =>
    [...code.matchAll(VUE_2_TAG)].some(([, name]) => !name || !isTakenByVue('component', name, vue))
  if (source === undefined && !MAY_USE.test(code) && !(vue === 2 && hasTag())) return undefined
  const hoisted = source === undefined ? hoistedUses(code, vue) : undefined
  if (hoisted) return hoisted.length ? { uses: hoisted, commonJs: false } : undefined
  let program: Program
  try {
    ;({ program } = parseScript(code, { start: 0, end: code.length, lang: source === undefined ? 'ts' : 'tsx' }))
  } catch {
    // The host reports that better.
    return undefined
  }

  const uses: Use[] = []
  function add(kind: AssetKind, name: string | undefined, { start, end }: Node, form: Use['form']): void {
    if (name && !isTakenByVue(kind, name, vue))
      uses.push({ kind, name, question: questionOf(kind, name), start: start!, end: end!, form })
  }
  let scopes: Scopes | undefined
  const isDeclared = (name: string): boolean => (scopes ??= new Scopes().add(program)).declared.has(name)
  const isJsxTag = (name: string | undefined): boolean => !!name && !!source?.includes(`<${name}`)

  walk(program, (node) => {
    if (node.type === 'ObjectExpression' && vue === 2 && textOf(propertyOf(node, 'rawName'))?.startsWith('v-')) {
      const name = propertyOf(node, 'name')
      if (name) add('directive', textOf(name), name, 'lookup')
    }
    if (node.type !== 'CallExpression' || !node.arguments.length) return
    const [callee, [first, second]] = [calleeOf(node), node.arguments]
    const isCompiled = callee[0] === '_'
    const mayBeByHand = vue > 2 && callee && choicesOf(first).length > 0
    const lookup = VUE_3_LOOKUP.exec(
      isCompiled ? callee.slice(1).replace(/\d+$/, '') : mayBeByHand ? lookupCalled(callee, program, isDeclared) : '',
    )
    if (lookup && textOf(first) === undefined) {
      // This call hands a component back as it is.
      if (lookup[0].includes('Dynamic'))
        for (const each of choicesOf(first)) add('component', textOf(each), each, 'lookup')
    } else if (lookup)
      add(lookup[1] === 'Component' ? 'component' : 'directive', textOf(first), node, second ? 'self' : 'lookup')
    else if (callee === '_c' && vue === 2 && !propertyOf(second, 'pre'))
      for (const name of new Set(choicesOf(first).map(textOf))) add('component', name, node.callee, 'lookup')
    else if (!JSX_FACTORY.test(callee)) return
    // Vue 2's JSX makes a string of a tag with no binding, and TypeScript's and SWC's leave it a variable.
    else if (vue === 2 && isJsxTag(textOf(first))) add('component', textOf(first), node.callee, 'jsx')
    else if (first.type === 'Identifier' && isJsxTag(first.name) && !isDeclared(first.name))
      add('component', first.name, first, 'variable')
  })
  return uses.length ? { uses, commonJs: isCommonJs(program, code) } : undefined
}
