// Finds code in a page that looks like `definePage` but has no effect, so that the build can warn.
import path from 'node:path'
import type { ImportDeclaration, Node, Program } from '@babel/types'
import { problems, type Problem } from '../diagnostics/catalogue'
import { attempt, lineAt } from '../diagnostics/diagnostic'
import { absolutePath } from '../paths'
import { statOf } from '../scan/listing'
import { readText, type Extract } from '../scan/read-file'
import { SCRIPT } from '../scan/scan'
import { findBlocks } from '../sfc/blocks'
import { defaultExportOf, optionsIn } from '../syntax/default-export'
import { literalOf } from '../syntax/literals'
import { isNearMiss } from '../syntax/near-miss'
import { isCall, valueOfProperty } from '../syntax/nodes'
import { defineOptionsCall } from '../syntax/own-name'
import { keyOf, programsOf, walk } from '../syntax/parse'
import { declaredBy, freeVariables } from '../syntax/scopes'
import { DEFINE_PAGE, macroIn } from './definition'
import { exportedAs } from './page-code'

export interface Remark {
  problem: Problem
  /** Unset where it is the page itself. */
  file?: string
  line: number
  /** It matters only where the plugin runs middleware. */
  isAboutMiddleware?: boolean
  /** It matters only where the page is shown in one of this package's layouts. */
  isAboutLayout?: boolean
  /** Whether the page calls a global `definePage`, which something has to answer. */
  callsGlobal?: boolean
}

