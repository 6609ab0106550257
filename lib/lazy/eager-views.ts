import { attempt, lineAt, type Location } from '../diagnostics/diagnostic'
import { readText } from '../scan/read-file'
import { findLazyCalls, requireMethodOf } from './call-forms'
import { programsOf, walk } from '../syntax/parse'
import { routeComponentCode } from './route-components'

export interface EagerViews extends Required<Location> {
  form: 'import' | 'require'
  count: number
}

/** Finds route records that import their components eagerly, with `import` statements or a plain `require`. */
export function eagerViewsIn(file: string): EagerViews | undefined {
  const text = attempt(() => readText(file)) ?? ''
  const programs = (/\bcomponents?\b/.test(text) && /\bpath\b/.test(text) && programsOf(text, file)) || []
  const found: { form: EagerViews['form']; start: number }[] = []
  for (const code of routeComponentCode(programs)) {
    if (code.type === 'ImportDeclaration') {
      if (!/^vue(?:-router)?$/.test(code.source.value)) found.push({ form: 'import', start: code.start! })
    } else if (!findLazyCalls(code, text).length) {
      walk(code, (node) => void (requireMethodOf(node) === '' && found.push({ form: 'require', start: node.start! })))
    }
  }
  // A layout is imported first, as a rule, and a `require` may stand for every view.
  const telling = found.find(({ form }) => form === 'require') ?? found[found.length - 1]
  return telling && { file, line: lineAt(text, telling.start), form: telling.form, count: found.length }
}
