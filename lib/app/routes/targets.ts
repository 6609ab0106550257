// Reads a location: the value of a `to`, a `redirect`, or the argument of a `push`.
import type { Node, ObjectExpression } from '@babel/types'
import { placeOf, type Code, type Place } from '../source/located-code'
import { shownTexts, textsOfValue, type Texts } from '../source/texts'
import type { Values } from '../source/expression-values'
import { propertyOf } from '../../syntax/literals'
import { encloses, isCall, isFunction, lastNameOf } from '../../syntax/nodes'
import { keyOf, withoutTypes } from '../../syntax/parse'
import type { Target } from './own-route'

export const REASONS = {
  computed: 'it is computed',
  relative: 'it is relative',
  outside: 'it leaves the app',
  twofold: 'it has both a name and a path, and the routers differ in which they take',
}

const ID = /(?:^|_)(?:id|uuid)$|I[dD]$|^encodeURIComponent$/
const LOCATION_KEY = /^(?:name|path|params|query|hash|replace|force|state|append|fullPath|meta)$/

export function addressTarget(texts: Texts): Target {
  const [start] = texts
  if (/^\/(?!\/)/.test(start)) return { address: texts }
  const reason = /^(?:[a-z][\w+.-]*:|\/\/)/i.test(start)
    ? 'outside'
    : start || texts.length < 2
      ? 'relative'
      : 'computed'
  const relative = reason === 'relative' && /^[^?#]/.test(start) ? texts : undefined
  return { reason: REASONS[reason], text: texts.join('') ? shownTexts(texts) : '', relative }
}

/**
 * Adapts a target to a `redirect`, which inherits the current parameters and may use them in its path, as in
 * `/users/:id`.
 */
export function asRedirect(target: Target): Target {
  if ('name' in target) return { name: target.name }
  if (!('address' in target)) return target
  const [start, ...rest] = target.address
  const named = /\/:\w/.exec(start)
  if (!named) return { address: [start, ...rest] }
  // One that may be left out takes its slash with it.
  return {
    address: [start.slice(0, named.index + Number(!/^\/:\w+(?:\(.*\))?[?*]/.test(start.slice(named.index)))), ''],
  }
}

function partsOf(node: Node): (string | Node)[] {
  if (node.type === 'StringLiteral') return [node.value]
  if (node.type === 'BinaryExpression' && node.operator === '+') return [node.left, node.right].flatMap(partsOf)
  if (node.type !== 'TemplateLiteral') return [withoutTypes(node)]
  return node.quasis.flatMap(({ value }, index) => [
    value.raw,
    ...node.expressions.slice(index, index + 1).flatMap(partsOf),
  ])
}

function addressBranches(code: Code, values: Values): Branch[] {
  const parts = partsOf(code.node)
  const end = parts.findIndex((part) => typeof part === 'string' && /[?#]/.test(part))
  const isId = (part: Node): boolean => ID.test(lastNameOf(isCall(part) ? part.callee : part))
  const computesIds = parts.slice(0, end < 0 ? undefined : end).every((part) => typeof part === 'string' || isId(part))
  return textsOfValue(code, values)
    .map(addressTarget)
    .map((target) => ('address' in target && target.address.length > 1 ? { ...target, computesIds } : target))
    .map((target) => ({ target, source: code }))
}

const isRelative = ({ target }: Branch): boolean => 'reason' in target && target.reason === REASONS.relative

function keysOf(node: Node | undefined): string[] | undefined {
  const keys = node?.type === 'ObjectExpression' ? node.properties.map(keyOf) : undefined
  return keys?.every((key) => key !== undefined) ? (keys as string[]) : undefined
}

function objectBranches(code: Code, node: ObjectExpression, values: Values): Branch[] {
  const keys = keysOf(node)
  const passed = (reason: string): Branch[] => [{ target: { reason, text: '' }, source: code }]
  if (keys?.some((key) => /^components?$|^children$/.test(key))) return []
  const [paths, names] = ['path', 'name'].map((key) => values.property(code, key))
  if (!keys || !paths || !names) return passed(REASONS.computed)
  if (paths.length && names.length) return passed(REASONS.twofold)
  const addresses = paths.length ? values.of(paths[0]).flatMap((each) => addressBranches(each, values)) : undefined
  if (addresses) return keys.includes('append') && addresses.some(isRelative) ? passed(REASONS.relative) : addresses
  if (!names.length) return passed(REASONS.relative)
  const params = keys.includes('params') ? keysOf(propertyOf(node, 'params')) : []
  return values
    .of(names[0])
    .flatMap((source) =>
      textsOfValue(source, values).flatMap(([name, rest]) =>
        rest !== undefined || !name ? passed(REASONS.computed) : { target: { name, params }, source },
      ),
    )
}

/** Whether a value is something other than a location that a guard may return, such as `false`. */
function isNoLocation(node: Node): boolean {
  return (
    isFunction(node) ||
    /^(?:(?:Boolean|Null|Numeric)Literal|(?:Unary|Array|New)Expression)$/.test(node.type) ||
    (node.type === 'BinaryExpression' && node.operator !== '+') ||
    (node.type === 'Identifier' && node.name === 'undefined')
  )
}

export interface Branch {
  target: Target
  /** The string that gives its address or name. */
  source: Code
}

/**
 * Reads a location into one target for each branch of its conditions. With `mayBeOther`, the value might not be a
 * location, and counts only if it looks like one.
 */
export function branchesOf(code: Code, values: Values, mayBeOther = false): Branch[] {
  const branches = values.of(code).flatMap((value): Branch[] => {
    const { node } = value
    if (isNoLocation(node)) return []
    if (node.type !== 'ObjectExpression') return addressBranches(value, values)
    const isOther = mayBeOther && keysOf(node)?.some((key) => !LOCATION_KEY.test(key))
    return isOther ? [] : objectBranches(value, node, values)
  })
  // Each line with a dead address has to be mended.
  const keyOfBranch = ({ target, source }: Branch): string =>
    JSON.stringify(['reason' in target || placeOf(source), target])
  const meant = branches.filter((each) => !mayBeOther || !isRelative(each))
  return meant.length > 1 ? [...new Map(meant.map((each) => [keyOfBranch(each), each])).values()] : meant
}

/**
 * Returns the place to report for a link: the string's own line if the link reads it from a variable, and otherwise
 * `site`.
 */
export function placeToMend({ target, source }: Branch, written: Code, site: Place): Place {
  const { node, module, given } = source
  const isInside = module.file === written.module.file && encloses(written.node, node)
  // A helper's string may be sound for its other callers.
  const isBuilt = node.type !== 'StringLiteral' && [...(given?.values() ?? [])].some((values) => values.length)
  return 'reason' in target || isInside || isBuilt || node.start! < 0 ? site : placeOf(source)
}

/** Fills in the text that `--verbose` shows for a passed-over link, from its source code. */
export function withText(target: Target, source: () => string): Target {
  return 'reason' in target && !target.text ? { ...target, text: source().replace(/\s+/g, ' ').slice(0, 80) } : target
}

export const sourceOf = ({ module, node }: Code): string => module.text.slice(node.start!, node.end!)
