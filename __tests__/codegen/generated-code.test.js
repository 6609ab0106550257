// Generated code is treated as the app's own source.
const fs = require('node:fs')
const { Register, VueRegistrationPlugin } = require('../..')
const { createApp, LAYOUTS, MARKER, PAGES } = require('../support/app')
const { block, sfc, tree } = require('../support/files')
const { generate } = require('../support/generate')
const { expectVisits } = require('../support/routers')

const FILES = { ...tree('src/pages', ['index.vue', 'a.vue']), ...tree('src/layouts', ['default.vue']) }
const routing = { type: 'routing', folder: 'src/pages', layouts: true }

test.each([
  ['virtual modules', LAYOUTS, { plugin: {} }],
  ['a marker', MARKER, { register: routing, plugin: {} }],
  ['a marker with no plugin', MARKER, { register: routing }],
])("the user's rule for src builds %s and their runtime, outside the vendors' chunk", async (_, main, config) => {
  const app = createApp({
    ...FILES,
    'src/main.js': main,
    'mark.js':
      'module.exports = (source) => source.replace(/"\\/a"/, \'"/seen"\').replace("Known layouts", "Seen layouts")',
  })
  const vendors = {
    test: ({ resource = '' }) => /node_modules|dist/.test(resource),
    name: 'vendors',
    chunks: 'all',
    enforce: true,
  }
  await app.build({
    ...config,
    rules: [{ test: /\.js$/, include: app.at('src'), loader: app.at('mark.js') }],
    optimization: { splitChunks: { cacheGroups: { vendors } } },
  })
  expect(app.bundles()['main.js']).toMatch(/"\/seen"/)
  expect(app.bundles()['main.js']).toMatch(/Seen layouts/)
})

test("a request from extendRoute resolves from the app's source", async () => {
  const app = createApp({
    ...tree('app/client/pages', ['kit.vue', 'own.vue']),
    'package.json': '{ "imports": { "#own": "./Own.vue" } }',
    'Own.vue': sfc('own'),
    'app/node_modules/kit/Login.vue': sfc('kit'),
    'src/main.js': PAGES,
  })
  const extendRoute = ({ name }) => ({ component: name === 'kit' ? 'kit/Login.vue' : '#own' })
  const built = await app.build({ plugin: { pages: { dirs: 'app/client/pages', extendRoute } } })
  await expectVisits(built.router(), { '/kit': 'kit', '/own': 'own' })
})

test.each(['pre', undefined])(
  "a linter sees the user's own text, and nothing generated (enforce: %s)",
  async (enforce) => {
    const main = `${LAYOUTS}const more = [\n//<ROUTING>\n], parts = {\n//<component>\n}\nexport const found = [more.length, Object.keys(parts)]`
    const app = createApp({
      ...FILES,
      'src/main.js': main,
      'node_modules/eslint-loader/index.js':
        'module.exports = function (source) { this.emitWarning(new Error(this.getOptions().say + JSON.stringify(source))); return source }',
    })
    const ours = [routing, { type: 'component', folder: 'src/layouts' }].map((options) => Register(options))
    const built = await app.build({
      plugin: {},
      rules: [
        {
          enforce,
          test: /\.js$/,
          include: app.at('src'),
          exclude: /\.vue/,
          loader: 'eslint-loader',
          options: { say: 'linted ' },
        },
        { enforce: 'pre', test: /main\.js$/, use: ours },
      ],
    })
    expect(built.run().found).toEqual([2, ['default']])
    expect(built.warnings.match(/linted .*/g)).toEqual([`linted ${JSON.stringify(main)}`])
  },
)

test('one source gives the same files in any folder, with absolute paths in its options too', async () => {
  const outputs = []
  for (const name of ['laptop', 'ci.runner']) {
    const app = createApp(
      { ...FILES, 'src/main.js': `export const pages = () => import('~pages')\n${MARKER}` },
      { name },
    )
    app.enter()
    const register = {
      ...routing,
      folder: [{ dir: app.at('src/pages') }],
      rules: [{ test: app.at('src'), meta: { a: 1 } }],
    }
    const built = await app.build({ register, plugin: {}, mode: 'production', optimization: { minimize: false } })
    expect([built.errors, fs.readdirSync(app.at('node_modules/.cache/vue-registration')).length]).toEqual(['', 1])
    outputs.push(app.bundles())
  }
  expect(outputs[0]).toEqual(outputs[1])
})

