import { problems } from '../diagnostics/catalogue'
import { Diagnostic } from '../diagnostics/diagnostic'
import { babel } from '../syntax/parse'
import { isPlainObject, tagOf } from '../values'

const NEEDS_ESCAPE = /[^ !#-[\]-~]/
const BARE_KEY = /^[A-Za-z_$][\w$]*$/

export function quote(text: string): string {
  if (!NEEDS_ESCAPE.test(text)) return `"${text}"`
  // webpack 4 reads these two as line breaks, even in a string.
  return JSON.stringify(text).replace(/[\u2028\u2029]/g, (character) => `\\u${character.charCodeAt(0).toString(16)}`)
}

export function propertyKey(key: string): string {
  // Uncomputed, this key would set the object's prototype.
  if (key === '__proto__') return '["__proto__"]'
  return BARE_KEY.test(key) ? key : quote(key)
}

export function objectOf(properties: string[]): string {
  return properties.length ? `{ ${properties.join(', ')} }` : '{}'
}

function isExpression(code: string): boolean {
  try {
    babel().parseExpression(code, { sourceType: 'module' })
    return true
  } catch {
    return false
  }
}

const functionCodes = new Map<string, string | undefined>()

function functionCode(value: unknown): string | undefined {
  const source = Function.prototype.toString.call(value)
  if (!functionCodes.has(source)) {
    // A method's source, `name() {}`, is valid only inside an object.
    functionCodes.set(source, [source, `Object.values({ ${source} })[0]`].find(isExpression))
  }
  return functionCodes.get(source)
}

/** Code that evaluates to an equal value. `where` and `file` name the value if there is no such code. */
export function literal(root: unknown, where: string, file?: string): string {
  const ancestors: unknown[] = []
  const keys: (string | number)[] = []
  const refuse = (kind: string): never => {
    throw new Diagnostic(problems.unwritableValue([where, ...keys].join('.'), kind), { file })
  }
  const writeChild = (value: unknown, key: string | number): string => {
    keys.push(key)
    const code = write(value)
    keys.pop()
    return code
  }

  function write(value: unknown): string {
    if (typeof value === 'string') return quote(value)
    if (typeof value === 'bigint') return `BigInt("${value}")`
    if (typeof value === 'symbol') return refuse('a symbol')
    if (typeof value === 'function') return functionCode(value) ?? refuse('a native or bound function')
    if (typeof value !== 'object' || value === null) return Object.is(value, -0) ? '-0' : String(value)
    if (ancestors.includes(value)) return refuse('a circular reference')

    let code: string
    ancestors.push(value)
    if (Array.isArray(value)) code = `[${Array.from(value, writeChild).join(', ')}]`
    else if (isPlainObject(value)) {
      code = objectOf(Object.keys(value).map((key) => `${propertyKey(key)}: ${writeChild(value[key], key)}`))
    } else if (tagOf(value) === 'Date') code = `new Date(${(value as Date).getTime()})`
    else if (tagOf(value) === 'RegExp')
      code = `new RegExp(${quote((value as RegExp).source)}, "${(value as RegExp).flags}")`
    else code = refuse(`an instance of ${value.constructor?.name || 'a class'}`)
    ancestors.pop()
    return code
  }
  return write(root)
}
