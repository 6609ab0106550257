const { TraceMap, originalPositionFor } = require('@jridgewell/trace-mapping')
const { parse } = require('@babel/parser')
const { transform } = require('../..')
const { createApp, MARKER } = require('../support/app')
const { temporaryFolder, tree } = require('../support/files')
const { evaluate } = require('../support/generate')
const { expectVisits } = require('../support/routers')
const { textOf } = require('../support/manual')

function fill(source, options, file = 'main.js') {
  const folder = temporaryFolder(tree('pages', ['a.vue', 'b.vue']))
  return { ...transform(source, folder.at(file), { type: 'routing', folder: folder.at('pages'), ...options }), folder }
}
const pathsOf = ({ code }) =>
  evaluate(code, 'routes')
    .map((route) => route.path ?? route)
    .join(' ')

describe('where a marker stands', () => {
  test.each([
    ['const routes = []\n//<ROUTING>', '/a /b'],
    ['const routes = []\r\n// <ROUTING>  \r\nroutes.push(1)', '/a /b 1'],
    ['const routes = [] /* <ROUTING> */', '/a /b'],
    ['const routes = []\n/** <ROUTING> */', '/a /b'],
    ['const routes = []\n//<ROUTING>\n;[1].forEach((n) => routes.push(n))', '/a /b 1'],
    ['const routes = [];\n(() => { if (routes) {\n//<ROUTING>\n} })()', '/a /b'],
    ['const routes = []\nswitch (1) { case 1:\n//<ROUTING>\nroutes.push(1) }', '/a /b 1'],
    ['const routes = [/* <ROUTING> */]', '/a /b'],
    ['const routes = [1 // a comma, in a comment\n//<ROUTING>\n]', '1 /a /b'],
    ['const routes = [(1),\n//<ROUTING>\n2]', '1 /a /b 2'],
    ['const routes = [1 /* <ROUTING> */, 2]', '1 /a /b 2'],
    ['const routes = [/*<ROUTING>*/ 1, /*<ROUTING>*/]', '/a /b 1 /a /b'],
    ['\ufeff"use strict"\nconst routes = []\n//<ROUTING>', '/a /b'],
    ['const routes = [1]\nroutes.push(2)', '1 /a /b 2'],
    ['const { routes } = { routes: [] } // all of them', '/a /b'],
  ])('%j', (source, paths) => expect(pathsOf(fill(source))).toBe(paths))

  test.each([
    ['const routes = [%ROUTES%]', '/a /b'],
    ['const routes = [1, %ROUTES%, 2]', '1 /a /b 2'],
    ['const routes = [1\n%ROUTES%\n]', '1 /a /b'],
    ['const routes = [\n// %ROUTES% goes below\n"%ROUTES%", %ROUTES%]', '%ROUTES% /a /b'],
    ['const routes = []\n%ROUTES%\nroutes.push(`%ROUTES%`)', '/a /b %ROUTES%'],
  ])('the placeholder in %j', (source, paths) => expect(pathsOf(fill(source, { replace: '%ROUTES%' }))).toBe(paths))

  test('with nothing to write, a placeholder leaves no hole', () => {
    expect(pathsOf(fill('const routes = [1, %ROUTES%, 2]', { replace: '%ROUTES%', test: /none/ }))).toBe('1 2')
  })

  test("another rule's placeholder does not get in the way", () => {
    const first = fill('const routes = [%ONE%, 1,\n%TWO%\n]', { replace: '%ONE%' })
    expect(pathsOf(fill(first.code, { replace: '%TWO%', test: /b/ }))).toBe('/a /b 1 /b')
  })

  test.each([
    'const text = "//<ROUTING>"',
    'const text = `\n//<ROUTING>\n`',
    'const pattern = /[//<ROUTING>]/',
    '// see //<ROUTING> below',
    'function f() { const routes = [] }',
    'this is not JavaScript, routes',
  ])('%j passes through', (source) => expect(fill(source).code).toBe(source))

  test('a library that declares routes is left alone', () => {
    expect(fill('const routes = []', {}, 'node_modules/x/index.js').code).toBe('const routes = []')
  })

  test.each([
    ['const routes = {\n//<ROUTING>\n}', /main\.js:2: .*cannot write its code.*\nFix: Move it among statements/],
    ['f(\n\n//<ROUTING>\n)', /main\.js:3: /],
    ['//<ROUTING>\nconst = 1', /main\.js:2: .*does not parse/],
    [Buffer.from('//<ROUTING>', 'utf16le').toString(), /UTF-16/],
  ])('%j is an error', (source, message) => expect(() => fill(source)).toThrow(message))
})

test.each([
  [
    'main.ts',
    'const routes: Array<object> = <object[]>[]\n@sealed class A {}\n//<ROUTING>',
    ['typescript', 'decorators'],
  ],
  ['main.tsx', 'const routes = [<a>//&lt;</a>,\n//<ROUTING>\n] satisfies object[]', ['typescript', 'jsx']],
  ['main.jsx', '#!/usr/bin/env node\nconst routes = [<a>\n//no</a>]\n//<ROUTING>', ['jsx']],
])('%s still parses, with the routes in it', (file, source, plugins) => {
  const { program } = parse(fill(source, {}, file).code, { sourceType: 'module', plugins })
  expect(program.body.filter(({ type }) => type === 'ImportDeclaration')).toHaveLength(2)
})

test("the source map keeps the user's lines, and the code holds no absolute path", () => {
  const { code, map, folder } = fill("import 'x'\nconst routes = []\n//<ROUTING>\n\n  boom()\n")
  const line = code.split('\n').findIndex((text) => text.includes('boom')) + 1
  expect(originalPositionFor(new TraceMap(map), { line, column: 2 })).toMatchObject({ line: 5, column: 2 })
  expect(code).not.toContain(folder.root)
  expect(code.indexOf("import 'x'")).toBeLessThan(code.indexOf('./pages/a.vue'))
})

