// Reads functions from the config that are copied into the bundle as source text.
import type { Node } from '@babel/types'
import { hasOwn } from '../built-ins'
import { babel } from './parse'
import { freeVariables } from './scopes'

export interface TravellingFunction {
  /** An expression for the function. */
  code: string
  /** The variables that it uses, and that no browser has. */
  strangers: string[]
}

/** What a bundler gives to every module. */
const BUNDLER = /^(?:require|module|process|global|__webpack_\w+)$/
/** Properties of `window` that are far more often meant as a variable of one's own. */
const LOOKALIKES = /^(?:name|status|length|event|parent|top|origin|external|closed|opener|frames)$/

function isGlobal(name: string): boolean {
  // Its own types would bring in the newest built-ins.
  const { builtin, browser } = require('globals') as Record<'builtin' | 'browser', object>
  return BUNDLER.test(name) || hasOwn(builtin, name) || (hasOwn(browser, name) && !LOOKALIKES.test(name))
}

function strangersIn(expression: Node): string[] {
  const uses = freeVariables(expression)
  // Code that asks for a variable's type is ready for it to be missing.
  const probed = uses.filter(({ parent }) => parent?.type === 'UnaryExpression' && parent.operator === 'typeof')
  const names = new Set(uses.map(({ identifier }) => identifier.name))
  for (const { identifier } of probed) names.delete(identifier.name)
  return [...names].filter((name) => !isGlobal(name))
}

function read(code: string): TravellingFunction | undefined {
  let expression: Node
  try {
    expression = babel().parseExpression(code, { sourceType: 'module' }) as Node
  } catch {
    return undefined
  }
  return { code, strangers: strangersIn(expression) }
}

const known = new Map<string, TravellingFunction | undefined>()

/** Reads a function's source text. Returns `undefined` for a native or bound function, which has none. */
export function readFunction(value: unknown): TravellingFunction | undefined {
  // A checkout on Windows has other line ends, which mean the same even inside a template.
  const source = Function.prototype.toString.call(value).replace(/\r\n/g, '\n')
  // A method's source, `name() {}`, is valid only inside an object.
  if (!known.has(source)) known.set(source, read(source) ?? read(`Object.values({ ${source} })[0]`))
  return known.get(source)
}
