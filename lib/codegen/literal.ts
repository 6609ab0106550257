import { problems } from '../diagnostics/catalogue'
import { Diagnostic } from '../diagnostics/diagnostic'
import { readFunction } from '../syntax/functions'
import { isPlainObject, tagOf } from '../plain-data'

const NEEDS_ESCAPE = /[^ !#-[\]-~]/
const BARE_KEY = /^[A-Za-z_$][\w$]*$/

export function quote(text: string): string {
  if (!NEEDS_ESCAPE.test(text)) return `"${text}"`
  // webpack 4 reads these two as line breaks, even in a string.
  return JSON.stringify(text).replace(/[\u2028\u2029]/g, (character) => `\\u${character.charCodeAt(0).toString(16)}`)
}

/** Escapes text so that it is safe inside single quotes, double quotes or backticks. */
export function inAnyQuotes(text: string): string {
  return quote(text).slice(1, -1).replace(/['`$]/g, '\\$&')
}

export function propertyKey(key: string): string {
  // Uncomputed, this key would set the object's prototype.
  if (key === '__proto__') return '["__proto__"]'
  return BARE_KEY.test(key) ? key : quote(key)
}

export function objectOf(properties: string[]): string {
  return properties.length ? `{ ${properties.join(', ')} }` : '{}'
}

/** Writes the instances of classes that the caller knows. */
type Special = (value: object) => string | undefined

/** A value with no code, and the keys that lead to it. */
class Unwritable {
  readonly keys: (string | number)[] = []
  constructor(readonly kind: string) {}
}

function writeChild(value: unknown, key: string | number, ancestors: unknown[], special?: Special): string {
  try {
    return write(value, ancestors, special)
  } catch (error) {
    if (error instanceof Unwritable) error.keys.unshift(key)
    throw error
  }
}

function writeObject(value: object, ancestors: unknown[], special?: Special): string {
  if (Array.isArray(value))
    return `[${Array.from(value, (item, index) => writeChild(item, index, ancestors, special)).join(', ')}]`
  if (isPlainObject(value)) {
    return objectOf(
      Object.keys(value).map((key) => `${propertyKey(key)}: ${writeChild(value[key], key, ancestors, special)}`),
    )
  }
  if (tagOf(value) === 'Date') return `new Date(${(value as Date).getTime()})`
  if (tagOf(value) === 'RegExp') return `new RegExp(${quote((value as RegExp).source)}, "${(value as RegExp).flags}")`
  const code = special?.(value)
  if (code) return code
  throw new Unwritable(`an instance of ${value.constructor?.name || 'a class'}`)
}

function write(value: unknown, ancestors: unknown[], special?: Special): string {
  if (typeof value === 'string') return quote(value)
  if (typeof value === 'bigint') return `BigInt("${value}")`
  if (typeof value === 'symbol') throw new Unwritable('a symbol')
  if (typeof value === 'function') {
    const code = readFunction(value)?.code
    if (!code) throw new Unwritable('a native or bound function')
    return code
  }
  if (typeof value !== 'object' || value === null) return Object.is(value, -0) ? '-0' : String(value)
  if (ancestors.includes(value)) throw new Unwritable('a circular reference')
  return writeObject(value, [...ancestors, value], special)
}

/** Serializes a value as JavaScript. If that is impossible, it throws a diagnostic that names `where` and `file`. */
export function literal(value: unknown, where: string, file?: string, special?: Special): string {
  try {
    return write(value, [], special)
  } catch (error) {
    if (!(error instanceof Unwritable)) throw error
    throw new Diagnostic(problems.unwritableValue([where, ...error.keys].join('.'), error.kind), { file })
  }
}
