// Finds everything that defines a component: its own options or class, and those of its mixins and bases.
import type { Node } from '@babel/types'
import { findBlocks } from '../../sfc/blocks'
import { isCall, isClass, isFunction, lastNameOf, memberOf } from '../../syntax/nodes'
import { defineOptionsCall } from '../../syntax/own-name'
import { at, type Code, type Reader } from './located-code'
import { itemsOf } from './lists'
import type { SourceModule } from './source-module'

export interface ComponentParts {
  /** Options objects and classes. The component's own come before those that it inherits. */
  definitions: Code[]
  /** The mixins and bases that could not be followed, such as those from a package. */
  unknown: Code[]
}

/** Functions that make a component of their arguments, and add nothing to it. */
const MAKES_COMPONENT =
  /^(?:define(?:Nuxt)?Component|defineOptions|extend|[Mm]ixins|Component|Options|with|toNative|assign)$/
const BASE_PACKAGE = /^vue(?:-(?:class-component|(?:property|facing)-decorator))?$/

/** The expressions in a file that define its component. */
function definingCode(module: SourceModule, values: Reader): Code[] {
  const { file, text, programs } = module
  const scripts = text.includes('src=') && file.endsWith('.vue') ? findBlocks(text) : []
  const elsewhere = scripts.flatMap(({ tag, attributes }) => {
    const src = tag === 'script' && attributes.get('src')
    const other = src && values.modules.resolve(src, file)
    const loaded = other && !other.endsWith('.vue') && values.modules.get(other)
    return loaded ? definingCode(loaded, values) : []
  })
  const macros = programs.flatMap((program) => defineOptionsCall(program) ?? [])
  const own = [...macros, module.mainValue ?? []].flat().map((node) => ({ node, module }))
  return [...own, ...elsewhere]
}

function partsFrom(starts: Code[], values: Reader): ComponentParts {
  const parts: ComponentParts = { definitions: [], unknown: [] }
  const seen = new Set<Node | string>()
  const isNew = (key: Node | string): boolean => seen.size < seen.add(key).size

  function visitImport(code: Code): void {
    const { request, file, name = 'default' } = code.imported!
    const module = file?.endsWith('.vue') && name === 'default' ? values.modules.get(file) : undefined
    if (module && isNew(module.file)) definingCode(module, values).forEach(visit)
    else if (!module && !BASE_PACKAGE.test(request)) parts.unknown.push(code)
  }

  function visitValue(code: Code): void {
    const { node } = code
    if (code.imported) return visitImport(code)
    if (!isNew(node) || isFunction(node) || lastNameOf(node) === 'Vue') return
    const visitAll = (nodes: (Node | null | undefined)[]): void =>
      nodes.forEach((each) => each && visit(at(code, each)))
    if (node.type === 'ObjectExpression') {
      parts.definitions.push(code)
      const [mixins, bases] = ['mixins', 'extends'].map((key) => values.property(code, key))
      if (!mixins || !bases) parts.unknown.push(code)
      for (const list of mixins ?? []) itemsOf(list, values).reverse().forEach(visit)
      bases?.forEach(visit)
    } else if (isClass(node)) {
      parts.definitions.push(code)
      const options = (node.decorators ?? []).flatMap(({ expression }) =>
        isCall(expression) ? expression.arguments : [],
      )
      visitAll([...options, node.superClass])
    } else if (isCall(node)) {
      const name = lastNameOf(node.callee)
      if (!MAKES_COMPONENT.test(name)) parts.unknown.push(code)
      visitAll([...node.arguments, name === 'extend' ? memberOf(node.callee)?.object : undefined])
    } else parts.unknown.push(code)
  }

  function visit(code: Code): void {
    for (const value of values.of(code)) visitValue(value)
  }
  starts.forEach(visit)
  return parts
}

/** The parts of the component that a file exports. */
export function partsOfModule(module: SourceModule, values: Reader): ComponentParts {
  return partsFrom(definingCode(module, values), values)
}

/** The parts of the component that an expression gives. */
export function partsOfValue(code: Code, values: Reader): ComponentParts {
  return partsFrom([code], values)
}
