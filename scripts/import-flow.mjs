// An ESLint rule for the direction of imports. Published rules pass over type-only imports and lazy `require` calls,
// and this package has many of both.
import fs from 'node:fs'
import path from 'node:path'
import ts from 'typescript'

const ROOT = path.join(import.meta.dirname, '..')

/** A file may import from its own step, and from earlier ones. */
const STEPS = [
  'runtime/',
  /^lib\/(?:binary-search|built-ins|limits|maps|nearest|node-version|own-files|paths|plain-data|windows-patterns)\.ts|^lib\/diagnostics\//,
  ...[
    'options',
    'scan',
    'sfc',
    'syntax',
    'define-page',
    'importable',
    'markers',
    'components',
    'routes/styles',
    'routes/paths',
    'routes/tree',
    'routes/table',
    'routes',
    'layouts',
    'guards',
    'project',
    'codegen',
    'inject',
    'lazy',
    'app/source',
    'app/routes',
    'app',
    'check',
    'adopt/read',
    'adopt/edit',
    'adopt',
  ].map((folder) => `lib/${folder}/`),
  ...['lib/', 'host/', 'watch/', 'loader/', 'config/', 'plugin/', 'tools/', 'cli/', 'jest/', 'index.', 'core.'],
]

function stepOf(file) {
  const name = path.relative(ROOT, file).replaceAll('\\', '/')
  return STEPS.findIndex((step) => (typeof step === 'string' ? name.startsWith(step) : step.test(name)))
}

function importsOf(file, text = fs.readFileSync(file, 'utf8')) {
  return ts.preProcessFile(text, true, true).importedFiles.flatMap(({ fileName, pos }) => {
    const base = path.resolve(path.dirname(file), fileName.replace(/\.js$/, ''))
    const target = fileName.startsWith('.') && [`${base}.ts`, path.join(base, 'index.ts')].find(fs.existsSync)
    return target ? { target, pos } : []
  })
}

/** The files on a way from one file to another. A circle that leaves its step is reported where it goes against the flow. */
function wayBack(from, to, seen = new Set()) {
  if (from === to) return [from]
  if (seen.has(from) || stepOf(from) !== stepOf(to)) return undefined
  seen.add(from)
  for (const { target } of importsOf(from)) {
    const way = wayBack(target, to, seen)
    if (way) return [from, ...way]
  }
  return undefined
}

export default {
  meta: { type: 'problem', schema: [] },
  create: ({ filename, sourceCode, report }) => ({
    Program() {
      for (const { target, pos } of importsOf(filename, sourceCode.text)) {
        const fault = (message) => report({ loc: sourceCode.getLocFromIndex(pos), message })
        const circle = wayBack(target, filename)?.map((file) => path.basename(file))
        if (stepOf(target) > stepOf(filename)) fault('This import goes against the flow. See docs/code-map.md.')
        else if (circle) fault(`This import closes a circle: ${circle.join(' → ')}.`)
      }
    },
  }),
}
