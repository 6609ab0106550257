// Finds the `modules` of a Vuex store, and of its modules, in whichever file they are listed.
import type { Identifier, Node } from '@babel/types'
import { at, type Code, type Reader } from '../../app/source/located-code'
import type { SourceModule } from '../../app/source/source-module'
import { reasons } from '../../diagnostics/reasons-to-stay'
import { encloses, isCall, lastNameOf, valueOfProperty } from '../../syntax/nodes'
import { childrenOf, keyOf, walk } from '../../syntax/parse'
import { Sandbox } from './sandbox'
import { obstacleIn, type Site } from './site'

function siteOf(code: Code, form: Site['form'], values: Reader, read: (sandbox: Sandbox) => void): Site {
  const { node, module } = code
  const sandbox = new Sandbox(values, 'modules', 0)
  const fault = sandbox.read(() => read(sandbox))
  const registrations = fault ? [{ name: keyOf(node) }] : sandbox.registrations
  const reason = fault ?? obstacleIn(registrations)
  return {
    type: 'modules',
    form,
    node,
    module,
    holder: node,
    statement: node,
    registrations,
    trace: sandbox.trace,
    reason,
  }
}

function registerAll(sandbox: Sandbox, modules: unknown): void {
  for (const [name, value] of Object.entries(modules as object)) sandbox.register(name, value)
}

/** For `const modules = {}` and a loop right after it that fills the object. */
function filledSite(object: Code, values: Reader): Site | undefined {
  const { node, module } = object
  let site: Site | undefined
  function visit(block: Node): void {
    const statements = /^(?:Program|BlockStatement)$/.test(block.type) ? childrenOf(block) : []
    const index = statements.findIndex((each) => encloses(each, node))
    const declarators: Node[] = []
    if (index >= 0) walk(statements[index], (each) => (each as { init?: Node }).init === node && declarators.push(each))
    const [declarator] = declarators
    const id = (declarator as { id: Identifier } | undefined)?.id
    const [change] = id?.type === 'Identifier' ? module.scopes.changesOf(id) : []
    const loop =
      change && statements.slice(index + 1).find((each) => module.text.slice(each.start!, each.end!).includes(id!.name))
    if (!loop || !encloses(loop, change) || !/^(?:Expression|For\w*)Statement$/.test(loop.type)) return
    const arrange = ([declared, filled]: string[]): string => `const ${declared}; ${filled}; return ${id!.name}`
    const read = (sandbox: Sandbox): void => registerAll(sandbox, sandbox.run(module, [declarator, loop], arrange))
    site = { ...siteOf(object, 'object', values, read), statement: loop }
  }
  for (const program of module.programs) walk(program, visit)
  return site
}

function entrySite(object: Code, property: Node, values: Reader): Site {
  const read = (sandbox: Sandbox): void =>
    registerAll(
      sandbox,
      sandbox.run(object.module, [property], ([code]) => `return { ${code} }`),
    )
  const isInPlace = valueOfProperty(property).type === 'ObjectExpression'
  const site = { ...siteOf(at(object, property), 'entry', values, read), holder: object.node }
  return isInPlace ? { ...site, registrations: [{ name: keyOf(property) }], reason: reasons.inPlace } : site
}

/** `stores` are files that make a store, and `parts` are files that export a module of one. */
export function storeSitesOf(stores: SourceModule[], parts: SourceModule[], values: Reader): Site[] {
  const [sites, seen] = [[] as Site[], new Set<Node>()]
  function readOptions(options: Code): void {
    for (const written of values.of(options).flatMap((each) => values.property(each, 'modules') ?? [])) {
      const [value, other] = values.of(written)
      const code = other || value.imported || value.given ? written : value
      // What a package gives has no place in the app's source.
      if (written.imported || seen.size === seen.add(code.node).size) continue
      if (code.node.type !== 'ObjectExpression') {
        sites.push(siteOf(code, 'object', values, (sandbox) => registerAll(sandbox, sandbox.valueOf(code))))
        continue
      }
      const { properties } = code.node
      const filled = !properties.length && filledSite(code, values)
      sites.push(...(filled ? [filled] : properties.map((each) => entrySite(code, each, values))))
      for (const each of properties) readOptions(at(code, valueOfProperty(each)))
    }
  }
  for (const module of stores)
    for (const program of module.programs)
      walk(program, (node) => {
        const makes =
          (isCall(node) || node.type === 'NewExpression') && /^(?:createS|S)tore$/.test(lastNameOf(node.callee))
        if (makes && node.arguments.length) readOptions({ node: node.arguments[0], module })
      })
  for (const module of parts) if (module.mainValue) readOptions({ node: module.mainValue, module })
  return sites
}
