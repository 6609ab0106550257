const { createApp, LAYOUTS, MARKER, PAGES } = require('../support/app')
const { block, sfc, tree } = require('../support/files')
const { pagesFolder, routesOf } = require('../support/generate')
const { ROUTERS, createRouter, expectVisits, go } = require('../support/routers')

const layouts = { 'src/layouts/default.vue': sfc('D'), 'src/layouts/wide.vue': sfc('W') }
const page = (name, fields) => ({ [`src/pages/${name}`]: sfc(name, block(fields)) })

describe.each(ROUTERS)('on Router %i', (router) => {
  const build = (files, config = { plugin: {} }) =>
    createApp({ 'src/main.js': LAYOUTS, ...files }, { router }).build(config)

  test.each([
    ['setupLayouts', LAYOUTS, { plugin: {} }],
    ['a marker', MARKER, { register: { type: 'routing', folder: 'src/pages', routeStyle: 'brackets', layouts: true } }],
  ])('each page is wrapped once, by %s', async (_, main, config) => {
    const files = {
      ...layouts,
      ...tree('src/pages', [
        'index.vue',
        'team.vue',
        'team/[id].vue',
        'docs/a.vue',
        '(g).vue',
        '(g)/cart.vue',
        '[...all].vue',
      ]),
      ...page('wide.vue', "{ meta: { layout: 'wide' } }"),
      ...page('bare.vue', '{ meta: { layout: false } }'),
      ...page('team/wide.vue', "{ meta: { layout: 'wide' } }"),
      ...page('team/same.vue', "{ meta: { layout: 'default' } }"),
      'src/main.js': main,
    }
    await expectVisits((await build(files, config)).router(), {
      '/': 'D > index.vue',
      '/team': 'D > team.vue',
      '/team/1': 'D > team.vue > team/[id].vue',
      '/team/wide': 'D > team.vue > W > team/wide.vue',
      '/team/same': 'D > team.vue > team/same.vue',
      '/cart': 'D > (g).vue > (g)/cart.vue',
      '/docs': 'D > [...all].vue',
      '/wide': 'W > wide.vue',
      '/bare': 'bare.vue',
    })
  })

  test('setupLayouts on routes written by hand', async () => {
    const { setupLayouts } = (await build(layouts)).run()
    const view = (id) => ({ id })
    const entered = []
    const guard =
      router === 3 ? (to, from, next) => (entered.push(to.path), next()) : (to) => void entered.push(to.path)
    const routes = [
      { path: router === 3 ? '*' : '/:all(.*)*', component: view('lost') },
      { path: '/login', name: 'login', component: view('login') },
      {
        path: '/u/:id',
        name: 'u',
        alias: '/member/:id',
        props: true,
        beforeEnter: guard,
        meta: { n: 1 },
        component: view('u'),
      },
      { path: '/old', redirect: '/login' },
      { path: '/Exact', sensitive: true, caseSensitive: true, component: view('exact') },
      { path: '/strict', strict: true, pathToRegexpOptions: { strict: true }, component: view('strict') },
      { path: '/area', children: [{ path: 'a', component: view('a') }] },
    ]
    const before = JSON.stringify(routes)
    const wrapped = setupLayouts(routes)
    expect(JSON.stringify(routes)).toBe(before)
    expect(setupLayouts(routes[1])).toEqual([
      {
        path: '/login',
        component: expect.objectContaining({ id: 'D' }),
        children: [{ path: '', name: 'login', component: view('login') }],
      },
    ])
    expect(setupLayouts(wrapped.map((route) => ({ ...route })))).toEqual(wrapped)
    expect(() => setupLayouts({ path: '/x', meta: { layout: 'constructor' } })).toThrow(
      /"constructor". Known layouts: default, wide/,
    )

    const live = createRouter(router, wrapped)
    await expectVisits(live, {
      '/': 'D > lost',
      '/old': 'D > login',
      '/member/1': 'D > u',
      '/Exact': 'D > exact',
      '/exact': 'D > lost',
      '/strict': 'D > strict',
      '/strict/': 'D > lost',
      '/area/a': 'D > a',
    })
    const { meta, matched } = await go(live, { name: 'u', params: { id: '2' } })
    expect([meta, matched.at(-1).props, entered.length]).toEqual([{ n: 1 }, { default: true }, 2])
  })
})

test('with no default layout, pages that name none stay bare', async () => {
  const files = { ...tree('src/pages', ['a.vue']), 'src/layouts/wide.vue': sfc('W'), 'src/main.js': LAYOUTS }
  await expectVisits((await createApp(files).build({ plugin: {} })).router(), { '/a': 'a.vue' })
})

test('the output of transform() wraps pages with a module that Node can load', () => {
  const folder = pagesFolder(['a.vue', '../layouts/default.vue'])
  const { routes } = routesOf(folder, { layouts: { layoutsDirs: folder.at('layouts') } })
  expect(routes).toMatchObject([{ path: '/a', component: { id: './layouts/default.vue' }, children: [{ name: 'a' }] }])
})

describe("a page's layout option", () => {
  const files = {
    ...layouts,
    'src/pages/text.vue': "<script>export default {\nlayout: 'wide' }</script>",
    'src/pages/method.vue': "<script>const page = { layout() { return 'wide' } }\nexport default page</script>",
    'src/pages/both.vue': `<script>export default { layout: 'wide' }</script>${block("{ meta: { layout: 'wide' } }")}`,
    'src/pages/data.vue': "<script>export default { data: () => ({ layout: 'grid' }) }</script>",
  }

  test('gets a warning, unless meta names the layout', async () => {
    const { warnings } = await createApp({ ...files, 'src/main.js': LAYOUTS }).build({ plugin: {} })
    expect(warnings.match(/\w+\.vue:\d(?=: A component's `layout` option)/g).sort()).toEqual([
      'method.vue:1',
      'text.vue:2',
    ])
    expect(warnings).toContain('definePage({ meta: { layout } })')
  })

  test("is the app's own affair if it does not use these layouts", async () => {
    expect((await createApp({ ...files, 'src/main.js': PAGES }).build({ plugin: {} })).warnings).toBe('')
  })
})

describe('an unknown layout', () => {
  const files = { ...layouts, ...page('a.vue', "{\n meta: { layout: 'wied' } }") }
  const routing = { type: 'routing', folder: 'src/pages' }

  test.each([
    ['in pages', LAYOUTS, { plugin: {} }],
    ['at a marker', MARKER, { register: { ...routing, layouts: {} } }],
    [
      'at a marker, with setupLayouts',
      `import 'virtual:generated-layouts'\n${MARKER}`,
      { register: routing, plugin: {} },
    ],
  ])('is an error %s', async (_, main, config) => {
    const { errors } = await createApp({ ...files, 'src/main.js': main }).build(config)
    expect(errors).toMatch(/src\/pages\/a\.vue:4: There is no layout "wied". Known layouts: default, wide\./)
  })

  test("is the app's own affair if it does not use these layouts", async () => {
    const built = await createApp({ ...files, 'src/main.js': PAGES }).build({ plugin: {} })
    expect(built.run().routes[0].meta.layout).toBe('wied')
  })
})
