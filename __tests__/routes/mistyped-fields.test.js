// A typing error, or a habit from another tool, gives a result or a message.
const { VueRegistrationPlugin } = require('../..')
const { createApp, LAYOUTS, MARKER, PAGES } = require('../support/app')
const { block, sfc, tree } = require('../support/files')
const { generate, pagesFolder, routesOf } = require('../support/generate')
const { renderText, says } = require('../support/render')
const { ROUTERS, createRouter, expectVisits, go } = require('../support/routers')
const { testWithLinks } = require('../support/system')

test.each([
  ["{ layout: 'wide' }", /"layout" beside `meta`.*\nFix: Write meta.layout/],
  ["{ meta: { Layout: 'wide' } }", /Write meta.layout/],
  ["{ aliases: ['/b'] }", /Write alias/],
  ["{ redriect: '/b' }", /Write redirect/],
  ["{ naem: 'b' }", /Write name/],
  ['{ prop: false }', /Write props/],
])('the block %s gets a warning', (text, warning) =>
  expect(generate({ 'a.vue': block(text) }).warnings).toMatch(warning),
)

test.each(['404', "['/b', 404]", 'null'])('the alias %s is an error', (alias) =>
  expect(() => generate({ 'a.vue': block(`{\nalias: ${alias} }`) })).toThrow(/a\.vue:2: .*"alias" is not a string/),
)

test.each([
  [{ pages: { exclude: 'src/pages/parts/**' } }, /starts at the project.*\nFix: Write "parts\/\*\*"/],
  [{ pages: { extensions: ['vue', '*.js'] } }, /No file has the extension "\*\.js"/],
  [{ pages: { dirs: 'src/pages', pagesDir: 'src/views' } }, /pages\.pagesDir has no effect beside pages\.dirs/],
  [{ pages: { nuxtStyle: true, routeStyle: 'brackets' } }, /pages\.nuxtStyle has no effect/],
  [{ pages: { rules: [{ meta: { layouts: 'wide' } }] } }, /Write meta.layout/],
  [{ layouts: { defaultLayout: 'wide.vue' } }, /no such layout\. Known layouts: wide/],
])('the options %j get a warning', async (plugin, warning) => {
  const app = createApp({ ...tree('src', ['pages/a.vue', 'layouts/wide.vue']), 'src/main.js': LAYOUTS })
  expect(await app.build({ plugin })).toMatchObject({ errors: '', warnings: expect.stringMatching(warning) })
})

test("a second plugin that takes the place of the first one's pages gets a warning", async () => {
  const app = createApp({ ...tree('src', ['pages/a.vue', 'admin/b.vue']), 'src/main.js': PAGES })
  const second = () => [new VueRegistrationPlugin({ pages: { dirs: 'src/admin' } })]
  expect((await app.build({ plugin: { pages: {} }, plugins: second() })).warnings).toMatch(
    /second VueRegistrationPlugin/,
  )
  expect((await app.build({ plugin: {}, plugins: second() })).warnings).toBe('')
})

test('a ! entry among the folders leaves files out', () => {
  const folder = pagesFolder(['a.vue', 'old/b.vue', 'c.draft.vue'])
  folder.enter()
  const { routes, warnings } = routesOf(folder, { folder: ['pages', '!pages/old', '!**/*.draft.vue'] })
  expect([routes.map(({ path }) => path), warnings]).toEqual([['/a'], ''])
})

test('extendRoute may return just a path', async () => {
  const { routes } = generate(['a.vue'], { extendRoute: () => ({ path: '/b' }) })
  expect(await go(createRouter(5, routes), '/b')).toMatchObject({ shown: 'a.vue', name: 'a' })
})

test.each(ROUTERS)(
  "on Router %i, a base route's parameter keeps its pattern and its modifier",
  async (routerVersion) => {
    const folder = pagesFolder(['a/x.vue', 'b/y.vue'])
    const dirs = [
      { dir: folder.at('pages/a'), baseRoute: ':lang(en|fr)' },
      { dir: folder.at('pages/b'), baseRoute: '/v/:id(\\d+)?' },
    ]
    const router = createRouter(routerVersion, routesOf(folder, { folder: dirs, routerVersion }).routes)
    await expectVisits(router, {
      '/en/x': 'a/x.vue',
      '/de/x': '',
      '/v/7/y': 'b/y.vue',
      '/v/y': 'b/y.vue',
      '/v/z/y': '',
    })
    expect(await go(router, '/fr/x')).toMatchObject({ name: 'lang-x', params: { lang: 'fr' } })
  },
)

describe('definePage', () => {
  const page = says('page', '<script setup>\ndefinePage({ meta: { a: 1 } })\n</script>')
  const View = { render: () => require('vue').h(require('vue-router').RouterView) }
  async function textAt(built, address) {
    const router = built.router()
    await go(router, address)
    return renderText(5, View, router)
  }

  testWithLinks.each([true, false])('is removed below a linked folder, with resolve.symlinks: %s', async (symlinks) => {
    const app = createApp({ 'real/a.vue': page, 'src/main.js': PAGES })
    app.link('src/pages', '../real')
    const built = await app.build({ plugin: {}, resolve: { symlinks } })
    expect([await textAt(built, '/a'), built.warnings]).toEqual(['page', ''])
    expect(Object.values(app.bundles()).join()).not.toContain('definePage(')
  })

  testWithLinks('is removed where the host spells the folder in another case', async () => {
    const app = createApp({ 'src/pages/a.vue': page, 'src/main.js': `${PAGES}import './Pages/a.vue'` })
    app.link('src/Pages', 'pages')
    const { warnings } = await app.build({ plugin: {}, resolve: { symlinks: false } })
    expect(warnings + Object.values(app.bundles()).join()).not.toMatch(/definePage(?:\(| stays)/)
  })

  testWithLinks('gets a warning where the host knows the page by a path that no option names', async () => {
    const app = createApp({ 'src/pages/a.vue': page, 'src/main.js': `${PAGES}import './linked/a.vue'` })
    app.link('src/linked', 'pages')
    const { warnings } = await app.build({ plugin: {}, resolve: { symlinks: false } })
    expect(warnings).toMatch(/linked\/a\.vue:2: .*definePage stays in it/)
  })

  test('in a <script src> file, with the loader alone, gets a warning', async () => {
    const app = createApp({
      'src/pages/a.vue': says('page', '<script src="./a.js"></script>'),
      'src/pages/a.js': '\ndefinePage({})\nexport default {}',
      'src/main.js': MARKER,
    })
    const built = await app.build({ register: { type: 'routing', folder: 'src/pages' } })
    expect([await textAt(built, '/a'), built.warnings]).toEqual([
      'page',
      expect.stringMatching(/a\.js:2: .*<script src>/),
    ])
  })

  test('in a layout, with the loader alone, is answered', async () => {
    const app = createApp({
      'src/pages/a.vue': sfc('a'),
      'src/layouts/default.vue': says('layout', '<script setup>definePage({})</script>'),
      'src/main.js': MARKER,
    })
    delete globalThis.definePage
    expect(
      await textAt(await app.build({ register: { type: 'routing', folder: 'src/pages', layouts: true } }), '/a'),
    ).toBe('layout')
  })
})
