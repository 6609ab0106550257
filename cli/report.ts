import type { Job } from '../lib/scan/job'
import type { LoadedProject } from '../config/load-project'

/** A command's result, in both of its forms. */
export interface Report {
  text: string
  json: unknown
  /** What the result leaves out. */
  notes?: string[]
  failed?: boolean
}

export interface CommandFlags {
  ignore?: string[]
  exclude?: string[]
  verbose?: boolean
  components?: boolean
}

export type Command = (project: LoadedProject, job: Job, given: string[], flags: CommandFlags) => Report

export const count = (number: number, noun: string): string => `${number} ${noun}${number === 1 ? '' : 's'}`

const COLOURS = { bold: 1, dim: 2, cyan: 36 }
type Colour = keyof typeof COLOURS

export function paint(text: string, colour: Colour): string {
  return text && process.stdout.isTTY && !process.env.NO_COLOR ? `\x1b[${COLOURS[colour]}m${text}\x1b[0m` : text
}

/**
 * Escapes control characters, except line breaks. A file name or a link may hold some, and a terminal would obey them.
 */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n]/gu, (control) => JSON.stringify(control).slice(1, -1))
}

/** Aligned columns under a heading, the first one in colour. */
export function columns(heading: string[], rows: string[][]): string {
  const cells = rows.map((row) => row.map((cell) => printable(cell).replace(/\n/g, '\\n')))
  const widths = heading.map((title, index) =>
    cells.reduce((width, row) => Math.max(width, row[index].length), title.length),
  )
  const pad = (row: string[]): string[] =>
    row.map((cell, index) => (index < row.length - 1 ? cell.padEnd(widths[index]) : cell))
  const lines = cells.map(pad).map(([first, ...rest]) => [paint(first, 'cyan'), ...rest].join('  ').trimEnd())
  return [paint(pad(heading).join('  ').trimEnd(), 'dim'), ...lines].join('\n')
}
