// What `this.name`, or a name in a template, stands for: an entry of `data`, `computed` or `methods`, or a class member.
import type { Node } from '@babel/types'
import { isCall, isClass, lastNameOf, memberOf } from '../../syntax/nodes'
import { withoutTypes } from '../../syntax/parse'
import { escapeRegExp } from '../../syntax/regexp'
import { at, type Code, type Reader } from './located-code'
import { partsOfModule } from './component-parts'
import type { SourceModule } from './source-module'

interface Member {
  values: Code[]
  /** Set for `data`, which may be given another value later. */
  isState?: boolean
}

/** Whether a template writes to the variable or to a part of it, with `v-model`, `.sync` or an assignment. */
export function isSetByTemplate({ file, text }: SourceModule, variable: string): boolean {
  const name = escapeRegExp(variable)
  const bound = `(?:v-model[^\\s=]*|\\.sync)\\s*=\\s*["']\\s*${name}\\b`
  const assigned = `(?:@|v-on:)[^\\s=]+\\s*=\\s*(?:"[^"]*|'[^']*)(?<![\\w$.])${name}(?:\\.[\\w$]+|\\[.*?\\])*\\s*[+|&?]*=(?![=>])`
  return file.endsWith('.vue') && new RegExp(`${bound}|${assigned}`).test(text)
}

/** The name of an instance's member that a node changes: `menu` for `this.menu[0].to = …`. */
function memberChangedBy(target: Node): string | undefined {
  let member = memberOf(target)
  while (member && memberOf(member.object)) member = memberOf(member.object)
  return member?.key
}

function inClass(code: Code, key: string, values: Reader): Member | undefined {
  const members = isClass(code.node) ? code.node.body.body : []
  for (const node of members) {
    if (!('key' in node) || (node as { computed?: boolean }).computed || lastNameOf(node.key) !== key) continue
    // A decorator makes it a prop, or a part of a store.
    if (node.type === 'ClassProperty')
      return { values: node.value && !node.decorators?.length ? [at(code, node.value)] : [], isState: true }
    if (node.type === 'ClassMethod' && node.kind !== 'set')
      return { values: node.kind === 'get' ? (values.results(at(code, node), []) ?? []) : [at(code, node)] }
  }
  return undefined
}

function inOptions(code: Code, key: string, values: Reader): Member | undefined {
  const under = (objects: Code[], name: string): Code[] =>
    objects.flatMap((each) => values.of(each)).flatMap((each) => values.property(each, name) ?? [])
  const returned = (functions: Code[]): Code[] =>
    functions.flatMap((each) => values.of(each)).flatMap((each) => values.results(each, []) ?? each)

  const [methods, computed] = ['methods', 'computed'].map((option) => under(under([code], option), key))
  if (methods.length) return { values: methods }
  if (computed.length) {
    const getters = computed.flatMap((each) => values.property(each, 'get') ?? each)
    return { values: getters.flatMap((each) => values.of(each)).flatMap((each) => values.results(each, []) ?? []) }
  }
  const state = under(returned([...under([code], 'setup'), ...under([code], 'data')]), key)
  return state.length ? { values: state, isState: true } : undefined
}

/**
 * Returns the expressions that may give `this.<key>` in the file's component, or `undefined` if the source does not
 * show them. `site` is where the member is used, and is returned in place of values that cannot be known.
 */
export function instanceMember(site: Code, key: string, values: Reader): Code[] | undefined {
  const { definitions } = partsOfModule(site.module, values)
  let member: Member | undefined
  for (const each of definitions) member ??= inClass(each, key, values) ?? inOptions(each, key, values)
  if (!member?.isState) return member?.values.length ? member.values : undefined

  // Where it is changed, its first value may be a mere placeholder. Adding to a list leaves its items as they are.
  const modules = new Set([site.module, ...definitions.map(({ module }) => module)])
  const changes = [...modules].flatMap((module) =>
    module.scopes.memberChanges
      .filter(
        ([target, change]) =>
          memberChangedBy(target) === key && !(isCall(change) && memberOf(change.callee)?.object === target),
      )
      .map(([target, change]) => ({ target, change, module })),
  )
  if (!changes.length && !isSetByTemplate(site.module, key)) return member.values.length ? member.values : undefined
  const assigned = changes.flatMap(({ target, change, module }) => {
    const isWhole = memberOf(withoutTypes(target))?.object.type === 'ThisExpression'
    return isWhole && change.type === 'AssignmentExpression' && change.operator === '='
      ? { node: change.right, module }
      : []
  })
  return assigned.length === changes.length && assigned.length ? [...assigned, { ...site, isUnknown: true }] : undefined
}
