import type { JSXOpeningElement, Node } from '@babel/types'
import type { AppModules } from '../../app/source/app-modules'
import { placeOf, type Code, type Place } from '../../app/source/located-code'
import { itemsOf } from '../../app/source/lists'
import type { SourceModule, Unread } from '../../app/source/source-module'
import { Values } from '../../app/source/expression-values'
import { addressTarget, branchesOf, placeToMend, REASONS, sourceOf, withText } from '../../app/routes/targets'
import type { Link, Target } from '../../app/routes/own-route'
import { isCall, isFunction, lastNameOf, valueOfProperty } from '../../syntax/nodes'
import { faultReason, keyOf, walk, type SyntaxFault } from '../../syntax/parse'
import { namesIn } from '../../syntax/scopes'
import { decoded, elementsOf, type Element } from '../elements'
import { answersOf, guardsIn } from './guard-answers'
import { destinationOf, NAVIGATES } from './routers'
import { TemplateCode } from './template-code'

export interface FoundLink extends Link {
  /** The component whose route is the current one when the link is followed. */
  within?: string
}

const ROUTER_LINK = /^(?:router|nuxt)-?link$/i
/** Their `to` is a place in the document. */
const PORTAL = /^(?:teleport|(?:mounting-?)?portal)$/i
const CALLED = /^(?:push|replace|redirect|navigateTo)$/
const GETS_CONTEXT = /^(?:asyncData|fetch|middleware|validate)$/

function takesLocation(tag: string, hasIs: boolean): boolean {
  if (ROUTER_LINK.test(tag) || hasIs) return true
  const { isHTMLTag, isSVGTag } = require('@vue/shared') as typeof import('@vue/shared')
  return !PORTAL.test(tag) && !isHTMLTag(tag) && !isSVGTag(tag)
}

/** Gathers the links of an app, a file at a time. */
export class LinkReader {
  readonly links: FoundLink[] = []
  readonly unread: Unread[] = []
  private readonly values: Values
  /** By place, as a guard may be met in its own file and again from the one that uses it. */
  private readonly guards = new Set<string>()

  constructor(
    modules: AppModules,
    private readonly vue: number,
  ) {
    this.values = new Values(modules, true)
  }

  read(module: SourceModule, isMiddleware: boolean): void {
    const called = new Set<string>()
    const calls: Node[] = []
    const getContext = new Set<Node>()
    for (const program of module.programs) {
      walk(program, (node) => {
        if (isCall(node)) calls.push(node)
        else if (node.type === 'JSXOpeningElement') this.readJsx(node, module)
        else if (node.type === 'VariableDeclarator' && NAVIGATES.test(lastNameOf(node.init ?? node)))
          namesIn(node.id).forEach((name) => called.add(name))
        else if (node.type === 'ObjectProperty' && CALLED.test(keyOf(node) ?? ''))
          namesIn(node.value).forEach((name) => called.add(name))
        else if (GETS_CONTEXT.test(keyOf(node) ?? '')) getContext.add(valueOfProperty(node))
        for (const guard of guardsIn(node)) this.readGuards({ node: guard, module })
      })
    }
    const exported = module.mainValue
    if (exported) {
      if (isMiddleware) this.readGuards({ node: exported, module })
      // A server's middleware has a `next` as well.
      const isNuxts = isFunction(exported) && exported.params.length === 1
      if (isNuxts && /\/middleware\//.test(module.file)) getContext.add(exported)
    }

    const destinationIn = (node: Node): Node | undefined => {
      const name = isCall(node) ? lastNameOf(node.callee) : ''
      if (!CALLED.test(name) && !called.has(name)) return undefined
      return destinationOf({ node, module }, this.values, (owner) => getContext.has(owner))
    }
    for (const node of calls) {
      const destination = destinationIn(node)
      if (destination) this.addValue({ node: destination, module }, placeOf({ node, module }), { within: module.file })
    }
    if (module.file.endsWith('.vue')) this.readTemplate(module, destinationIn, [...called])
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
      const options = { within: module.file, mayBeOther: !ROUTER_LINK.test(tag) }
      if (takesLocation(tag, false)) this.addValue({ node, module }, placeOf({ node: attribute, module }), options)
    }
  }

  private readTemplate(module: SourceModule, destinationIn: (node: Node) => Node | undefined, called: string[]): void {
    const elements = elementsOf(module, this.vue)
    if (!Array.isArray(elements)) return void this.unread.push(elements)
    const template = new TemplateCode(module, elements)
    const parsed = (code: string, place: Place): Node | undefined => {
      try {
        return template.parse(code)
      } catch (error) {
        return void this.unread.push({ ...place, reason: faultReason(error as SyntaxFault) })
      }
    }
    for (const element of elements) {
      for (const [attribute, raw] of element.attributes) {
        if (/^(?::|v-bind:)?to$/.test(attribute)) this.readTo(element, attribute, module, parsed)
        if (!raw || !/^(?:@|v-on:)/.test(attribute)) continue
        if (!/push|replace|navigateTo/.test(raw) && !called.some((name) => raw.includes(name))) continue
        const place = element.placeOf(attribute)
        const block = parsed(decoded(raw), place)
        if (!block) continue
        walk(block, (node) => {
          const destination = destinationIn(node)
          if (destination) this.addValue({ node: destination, module }, place, { within: module.file, text: raw })
        })
      }
    }
  }

  private readTo(
    element: Element,
    attribute: string,
    module: SourceModule,
    parsed: (code: string, place: Place) => Node | undefined,
  ): void {
    const { name, attributes } = element
    if (
      !takesLocation(
        name,
        ['is', ':is'].some((each) => attributes.has(each)),
      )
    )
      return
    const [raw, place, mayBeOther] = [attributes.get(attribute), element.placeOf(attribute), !ROUTER_LINK.test(name)]
    const text = decoded(raw ?? '')
    // Nuxt's link leaves the app when it is told to.
    if (attributes.has('external')) return this.add({ reason: REASONS.outside, text }, place)
    if (raw === undefined || (attribute === 'to' && /\{\{|&#?\w+;/.test(text)))
      return this.add({ reason: REASONS.computed, text: text || attribute }, place)
    if (attribute === 'to')
      return void ((!mayBeOther || text.startsWith('/')) && this.add(addressTarget([text]), place))
    // With no value, Vue binds the variable of the same name.
    const block = parsed(`(${text || 'to'}\n)`, place)
    const [statement] = block?.type === 'BlockStatement' ? block.body : []
    if (statement?.type === 'ExpressionStatement')
      this.addValue({ node: statement.expression, module }, place, { within: module.file, mayBeOther, text })
  }

  private addValue(code: Code, place: Place, options: { within?: string; mayBeOther?: boolean; text?: string }): void {
    for (const branch of branchesOf(code, this.values, options.mayBeOther)) {
      const target = withText(branch.target, () => options.text ?? sourceOf(code))
      this.add(target, placeToMend(branch, code, place), options.within)
    }
  }

  private add(target: Target, place: Place, within?: string): void {
    this.links.push({ ...place, target, within })
  }
}