/** The macros of Nuxt and of other tools. */
const OTHER_MACRO = /^define(?:PageMeta|Route(?:Meta)?)$/
const CALLED = /\b[dD][a-zA-Z_]{7,14}(?=\s*[(<])/g
const FROM_ROUTER = /['"](?:unplugin-)?vue-router(?:\/[^'"]*)?['"]/
const EXTENSIONS = ['', '.js', '.ts', '.mjs', '.jsx', '.tsx', '/index.js', '/index.ts']

const isOtherMacro = (name: string): boolean =>
  OTHER_MACRO.test(name) || (name !== 'defineProps' && name !== 'defineName' && isNearMiss(name, DEFINE_PAGE))

/** The script that a request names, where no bundler is needed to tell. `@` and `~` stand for `src` in nearly every app. */
function scriptAt(request: string, from: string): string | undefined {
  const source = /^[@~]\//.test(request) && /^.*\/src(?=\/)/.exec(from)?.[0]
  const base = source ? source + request.slice(1) : request.startsWith('.') && absolutePath(path.dirname(from), request)
  const files = base ? EXTENSIONS.map((extension) => base + extension) : []
  return files.find((file) => SCRIPT.test(file) && attempt(() => statOf(file))?.isFile())
}

const textAt = (file: string | undefined): string => (file && attempt(() => readText(file))) || ''

/** Whether what a module exports as `definePage` is the router's macro. Where that cannot be seen, a guard in the call decides. */
function passesMacroOn(request: string, from: string, holdsGuard: boolean): boolean {
  if (FROM_ROUTER.test(`'${request}'`)) return true
  const text = textAt(scriptAt(request, from))
  if (/\b(?:function|const|let|var)\s+definePage\b(?!\s*=\s*\w+\.definePage)/.test(text)) return false
  return FROM_ROUTER.test(text) || holdsGuard
}

/** Returns the line of a file's first `definePage` call, at any depth. */
export function macroCallIn(text: string, file: string): number | undefined {
  const programs = (text.includes(DEFINE_PAGE) && programsOf(text, file)) || []
  const macro = macroIn(programs)
  const call = programs
    .flatMap(({ body }) => (macro ? body : []))
    .flatMap((statement) => freeVariables(statement))
    .find(({ identifier, parent }) => identifier.name === macro!.name && parent?.type === 'CallExpression')
  return call && lineAt(text, call.identifier.start!)
}

function callRemarks(programs: Program[], text: string, file: string): Remark[] {
  const statements = programs.flatMap(({ body }) => body)
  const declarationOf = (name: string): Node | undefined => statements.find((each) => declaredBy(each).includes(name))
  const macro = macroIn(programs)

  function isIndirect(callee: Node, holdsGuard: boolean): boolean {
    const isMember = callee.type === 'MemberExpression'
    const root = isMember ? callee.object : callee
    if (root.type !== 'Identifier' || (!isMember && root.name === macro?.name)) return false
    const declaration = declarationOf(root.name)
    const imported = declaration?.type === 'ImportDeclaration' ? (declaration as ImportDeclaration) : undefined
    const member = isMember && callee.property.type === 'Identifier' && callee.property.name
    if ((isMember ? member : imported ? exportedAs(imported, root.name) : root.name) !== DEFINE_PAGE) return false
    if (imported) return passesMacroOn(imported.source.value, file, holdsGuard)
    if (!declaration) return /^(?:window|globalThis|self)$/.test(root.name)
    return FROM_ROUTER.test(text.slice(declaration.start!, declaration.end!))
  }

  const remarks: Remark[] = []
  for (const statement of statements) {
    walk(statement, (node) => {
      if (node.type !== 'CallExpression') return
      const holdsGuard = (): boolean => /\b(?:middleware|beforeEnter)\b/.test(text.slice(node.start!, node.end!))
      const mayBe =
        node.callee.type === 'Identifier' || text.slice(node.callee.start!, node.callee.end!).endsWith(DEFINE_PAGE)
      if (mayBe && isIndirect(node.callee, holdsGuard()))
        remarks.push({ problem: problems.indirectDefinePage(), line: lineAt(text, node.start!) })
    })
    for (const { identifier, parent } of freeVariables(statement)) {
      const { name, start } = identifier
      const declaration = parent?.type === 'CallExpression' && isOtherMacro(name) && (declarationOf(name) ?? 'none')
      const isBorrowed =
        typeof declaration === 'object' && FROM_ROUTER.test(text.slice(declaration.start!, declaration.end!))
      if (declaration === 'none' || isBorrowed)
        remarks.push({
          problem: problems.nearMiss(`${name}()`, `${DEFINE_PAGE}({ meta })`),
          line: lineAt(text, start!),
        })
    }
  }
  return remarks
}

/** Nuxt 2 has `middleware` and `layout` among a component's options. */
function optionRemarks(programs: Program[], text: string): Remark[] {
  const own = programs.map(defineOptionsCall).flatMap((call) => (call && isCall(call) ? call.arguments : []))
  const exported = programs.map((program) => optionsIn(defaultExportOf(program), program))
  return ['middleware', 'layout'].flatMap((key) => {
    const value = [...own, ...exported]
      .map((options) => options?.type === 'ObjectExpression' && options.properties.find((each) => keyOf(each) === key))
      .find(Boolean)
    if (!value || (key === 'middleware' && literalOf(valueOfProperty(value))?.value === false)) return []
    const problem = problems.nearMiss(`A component's \`${key}\` option`, `${DEFINE_PAGE}({ meta: { ${key} } })`)
    const line = lineAt(text, value.start!)
    return { problem, line, isAboutMiddleware: key === 'middleware', isAboutLayout: key === 'layout' }
  })
}

function blockRemarks(text: string, file: string): Remark[] {
  if (!file.endsWith('.vue') || !/<script\s[^>]*\bsrc\b|^<(?:Route|ROUTE|route[rs])[\s>]/m.test(text)) return []
  return findBlocks(text).flatMap(({ tag, attributes, start }): Remark[] => {
    if (/^route[rs]?$/i.test(tag) && tag !== 'route')
      return [{ problem: problems.nearMiss(`The block <${tag}>`, '<route>'), line: lineAt(text, start) }]
    const script = tag === 'script' ? scriptAt(attributes.get('src') ?? '', file) : undefined
    const line = script && macroCallIn(textAt(script), script)
    return line ? [{ problem: problems.definePageInScriptFile(), file: script, line, callsGlobal: true }] : []
  })
}

/** Lists a page's ineffective uses of the macro. It parses the page only if a text search finds a suspect. */
export const extractRemarks: Extract<Remark[]> = ({ text }, file) => {
  const mayCall =
    /\.\s*definePage\b|[{,]\s*definePage\s*[,}]|\bdefinePage\s+as\s/.test(text) ||
    !!text.match(CALLED)?.some(isOtherMacro)
  const scripts = file.endsWith('.vue') ? text.slice(text.indexOf('<script'), text.lastIndexOf('</script>') + 1) : text
  const mayHaveOption = /\b(?:middleware|layout)['"]?\s*[:(,]/.test(scripts)
  const programs = ((mayCall || mayHaveOption) && programsOf(text, file)) || []
  return [...callRemarks(programs, text, file), ...optionRemarks(programs, text), ...blockRemarks(text, file)]
}
