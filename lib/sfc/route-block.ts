import path from 'node:path'
import { problems } from '../diagnostics/catalogue'
import { attempt, Diagnostic, lineAt, type Location } from '../diagnostics/diagnostic'
import { MAX_BYTES, MAX_DEPTH } from '../limits'
import type { BlockLang } from '../options/public-options'
import { FOLDER_FILE } from '../scan/listing'
import { readText } from '../scan/read-file'
import { isPlainObject } from '../plain-data'
import { blockLanguages, type Fail } from './block-languages'
import { findBlocks, type Block } from './blocks'

export type BlockFields = Record<string, unknown>

const ROUTE_TAG = /<route[\s/>]/

function routeBlocksOf(source: string, vue?: number): Block[] {
  return ROUTE_TAG.test(source) ? findBlocks(source, vue).filter((block) => block.tag === 'route') : []
}

/** Checks the size and depth of a parsed block. YAML aliases can turn a small text into a huge or endless value. */
export function checkExpansion(fields: unknown, fail: Fail): void {
  let size = 0
  function visit(value: unknown, depth: number): void {
    size += typeof value === 'string' ? value.length + 1 : 1
    if (size > MAX_BYTES) fail(problems.tooManyAliases())
    if (typeof value !== 'object' || value === null) return
    if (depth > MAX_DEPTH) fail(problems.tooDeep('The route block'))
    for (const [key, child] of Object.entries(value)) {
      if (!Array.isArray(value)) size += key.length
      visit(child, depth + 1)
    }
  }
  visit(fields, 1)
}

/** Gives the fields of a .vue file's route block, or `null` where there is none. */
export function extractBlock(text: string, file: string, defaultLang: BlockLang, vue: number): BlockFields | null {
  const [block, second] = routeBlocksOf(text, vue)
  if (!block) return null
  const fail: Fail = (problem, line = 1) => {
    throw new Diagnostic(problem, { file, line: lineAt(text, block.start) + line - 1 })
  }
  if (second) throw new Diagnostic(problems.secondBlock(), { file, line: lineAt(text, second.start) })
  if (!block.closed) fail(problems.unclosedBlock())
  if (block.attributes.has('src')) fail(problems.externalBlock())
  const lang = block.attributes.get('lang') || defaultLang
  const parse = blockLanguages.get(lang.toLowerCase()) ?? fail(problems.unknownBlockLang(lang))

  const raw = text.slice(block.start, block.end)
  if (Buffer.byteLength(raw) > MAX_BYTES) fail(problems.tooLarge('The route block'))
  const content = raw.replace(/\r\n?/g, '\n')
  const fields = content.trim() ? parse(content, fail) : undefined
  if (fields === undefined) return null
  if (!isPlainObject(fields)) return fail(problems.blockNotObject())
  checkExpansion(fields, fail)
  return fields
}

/**
 * Finds the line where a route block or `definePage` sets a field, for a diagnostic. Lines are not stored with the
 * fields, so an edit that only moves them causes no rebuild.
 */
export function locateField(file: string | undefined, field: string): Location {
  const text = (file && attempt(() => readText(file))) ?? ''
  const [block] = file?.endsWith('.vue') ? routeBlocksOf(text) : []
  const call = text.search(/\bdefinePage\s*\(/)
  const isFolderFile = FOLDER_FILE.test(path.basename(file ?? ''))
  const spans = [
    ...(block ? [block] : []),
    ...(call >= 0 || isFolderFile ? [{ start: Math.max(call, 0), end: text.length }] : []),
  ]
  for (const { start, end } of spans) {
    const offset = text.slice(start, end).search(new RegExp(`\\b${field}['"]?\\s*:`))
    if (offset >= 0) return { file, line: lineAt(text, start + offset) }
  }
  return { file }
}
