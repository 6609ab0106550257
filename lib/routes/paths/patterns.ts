// Parses finished paths, so that a path from a route block, a rule or `extendRoute` is handled like a generated one.

export interface Parameter {
  name: string
  /** The RegExp in parentheses, if any. */
  constraint: string
  optional: boolean
  repeated: boolean
}

export type Segment = (string | Parameter)[]

const TOKEN = /\/|:(\w+)(?:\(((?:\\.|[^\\)])*)\))?([?+*])?|\*|(?:\\.|[^\\/:*])+|./g

export function isStatic(path: string): boolean {
  return !path.includes(':') && !path.includes('*')
}

export function parsePattern(path: string): Segment[] {
  const segments: Segment[] = [[]]
  for (const { 0: text, 1: name, 2: constraint = '', 3: modifier = '', index } of path.matchAll(TOKEN)) {
    const segment = segments[segments.length - 1]
    if (text === '/') segments.push([])
    else if (name) segment.push({ name, constraint, optional: /[?*]/.test(modifier), repeated: /[+*]/.test(modifier) })
    else if (text === '*' && index === path.length - 1 && path[index - 1] === '/')
      segment.push({ name: 'pathMatch', constraint: '.*', optional: true, repeated: true })
    else segment.push(text.replace(/\\(.)/g, '$1'))
  }
  return segments.filter((segment) => segment.length)
}

export function parametersOf(segments: Segment[]): Parameter[] {
  return segments.flat().filter((token) => typeof token !== 'string')
}

/** Whether an address may leave the segment out. */
export function isOptional(segment: Segment): boolean {
  return segment.length === 1 && typeof segment[0] !== 'string' && segment[0].optional
}

/** Whether a parameter could match a slash. In doubt, it says yes. */
export function maySpanSegments(token: string | Parameter): boolean {
  return typeof token !== 'string' && (token.repeated || /[.^/\\]/.test(token.constraint.replace(/\\[dw]/g, '')))
}

/**
 * Returns a string that is equal for two paths which match the same addresses, whatever their parameters are called.
 */
export function shapeOf(segments: Segment[]): string {
  const write = (token: string | Parameter): string =>
    typeof token === 'string'
      ? token
      : `\0${token.constraint}${token.optional ? '?' : ''}${token.repeated ? '+' : ''}\0`
  return `/${segments.map((segment) => segment.map(write).join('')).join('/')}`
}
