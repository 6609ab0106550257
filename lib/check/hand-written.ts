// The routes that an app writes itself, as far as their literals show them.
import type { Node, ObjectExpression } from '@babel/types'
import { joinPaths } from '../routes/paths/path-syntax'
import { literalOf, propertyOf, textOf } from '../syntax/literals'
import { keyOf, walk } from '../syntax/parse'

export interface KnownRoute {
  /** Its full paths. With no slash at the start, one lies below a parent that is not known. */
  paths: string[]
  name?: string
  /** The record's options for matching, such as `strict`. */
  matching?: Record<string, unknown>
  /** Set for a generated page. */
  file?: string
}

export interface HandWritten {
  routes: KnownRoute[]
  /** The starts of addresses for which routes are computed at run time. */
  openPrefixes: string[]
  hasOpenNames: boolean
  redirects: Node[]
}

const MARKS_RECORD = /^(?:components?|children|redirect|beforeEnter)$/

/** Links and menu items have a `path` too. */
function isRecord(node: Node): node is ObjectExpression {
  if (node.type !== 'ObjectExpression') return false
  const keys = node.properties.map(keyOf)
  return keys.includes('path') && keys.some((key) => key === undefined || MARKS_RECORD.test(key))
}

/** The text that a computed string is sure to start with. */
function startOf(node: Node | undefined): string {
  if (node?.type === 'BinaryExpression' && node.operator === '+') return startOf(node.left)
  return node?.type === 'TemplateLiteral' ? (node.quasis[0].value.cooked ?? '') : (textOf(node) ?? '')
}

const below = (base: string | undefined, path: string): string => (base === undefined ? path : joinPaths(base, path))

/** `skipped` holds the objects that are links, or the argument of `definePage`. */
export function findHandWritten(root: Node, skipped: Set<Node>, found: HandWritten): void {
  function read(record: ObjectExpression, bases: (string | undefined)[]): void {
    skipped.add(record)
    const [path, name, alias, redirect, children] = ['path', 'name', 'alias', 'redirect', 'children'].map((key) =>
      propertyOf(record, key),
    )
    const aliases = alias?.type === 'ArrayExpression' ? alias.elements : alias ? [alias] : []
    const paths = [path, ...aliases].flatMap((own) => {
      const text = textOf(own)
      if (text === undefined) found.openPrefixes.push(...bases.map((base) => below(base, startOf(own ?? undefined))))
      return text === undefined ? [] : bases.map((base) => below(base, text))
    })
    if (name && !literalOf(name)) found.hasOpenNames = true
    found.routes.push({ paths, name: textOf(name) })
    if (redirect) found.redirects.push(redirect)
    for (const child of children?.type === 'ArrayExpression' ? children.elements : []) {
      if (child?.type === 'ObjectExpression' && propertyOf(child, 'path'))
        read(child, paths.length ? paths : [undefined])
    }
  }

  walk(root, (node) => {
    if (isRecord(node) && !skipped.has(node)) return read(node, [undefined])
    const called = node.type === 'CallExpression' && node.callee.type === 'Identifier' ? node.callee.name : ''
    if (called === 'definePage') skipped.add((node as { arguments: Node[] }).arguments[0])
    if (called === 'routesFromItems') found.hasOpenNames = true
    if (called === 'routesFromItems' || called === 'addPageResolver') {
      const path = propertyOf((node as { arguments: Node[] }).arguments[1], 'path')
      found.openPrefixes.push(called === 'addPageResolver' ? startOf(path).replace(/\/?[:*].*/, '') : '')
    }
  })
}
