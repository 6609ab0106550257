import { relativePath } from '../paths'
import { problems, type Problem } from './catalogue'

export interface Location {
  /** An absolute path. */
  file?: string
  line?: number
}

export interface Finding {
  problem: Problem
  location?: Location
}

export type Warn = (problem: Problem, location?: Location) => void

/** A fault in the user's files or options, as opposed to a bug in this package. */
export class Diagnostic extends Error {
  constructor(
    readonly problem: Problem,
    readonly location: Location = {},
  ) {
    super(problem.cause)
  }
}

export function describe(context: string, { cause, fix }: Problem, { file, line }: Location = {}): string {
  const place = file ? `${relativePath(context, file) || '.'}${line ? `:${line}` : ''}: ` : ''
  return `[vue-registration] ${place}${cause}\nFix: ${fix}`
}

/** Formats findings and drops repeats. A folder that is listed twice reports everything twice. */
export function describeAll(context: string, findings: Finding[]): string[] {
  return [...new Set(findings.map(({ problem, location }) => describe(context, problem, location)))]
}

/** An error that hosts print with no stack trace. */
export function plainError(message: string): Error {
  return Object.assign(new Error(message), { stack: message, hideStack: true })
}

/** Prepares an error for the bundler to print: a diagnostic loses its stack trace, and a bug keeps it. */
export function presentable(error: unknown, context: string): Error {
  return error instanceof Diagnostic ? plainError(describe(context, error.problem, error.location)) : (error as Error)
}

/** Runs `build`, and returns `undefined` if it throws a diagnostic. Use it where other code reports that diagnostic. */
export function attempt<Result>(build: () => Result): Result | undefined {
  try {
    return build()
  } catch (error) {
    if (error instanceof Diagnostic) return undefined
    throw error
  }
}

export function reasonOf(error: unknown): string {
  return (error as Error | undefined)?.message ?? String(error)
}

/** Runs a function from the user's config, and names the option and the file if it throws. */
export function callOption<Result>(option: string, file: string | undefined, call: () => Result): Result {
  try {
    return call()
  } catch (error) {
    throw new Diagnostic(problems.functionThrew(option, reasonOf(error)), { file })
  }
}

/** The line of an offset, counted from 1. */
export function lineAt(text: string, offset: number): number {
  return text.slice(0, offset).split(/\r\n?|\n/).length
}
