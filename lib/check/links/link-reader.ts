import type { CallExpression, JSXOpeningElement, Node } from '@babel/types'
import type { AppModules } from '../../app/source/app-modules'
import { placeOf, type Code, type Place } from '../../app/source/located-code'
import { itemsOf } from '../../app/source/lists'
import type { SourceModule, Unread } from '../../app/source/source-module'
import { Values } from '../../app/source/expression-values'
import { addressTarget, branchesOf, placeToMend, REASONS, sourceOf, withText } from '../../app/routes/targets'
import type { Link, Target } from '../../app/routes/own-route'
import { isCall, isFunction, lastNameOf, valueOfProperty } from '../../syntax/nodes'
import { faultReason, keyOf, nodesIn, walk, type SyntaxFault } from '../../syntax/parse'
import { namesIn } from '../../syntax/scopes'
import { decoded, isNative, type Element } from '../elements'
import { Forwarders } from './forwarders'
import { answersOf, guardsIn } from './guard-answers'
import { destinationOf, NAVIGATES } from './routers'
import { TemplateCode } from './template-code'

export interface FoundLink extends Link {
  /** The component whose route is the current one when the link is followed. */
  within?: string
  /** For the `to` of a component that may have another use for it: the component's tag. */
  tag?: string
}

interface Origin extends Pick<FoundLink, 'within' | 'tag'> {
  /** The link as a template writes it. */
  text?: string
}

const ROUTER_LINK = /^'?(?:router|nuxt)-?link'?$/i
const RENDERS_AS = /^:?(?:tag|as|is|component)$/
/** Their `to` is a place in the document. */
const PORTAL = /^(?:teleport|(?:mounting-?)?portal)$/i
const CALLED = /^(?:push|replace|resolve|redirect|navigateTo)$/
const HAS_ARGUMENT = /[\w$]\s*(?:\?\.)?\(\s*[^\s)]/
const GETS_CONTEXT = /^(?:asyncData|fetch|middleware|validate)$/

const takesLocation = (element: Pick<Element, 'name' | 'attributes'>): boolean =>
  !PORTAL.test(element.name) && !isNative(element)

const unlessRouterLink = (tag: string): string | undefined => (ROUTER_LINK.test(tag) ? undefined : tag)

/** Gathers the links of an app, a file at a time. */
export class LinkReader {
  readonly links: FoundLink[] = []
  readonly unread: Unread[] = []
  private readonly values: Values
  private readonly forwarders: Forwarders
  /** By place, as a guard may be met in its own file and again from the one that uses it. */
  private readonly guards = new Set<string>()

  constructor(modules: AppModules) {
    this.values = new Values(modules, true)
    this.forwarders = new Forwarders(this.values)
  }