test('in a .vue file, only the script counts and no line moves', () => {
  const source =
    '<template>\n<p>//<ROUTING></p>\n</template>\n<script>\nconst routes = []\n//<ROUTING>\nboom()\n</script>'
  const lines = fill(source, { rules: [{ meta: { text: '</script>' } }] }, 'Host.vue').code.split('\n')
  expect([lines[1], lines[6], lines.length]).toEqual(['<p>//<ROUTING></p>', 'boom()', 8])
  expect(lines[5]).toContain('<\\/script>')
})

describe('under webpack', () => {
  const routing = { type: 'routing', folder: 'src/views' }

  test('rules share a marker in the order of the config, and names never collide', async () => {
    const app = createApp({
      ...tree('src/views', ['a.vue']),
      ...tree('src/more', ['b.vue']),
      'src/main.js': `export const ROUT0 = 7\n${MARKER}`,
    })
    const { routes, ROUT0 } = (await app.build({ register: [routing, { ...routing, folder: 'src/more' }] })).run()
    expect([ROUT0, ...routes.map(({ component }) => component.id)]).toEqual([7, 'a.vue', 'b.vue'])
  })

  test('a CommonJS file stays one', async () => {
    const main = 'const routes = []\n//<ROUTING>\nmodule.exports = { routes }'
    const built = await createApp({ ...tree('src/views', ['a.vue']), 'src/main.js': main }).build({ register: routing })
    await expectVisits(built.router(), { '/a': 'a.vue' })
  })

  test('a rule that vue-loader copies for a script fills it once', async () => {
    const app = createApp({
      ...tree('src/views', ['a.vue']),
      'src/Host.vue': `<script>\n${MARKER}export default {}\n</script>`,
      'src/main.js': "export { routes } from './Host.vue'",
    })
    const rules = [{ enforce: 'pre', test: /\.(js|vue)$/, loader: 'vue-registration-webpack-plugin', options: routing }]
    expect((await app.build({ rules })).run().routes).toHaveLength(1)
  })

  test('the map of an earlier loader is carried on', async () => {
    const app = createApp({
      ...tree('src/views', ['a.vue']),
      'src/main.js': `${MARKER}export const boom = 1\n`,
      'shift.js': `const MagicString = require(${JSON.stringify(require.resolve('magic-string'))})
        module.exports = function (source) {
          const text = new MagicString(source).prepend('\\n\\n\\n')
          this.callback(null, text.toString(), text.generateMap({ source: this.resourcePath, hires: true, includeContent: true }))
        }`,
    })
    await app.build({
      register: routing,
      rules: [{ enforce: 'pre', test: /main/, loader: app.at('shift.js') }],
      devtool: 'source-map',
    })
    const lines = app.bundles()['main.js'].split('\n')
    const line = lines.findIndex((text) => text.includes('const boom')) + 1
    const found = originalPositionFor(new TraceMap(app.bundles()['main.js.map']), {
      line,
      column: lines[line - 1].indexOf('boom'),
    })
    expect(found).toMatchObject({ source: expect.stringMatching(/src\/main\.js$/), line: 3 })
  })

  test.each([
    ['the file lacks it', { register: { ...routing, replace: '//<TYPO>' } }, /\/\/<TYPO> was found in no file/],
    [
      'the rule matches no file',
      {
        rules: [{ oneOf: [{ test: /typo/, use: [{ loader: 'vue-registration-webpack-plugin', options: routing }] }] }],
      },
      /\/\/ <ROUTING> was found in no file/,
    ],
    ['the folder is missing', { register: { ...routing, folder: 'src/typo' } }, /src\/typo does not exist/],
    ['all is well', { register: routing }, /^$/],
  ])('the warning when %s', async (_, config, warning) => {
    const app = createApp({ ...tree('src/views', ['a.vue']), 'src/main.js': MARKER })
    expect((await app.build({ ...config, plugin: {} })).warnings).toMatch(warning)
  })
})

describe('a default marker that no rule fills', () => {
  const routing = { type: 'routing', folder: 'src/views' }
  const component = { type: 'component', folder: 'src/views', naming: () => 'Part' }
  async function warningsOf(lines, register) {
    const app = createApp({ ...tree('src/views', ['a.vue']), 'src/main.js': `let app\n${MARKER}${lines}` })
    return (await app.build({ register, plugin: {} })).warnings
  }

  test.each([
    ['/* <component> */', /main\.js:4: No rule fills the marker \/\/ <component>[^]*Laravel Mix/],
    ['\nconst stores = {\n  //<modules>\n}', /main\.js:6: No rule fills the marker \/\/ <modules>/],
    ['// <component> takes an `is`\nconst text = "//<modules>"', /^$/],
  ])('beside a filled one: %j', async (lines, warning) => expect(await warningsOf(lines, routing)).toMatch(warning))

  test('gets no warning while another rule is still to run', async () => {
    for (const rules of [
      [routing, component],
      [component, routing],
    ])
      expect(await warningsOf('// <component>', rules)).toBe('')
  })
})

test("the manual's replacement for a require.context loop of routes", async () => {
  const [, code, options] = /\/\/ becomes\n([^]*?)\nRegister\((.*)\)\n/.exec(textOf('docs/markers.md'))
  const app = createApp({
    'src/router/modules/shop.js': "export default [{ path: '/shop' }]",
    'src/main.js': `${code}export default routes`,
  })
  const built = await app.build({ register: new Function(`return ${options}`)() })
  expect(built.run().default).toEqual([{ path: '/shop' }])
})
