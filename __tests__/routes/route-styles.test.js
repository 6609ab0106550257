const { block } = require('../support/files')
const { generate, pagesFolder, routesOf } = require('../support/generate')
const { ROUTERS, createRouter, expectVisits, go } = require('../support/routers')
const { takesName, testWhere, testWithAnyName } = require('../support/system')

describe.each(ROUTERS)('on Router %i', (routerVersion) => {
  const routerFor = (pages, options) =>
    createRouter(routerVersion, generate(pages, { routerVersion, ...options }).routes)

  test.each([
    ['classic', '@connected/index.vue', '/', undefined, {}],
    ['classic', '@connected/view_id_user.vue', '/view/1/ann', undefined, { id: '1', user: 'ann' }],
    ['classic', 'shop/index_id.vue', '/shop/7', undefined, { id: '7' }],
    ['classic', 'user_user-id/edit.vue', '/user/7/edit', undefined, { userId: '7' }],
    ['classic', 'a[b].vue', '/a[b]', undefined, {}],
    ['brackets', 'Index.vue', '/', 'index', {}],
    ['brackets', 'PriceList/index.vue', '/pricelist', 'PriceList', {}],
    ['brackets', '[user]/settings.vue', '/ann/settings', 'user-settings', { user: 'ann' }],
    ['brackets', '[[lang]]/a.vue', '/fr/a', 'lang-a', { lang: 'fr' }],
    ['brackets', '[order-no].vue', '/7', 'order-no', { orderNo: '7' }],
    ['brackets', '[orderId]x.vue', '/7x', 'orderIdx', { orderId: '7' }],
    ['brackets', '[lang]_[region].vue', '/en_GB', 'lang_region', { lang: 'en', region: 'GB' }],
    ['brackets', 'v1.[minor].vue', '/v1.2.3', 'v1.minor', { minor: '2.3' }],
    ['brackets', '[id](old).vue', '/7(old)', 'id(old)', { id: '7' }],
    ['brackets', '@[account].vue', '/@ann', '@account', { account: 'ann' }],
    ['brackets', '(shop)/cart.vue', '/cart', 'cart', {}],
    ['brackets', '_id.vue', '/_id', '_id', {}],
    ['brackets', 'a/[...all].vue', '/a/b/c', 'a-all', { all: routerVersion === 3 ? 'b/c' : ['b', 'c'] }],
    ['brackets', '[tags]+.vue', '/a/b', 'tags', { tags: routerVersion === 3 ? 'a/b' : ['a', 'b'] }],
    ['nuxt2', 'users/_id.vue', '/users/7', 'users-id', { id: '7' }],
    ['nuxt2', '_slug/comments.vue', '/a/comments', 'slug-comments', { slug: 'a' }],
    ['nuxt2', 'a/_.vue', '/a/b/c', 'a-all', { pathMatch: routerVersion === 3 ? 'b/c' : ['b', 'c'] }],
  ])('%s: %s is at %s', async (routeStyle, file, address, name, params) => {
    const route = await go(routerFor([file], { routeStyle }), address)
    expect([route.shown, route.name ?? undefined, { ...route.params }]).toEqual([file, name, params])
  })

  const NAMES = [
    'café',
    'cafe\u0301',
    '日本語',
    'a b',
    'v1.2',
    'help:faq',
    "it's",
    'a"b',
    'a*b',
    'c++',
    'a(b)',
    '100%',
    '$&',
    '`${x}`',
    'a&b=c;d,e',
  ]
  for (const name of NAMES)
    testWhere(takesName(name), 'Windows refuses the name')(`the name ${name} is literal`, async () => {
      const address = encodeURI(`/${name.normalize()}`)
      await expectVisits(routerFor([`${name}.vue`]), { [address]: `${name}.vue`, [`${address.slice(0, -1)}zz`]: '' })
    })

  test.each([
    [
      ['users.vue', 'users/index.vue', 'users/[id].vue'],
      { '/users': 'users.vue > users/index.vue', '/users/1': 'users.vue > users/[id].vue' },
    ],
    [['d.vue', 'd/[...all].vue'], { '/d': 'd.vue', '/d/1': 'd.vue > d/[...all].vue' }],
    [['docs/intro.vue'], { '/docs': '' }],
    [['Users.vue', 'users/a.vue'], { '/users/a': 'Users.vue > users/a.vue' }],
    [['index.vue', 'index/a.vue'], { '/': 'index.vue', '/a': 'index.vue > index/a.vue' }],
    [['(g).vue', '(g)/a.vue'], { '/': '', '/a': '(g).vue > (g)/a.vue' }],
    [['(g).vue', '(g)/index.vue'], { '/': '(g).vue > (g)/index.vue' }],
    [['(g).vue', '(g)/a.vue', '[...all].vue'], { '/': '[...all].vue' }],
    [['u.vue', 'u/(g).vue', 'u/(g)/a.vue'], { '/u': 'u.vue', '/u/a': 'u.vue > u/(g).vue > u/(g)/a.vue' }],
    [['u/index.vue', 'u/[[id]].vue'], { '/u': 'u/index.vue', '/u/1': 'u/[[id]].vue' }],
    [['u/index.vue', 'u/[[tags]]+.vue'], { '/u': 'u/index.vue', '/u/1/2': 'u/[[tags]]+.vue' }],
    [['u/index.vue', 'u/[...all].vue'], { '/u': 'u/index.vue', '/u/1/2': 'u/[...all].vue' }],
    [
      ['(a).vue', '(a)/x.vue', '(a)/[...all].vue', '(b).vue', '(b)/[id].vue'],
      { '/x': '(a).vue > (a)/x.vue', '/y': '(b).vue > (b)/[id].vue', '/y/z': '(a).vue > (a)/[...all].vue' },
    ],
  ])('%j', (pages, visits) => expectVisits(routerFor(pages), visits))

  test('nuxt2: a parameter is optional with no index beside it', () =>
    expectVisits(routerFor(['a/_id.vue', 'b/_id.vue', 'b/index.vue'], { routeStyle: 'nuxt2' }), {
      '/a': 'a/_id.vue',
      '/b': 'b/index.vue',
    }))

  test('a path from a block is ranked like any other', () =>
    expectVisits(
      routerFor({
        'a.vue': block("{ path: '*' }"),
        'b.vue': block("{ path: '/:id' }"),
        'c.vue': '',
        'c/d.vue': block("{ path: '/e' }"),
      }),
      {
        '/c': 'c.vue',
        '/e': 'c.vue > c/d.vue',
        '/x': 'b.vue',
        '/x/y': 'a.vue',
      },
    ))

  test('empty parentheses end a parameter on every router', () =>
    expectVisits(routerFor({ 'a.vue': block("{ path: '/:a()/b' }"), 'b.vue': block("{ path: '/x/:a()_b' }") }), {
      '/1/b': 'a.vue',
      '/x/1_b': 'b.vue',
    }))

  testWithAnyName('caseSensitive keeps apart pages that differ in case', () =>
    expectVisits(routerFor(['About.vue', 'about.vue'], { caseSensitive: true }), {
      '/About': 'About.vue',
      '/about': 'about.vue',
    }),
  )

  test('a named view gets props too', async () => {
    const [record] = (await go(routerFor(['[id].vue', '[id]@side.vue']), '/1')).matched
    expect([record.components.side.id, record.props]).toEqual(['[id]@side.vue', { default: true, side: true }])
  })
})

