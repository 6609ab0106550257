// A marker loads its files at its own place and in its own order. This finds where that would change what the app does.
import type { Node } from '@babel/types'
import type { AppModules } from '../app/source/app-modules'
import { requestsOf, type Request } from '../app/source/module-requests'
import type { SourceModule } from '../app/source/source-module'
import { requireMethodOf } from '../lazy/call-forms'
import { textOf } from '../syntax/literals'
import { CONDITION, isCall, isFunction, lastNameOf } from '../syntax/nodes'
import { forEachChild } from '../syntax/parse'
import { effectsOf, selectorsOf, STYLESHEET, type Effects } from './load-effects'

/** A file or a package that has loaded, or a statement of the marker's file that has run. */
export interface Load extends Effects {
  /** The file, the request, or the statement's text. */
  id: string
  isPackage?: boolean
  imports?: string[]
  /** The file that the marker's file loads, and that leads to this one. */
  via?: string
}

type Step = { request: Request; isBare?: boolean } | Load

function stepsOf(module: SourceModule, isMarked: boolean, takesBranches = true): Step[] {
  const steps: Step[] = []
  /** A `require.context` in a variable loads nothing until that is used. */
  const contexts = new Map<string, Step[]>()
  const loadsOf = (node: Node, isBare?: boolean): Step[] => requestsOf(node).map((request) => ({ request, isBare }))
  const isContext = (node?: Node | null): boolean =>
    !!node && isCall(node) && requireMethodOf(node) === 'context' && textOf(node.arguments[3]) !== 'lazy'

  function search(node: Node, parent: Node): void {
    if ((isFunction(node) && !isMarked) || (CONDITION.test(node.type) && !takesBranches)) return
    // Its caller may have done anything by then.
    if (isFunction(node) && node.body.type === 'BlockStatement' && !isCall(parent))
      steps.push({ id: module.text.slice(node.start!, node.body.start!), changes: true, changesGlobals: true })
    if (node.type === 'VariableDeclarator' && isContext(node.init))
      return void contexts.set(lastNameOf(node.id), loadsOf(node.init!))
    forEachChild(node, (child) => search(child, node))
    if (node.type === 'Identifier') steps.push(...(contexts.get(node.name) ?? []))
    const isRequire = isCall(node) && requireMethodOf(node) === '' && node.arguments[0]?.type !== 'ArrayExpression'
    if (isRequire || isContext(node)) steps.push(...loadsOf(node, parent.type === 'ExpressionStatement'))
    if (isMarked && /^(?:ExpressionStatement|VariableDeclaration)$/.test(node.type))
      steps.push({ id: module.text.slice(node.start!, node.end!), ...effectsOf([node], module) })
  }

  for (const each of module.programs.flatMap(({ body }) => body))
    steps.push(...loadsOf(each, each.type === 'ImportDeclaration' && !each.specifiers.length))
  for (const program of module.programs) search(program, program)
  return steps
}

export class LoadOrder {
  private readonly known = new Map<string, { steps: Step[]; effects: Effects } | undefined>()

  /** `builtOf` gives a file with its markers filled. */
  constructor(
    private readonly modules: AppModules,
    private readonly builtOf: (file: string) => SourceModule | undefined,
  ) {}

  forget(file: string): void {
    this.known.delete(file)
  }

  /** What loads, in order, from the files of an entry until `marked` has run, with or without its conditional code. */
  of(starts: string[], marked: SourceModule, takesBranches: boolean): Load[] {
    const [loads, seen] = [new Map<string, Load>(), new Set<string>()]
    const add = (load: Load): unknown => loads.has(load.id) || loads.set(load.id, load)
    const visit = (file: string, via?: string): void => {
      if (seen.size === seen.add(file).size) return
      const isMarked = file === marked.file
      const { steps = [], effects } =
        (isMarked ? { steps: stepsOf(marked, true, takesBranches), effects: {} } : this.read(file)) ?? {}
      const imports: string[] = []
      for (const step of steps) {
        if ('id' in step) {
          add(step)
          continue
        }
        const { request, isBare } = step
        const files = this.modules.filesFor(request, file)
        imports.push(...files)
        for (const each of files) visit(each, isMarked ? each : via)
        if (files.length || typeof request !== 'string' || request === 'vue') continue
        const effects = STYLESHEET.test(request) ? { selectors: [] } : { isPackage: true, changesGlobals: isBare }
        add({ id: request, via, ...effects })
      }
      add({ id: file, via, imports, ...(effects ?? (STYLESHEET.test(file) && { selectors: [] })) })
    }
    for (const file of [...starts, marked.file]) visit(file)
    return [...loads.values()]
  }

  private read(file: string): { steps: Step[]; effects: Effects } | undefined {
    if (!this.known.has(file)) {
      const module = this.builtOf(file)
      // The code of `<script setup>` runs for each instance.
      const effects = module && {
        ...effectsOf(module.hasScriptSetup ? [] : module.programs, module),
        selectors: selectorsOf(module),
      }
      this.known.set(file, module && { steps: stepsOf(module, false), effects: effects! })
    }
    return this.known.get(file)
  }
}

/** The pairs that change places. `after` may lack some items, and have others. */
export function* swappedPairs<Item>(
  before: Item[],
  after: Item[],
  keyOf: (item: Item) => string,
): Generator<[Item, Item]> {
  const ranks = new Map(after.map((item, rank) => [keyOf(item), rank]))
  const ranked = before
    .filter((item) => ranks.has(keyOf(item)))
    .map((item) => ({ item, rank: ranks.get(keyOf(item))! }))
  let highest = -1
  for (const [at, { item, rank }] of ranked.entries()) {
    if (rank < highest) for (const earlier of ranked.slice(0, at)) if (earlier.rank > rank) yield [earlier.item, item]
    highest = Math.max(highest, rank)
  }
}

/** Whether `second` has to load after `first`. Among a list's own styles, only those for the same selector compete. */
export function dependsOnOrder(first: Load, second: Load, areBothListed: boolean): boolean {
  if (first.selectors && second.selectors)
    if (!areBothListed || first.selectors.some((each) => second.selectors!.includes(each))) return true
  if (first.changesGlobals && (second.isPackage || second.reads)) return true
  return !!second.reads && (!!first.changes || !!second.imports?.includes(first.id))
}
