// Kept pages among what an app has of its own: keys, caches, routers and build flags.
/* global visit, counted, KEPT, Vue, Router */
const { openWithRuntime } = require('./runtime-in-browser')
const { SERVED_ROUTERS } = require('../support/routers')

const open = (router, options) => openWithRuntime('small-app.js', router, options)
const words = (texts) => texts.map((text) => text.trim())

describe.each(SERVED_ROUTERS)('on Router %i', (router) => {
  test('a parent that holds a kept page never shows in place of one for another address', async () => {
    const page = await open(router)
    const play = (layout, addresses) =>
      page.evaluate(
        ([view, steps]) => {
          const children = [
            { path: 'a', component: counted('a'), meta: KEPT },
            { path: 'b', component: counted('b') },
          ]
          return visit(view, [{ path: '/u/:id', component: counted('user', '<router-view/>'), children }], steps)
        },
        [layout, addresses],
      )
    expect(
      words(await play('<router-view :key="$route.params.id"/>', ['/u/1/a', '/u/2/a', '/u/1/b', '/u/2/a'])),
    ).toEqual(['user1@/u/1/a a1@/u/1/a', 'user2@/u/2/a a2@/u/2/a', 'user1@/u/1/a b1@/u/1/b', 'user2@/u/2/a a2@/u/2/a'])
    expect(words(await play('<router-view/>', ['/u/1/a', '/', '/u/2/b', '/u/1/a']))).toEqual([
      'user1@/u/1/a a1@/u/1/a',
      'home',
      'user2@/u/2/b b1@/u/2/b',
      'user1@/u/1/a a1@/u/1/a',
    ])
    expect(page.problems).toEqual([])
  })

  test('a key around a kept parent renews its child that is not kept', async () => {
    const page = await open(router)
    const texts = await page.evaluate(() => {
      const children = [{ path: ':id', component: counted('mail'), meta: { keepAlive: false } }]
      const routes = [{ path: '/box', component: counted('box', '<router-view/>'), meta: KEPT, children }]
      return visit('<router-view :key="$route.path"/>', routes, ['/box/1', '/box/2'])
    })
    expect(words(texts)).toEqual(['box1@/box/1 mail1@/box/1', 'box1@/box/1 mail2@/box/2'])
  })

  test.each(
    router === 3
      ? [['_directInactive', 'function initLifecycle']]
      : [
          ['__isKeepAlive', 'isKeepAlive ='],
          ['__asyncLoader', 'isAsyncWrapper ='],
          ['optionsCache', 'function resolveMergedOptions'],
          ['isDeactivated', 'function registerKeepAliveHook'],
        ],
  )('where Vue has renamed %s, the console says so and the pages work unkept', async (field, after) => {
    const edit = (text) => {
      const at = text.indexOf(after)
      const rename = (part) => part.replace(field, 'renamed')
      const renamed = text.slice(0, at) + rename(text.slice(at))
      return field === 'optionsCache'
        ? renamed.replace(/optionsCache(?=: \/\* @__PURE__ \*\/ new WeakMap\(\),)/, 'renamed')
        : renamed
    }
    const page = await open(router, { edit })
    const texts = await page.evaluate(() =>
      visit('<router-view/>', [{ path: '/a', component: counted('a'), meta: KEPT }], ['/a', '/', '/a']),
    )
    expect(words(texts)).toEqual(['a1@/a', 'home', 'a2@/a'])
    expect(page.problems.filter((problem) => /No page is kept/.test(problem))).toHaveLength(1)
  })
})

const LIST = ['/a', '/', '/a']
const visitList = (page, layout, addresses = LIST) =>
  page.evaluate(
    ([view, steps]) => visit(view, [{ path: '/a', component: counted('a'), meta: KEPT }], steps),
    [layout, addresses],
  )

