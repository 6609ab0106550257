const fs = require('node:fs')
const { createApp, MARKER, PAGES } = require('../support/app')
const { block, sfc, tree } = require('../support/files')
const { generate } = require('../support/generate')
const { ROUTERS, expectVisits } = require('../support/routers')

const pagesApp = (names, more, options) =>
  createApp({ ...tree('src/pages', names), 'src/main.js': PAGES, ...more }, options)
const chunksOf = (app) =>
  Object.keys(app.bundles())
    .filter((name) => name !== 'main.js')
    .sort()

test.each(ROUTERS)('pages with blocks build and route on Router %i, and no block is bundled', async (router) => {
  const app = pagesApp(
    ['index.vue', 'users.vue', 'users/[id].vue'],
    {
      'src/pages/a.vue': sfc('a', block('{ "path": "/only-once" }', ' lang="json"')),
      'src/pages/b.js': "export default { id: 'b' }",
      'echo.js': 'module.exports = (source) => source',
    },
    { router },
  )
  const before = fs.readdirSync(app.at('src'), { recursive: true })
  const built = await app.build({ plugin: {}, rules: [{ enforce: 'pre', test: /\.vue$/, loader: app.at('echo.js') }] })
  await expectVisits(built.router(), {
    '/': 'index.vue',
    '/users/1': 'users.vue > users/[id].vue',
    '/only-once': 'a',
    '/b': 'b',
  })
  expect(built.warnings).toBe('')
  expect(
    ['main.js', ...chunksOf(app)]
      .map((file) => app.bundles()[file])
      .join('')
      .match(/only-once/g),
  ).toHaveLength(1)
  expect(fs.readdirSync(app.at('src'), { recursive: true })).toEqual(before)
})

test('a marker gives the same routes as the virtual module', async () => {
  const app = pagesApp(['index.vue', 'a.vue', 'a/[id].vue'], {
    'src/main.js': `export { default as pages } from '~pages'\n${MARKER}`,
  })
  const { routes, pages } = (
    await app.build({ plugin: {}, register: { type: 'routing', folder: 'src/pages', routeStyle: 'brackets' } })
  ).run()
  expect(JSON.stringify(routes)).toBe(JSON.stringify(pages))
  expect(routes).toHaveLength(2)
})

test('folders, globs and exclusions, in a project whose path looks like a glob', async () => {
  const app = pagesApp(
    ['a.vue', '(x)/no.vue', 'x/components/no.vue'],
    {
      ...tree('src/features/cart/pages', ['pay.vue']),
      ...tree('src/[odd]', ['odd.vue']),
      ...tree('src/deep/1/2/pages', ['deep.vue']),
    },
    { name: 'my (app) [2].git' },
  )
  const dirs = [
    'src/pages',
    app.at('src/features/*/pages'),
    { dir: 'src/[odd]', baseRoute: 'base' },
    'src/deep/**/pages',
  ]
  const built = await app.build({ plugin: { pages: { dirs, exclude: ['**/components/*.vue', '(x)/**'] } } })
  expect(built.run().routes.map(({ path }) => path)).toEqual(['/a', '/pay', '/base/odd', '/deep'])
})

test('pages in any extension that has a loader', async () => {
  const app = pagesApp([], {
    'src/pages/a.md': 'hello',
    'text.js': 'module.exports = (text) => `export default { id: "${text}" }`',
  })
  const built = await app.build({
    plugin: { pages: { extensions: ['md'] } },
    rules: [{ test: /\.md$/, loader: app.at('text.js') }],
  })
  await expectVisits(built.router(), { '/a': 'hello' })
})

test.each([
  [{}, ['index.vue']],
  [{ syncIndex: false }, []],
  [{ importMode: 'sync' }, ['a/index.vue', 'index.vue']],
  [{ importMode: (path) => (path === '/src/pages/a/index.vue' ? 'sync' : 'async') }, ['a/index.vue']],
])('eager pages with %j', async (pages, eager) => {
  const { routes } = (await pagesApp(['index.vue', 'a/index.vue']).build({ plugin: { pages } })).run()
  expect(routes.flatMap(({ component }) => component.id ?? [])).toEqual(eager)
})

