import { hasOwn } from '../../built-ins'
import { problems, type Problem } from '../../diagnostics/catalogue'
import type { Settings } from '../../options/settings'
import type { Token } from '../styles/segments'

type PathFormat = Pick<Settings, 'versions' | 'caseSensitive' | 'paramTypes'>

/** What a browser percent-encodes in a path, and the `%` that starts an encoding. */
const ENCODED = /[^!$&'()*+,\-./0-9:;=@A-Z[\]_a-z~]+/g
const PLAIN = /^[\w.-]*$/

function writeText(text: string, { versions, caseSensitive }: PathFormat, encode: boolean): string {
  const cased = caseSensitive ? text : text.toLowerCase()
  if (PLAIN.test(cased)) return cased
  // A raw `?`, `#`, `%` or backslash would not reach the router as part of the path.
  const encoded = cased.replace(encode ? ENCODED : /[?#%\\]/g, encodeURIComponent)
  return encoded.replace(versions.router === 3 ? /[:()*+]/g : /:/g, '\\$&')
}

/** Keeps the text that follows a parameter from being read as more of it. */
function afterParameter(text: string, router: number, fail: (problem: Problem) => never): string {
  if (router === 3) return /^\w/.test(text) ? `\\${text}` : text
  if (router === 4 && /^[\\*+]/.test(text)) fail(problems.textAfterParameter(text.replace('\\', '')[0]))
  return /^[\w(]/.test(text) ? `()${text}` : text.replace(/^[*+]/, '\\$&')
}

export const INTEGER = '-?\\d+'

/** The RegExp in parentheses that a parameter's type stands for. */
function constraintOf(
  { type, takesSlashes }: Token & { kind: 'param' },
  { paramTypes, versions }: PathFormat,
  fail: (problem: Problem) => never,
): string {
  if (type === undefined) return takesSlashes ? '(.*)' : ''
  if (type === 'int') return `(${INTEGER})`
  if (!hasOwn(paramTypes, type)) fail(problems.unknownParamType(type, ['int', ...Object.keys(paramTypes)]))
  // The router adds the anchors, and counts on there being no group that captures.
  const source = paramTypes[type].source.replace(/\\.|\[(?:\\.|[^\]])*\]|\((?:\?<\w+>|(?!\?))|[$^]/g, (token) =>
    token[0] === '(' ? '(?:' : token.length === 1 ? '' : token,
  )
  if (versions.router > 3)
    return `(${source.replace(/\\.|\)/g, (token) => (token === ')' ? '\\)' : token === '\\)' ? '\\x29' : token))})`
  const plain = source.replace(/^\(\?:([^()]*)\)$/, '$1')
  return /[()]/.test(plain) ? fail(problems.groupInParamType(type)) : `(${plain})`
}

/**
 * Writes one segment in the router's syntax. Its text is percent-encoded as a browser sends it, unless `encode` is off.
 */
export function writeSegment(
  tokens: Token[],
  format: PathFormat,
  encode: boolean,
  fail: (problem: Problem) => never,
): string {
  if (tokens.length === 1 && tokens[0].kind === 'text') return writeText(tokens[0].text, format, encode)
  const { router } = format.versions
  return tokens
    .map((token, index) => {
      if (token.kind === 'param') return `:${token.name}${constraintOf(token, format, fail)}${token.modifier}`
      if (token.kind === 'catchAll') return token.name ? `:${token.name}(.*)*` : forRouter('*', router)
      let text = writeText(token.text, format, encode)
      const previous = tokens[index - 1]
      if (previous?.kind === 'param' && !previous.modifier) {
        // A constraint ends the parameter's name by itself.
        const isEnded = previous.type !== undefined || previous.takesSlashes
        text = isEnded ? text.replace(/^[*+]/, '\\$&') : afterParameter(text, router, fail)
      }
      // Router 3 takes a dot before a parameter for a delimiter, like a slash.
      return router === 3 && tokens[index + 1] ? text.replace(/\.$/, '\\.') : text
    })
    .join('')
}

/** Rewrites a final `*`, which only Router 3 knows, and a `()` after a parameter, which it does not. */
export function forRouter(path: string, router: number): string {
  return router === 3
    ? path.replace(/(:\w+)\(\)(?=(\w?))/g, (_, parameter, next) => (next ? `${parameter}\\` : parameter))
    : path.replace(/(^|\/)\*$/, '$1:pathMatch(.*)*')
}

export function joinPaths(parent: string, path: string): string {
  if (path.startsWith('/')) return path
  return path ? `${parent.replace(/\/$/, '')}/${path}` : parent || '/'
}

/**
 * Returns a path that no address can match, because it contains `#`. A wrapper record that must never match alone gets
 * one, and its children get absolute paths.
 */
export function unmatchablePath(label: string): string {
  return `/#${label.replace(/\W+/g, '-')}`
}

export function isUnmatchable(path: string): boolean {
  return path.startsWith('/#')
}
