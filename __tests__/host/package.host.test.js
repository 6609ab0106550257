// What the packed package holds, and what installing it brings.
const fs = require('node:fs')
const path = require('node:path')
const ts = require('typescript')
const { installFor } = require('../support/dev-hosts')
const { REPO } = require('../support/files')
const { PACKED, commandFolder, scratchFolder } = require('../support/hosts')

const NAME = 'vue-registration-webpack-plugin'

let host, installed
const filesIn = (folder) => fs.readdirSync(folder, { recursive: true })
const shipped = (pattern) => filesIn(installed).filter((file) => /^dist/.test(file) && pattern.test(file))
beforeAll(() => {
  host = installFor('webpack 4, dev server 3')
  installed = host.at(`node_modules/${NAME}`)
})

test.each([`publint run --strict ${PACKED}`, `attw ${PACKED}`].map((command) => [command.split(' ')[0], command]))(
  '%s finds nothing',
  (_, command) => expect(commandFolder(REPO).shell(`npx ${command}`)).toMatchObject({ status: 0 }),
)

test('beside webpack 4, it brings no second webpack', () => {
  const { packages } = require(host.at('package-lock.json'))
  expect(Object.keys(packages).filter((folder) => folder.endsWith('node_modules/webpack'))).toEqual([
    'node_modules/webpack',
  ])
})

test('an ES module can import each name', () => {
  const names = {
    '': 'Register, VueRegistrationPlugin, transform',
    '/runtime': 'buildMenu',
    '/jest': 'withRegistration',
  }
  Object.assign(names, { '/vue-cli': 'withRegistration', '/rsbuild': 'pluginVueRegistration' })
  const app = scratchFolder(host.root)
  for (const [entry, list] of Object.entries(names)) {
    app.write({
      'a.mjs': `import { ${list} } from '${NAME}${entry}'\nconsole.log([${list}].every((each) => each.call))`,
    })
    expect([entry, app.mustRun('node a.mjs')]).toEqual([entry, 'true\n'])
  }
})

test('a stack trace leads to the source', () => {
  const { output } = scratchFolder(host.root).shell(`node --enable-source-maps -e "require('${NAME}').transform()"`)
  expect(output).toMatch(/at .*lib\/transform\.ts:\d+/)
})

describe('the types', () => {
  let program
  beforeAll(() => {
    const app = scratchFolder(host.root)
    const text = `import type { LoaderOptions, PluginOptions } from '${NAME}'
      ${['runtime', 'jest', 'vue-cli', 'rsbuild'].map((entry, at) => `export * as entry${at} from '${NAME}/${entry}'`).join('\n')}
      export const options: [LoaderOptions, PluginOptions] = [{ type: 'component', folder: 'src' }, { dts: 'a.d.ts' }]
      // @ts-expect-error
      export const wrong: [LoaderOptions, PluginOptions] = [{ type: 'component' }, {}]`
    app.write({ 'a.cts': text, 'a.mts': text })
    const options = { module: ts.ModuleKind.Node16, strict: true, types: [], lib: ['lib.es2020.d.ts'] }
    program = ts.createProgram(['a.cts', 'a.mts'].map(app.at), options)
  })

  test('check both sets of options, in CommonJS and in an ES module', () =>
    expect(ts.getPreEmitDiagnostics(program).map(({ messageText }) => messageText)).toEqual([]))

  test('are all reached from an entry', () => {
    const types = shipped(/\.d\.m?ts$/)
    expect(types).toContain('dist/index.d.ts')
    expect(types.filter((file) => !program.getSourceFile(path.join(installed, file)))).toEqual([])
  })

  test('explain each option', () => {
    const fields = []
    const visit = (node) => void (ts.isPropertySignature(node) && fields.push(node), ts.forEachChild(node, visit))
    visit(program.getSourceFile(path.join(installed, 'dist/lib/options/public-options.d.ts')))
    expect(fields.length).toBeGreaterThan(50)
    expect(fields.filter(({ jsDoc }) => !jsDoc).map(({ name }) => name.text)).toEqual([])
  })
})