test.each([
  ['file', [/^a-b-\w{5}\.js$/, /^a-b-\w{5}\.js$/, /^a-id-\w{5}\.js$/, /^main-\w{5}\.js$/]],
  ['folder', [/^a-\w{5}\.js$/, /^a-b-\w{5}\.js$/, /^main-\w{5}\.js$/].sort()],
  [(path) => (path.includes('/a/') ? 'area' : 'main'), [/^area\.js$/, /^main-\w{5}\.js$/]],
])('chunk names with %s', async (chunkName, patterns) => {
  const app = pagesApp(['main.vue', 'a-b.vue', 'a/b.vue', 'a/[id].vue'])
  expect((await app.build({ plugin: { pages: { chunkName } } })).errors).toBe('')
  expect(chunksOf(app)).toHaveLength(patterns.length)
  expect(chunksOf(app)).toEqual(expect.arrayContaining(patterns.map((pattern) => expect.stringMatching(pattern))))
})

test('adding a page renames no chunk', async () => {
  const app = pagesApp(['a/b.vue', 'c.vue'])
  await app.build({ plugin: {} })
  const before = chunksOf(app)
  app.clearBundles()
  app.write(tree('src/pages', ['0.vue', 'a-b.vue']))
  await app.build({ plugin: {} })
  expect(chunksOf(app)).toEqual(expect.arrayContaining(before))
})

describe('extendRoute', () => {
  test('runs last, sees paths and parents, and may name other files', async () => {
    const seen = []
    const extendRoute = (route, parent) => {
      seen.push([route.component, parent?.path, route.meta])
      if (parent) return { ...route, component: '/src/Other.vue' }
      route.meta.count++
    }
    const app = pagesApp(['a/b.vue'], {
      'src/pages/a.vue': sfc('a', block('{ meta: { count: 1 } }')),
      'src/Other.vue': sfc('other'),
    })
    const config = { plugin: { pages: { extendRoute, rules: [{ test: /a\.vue/, meta: { count: 0, kept: true } }] } } }
    await app.build(config)
    const built = await app.build(config)
    expect(seen[0]).toEqual(['/src/pages/a/b.vue', '/a', undefined])
    expect(built.run().routes[0].meta).toEqual({ count: 2, kept: true })
    await expectVisits(built.router(), { '/a/b': 'a > other' })
  })

  test('functions of every form, RegExps and dates arrive as such', async () => {
    const meta = {
      arrow: () => 1,
      method() {
        return 2
      },
      async later() {
        return 3
      },
      like: /a\/b/giu,
      when: new Date(5),
    }
    const [route] = generate(['a.vue'], { extendRoute: (given) => ({ ...given, meta }) }).routes
    const { arrow, method, later, like, when } = route.meta
    expect([arrow(), method(), await later(), like, when]).toEqual([1, 2, 3, meta.like, meta.when])
  })

  test('may return just the fields that change, and nothing but a route', () => {
    expect(generate(['a.vue'], { extendRoute: () => ({ meta: { n: 1 } }) }).routes).toMatchObject([
      { path: '/a', meta: { n: 1 } },
    ])
    expect(() => generate(['a.vue'], { extendRoute: async (route) => route })).toThrow(
      /a\.vue: The extendRoute function returned/,
    )
  })

  const circular = {}
  circular.self = circular
  test.each([
    [Symbol('x'), /a\.vue: meta\.value is a symbol/],
    [new Map(), /an instance of Map/],
    [Math.max, /native or bound function/],
    [circular, /meta\.value\.self is a circular reference/],
  ])('a value that is no code is an error (%#)', (value, error) => {
    expect(() => generate(['a.vue'], { extendRoute: (route) => ({ ...route, meta: { value } }) })).toThrow(error)
  })
})
