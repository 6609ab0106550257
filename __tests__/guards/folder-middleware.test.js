const fc = require('fast-check')
const { createApp, LAYOUTS, MARKER, PAGES } = require('../support/app')
const { block, sfc, tree } = require('../support/files')
const { generate, pagesFolder, routesOf } = require('../support/generate')
const { renderText, says } = require('../support/render')
const { ROUTERS, createRouter, expectVisits, go, locationOf } = require('../support/routers')
const { eventually, sleep } = require('../support/waiting')
const { testWithLinks } = require('../support/system')
const { fromSource } = require('../support/from-source')

const { runMiddlewareOn } = fromSource('runtime/guards/run-middleware')

const GUARDED = { middleware: 'auth' }

describe("a folder's file", () => {
  test('an inner folder wins over an outer one and a rule, a page over all, and middleware adds up', () => {
    const { routes } = generate(
      {
        '_folder.yaml': 'meta: { a: outer, b: outer, c: outer, middleware: one }',
        'x/_folder.json5': "{ meta: { b: 'inner', c: 'inner', middleware: ['two', 'one'] } }",
        'x/y/page.vue': block("{ meta: { c: 'page', middleware: 'three' } }"),
        'x/y/empty.vue': block('{ meta: { middleware: [] } }'),
      },
      { rules: [{ meta: { a: 'rule', d: 'rule' } }], exclude: '**/_*', test: /vue$/ },
    )
    expect(routes.map(({ meta }) => meta)).toEqual([
      { a: 'outer', b: 'inner', c: 'inner', d: 'rule', middleware: ['one', 'two'] },
      { a: 'outer', b: 'inner', c: 'page', d: 'rule', middleware: ['one', 'two', 'three'] },
    ])
  })

  test("with none, and no middleware, a block's value still replaces a rule's", () => {
    const { routes } = generate(
      { 'a.vue': block('{ meta: { middleware: 1 } }') },
      { rules: [{ meta: { middleware: 'rule' } }] },
    )
    expect(routes[0].meta).toEqual({ middleware: 1 })
  })

  test.each([
    ['_folder.yaml', '\ufeff# a comment\r\nmeta:\r\n\tmiddleware: auth # why\r\n', GUARDED],
    ['_folder.yml', '---\n  meta:\n    middleware: auth', GUARDED],
    ['_Folder.YAML', Buffer.from('\ufeffmeta: { middleware: auth }', 'utf16le'), GUARDED],
    ['_folder.json', '// a comment\n{ "meta": { "middleware": "auth", } }', GUARDED],
    ['_folder.yaml', '', {}],
    ['_folder.yaml', '# nothing yet\nmeta:\n', {}],
    ['_folder.json5', '/* nothing yet */', {}],
  ])('%s is read as people save it (%#)', (name, text, meta) => {
    expect(generate({ [name]: text, 'a.vue': '' }, { extensions: ['vue', 'json'] }).routes).toMatchObject([{ meta }])
  })

  test.each([
    [{ '_folder.yaml': 'meta:\n  middleware: [auth\nx' }, /_folder\.yaml:\d: The _folder file is not valid YAML/],
    [{ '_folder.yaml': 'meta:\n  layout: a\n\ttitle: b' }, /_folder\.yaml:3: This line is indented with a tab/],
    [{ '_folder.json': '{\n"meta": {\n}} x' }, /_folder\.json:3: /],
    [{ '_folder.yaml': '\nmiddleware: auth' }, /_folder\.yaml:2: .*sets "middleware", but can only set `meta`/],
    [{ '_folder.yaml': '- a' }, /must hold an object/],
    [{ '_folder.yaml': 'meta:\n  middleware:\n' }, /_folder\.yaml:2: .*a name or a list/],
    [{ '_folder.yaml': Buffer.from('meta: { a: caf\xe9 }', 'latin1') }, /not valid UTF-8/],
    [{ '_folder.yaml': Buffer.from('meta: { a: 1 }', 'utf16le') }, /_folder\.yaml:1: The file is UTF-16/],
    [{ '_folder.yaml': '', '_folder.json': '' }, /_folder\.yaml: This folder also has _folder\.json/],
    [
      { '_folder.yaml': 'meta: { middleware: auth }', 'b.vue': block('{ meta: { middleware: null } }') },
      /b\.vue:1: .*a name or a list/,
    ],
  ])('one that cannot be read is an error (%#)', (files, message) =>
    expect(() => generate({ ...files, 'a.vue': '' })).toThrow(message),
  )

  testWithLinks('a dead link in its place is an error', () => {
    const folder = pagesFolder(['a.vue'])
    folder.link('pages/_folder.yaml', 'gone.yaml')
    expect(() => routesOf(folder)).toThrow(/target is missing/)
  })
})