  read(module: SourceModule, elements: Element[], isMiddleware: boolean): void {
    const called = new Set<string>()
    const calls: CallExpression[] = []
    const getContext = new Set<Node>()
    for (const node of nodesIn(...module.programs)) {
      if (isCall(node)) calls.push(node)
      else if (node.type === 'JSXOpeningElement') this.readJsx(node, module)
      else if (node.type === 'VariableDeclarator' && NAVIGATES.test(lastNameOf(node.init ?? node)))
        namesIn(node.id).forEach((name) => called.add(name))
      else if (node.type === 'ObjectProperty' && CALLED.test(keyOf(node) ?? ''))
        namesIn(node.value).forEach((name) => called.add(name))
      else if (GETS_CONTEXT.test(keyOf(node) ?? '')) getContext.add(valueOfProperty(node))
      for (const guard of guardsIn(node)) this.readGuards({ node: guard, module })
    }
    const exported = module.mainValue
    if (exported) {
      if (isMiddleware) this.readGuards({ node: exported, module })
      // A server's middleware has a `next` as well.
      const isNuxts = isFunction(exported) && exported.params.length === 1
      if (isNuxts && /\/middleware\//.test(module.file)) getContext.add(exported)
    }

    const readCall = (node: CallExpression, place: () => Place, text?: string): void => {
      const [name, code, within] = [lastNameOf(node.callee), { node, module }, module.file]
      const mayNavigate = CALLED.test(name) || called.has(name)
      const destination = mayNavigate && destinationOf(code, this.values, (owner) => getContext.has(owner))
      if (destination) return this.addValue({ node: destination, module }, place(), { within, text })
      // What the function leaves open is passed over there, once.
      for (const each of this.forwarders.destinationsOf(code))
        for (const branch of branchesOf(each, this.values))
          if (!('reason' in branch.target)) this.add(branch.target, placeToMend(branch, code, place()), { within })
    }
    for (const node of calls) readCall(node, () => placeOf({ node, module }))
    this.readTemplate(module, elements, readCall)
  }

  private readGuards(code: Code): void {
    for (const guard of itemsOf(code, this.values)) {
      const key = `${guard.module.file} ${guard.node.start}`
      if (!isFunction(guard.node) || (this.guards.has(key) && !guard.given)) continue
      this.guards.add(key)
      for (const [value, site] of answersOf(guard)) this.addValue(value, placeOf(site), {})
    }
  }

  private readJsx({ name, attributes }: JSXOpeningElement, module: SourceModule): void {
    const tag = name.type === 'JSXIdentifier' ? name.name : 'Member'
    for (const attribute of attributes) {
      if (attribute.type !== 'JSXAttribute' || attribute.name.name !== 'to' || !attribute.value) continue
      const node = attribute.value.type === 'JSXExpressionContainer' ? attribute.value.expression : attribute.value
      const origin = { within: module.file, tag: unlessRouterLink(tag) }
      if (takesLocation({ name: tag, attributes: new Map() }))
        this.addValue({ node, module }, placeOf({ node: attribute, module }), origin)
    }
  }

  private readTemplate(
    module: SourceModule,
    elements: Element[],
    readCall: (call: CallExpression, place: () => Place, text: string) => void,
  ): void {
    const template = new TemplateCode(module, elements)
    for (const element of elements) {
      for (const [attribute, raw = ''] of element.attributes) {
        const place = (): Place => element.placeOf(attribute)
        const parsed = (code: string): Node | undefined => {
          try {
            return template.parse(code, element)
          } catch (error) {
            return void this.unread.push({ ...place(), reason: faultReason(error as SyntaxFault) })
          }
        }
        if (/^(?::|v-bind:)?to$/.test(attribute) && takesLocation(element))
          this.readTo(element, attribute, module, parsed)
        const isHandler = /^(?:@|v-on:)/.test(attribute) && HAS_ARGUMENT.test(raw)
        const block = isHandler
          ? parsed(decoded(raw))
          : /^(?::|v-bind:)/.test(attribute) && raw.includes('.resolve(') && parsed(`(${decoded(raw)}\n)`)
        if (block) walk(block, (node) => isCall(node) && readCall(node, place, raw))
      }
    }
  }

  private readTo(
    element: Element,
    attribute: string,
    module: SourceModule,
    parsed: (code: string) => Node | undefined,
  ): void {
    const { name, attributes } = element
    const [raw, place] = [attributes.get(attribute), element.placeOf(attribute)]
    const rendered = [...attributes].find(([key, value]) => RENDERS_AS.test(key) && ROUTER_LINK.test(value ?? ''))
    // `append` puts a relative address below the current one.
    const within = attributes.has('append') || attributes.has(':append') ? undefined : module.file
    const origin = { within, tag: rendered ? undefined : unlessRouterLink(name), text: decoded(raw ?? '') }
    const { text } = origin
    // Nuxt's link leaves the app when it is told to.
    if (attributes.has('external')) return this.add({ reason: REASONS.outside, text }, place)
    if (raw === undefined || (attribute === 'to' && /\{\{|&#?\w+;/.test(text)))
      return this.add({ reason: REASONS.computed, text: text || attribute }, place)
    if (attribute === 'to')
      return void ((!origin.tag || text.startsWith('/')) && this.add(addressTarget([text]), place, origin))
    // With no value, Vue binds the variable of the same name.
    const block = parsed(`(${text || 'to'}\n)`)
    const [statement] = block?.type === 'BlockStatement' ? block.body : []
    if (statement?.type === 'ExpressionStatement') this.addValue({ node: statement.expression, module }, place, origin)
  }

  private addValue(code: Code, place: Place, origin: Origin): void {
    for (const branch of branchesOf(code, this.values, !!origin.tag)) {
      const target = withText(branch.target, () => origin.text ?? sourceOf(code))
      this.add(target, placeToMend(branch, code, place), origin)
    }
  }

  private add(target: Target, place: Place, { within, tag }: Origin = {}): void {
    this.links.push({ ...place, target, within, tag })
  }
}
