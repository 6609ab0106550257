import { problems, type Problem } from '../../diagnostics/catalogue'

export type Token =
  | { kind: 'text'; text: string }
  | { kind: 'param'; name: string; modifier: '' | '?' | '+' | '*'; type?: string; takesSlashes?: boolean }
  /** With no name, it is the router's own `*`. */
  | { kind: 'catchAll'; name?: string }

/** What the name of one file or folder means. */
export interface Part {
  /** The segments that it adds to the address: none for `index` or a group. */
  segments: Token[][]
  /** What it adds to the route's name. */
  label?: string
  /** It only groups pages. */
  group?: boolean
  /** It is the parent of the folder that it lies in. */
  isFolderParent?: boolean
}

export interface PartContext {
  isFile: boolean
  /** Whether an `index` page lies in the same folder. */
  besideIndex: boolean
  fail(problem: Problem): never
}

/** A convention for naming pages. */
export interface RouteStyle {
  /** Its paths keep the case of the file names, whatever `caseSensitive` says. */
  keepsCase?: boolean
  /** Parents and the wrappers of groups are named like any page, and a group's file can match alone. */
  keepsNames?: boolean
  /** `false` where parameters do not reach a page as props by default. */
  passesProps?: boolean
  /** A relative `path` or `alias` in a page starts at its folder, and not at its parent page. */
  startsPathsAtFolder?: boolean
  /** Makes a route's name, in place of joining the labels with the separator. */
  joinLabel?(above: string, label: string): string
  /** Gives `undefined` to leave a file out, and never for a folder. The name has no extension. */
  parse(name: string, context: PartContext): Part | undefined
}

export function isIndex(name: string): boolean {
  return name.length === 5 && name.toLowerCase() === 'index'
}

export function literalPart(text: string): Part {
  return isIndex(text) ? { segments: [] } : { segments: [[{ kind: 'text', text }]], label: text }
}

/** Routers end a parameter's name at a dash, so `order-no` becomes `orderNo`. */
export function parameterName(written: string, { fail }: PartContext): string {
  const name = written.replace(/(?<=\w)-+(\w)/g, (_, letter: string) => letter.toUpperCase())
  return /^\w+$/.test(name) && name !== '__proto__' ? name : fail(problems.invalidParameter(written))
}

/** Reads a parameter in a style that has no closing bracket. A dot ends it, as in `id.json`. */
export function openParameter(written: string, modifier: '' | '?', context: PartContext): Token[] {
  const dot = written.indexOf('.')
  if (dot <= 0) return [{ kind: 'param', name: parameterName(written, context), modifier }]
  return [...openParameter(written.slice(0, dot), '', context), { kind: 'text', text: written.slice(dot) }]
}