test('what is no compiler gets one clear message', () => {
  expect(() => new VueRegistrationPlugin().apply({ root: '/vite' })).toThrow(/not supported\.\nFix: Use webpack/)
})

describe('a function that travels to the browser', () => {
  const warningsOf = (beforeEnter) => generate(['a.vue', 'b.vue'], { extendRoute: () => ({ beforeEnter }) }).warnings
  const [role, name] = ['admin', 'x']

  test.each([
    [(to) => to.meta.role === role, 'role'],
    [() => ({ name }), 'name'],
    [
      {
        guard({ id = role }) {
          return id
        },
      }.guard,
      'role',
    ],
  ])('gets one warning for a variable of the config (%#)', (guard, variable) => {
    expect(warningsOf([guard]).match(/pages\/.*/g)).toEqual([
      expect.stringContaining(`beforeEnter.0 uses the variable "${variable}"`),
    ])
  })

  test.each([
    '({ meta: { role } }, ...rest) => [role, rest, localStorage.role, { role: 1 }, Promise, process.env.X]',
    'function own() { try { role() } catch (error) { return [error, own, arguments, later] } function role() {} { var later } }',
    '() => { outer: for (const role of []) { if (role) break outer } return typeof gtag === "function" && gtag() }',
  ])('gets none for %s', (source) => expect(warningsOf(new Function(`return ${source}`)())).toBe(''))
})

test('a build reports every bad file, and gives no table', async () => {
  const app = createApp({
    'src/pages/a.vue': sfc('a', block('{ path: ')),
    'src/pages/b.vue': sfc('b', block('{ path: 1 }')),
    'src/pages/[c.vue': sfc('c'),
    'src/pages/d].x/e.vue': sfc('e'),
    'src/pages/f.vue': sfc('f', block("{ name: 'twice' }")),
    'src/pages/g.vue': sfc('g', block("{ name: 'twice' }")),
    'src/main.js': PAGES,
  })
  const { errors } = await app.build({ plugin: {} })
  expect(errors.match(/(?<=\] src\/pages\/)[^:]+/g).sort()).toEqual(['[c.vue', 'a.vue', 'b.vue', 'd].x/e.vue', 'g.vue'])
  expect(app.bundles()['main.js']).not.toContain('"/f"')
})

describe('the legacy style', () => {
  const pathsOf = (files, options) => generate(files, options).routes.map(({ path }) => path)

  test.each([
    ['my_account/billing.vue', '/my_account/billing', true],
    ['_partials/head.vue', '/_partials/head', true],
    ['user/:id/edit.vue', '/user/:id/edit', true],
    ['Index.vue', '/Index', true],
    ['index/a.vue', '/index/a', true],
    ['view_order-no.vue', '/view/:order-no', true],
    ['@shop/index_id.vue', '/:id', false],
    ['Shop/Item_sku_size.vue', '/Shop/Item/:sku/:size', false],
    ['shop/index.vue', '/shop', false],
  ])('%s is %s, and with no style a warning is due: %s', (file, path, differs) => {
    expect(pathsOf([file], { routeStyle: 'legacy' })).toEqual([path])
    const { warnings } = generate([file], { routeStyle: undefined })
    expect(warnings.includes(`gave it ${path}.`)).toBe(differs)
    expect(generate([file], { routeStyle: 'classic' }).warnings).toBe('')
  })

  test('there is one warning, and none for a page that sets its path', () => {
    const files = { 'a_b/c.vue': block("{ path: '/c' }"), 'd_e/f.vue': '', 'g_h/i.vue': '' }
    expect(generate(files, { routeStyle: undefined }).warnings.match(/pages\/\S+/g)).toEqual(['pages/d_e/f.vue:'])
  })
})