describe('on Vue 2', () => {
  test("a kept page in the app's own <keep-alive> is kept and can be dropped", async () => {
    const page = await open(3)
    const texts = await visitList(page, '<keep-alive><router-view/></keep-alive>', [...LIST, '/', 'drop', '/a'])
    expect(words(texts).filter((text) => text !== 'home')).toEqual(['a1@/a', 'a1@/a', 'a2@/a'])
    expect(page.problems).toEqual([])
  })

  test('a kept page that an element with a key loses gets a warning', async () => {
    const page = await open(3)
    await visitList(page, '<div :key="$route.fullPath"><router-view/></div>', ['/a', '/a?x'])
    expect(page.problems).toEqual([expect.stringMatching(/Frame\.vue: A kept page was lost/)])
  })

  test('a component with a router of its own shows its own route', async () => {
    const page = await open(3)
    const texts = await page.evaluate(async () => {
      const router = new Router.default({ mode: 'abstract', routes: [{ path: '/one', component: counted('step') }] })
      await router.push('/one')
      const component = { template: '<Wizard/>', components: { Wizard: { router, template: '<router-view/>' } } }
      return visit('<router-view/>', [{ path: '/a', component, meta: KEPT }], ['/a', '/', '/a'])
    })
    expect(words(texts)).toEqual(['step1@/one', 'home', 'step1@/one'])
  })
})

describe.each(SERVED_ROUTERS.slice(1))('on Vue 3 and Router %i', (router) => {
  test.each([
    [
      '<router-view v-slot="{ Component }"><KeepAlive><component :is="Component"/></KeepAlive></router-view>',
      /own <KeepAlive>/,
    ],
    ['<router-view :route="$route"/>', /`route` prop/],
    [
      `<component :is="{ __file: '/kit/src/main.vue', template: '<p><slot/></p>' }"><router-view :route="$route"/></component>`,
      /`route` prop/,
    ],
  ])('%s gets one warning', async (layout, cause) => {
    const page = await open(router)
    await visitList(page, layout)
    expect(page.problems).toEqual([expect.stringMatching(cause)])
    expect(page.problems[0]).toContain('Frame.vue')
  })

  test("views get the router's own route, and a kept page's own <KeepAlive> activates once for each visit", async () => {
    const page = await open(router)
    const [texts, log] = await page.evaluate(async () => {
      const log = []
      const Tab = { template: '<i/>', activated: () => log.push('in'), deactivated: () => log.push('out') }
      const routes = [
        { path: '/a', meta: KEPT, component: { template: '<KeepAlive><Tab/></KeepAlive>', components: { Tab } } },
      ]
      const view =
        '<router-view v-slot="{ Component, route }">{{ route === $router.currentRoute.value }}<component :is="Component"/></router-view>'
      return [await visit(view, routes, ['/a', '/', '/a']), log]
    })
    expect([texts, log]).toEqual([
      ['true', 'truehome', 'true'],
      ['in', 'out', 'in'],
    ])
  })

  test('<KeepAlive include> finds a parent by the name of its file', async () => {
    const page = await open(router)
    const texts = await page.evaluate(() => {
      const component = { ...counted('box', '<router-view/>'), __name: 'box' }
      const view =
        '<router-view v-slot="{ Component }"><KeepAlive include="box"><component :is="Component"/></KeepAlive></router-view>'
      return visit(
        view,
        [{ path: '/a', component, children: [{ path: 'b', component: counted('b') }] }],
        ['/a', '/', '/a'],
      )
    })
    expect(words(texts)).toEqual(['box1@/a', 'home', 'box1@/a'])
  })

  test('with no Options API, the template of a hidden page keeps its $route', async () => {
    const page = await open(router, { hasOptionsApi: false })
    const seen = await page.evaluate(async () => {
      const [seen, tick] = [new Set(), Vue.ref(0)]
      const component = { template: '<p>{{ tick }}{{ seen.add($route.fullPath) }}</p>', setup: () => ({ seen, tick }) }
      await visit('<router-view/>', [{ path: '/a', component, meta: KEPT }], ['/a?x', '/a?y', '/?z'])
      tick.value++
      await Vue.nextTick()
      return [...seen]
    })
    expect([seen, page.problems]).toEqual([['/a?x', '/a?y'], []])
  })
})

test('on Router 3.0, a view in a component of a returning parent shows the page that was asked for', async () => {
  const page = await open(3, { routerPackage: 'vue-router30' })
  const texts = await page.evaluate(() => {
    const children = [
      { path: 'a', component: counted('a'), meta: KEPT },
      { path: 'b', component: counted('b') },
    ]
    const shell = { template: '<div><app-main/></div>', components: { AppMain: { template: '<p><router-view/></p>' } } }
    return visit(
      '<router-view/>',
      [{ path: '/s', component: shell, children }],
      ['/s/a', '/s/b', '/', '/s/a', '/', '/s/b'],
    )
  })
  expect(words(texts)).toEqual(['a1@/s/a', 'b1@/s/b', 'home', 'a1@/s/a', 'home', 'b2@/s/b'])
  expect(page.problems).toEqual([])
})
