// A guard takes effect, or the build warns.
const { createApp, LAYOUTS, MARKER, PAGES } = require('../support/app')
const { block, sfc, tree } = require('../support/files')
const { ROUTERS, createRouter, expectVisits, go, locationOf } = require('../support/routers')
const { fromSource } = require('../support/from-source')

const { runMiddlewareOn } = fromSource('runtime/guards/run-middleware')

const SETUP = "\nexport { setupMiddleware } from 'virtual:generated-middleware'"
const SECRET = 'src/pages/admin/secret.vue'
const secret = (code) => ({ [SECRET]: `${sfc('secret')}<script setup>\n${code}\n</script>` })
const GUARD = 'meta: { middleware: auth }'
const FILES = {
  ...tree('src/pages', ['login.vue', 'open.vue']),
  [SECRET]: sfc('secret'),
  'src/middleware/auth.js': "export default () => '/login'",
  'src/main.js': PAGES + SETUP,
}

const build = (files, { router, pages, ...config } = {}) =>
  createApp({ ...FILES, ...files }, { router }).build({
    plugin: { middleware: true, pages: { importMode: 'sync', ...pages } },
    ...config,
  })

async function expectShown(built, visits, version = 5) {
  const { routes, setupMiddleware } = built.run()
  const router = createRouter(version, routes)
  setupMiddleware(router)
  await expectVisits(router, visits)
}

const inFolder = { 'src/pages/admin/_folder.yaml': GUARD }
const extending = (extendRoute) => ({ pages: { extendRoute } })

test.each([
  ['beside meta, in definePage', secret("definePage({ middleware: 'auth' })")],
  ['beside meta, in a block', { [SECRET]: sfc('secret', block("{ middleware: ['auth'], meta: { a: 1 } }")) }],
  ["beside meta, in a folder's file", { 'src/pages/admin/_folder.yaml': 'middleware: auth' }],
  ['beside meta, in a rule', {}, { pages: { rules: [{ test: /admin/, route: { middleware: 'auth' } }] } }],
  ['beside meta, from extendRoute', {}, extending(({ path }) => /admin/.test(path) && { middleware: 'auth' })],
  ['under a new meta from extendRoute', inFolder, extending(() => ({ meta: { title: 'T' } }))],
  ['under a record with no meta', inFolder, extending(({ path, component }) => ({ path, component }))],
  [
    'under other middleware from extendRoute',
    { ...inFolder, 'src/middleware/log.js': 'export default () => {}' },
    extending((route) => void (route.meta = { middleware: 'log' })),
  ],
  ['in an .mjs file', { 'src/middleware/all.global.mjs': "export default (to) => !/admin/.test(to.path) || '/login'" }],
  [
    'in a .cjs file',
    { 'src/middleware/all.global.cjs': "module.exports = (to) => !/admin/.test(to.path) || '/login'" },
  ],
])('middleware takes effect %s', async (_, files, config = {}) => {
  const built = await build(files, config)
  expect(built.warnings).toBe('')
  await expectShown(built, { '/open': 'open.vue', '/admin/secret': 'login.vue' })
})

