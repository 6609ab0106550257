const { TraceMap, originalPositionFor } = require('@jridgewell/trace-mapping')
const { transform } = require('../..')
const { createApp, MARKER } = require('../support/app')
const { sfc, temporaryFolder } = require('../support/files')
const { evaluate } = require('../support/generate')
const { expectVisits } = require('../support/routers')

describe('route modules', () => {
  const register = { type: 'routing', source: 'modules', folder: 'src' }
  const build = (files) => createApp({ ...files, 'src/main.js': MARKER }).build({ register })

  test('every record of every module counts', async () => {
    const built = await build({
      'src/a/routes.js': "export default { path: '/a' }",
      'src/b/_routes.js': "const list = [{ path: '/b' }, { path: '/c' }]\nexport { list as default }",
      'src/c/routes.js': "module.exports = [{ path: '/d' }]",
      'src/c/subroutes.js': 'throw 1',
    })
    expect(built.run().routes.map(({ path }) => path)).toEqual(['/a', '/b', '/c', '/d'])
  })

  test.each([
    'export const routes = []',
    '',
    'export default 5',
    'export default () => []',
    'export default {}',
    "export default ['/a']",
  ])('%j is named at build time', async (text) =>
    expect((await build({ 'src/a/routes.js': text })).errors).toMatch(/src\/a\/routes\.js.*no usable default export/),
  )

  test('what only running shows is named then', async () => {
    const built = await build({ 'src/a/routes.js': 'export default [].at(0)' })
    expect(built.run).toThrow(/src\/a\/routes\.js.*no usable default export/)
  })
})

describe('fragments', () => {
  function fill(text, source = 'const routes = [0,\n//<ROUTING>\n0]') {
    const folder = temporaryFolder({ 'x/a.route': text })
    return transform(source, folder.at('main.js'), { type: 'routing', source: 'fragments', folder: folder.root })
  }

  describe.each([
    ['an array', undefined],
    ['statements', 'const routes = [0]\n//<ROUTING>\nroutes.push(0)'],
  ])('in %s', (_, source) => {
    test.each([
      ['{ n: 1 }, { n: 2 }', [1, 2]],
      ['{ n: 1 } // one\n/* two */ { n: 2 }\n{ n: 3 }, // three', [1, 2, 3]],
      ['{ n: `}\n{`.length }\r\n{ n: /}{/.source.length },\r\n', [3, 2]],
      ['// list\n[{ n: 1 }, ...[{ n: 2 }],];', [1, 2]],
      ['[{ n: 1 }] // end', [1]],
      ['[]', []],
      ['// nothing yet', []],
      ['', []],
      ['\ufeff({ n: 1 })', [1]],
      [Buffer.from('\ufeff{ n: 1 }', 'utf16le'), [1]],
      [Buffer.from("\ufeff{ n: '页\ufffd' }", 'utf16le').swap16(), ['页\ufffd']],
      ["{ n: '\ufffd' }", ['\ufffd']],
    ])('%j', (text, numbers) => {
      expect(evaluate(fill(text, source).code, 'routes')).toEqual([0, ...numbers.map((n) => ({ n })), 0])
    })
  })

  test.each([
    ['{ n: 1 }\n{ n: 2 }\n{\n n: = 1 }', /a\.route:4: .*does not parse/],
    ['{ n: 1 }\n{ n: 2\n', /a\.route:2: /],
    ['{ n: 1 },\n"text"', /a\.route:2: .*expected a route record/],
    ['{ n: 1 }], evil(), [{ n: 2 }', /do not pair up/],
    ['{ n: 1 }; evil()', /does not parse/],
    [Buffer.from("\n{ n: 'é' }", 'latin1'), /a\.route:2: .*not valid UTF-8/],
    [Buffer.from('{ n: 1 }', 'utf16le'), /a\.route:1: The file is UTF-16\.\nFix: Save it as UTF-8/],
    [Buffer.from('{ n: 1 }', 'utf16le').swap16(), /a\.route:1: The file is UTF-16/],
  ])('%j is refused', (text, error) => expect(() => fill(text)).toThrow(error))

  test('the source map points into the fragment', () => {
    const { code, map } = fill('{ n: 1 }\n\n{ n: boom() }')
    const lines = code.split('\n')
    const line = lines.findIndex((text) => text.includes('boom')) + 1
    const found = originalPositionFor(new TraceMap(map), { line, column: lines[line - 1].indexOf('boom') })
    expect(found).toMatchObject({ source: expect.stringMatching(/x\/a\.route$/), line: 3, column: 5 })
  })

  test("an import starts at the fragment, and failing that at the marker's file", async () => {
    const app = createApp({
      "src/it's/Own.vue": sfc('own'),
      'src/Own.vue': sfc('wrong'),
      'src/Shared.vue': sfc('shared'),
      "src/it's/a.route": `{ path: '/own', component: () => import(/* webpackChunkName: "kept" */ './Own.vue') }
        { path: '/bare', component: require('./Own').default }
        { path: '/template', component: () => import(\`./\${'Own'}.vue\`) }
        { path: '/shared', component: () => import('./Shared.vue') }`,
      'src/main.js': MARKER,
    })
    const built = await app.build({
      register: { type: 'routing', source: 'fragments', folder: 'src' },
      resolve: { extensions: ['.js', '.vue'] },
    })
    await expectVisits(built.router(), { '/own': 'own', '/bare': 'own', '/template': 'own', '/shared': 'shared' })
    expect([...built.stats.compilation.namedChunkGroups.keys()]).toContain('kept')
  })
})
