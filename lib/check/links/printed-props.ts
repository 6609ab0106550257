// Tells a component that only shows its `to`, as a range of dates does, from one that navigates with it.
import type { Node } from '@babel/types'
import { partsOfModule } from '../../app/source/component-parts'
import type { SourceModule } from '../../app/source/source-module'
import type { Values } from '../../app/source/expression-values'
import { isCall, lastNameOf, memberOf } from '../../syntax/nodes'
import { nodesIn, walk } from '../../syntax/parse'
import type { TagLookup } from '../components/tag-lookup'
import { elementsOf, isNative, type Element } from '../elements'
import { wordsIn } from './template-code'

const NAVIGATES = /push|replace|navigat|redirect|link|rout|resolve|^(?:h|go|open|createElement)$/i
const TAKES_LOCATION = /^(?::|v-bind:?)(?:to|route|href|link|url|path|location|)$/
const OPTION = /^(?:props|data|computed|methods|watch|setup)$/

/** All the props at once, which has `to` among them. */
const ALL_PROPS = ['$props', '$attrs', 'attrs', 'props']

/** The names of variables and properties. `props.size` names `size` alone. */
function namesUsedBy(root: Node): Set<string> {
  const [names, picked] = [new Set<string>(), new Set<Node | undefined>()]
  walk(root, (node) => {
    const object = memberOf(node)?.object
    if (object && ALL_PROPS.includes(lastNameOf(object)))
      picked.add(object).add((object as { property?: Node }).property)
    if (node.type === 'Identifier' && !picked.has(node)) names.add(node.name)
  })
  return names
}

/** `to`, and the variables and members that are made from it. */
function carriersIn(modules: SourceModule[]): Set<string> {
  const declared: [string, Set<string>][] = []
  for (const node of modules.flatMap(({ programs }) => nodesIn(...programs))) {
    const { id, key, left } = node as Partial<Record<'id' | 'key' | 'left', Node>>
    const holder = id ?? key ?? (node.type === 'AssignmentExpression' ? left : undefined)
    const name = holder && lastNameOf(holder)
    if (name && !OPTION.test(name)) declared.push([name, namesUsedBy(node)])
  }
  const carriers = new Set(['to', ...ALL_PROPS])
  for (const carrier of carriers) for (const [name, used] of declared) if (used.has(carrier)) carriers.add(name)
  return carriers
}

function handsOn(element: Element, carriers: Set<string>): boolean {
  return [...element.attributes].some(([attribute, value = '']) => {
    const code = (value || attribute).replace(/'[^']*'|"[^"]*"|\$?(?:props|attrs)\./g, '')
    const isHandler = /^(?:@|v-on:)/.test(attribute) && wordsIn(code).some((word) => NAVIGATES.test(word))
    return (isHandler || TAKES_LOCATION.test(attribute)) && wordsIn(code).some((word) => carriers.has(word))
  })
}

function scriptHandsOn(module: SourceModule, carriers: Set<string>, values: Values): boolean {
  return nodesIn(...module.programs).some((node) => {
    if (!isCall(node)) return false
    const [{ module: home }] = values.of({ node: node.callee, module })
    const mayNavigate =
      NAVIGATES.test(lastNameOf(node.callee)) || (home.file !== module.file && /router/i.test(home.text))
    return mayNavigate && node.arguments.some((each) => [...namesUsedBy(each)].some((name) => carriers.has(name)))
  })
}

/** Whether the source of the component behind a tag, or its package's list of props, shows that its `to` is no link. */
export function onlyShowsTo(tag: string, user: string, lookup: TagLookup, vue: number): boolean {
  const { values } = lookup
  const module = values.modules.get(lookup.fileFor(tag, user) ?? '')
  if (!module?.file.endsWith('.vue')) return !module && lookup.declaredPropsOf(tag)?.includes('to') === false
  const elements = elementsOf(module, vue)
  const { definitions, unknown } = partsOfModule(module, values)
  if (!Array.isArray(elements) || !elements.length || unknown.length || module.faults.length) return false
  const modules = [...new Set([module, ...definitions.map((each) => each.module)])]
  const declaresTo = modules.some(({ text, programs }) =>
    programs.some(({ start, end }) => /\bto\b/.test(text.slice(start!, end!))),
  )
  // An attribute that is no prop falls through to the root.
  if (!declaresTo && elements.some((each) => !each.parent && !isNative(each))) return false
  const carriers = carriersIn(modules)
  return (
    !elements.some((each) => handsOn(each, carriers)) && !modules.some((each) => scriptHandsOn(each, carriers, values))
  )
}