describe('middleware in a build', () => {
  const main = "\nexport { setupMiddleware } from 'virtual:generated-middleware'"
  const redirecting = (to) => `export default (to) => to.path === '${to}' || '${to}'`
  const files = {
    ...tree('src/pages', ['admin/a.vue', 'login.vue', 'other.vue']),
    'src/middleware/auth.js': redirecting('/login'),
  }
  const shows =
    (id, router = 5) =>
    async (built) => {
      const { routes, setupMiddleware } = built.run()
      const live = createRouter(router, routes)
      setupMiddleware(live)
      await expectVisits(live, { '/admin/a': id })
    }
  const STEPS = [
    [(app) => app.write({ 'src/pages/admin/_folder.yaml': 'meta: { middleware: auth }' }), 'login.vue'],
    [
      (app) => app.write({ 'src/pages/admin/_folder.yaml': 'meta: { middleware: late }' }),
      /admin\/_folder\.yaml:1: There is no middleware "late". Known middleware: auth/,
    ],
    [(app) => app.write({ 'src/middleware/late.js': redirecting('/other') }), 'other.vue'],
    [(app) => app.remove('src/pages/admin/_folder.yaml'), 'admin/a.vue'],
    [(app) => app.write({ 'src/middleware/all.global.js': redirecting('/login') }), 'login.vue'],
    [(app) => app.remove('src/middleware/all.global.js'), 'admin/a.vue'],
  ]
  const holds = (expected) =>
    typeof expected === 'string' ? shows(expected) : ({ errors }) => expect(errors).toMatch(expected)

  test.each([
    ['context', MARKER, { register: { type: 'routing', folder: 'src/pages' } }],
    ['chokidar', PAGES, {}],
  ])('watch mode with %s follows folders and middleware', async (watch, routes, config) => {
    const app = createApp({ ...files, 'src/main.js': routes + main })
    const { until } = await app.watch({ ...config, plugin: { middleware: true, watch } })
    for (const [change, expected] of STEPS) await (change(app), until(holds(expected)))
  })

  test('so does the disk cache', async () => {
    const app = createApp({ ...files, 'src/main.js': PAGES + main })
    const cache = { type: 'filesystem', cacheDirectory: app.at('.cache'), buildDependencies: { defaultWebpack: [] } }
    for (const [change, expected] of [[() => {}, 'admin/a.vue'], ...STEPS]) {
      change(app)
      await holds(expected)(await app.build({ cache, plugin: { middleware: true } }))
    }
  })

  test('an app that does not import it gets a warning, and one that did not turn it on an error', async () => {
    const app = createApp({
      ...files,
      'src/pages/b.vue': sfc('b', block("{ meta: { middleware: 'auht' } }")),
      'src/main.js': PAGES,
    })
    expect(await app.build({ plugin: { middleware: true } })).toMatchObject({
      warnings: expect.stringMatching(/does not import virtual:generated-middleware/),
      errors: expect.stringMatching(/b\.vue:3: There is no middleware "auht"/),
    })
    expect(await app.build({ plugin: {} })).toMatchObject({ warnings: '', errors: '' })
    app.write({ 'src/main.js': PAGES + main })
    expect((await app.build({ plugin: {} })).errors).toMatch(/middleware: true/)
  })
})