test.each([4, 5])('Router %i also takes an address as a person types it', (routerVersion) =>
  expectVisits(createRouter(routerVersion, generate(['café.vue', 'café/a b.vue'], { routerVersion }).routes), {
    '/café/a b': 'café.vue > café/a b.vue',
  }),
)

test('classic routes are flat, unnamed and in file order, and the first rule applies', () => {
  const rules = [
    { test: /@b/, meta: { n: 1 } },
    { test: '@[bc]', meta: { n: 2 } },
  ]
  const { routes, warnings } = generate(['@a/index.vue', '@b/index.vue', '@c/z.vue', 'a.vue', 'a/b.vue', '_no.vue'], {
    routeStyle: 'classic',
    rules,
  })
  expect(routes.map(({ component: _, ...fields }) => fields)).toEqual([
    { path: '/', meta: {} },
    { path: '/', meta: { n: 1 } },
    { path: '/z', meta: { n: 2 } },
    { path: '/a', meta: {} },
    { path: '/a/b', meta: {} },
  ])
  expect(warnings).toBe('')
})

test('a base route goes before path and name, and may hold a parameter', () => {
  const folder = pagesFolder(['index.vue', 'log.vue'])
  const { routes } = routesOf(folder, { folder: { dir: folder.at('pages'), baseRoute: '/:lang/admin/' } })
  expect(routes.map(({ path, name }) => [path, name])).toEqual([
    ['/:lang/admin', 'lang-admin'],
    ['/:lang/admin/log', 'lang-admin-log'],
  ])
})

test('a derived name gives way to an earlier one, and to one that the user set', () => {
  const { routes, warnings } = generate({
    'a.vue': '',
    'sign-in.vue': '',
    'sign/in.vue': '',
    'z.vue': block("{ name: 'a' }"),
  })
  expect(routes.map(({ name }) => name)).toEqual(['a-2', 'sign-in', 'sign-in-2', 'a'])
  expect(warnings).toMatch(/sign\/in\.vue: .*sign-in\.vue.*"sign-in-2"/)
})

test.each([
  [['[a].vue', '[b].vue'], /\[b\]\.vue: This page is hidden by .*\[a\]\.vue/],
  [['(a)/x.vue', '(b)/x.vue'], /^[^\n]*\(b\)\/x\.vue: This page is hidden by .*\nFix: [^\n]*$/],
  [['[id]/[id].vue'], /parameter "id" twice/],
  [['(g).vue'], /would wrap the pages/],
  [['a@side.vue'], /no page "a"/],
  [{ 'a.vue': '', 'a@side.vue': block('{ name: "x" }') }, /a@side\.vue:1: The route block of a named view/],
])('%j gives a warning', (pages, warning) => expect(generate(pages).warnings).toMatch(warning))

test.each([
  [['[id.vue'], /\[id\.vue: The brackets/],
  [['[[id]/a.vue'], /a\.vue: The brackets in "\[\[id\]"/],
  [['[].vue'], /cannot be the name/],
  [['[año].vue'], /"año" cannot be the name/],
  [['a[...all].vue'], /mixes a repeated parameter/],
  [{ 'a.vue': block("{ name: 'x' }"), 'b.vue': `\n${block("{ name: 'x' }")}` }, /b\.vue:2: .*a\.vue are both given/],
])('%j is an error', (pages, error) => expect(() => generate(pages)).toThrow(error))

test('a colon after a parameter works on Routers 3 and 5, and is an error on 4', async () => {
  for (const routerVersion of [3, 5]) {
    const router = createRouter(routerVersion, generate(['[h]:[m].vue'], { routerVersion }).routes)
    expect({ ...(await go(router, '/9:30')).params }).toEqual({ h: '9', m: '30' })
  }
  expect(() => generate(['[h]:[m].vue'], { routerVersion: 4 })).toThrow(/Router 4 cannot match ":"/)
})