test.each(['meta: { title: Pay, middleware:auth }', "meta: { middleware:'auth' }", 'meta: { middleware：auth }'])(
  'YAML with no space after the colon is an error: %s',
  async (text) => {
    const files = { [SECRET]: sfc('secret', block(text, ' lang="yaml"')), 'src/pages/other/_folder.yaml': `\n${text}` }
    const { errors } = await build(files)
    expect(errors).toMatch(/secret\.vue:3: YAML reads .*\nFix: Write "middleware: '?auth/)
    expect(errors).toMatch(/_folder\.yaml:2: YAML reads/)
  },
)

test('extendRoute sees, and can change, the literal keys of a meta that has a spread', async () => {
  const files = {
    ...secret(
      "import { common } from '../../common.js'\ndefinePage({ meta: { tone: 'own', ...common, isPrivate: true, title: 'pay' } })",
    ),
    'src/common.js': "export const common = { tone: 'common' }",
  }
  const extendRoute = ({ meta }) =>
    meta?.isPrivate && { meta: { ...meta, title: meta.title.toUpperCase(), middleware: 'auth' } }
  const built = await build(files, extending(extendRoute))
  await expectShown(built, { '/admin/secret': 'login.vue' })
  const { meta } = built.run().routes.find(({ path }) => path === '/admin/secret')
  expect(meta).toMatchObject({ tone: 'common', isPrivate: true, title: 'PAY' })
})

test('extendRoute can still take middleware away on purpose', async () => {
  const built = await build(
    inFolder,
    extending(() => ({ meta: { middleware: [] } })),
  )
  await expectShown(built, { '/admin/secret': 'secret' })
})

describe.each([3, 5])("on Router %i, a layout's middleware guards its pages", (router) => {
  const files = {
    'src/pages/admin/_folder.yaml': 'meta: { layout: office }',
    'src/layouts/office.vue': `${sfc('office')}<script setup>\ndefinePage({ middleware: 'auth' })\n</script>`,
  }
  const view = "export { LayoutView } from 'virtual:generated-layouts'"
  test.each([
    ['with setupLayouts', LAYOUTS, {}],
    ['with LayoutView', PAGES + view, {}],
    ['at a marker', MARKER, { register: { type: 'routing', folder: 'src/pages', layouts: true } }],
  ])('%s', async (_, main, config) => {
    const built = await build({ ...files, 'src/main.js': main + SETUP }, { router, ...config })
    expect(built.warnings).toBe('')
    await expectShown(built, { '/open': 'open.vue', '/admin/secret': 'login.vue' }, router)
  })
})

const MACROS = { 'src/macros.js': "export * from 'vue-router/experimental'" }
const OUTSIDE = { externals: [/^vue(?:-router)?(?:\/|$)/] }

test.each([
  [
    { 'src/pages/admin/_folder.yaml': 'meta:\n  middlewares: auth' },
    /_folder\.yaml:2: .*"meta.middlewares".*\nFix: Write meta.middleware/,
  ],
  [{ [SECRET]: sfc('secret', block("{ midleware: 'auth' }")) }, /secret\.vue:3: .*"midleware"/],
  [{ [SECRET]: sfc('secret', block("{ Meta: { middleware: 'auth' } }")) }, /"Meta".*\nFix: Write meta/],
  [{ [SECRET]: sfc('secret', block("{ beforeEnter: 'auth' }")) }, /"beforeEnter" is not a function/],
  [{ [SECRET]: sfc('secret', block("{ middleware: 'auht' }")) }, /There is no middleware "auht"/],
  [
    { [SECRET]: sfc('secret', "<router>{ meta: { middleware: 'auth' } }</router>") },
    /secret\.vue:3: The block <router>/,
  ],
  [
    { [SECRET]: "<script>export default {\nmiddleware: 'auth' }</script>" },
    /secret\.vue:2: A component's `middleware`/,
  ],
  [secret('definePage({ middleware: [() => false] })'), /is not a name or a list of names/],
  [secret('definePage({ beforeRouteEnter: () => false })'), /Write beforeEnter/],
  [secret("definePageMeta({ middleware: 'auth' })"), /secret\.vue:4: definePageMeta\(\) has no effect/],
  [secret("definPage({ middleware: 'auth' })"), /definPage\(\) has no effect/],
  [
    secret("import * as Router from 'vue-router/experimental'\nRouter.definePage({})"),
    /secret\.vue:5: .*through a namespace/,
  ],
  [
    { ...MACROS, ...secret("import { definePage } from '../../macros'\ndefinePage({})") },
    /secret\.vue:5: .*a re-export/,
  ],
  [
    { 'src/Part.vue': '<script setup>\ndefinePage({})</script>', ...secret("import '../../Part.vue'") },
    /Part\.vue:2: .*is not a page/,
  ],
  [
    { 'src/layouts/a.vue': sfc('a', block("{ meta: { middleware: 'auht' } }")) },
    /a\.vue:3: There is no middleware "auht"/,
  ],
  [
    { 'src/layouts/a.vue': sfc('a', block('{ redirect: "/" }')), 'src/main.js': LAYOUTS + SETUP },
    /a\.vue:3: A layout's "redirect"/,
  ],
  ...[
    'folder.yaml',
    '_folders.yml',
    '_fodler.json',
    '_folder.ts',
    '_folder.yaml.txt',
    '_meta.yaml',
    '_middleware.ts',
  ].map((name) => [
    { [`src/pages/admin/${name}`]: GUARD },
    new RegExp(`admin/${name}: This looks like a folder's settings`),
  ]),
  [{ 'src/_folder.yaml': GUARD }, /src\/_folder\.yaml: .*above the pages folder/],
  ...['all.globl', 'all.Global', 'global.all', 'all-global'].map((name) => [
    { [`src/middleware/${name}.js`]: 'export default () => {}' },
    /name it all\.global\.js/,
  ]),
  [{ 'src/middleware/auth.mjs': 'export default () => {}' }, /auth\.mjs: This file and src\/middleware\/auth\.js/],
  [
    { 'src/main.js': `${PAGES}import { setupMiddleware } from 'virtual:generated-middleware'` },
    /main\.js:2: .*never used/,
  ],
])('what cannot take effect gets a warning, and still builds (%#)', async (files, warning) => {
  expect(await build(files, OUTSIDE)).toMatchObject({ errors: '', warnings: expect.stringMatching(warning) })
})

test("a folder's file beside a route module gets a warning", async () => {
  const files = { 'src/shop/routes.js': "export default { path: '/' }", 'src/shop/_folder.yaml': GUARD }
  const { warnings } = await build(files, { pages: { dirs: 'src/shop', source: 'modules' } })
  expect(warnings).toMatch(/shop\/_folder\.yaml: .*source: 'modules'/)
})

test("the user's own keys, files and functions get none", async () => {
  const own = '{ hidden: true, permission: 1, beta: 1, patch: 1, game: 1, params: 1, meta: { layer: 1, roles: [] } }'
  const { warnings } = await build({
    ...secret(
      "import { definePage } from '../../own'\ndefinePage({ middleware: 1 })\nconst definePages = () => {}\ndefinePages()",
    ),
    'src/own.js': 'export function definePage() {}',
    'src/pages/own.vue': sfc('own', block(own)),
    'src/pages/folder.js': 'export default { meta: 1 }',
    'src/pages/folders.json': '{ "meta": {} }',
    'src/pages/_draft.json': '{}',
    'src/middleware/globals-loader.js': 'export default () => {}',
    'src/pages/loading.vue': sfc('loading', block("{ meta: { middleware: 'globals-loader' } }")),
  })
  expect(warnings).toBe('')
})

test('in watch mode, the warning about setupMiddleware goes with the save that uses it', async () => {
  const main = `${PAGES}import { setupMiddleware } from 'virtual:generated-middleware'\n`
  const app = createApp({ ...FILES, 'src/main.js': main })
  const { until } = await app.watch({ plugin: { middleware: true } })
  await until(({ warnings }) => expect(warnings).toMatch(/never used/))
  app.write({ 'src/main.js': `${main}export const start = (router) => setupMiddleware(router)` })
  await until(({ warnings }) => expect(warnings).toBe(''))
})

describe.each(ROUTERS)('on Router %i', (version) => {
  function guardedBy(auth, secretFields = { meta: { middleware: 'auth' } }) {
    const page = (id, fields) => ({ path: id, name: id, component: { id, render() {} }, ...fields })
    const parent = (child) => ({ path: '/', component: { render() {} }, children: [child] })
    const router = createRouter(version, [parent(page('login')), parent(page('secret', secretFields))])
    const errors = []
    router.onError((error) => errors.push(error.message))
    runMiddlewareOn(router, { auth }, [])
    const visit = () => go(router, '/secret').catch(() => locationOf(router))
    return { router, page, errors, shown: async () => (await visit()).shown }
  }

  test.each([
    [(to, from, next) => setTimeout(() => next('/login'), 10), 'login'],
    [(to, from, next) => setTimeout(next, 10), 'secret'],
    [async (to, from, next) => void setTimeout(() => next(false), 10), ''],
    [(to, from, next) => (next ? { name: 'login' } : true), 'login'],
    [(to, from, next = () => {}) => void next('/login'), 'login'],
  ])('a middleware answers through next (%#)', async (auth, id) => expect(await guardedBy(auth).shown()).toBe(id))

  test.each([{ name: undefined }, { path: undefined }, { name: 'nowhere' }])(
    '%j fails the navigation',
    async (location) => {
      const { shown, errors } = guardedBy(() => location)
      const warn = jest.spyOn(require('node:console'), 'warn').mockImplementation(() => {})
      const result = await shown()
      warn.mockRestore()
      expect(result).toBe('')
      // Router 4 throws an unknown name at the caller alone.
      if (version === 3 || !location.name) expect(errors).toHaveLength(1)
    },
  )

  test.each([
    [{ id: 7 }],
    [[{ path: '/login' }]],
    [{}],
    [{ query: 'boots', results: [] }],
    [3],
    [new Map()],
    [{ id: 7, name: 'secret' }],
  ])('the loaded data %j lets the navigation go on', async (data) => {
    const auth = jest.fn(async () => data)
    expect([await guardedBy(auth).shown(), auth.mock.calls.length]).toEqual(['secret', 1])
  })

  test.each([[{ id: 7, name: 'Ann' }], [{ path: '/files/a.png', size: 3 }]])(
    '%j fails the navigation, with a hint',
    async (data) => {
      const { shown, errors } = guardedBy(() => data)
      expect([await shown(), errors]).toEqual(['', [expect.stringContaining('If this is data')]])
    },
  )

  test('a location with a key of its own still redirects', async () =>
    expect(await guardedBy(() => ({ name: 'login', reason: 'expired' })).shown()).toBe('login'))

  test.each([
    [{ query: { a: '1' } }, '/secret/old?a=1'],
    [{ hash: '#a' }, '/secret/old#a'],
    [{ params: { id: 'new' } }, '/secret/new'],
  ])('%j changes that part of the address', async (location, address) => {
    const fields = { path: 'secret/:id', meta: { middleware: 'auth' } }
    const { router } = guardedBy((to) => (to.fullPath === '/secret/old' ? location : true), fields)
    expect((await go(router, '/secret/old')).fullPath).toBe(address)
  })

  test('middleware beside meta counts around addRoute: on the parent, and on what is added', async () => {
    const { router, page } = guardedBy(() => '/login', { middleware: 'auth', children: [] })
    const added = { ...page('/added'), children: [page('inner', { middleware: 'auth' })] }
    router.addRoute('secret', page('child'))
    router.addRoute(added)
    await expectVisits(router, { '/secret/child': 'login', '/added': '/added', '/added/inner': 'login' })
    expect(added.children[0].meta).toBeUndefined()
  })

  test('middleware beside meta counts on a hand-written route too', async () =>
    expect(await guardedBy(() => '/login', { middleware: 'auth' }).shown()).toBe('login'))
})
