// Finds computed `require` calls for the start's log. Each makes the bundler build every file in its folder.
import type { CallExpression } from '@babel/types'
import { attempt, lineAt } from '../diagnostics/diagnostic'
import { readText } from '../scan/read-file'
import { folderRequestOf, requireMethodOf } from './call-forms'
import { programsOf, walk } from '../syntax/parse'

export interface ComputedRequire {
  line: number
  /** The names that its folder's path ends in, with no alias: `/views/` for `@/views`. */
  folder: string
  /** The user's line, with the call made lazy. */
  lazyLine: string
}

export const mayHoldComputedRequire = (text: string): boolean =>
  /\brequire\s*\(\s*(?:`[^`]*\$\{|(['"])[^'"]*\1\s*\+)/.test(text)

export function computedRequiresIn(file: string): ComputedRequire[] {
  const text = attempt(() => readText(file)) ?? ''
  const found: ComputedRequire[] = []
  for (const program of programsOf(text, file) ?? []) {
    walk(program, (node) => {
      const [request] = requireMethodOf(node) === '' ? (node as CallExpression).arguments : []
      const folder = request && folderRequestOf(request)?.folder
      if (!folder) return
      const [before] = /.*$/.exec(text.slice(Math.max(0, node.start! - 200), node.start!))!
      const [after] = /.*/.exec(text.slice(node.end!))!
      // Inertia takes a promise of the page, and a router a function that gives one.
      const lazily = /inertia/i.test(text) || /\(\)\s*=>\s*$/.test(before) ? 'import' : '() => import'
      found.push({
        line: lineAt(text, node.start!),
        folder: `${folder.replace(/^(?:[@~][^/]*|\.\.?)(?:\/\.\.)*(?=\/|$)|^(?=\w)/, (start) => (start ? '' : '/'))}/`,
        lazyLine:
          `${before}${lazily}(${text.slice(request.start!, request.end!)})${after.replace(/^\.default\b/, '')}`.trim(),
      })
    })
  }
  return found
}
