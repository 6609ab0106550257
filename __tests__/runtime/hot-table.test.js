const fc = require('fast-check')
const { replaceRoutes } = require('../../dist/runtime')
const { ROUTERS, createRouter, go, locationOf } = require('../support/routers')
const { eventually, sleep } = require('../support/waiting')
const { fromSource } = require('../support/from-source')
const { runsOf } = require('../support/matrix')

const { connectHotUpdates } = fromSource('runtime/table/hot-table')
const { wrapInLayouts } = fromSource('runtime/layouts/wrap')

const view = (id) => ({ id })
const lazy = (id) => async () => view(id)
const SHARED = view('shared')

/** Each gives new records, as a new version of the module would. */
const GENERATED = [
  (n) => ({ path: '/a', name: 'a', component: lazy(`a${n}`) }),
  (n) => ({
    path: '/b',
    component: lazy(`b${n}`),
    children: [{ path: '', name: 'b', component: lazy(`b index${n}`) }],
  }),
  (n) => ({
    path: '/c',
    name: 'c',
    alias: '/see',
    component: lazy(`c${n}`),
    children: [{ path: ':id(\\d+)', component: lazy('c id') }],
  }),
  (n) => ({ path: '/d', component: view(`d${n}`), children: [{ path: '', redirect: '/a' }] }),
  () => ({ path: '/e', component: SHARED }),
  () => ({ path: '/f', redirect: '/own' }),
]
const OWN = () => [
  { path: '/own', component: view('own') },
  { path: '/moved', redirect: '/own' },
  { path: '/reuse', component: SHARED },
  { path: '/box', name: 'box', component: view('box') },
  { path: '/shell', component: view('shell'), children: [{ path: '', redirect: '/own' }] },
]
const ADDITIONS = [
  (router) =>
    router.addRoute({
      path: '/late',
      component: lazy('late'),
      children: [{ path: '', component: lazy('late index') }],
    }),
  (router) => router.addRoute('box', { path: ':n(\\d+)', component: view('numbered') }),
  (router) => router.addRoute('box', { path: 'named', name: 'named', component: view('named') }),
]
const ADDRESSES = '/a /b /c /c/1 /see/1 /c/extra /d /e /f /own /moved /reuse /shell /box /box/1 /box/named /late'.split(
  ' ',
)
const SETUPS = {
  none: () => undefined,
  layouts: (router) => (routes) =>
    wrapInLayouts(routes, { components: { default: view('L') }, defaultLayout: 'default', router }),
  'its own': () => (routes) => [
    ...routes.map((route) => ({
      path: route.path,
      component: view('W'),
      children: [{ ...route, path: '', alias: [] }],
    })),
    { path: '/extra', redirect: '/own' },
  ],
}

/** Runs one version of the pages module after the other, as webpack does. */
function pagesModule() {
  let dispose
  return (routes) => {
    const data = {}
    dispose?.(data)
    return connectHotUpdates({ data, accept() {}, dispose: (callback) => (dispose = callback) }, routes)
  }
}

async function summaryOf(router) {
  const visits = []
  for (const address of ADDRESSES) {
    const { shown, path, name } = await go(router, address)
    visits.push([address, path, shown, name])
  }
  // Routers 4 and 5 give a child its parent's alias only if they get both at once.
  return {
    visits,
    records: router
      .getRoutes()
      .filter(({ path }) => path !== '/see/extra')
      .map(({ path, name }) => `${path} ${name}`)
      .sort(),
  }
}

test("after any updates, a router equals a new one with the last table and the app's own routes", async () => {
  const tables = fc.array(fc.subarray([...GENERATED.keys()], { minLength: 1 }), { minLength: 2, maxLength: 4 })
  const apps = fc.record({
    version: fc.constantFrom(...ROUTERS),
    setupName: fc.constantFrom(...Object.keys(SETUPS)),
    byAddRoute: fc.boolean(),
    additions: fc.subarray([...ADDITIONS.keys()]),
    addsChild: fc.boolean(),
  })
  await fc.assert(
    fc.asyncProperty(tables, apps, async (picks, { version, setupName, byAddRoute, additions, addsChild }) => {
      const setup = SETUPS[setupName](version)
      const tableAt = (n) => picks[n].map((pick) => GENERATED[pick](n))
      function start(routes) {
        const given = setup?.(routes) ?? routes
        const router = createRouter(version, byAddRoute ? OWN() : [...OWN(), ...given])
        if (byAddRoute) for (const route of given) router.addRoute(route)
        for (const addition of additions) ADDITIONS[addition](router)
        if (addsChild && picks[0].includes(2) && routes.some(({ path }) => path === '/c'))
          router.addRoute('c', { path: 'extra', component: view('extra') })
        return router
      }
      const run = pagesModule()
      const first = tableAt(0)
      const handleHotUpdate = run(first)
      const router = start(first)
      handleHotUpdate(router, setup)
      for (let n = 1; n < picks.length; n++) {
        // Visits put loaded components in place of the lazy ones.
        await summaryOf(router)
        await go(router, '/own')
        run(tableAt(n))
        await sleep(0)
      }
      expect(await summaryOf(router)).toEqual(await summaryOf(start(tableAt(picks.length - 1))))
    }),
    { seed: Number(process.env.SEED ?? 5), numRuns: runsOf({ quick: 60, long: 200 }) },
  )
})

describe.each(ROUTERS)('replaceRoutes on Router %i', (version) => {
  const slow = (id) => () => sleep(30).then(() => view(id))
  const table = (age) => [
    { path: '/', component: view(`${age} home`) },
    { path: '/other', component: view('other') },
    { path: '/reports', component: slow(`${age} reports`) },
  ]
  const shows = (router, id) => eventually(() => expect(locationOf(router).shown).toBe(id), 2000)

  test.each(['first', 'later'])('a %s navigation that is under way ends on the new table', async (when) => {
    const router = createRouter(version, table('old'))
    if (when === 'later') await go(router, '/')
    router.push('/reports?a=1').catch(() => {})
    await sleep(5)
    await replaceRoutes(router, table('new'))
    await shows(router, 'new reports')
    expect(locationOf(router).fullPath).toBe('/reports?a=1')
  })

  test('a newer navigation wins over the one that was under way', async () => {
    const router = createRouter(version, table('old'))
    await go(router, '/')
    router.push('/reports').catch(() => {})
    await sleep(5)
    await replaceRoutes(router, table('new'))
    await go(router, '/other')
    await sleep(120)
    expect(locationOf(router).shown).toBe('other')
  })

  test('a navigation that a guard has refused stays refused', async () => {
    const router = createRouter(version, table('old'))
    await go(router, '/')
    const remove = router.beforeEach(version === 3 ? (to, from, next) => next(false) : () => false)
    await go(router, '/other')
    remove()
    await replaceRoutes(router, table('new'))
    await sleep(50)
    expect(locationOf(router).shown).toBe('new home')
  })

  test('a guard of the first navigation may replace the routes each time that it runs', async () => {
    const router = createRouter(version, [])
    const load = jest.fn(() => replaceRoutes(router, table('new')))
    router.beforeEach(version === 3 ? (to, from, next) => load().then(next) : () => load())
    router.push('/other').catch(() => {})
    await shows(router, 'other')
    expect(load).toHaveBeenCalledTimes(2)
  })
})