test("however a page is reached, its folder's middleware has run once before it shows", async () => {
  const folder = pagesFolder({
    '../layouts/default.vue': '',
    'admin/_folder.yaml': 'meta: { middleware: auth }',
    'admin/index.vue': '',
    'admin/list.vue': block("{ alias: ['/all', '/:digits(\\\\d+)'], meta: { middleware: 'audit' } }"),
    'admin/users.vue': '',
    'admin/users/[id].vue': '',
    'admin/users/away.vue': block("{ path: '/elsewhere' }"),
    'admin/(g).vue': '',
    'admin/(g)/tools.vue': '',
    'open.vue': '',
    'open/secret/_folder.yaml': 'meta: { middleware: auth }',
    'open/secret/plan.vue': '',
    'jump.vue': block("{ redirect: '/admin/list' }"),
    '[...all].vue': '',
  })
  const ways = [
    '/admin',
    '/ADMIN/List',
    '/all',
    '/42',
    '/jump',
    '/admin/users/1',
    '/admin/users/2',
    '/admin/users/2?q',
    '/elsewhere',
    '/admin/tools/',
    '/open',
    '/open/secret/plan',
    '/lost/x',
    { name: 'admin-list' },
    { name: 'admin-users-id', params: { id: '3' } },
  ]
  const tables = (routerVersion) =>
    [false, { layoutsDirs: folder.at('layouts') }].map((layouts) => routesOf(folder, { routerVersion, layouts }).routes)
  const routes = Object.fromEntries(ROUTERS.map((version) => [version, tables(version)]))
  const steps = fc.array(fc.tuple(fc.constantFrom(...ways), fc.boolean()), { minLength: 1, maxLength: 8 })
  const quiet = jest.spyOn(console, 'warn').mockImplementation(() => {})
  let guarded = 0
  await fc.assert(
    fc.asyncProperty(fc.constantFrom(...ROUTERS), fc.nat(1), steps, async (version, table, visits) => {
      const router = createRouter(version, routes[version][table])
      let [runs, isAllowed] = [0, false]
      runMiddlewareOn(router, { auth: async () => (runs++, isAllowed), audit: () => {} }, [])
      for (const [to, allowed] of visits) {
        ;[runs, isAllowed] = [0, allowed]
        const before = locationOf(router).fullPath
        const { shown, fullPath } = await go(router, to)
        await sleep(0)
        if (fullPath === before || !/admin\/|secret\//.test(shown)) continue
        expect({ to, runs, allowed }).toEqual({ to, runs: 1, allowed: true })
        guarded++
      }
    }),
    { seed: 4, numRuns: 200 },
  )
  quiet.mockRestore()
  expect(guarded).toBeGreaterThan(100)
})

describe.each(ROUTERS)('on Router %i', (version) => {
  function start(middleware, own = 'own') {
    const page = (id, meta) => ({ path: `/${id}`, component: { id }, meta })
    const router = createRouter(version, [
      page('home'),
      page('login'),
      {
        ...page('a', { middleware: ['outer', own] }),
        children: [{ path: 'b', component: { id: 'b' }, meta: { middleware: own } }],
      },
    ])
    const [log, errors] = [[], []]
    router.onError((error) => errors.push(error.message))
    const all = {
      first: () => void log.push('first'),
      outer: () => sleep(1).then(() => void log.push('outer')),
      own: (to, from) => (log.push('own'), middleware(to, from)),
      broken: {},
    }
    return { router, log, errors, setUp: () => runMiddlewareOn(router, all, ['first']) }
  }

  test.each([
    [() => true, 'a > b'],
    [() => {}, 'a > b'],
    [() => false, 'home'],
    [() => 0, 'a > b'],
    [async () => '', 'a > b'],
    [async () => '/login', 'login'],
    [() => ({ path: '/login' }), 'login'],
    [(to) => to.query.ok === '1' || { query: { ok: '1' } }, 'a > b'],
  ])('globals run first, then the records from the outside in (%#)', async (middleware, shown) => {
    const { router, log, setUp } = start(middleware)
    await go(router, '/home')
    setUp()
    await sleep(0)
    log.length = 0
    await go(router, '/a/b')
    await eventually(() => expect(locationOf(router).shown).toBe(shown), 1000)
    expect(log.slice(0, 3)).toEqual(['first', 'outer', 'own'])
  })

  test.each([
    ['own', () => Promise.reject(new Error('down')), /down/],
    ['constructor', () => {}, /"constructor" is unknown/],
    ['broken', () => {}, /"broken" has no function/],
  ])('a failure reaches onError, and the page does not show: %s', async (name, middleware, message) => {
    const { router, errors, setUp } = start(middleware, name)
    setUp()
    await expect(go(router, '/a')).rejects.toThrow(message)
    expect([errors, locationOf(router).shown]).toEqual([[expect.stringMatching(message)], ''])
  })

  test('set up late, it still guards the navigation that is under way, or the open page', async () => {
    const pending = start(() => '/login')
    pending.router.beforeEach(version === 3 ? (to, from, next) => setTimeout(next, 10) : () => sleep(10))
    pending.router.push('/a').catch(() => {})
    await sleep(2)
    pending.setUp()
    const open = start(() => '/login')
    await go(open.router, '/a')
    open.setUp()
    await eventually(
      () => expect([pending, open].map(({ router }) => locationOf(router).shown)).toEqual(['login', 'login']),
      1000,
    )
  })

  test('LayoutView renders on the server, and the innermost record picks the layout', async () => {
    const picks = (layout) => block(`{ meta: { layout: ${layout} } }`)
    const app = createApp(
      {
        'src/main.js': `${PAGES}export { LayoutView } from 'virtual:generated-layouts'`,
        'src/layouts/default.vue': says('main:<router-view/>'),
        'src/layouts/print.vue': says('print:<slot/>'),
        'src/pages/bill.vue': says('bill:<router-view/>'),
        'src/pages/bill/paper.vue': says('paper', picks("'print'")),
        'src/pages/bill/bare.vue': says('bare', picks(false)),
        'src/pages/docs/_folder.yaml': 'meta: { layout: print }',
        'src/pages/docs/a.vue': says('a'),
      },
      { router: version },
    )
    const built = await app.build({ plugin: {} })
    const texts = []
    for (const address of ['/bill', '/bill/paper', '/bill/bare', '/docs/a']) {
      const { routes, LayoutView } = built.run()
      const router = createRouter(version, routes)
      await go(router, address)
      texts.push(await renderText(version, LayoutView, router))
    }
    expect(texts).toEqual(['main:bill:', 'print:bill:paper', 'bill:bare', 'print:a'])
  })
})

test('a production bundle that uses setupLayouts holds no LayoutView', async () => {
  const app = createApp({
    ...tree('src/pages', ['a.vue']),
    ...tree('src/layouts', ['default.vue']),
    'src/main.js': LAYOUTS,
  })
  await app.build({ plugin: {}, mode: 'production' })
  expect(app.bundles()['main.js']).not.toContain('LayoutView')
})
