// Follows a call through the app's own function that only hands its argument to the router, such as `go('/orders')`.
import type { CallExpression, Function as FunctionNode, Node } from '@babel/types'
import { at, type Code } from '../../app/source/located-code'
import type { Values } from '../../app/source/expression-values'
import { branchesOf, REASONS, sourceOf } from '../../app/routes/targets'
import { encloses, isCall, isFunction } from '../../syntax/nodes'
import { nodesIn } from '../../syntax/parse'
import { freeVariables, namesIn, type Use } from '../../syntax/scopes'
import { destinationOf } from './routers'

const MAX_DEPTH = 3
const BRANCH = /^(?:If|Switch|For\w*|While)Statement$|^(?:Conditional|Logical)Expression$|^CatchClause$/

function isAlwaysMade(call: Node, { body }: FunctionNode): boolean {
  const leavesEarlier = ({ type, end }: Node): boolean =>
    /^(?:Return|Throw)Statement$/.test(type) && end! <= call.start!
  return !nodesIn(body).some((node) => leavesEarlier(node) || (BRANCH.test(node.type) && encloses(node, call)))
}

/** With `if (key === 'logout')` in the function, a caller's argument may well be no address. */
function decidesNothing(call: Node, owner: Code): boolean {
  const { params, body } = owner.node as FunctionNode
  const names = params.flatMap(namesIn)
  const passed = freeVariables(call).map(({ identifier }) => identifier.name)
  function isHarmless({ identifier, parent }: Use): boolean {
    if (!names.includes(identifier.name) || encloses(call, identifier)) return true
    if (!parent || !passed.includes(identifier.name)) return false
    // It may test that there is an address, and that it is not the current one.
    if (parent.type === 'BinaryExpression') return /route/i.test(sourceOf(at(owner, parent)))
    return /^(?:IfStatement|UnaryExpression|LogicalExpression)$/.test(parent.type)
  }
  return freeVariables(body).every(isHarmless)
}

export class Forwarders {
  /** For each function, its calls that take an argument on towards the router. */
  private readonly known = new WeakMap<Node, Node[]>()

  constructor(private readonly values: Values) {}

  /** The locations that the router is given in the end. */
  destinationsOf(call: Code, depth = 0): Code[] {
    const { callee, arguments: nodes } = call.node as CallExpression
    if (!nodes.length || nodes.some(({ type }) => type === 'SpreadElement') || depth > MAX_DEPTH) return []
    const [owner, other] = this.values.of(at(call, callee))
    if (other || !isFunction(owner.node) || owner.node.start! < 0) return []
    const given = new Map(owner.given).set(
      owner.node,
      nodes.map((each) => at(call, each)),
    )
    return this.forwardingCalls(owner).flatMap((node) => {
      const inner = { node, module: owner.module, given }
      return this.direct(inner) ?? this.destinationsOf(inner, depth + 1)
    })
  }

  private direct(call: Code): Code[] | undefined {
    const destination = destinationOf(call, this.values, () => false)
    return destination && [at(call, destination)]
  }

  private forwardingCalls({ node, module }: Code): Node[] {
    if (this.known.has(node)) return this.known.get(node)!
    const owner = node as FunctionNode
    // A function may call itself.
    this.known.set(node, [])
    const calls = owner.params.length ? nodesIn(owner.body).filter(isCall) : []
    // A link that can be judged with no argument is judged where it stands.
    const needsArgument = (destination: Code): boolean =>
      branchesOf(destination, this.values).every(
        ({ target }) => 'reason' in target && target.reason === REASONS.computed,
      )
    const forwarding = calls.filter((call) => {
      const code = { node: call, module }
      const forwards = (this.direct(code) ?? this.destinationsOf(code)).some(needsArgument)
      return forwards && (isAlwaysMade(call, owner) || decidesNothing(call, { node, module }))
    })
    return this.known.set(node, forwarding).get(node)!
  }
}
