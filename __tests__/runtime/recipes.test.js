const zlib = require('node:zlib')
const { addPageResolver, buildMenu, replaceRoutes, routesFromItems } = require('../../dist/runtime')
const { createApp } = require('../support/app')
const { ROUTERS, createRouter, expectVisits, go, locationOf } = require('../support/routers')
const { eventually } = require('../support/waiting')
const { testWithLinkedPackages } = require('../support/system')
const { fromSource } = require('../support/from-source')

const { connectHotUpdates } = fromSource('runtime/table/hot-table')

const view = (id) => ({ id })
const pages = { A: view('A'), B: async () => ({ default: view('B') }), Lost: view('Lost') }

test('buildMenu gives full paths in route order', () => {
  const menu = (name, aggregator) => ({ menu: { name, aggregator } })
  const routes = [
    {
      path: '/shop',
      children: [{ path: '', meta: menu('All', 'Shop') }, { path: 'x' }, { path: '/top', meta: menu('Shop') }],
    },
    {
      path: '/',
      children: [
        { path: 'find', meta: menu('Find', 'Shop') },
        { path: '', meta: menu('Home', '__proto__') },
      ],
    },
  ]
  expect(buildMenu(routes)).toEqual([
    {
      name: 'Shop',
      submenu: [
        { aggregator: 'Shop', name: 'All', path: '/shop' },
        { aggregator: 'Shop', name: 'Find', path: '/find' },
      ],
    },
    { name: 'Shop', path: '/top', submenu: [] },
    { name: '__proto__', submenu: [{ aggregator: '__proto__', name: 'Home', path: '/' }] },
  ])
})

testWithLinkedPackages('an app that imports only buildMenu ships under 1 kB', async () => {
  const app = createApp({ 'src/main.js': "export { buildMenu } from 'vue-registration-webpack-plugin/runtime'" })
  const built = await app.build({ mode: 'production', optimization: { minimize: true } })
  expect(built.run().buildMenu([])).toEqual([])
  expect(zlib.gzipSync(app.bundles()['main.js']).length).toBeLessThan(1000)
})

test('routesFromItems', () => {
  const items = [{ path: '/a', view: 'A', title: 'T', name: 'a', meta: { n: 1 } }, { path: '/heading' }]
  expect(routesFromItems(items, pages)).toEqual([
    { path: '/a', name: 'a', component: pages.A, meta: { n: 1, title: 'T' } },
  ])
  for (const name of ['Typo', 'constructor', '__proto__']) {
    expect(() => routesFromItems([{ path: '/', view: name }], pages)).toThrow(`Unknown view "${name}"`)
  }
})

describe.each([...ROUTERS, '3.0'])('on Router %s', (version) => {
  const own = () => createRouter(version, [{ path: '/own', component: view('own') }])

  test('replaceRoutes swaps the table and resolves the address again', async () => {
    const router = createRouter(version, [
      { path: '/a', component: view('old') },
      { path: '/gone', component: view('gone') },
    ])
    await go(router, '/a?x=1#h')
    await replaceRoutes(router, [{ path: '/a', component: view('new') }])
    expect(locationOf(router)).toMatchObject({ shown: 'new', fullPath: '/a?x=1#h' })
    await expectVisits(router, { '/gone': '' })
  })

  test('replaceRoutes starts no navigation in a router that has had none', async () => {
    const router = own()
    await replaceRoutes(router, [{ path: '/', component: view('home') }])
    expect(locationOf(router).shown).toBe('')
    await expectVisits(router, { '/': 'home' })
  })

  if (version !== '3.0')
    test('the resolver runs on each navigation, the table does not grow, and it can be removed', async () => {
      const router = own()
      const resolve = jest.fn((to) => ({ '/a': 'A', '/b': { page: 'B', props: { n: 1 } } })[to.path])
      const remove = addPageResolver(router, { pages, resolve, notFound: 'Lost' })
      router.addRoute({
        path: '/later/:id',
        alias: '/also/:id',
        component: view('later'),
        children: [{ path: 'c', component: view('c') }],
      })
      const size = router.getRoutes().length
      await expectVisits(router, {
        '/own': 'own',
        '/a': 'A',
        '/a?x': 'A',
        '/zzz': 'Lost',
        '/later/1': 'later',
        '/b': 'B',
      })
      expect([resolve.mock.calls.length, router.getRoutes().length, locationOf(router).matched[0].props]).toEqual([
        4,
        size,
        { default: { n: 1 } },
      ])
      await go(router, '/b')
      expect(resolve).toHaveBeenCalledTimes(4)
      remove()
      await expectVisits(router, { '/a': '', '/own': 'own', '/also/1/c': 'later > c' })
    })

  test('a late answer or failure does not override a newer navigation', async () => {
    const router = own()
    const pending = {}
    const onError = jest.fn()
    router.onError(onError)
    addPageResolver(router, {
      pages,
      resolve: (to) => (to.path === '/b' ? 'B' : new Promise((...settle) => (pending[to.path] = settle))),
    })
    const slow = []
    for (const path of ['/slow', '/failing']) {
      slow.push(router.push(path).catch(() => {}))
      await eventually(() => expect(pending[path]).toBeDefined())
    }
    await go(router, '/b')
    pending['/slow'][0]('A')
    pending['/failing'][1](new Error('late'))
    await Promise.all(slow)
    expect([locationOf(router).shown, onError.mock.calls]).toEqual(['B', []])
  })

  test.each([
    [() => Promise.reject(new Error('down')), /down/],
    [() => '__proto__', /Unknown view "__proto__"/],
  ])('a failure reaches onError, and the page stays (%#)', async (resolve, message) => {
    const router = own()
    const errors = []
    router.onError((error) => errors.push(error.message))
    addPageResolver(router, { pages, resolve })
    await go(router, '/own')
    await expect(go(router, '/x')).rejects.toThrow(message)
    expect([errors, locationOf(router).shown]).toEqual([[expect.stringMatching(message)], 'own'])
  })

  test('a resolver keeps to its path, outlasts replaceRoutes, and shares nothing with another router', async () => {
    const [first, second] = [own(), own()]
    addPageResolver(first, { pages, path: '/cms/*', resolve: () => 'A' })
    addPageResolver(second, { pages, resolve: () => 'B' })
    await replaceRoutes(first, [])
    await Promise.all([first.push('/cms/x'), second.push('/cms/x')])
    expect([locationOf(first).shown, locationOf(second).shown]).toEqual(['A', 'B'])
    await expectVisits(first, { '/other': '', '/own': '' })
  })

  test('a resolver that comes late takes the address that is open', async () => {
    const router = own()
    await go(router, '/x')
    addPageResolver(router, { pages, resolve: () => 'A' })
    await eventually(() => expect(locationOf(router).shown).toBe('A'))
  })
})

describe('before Router 3.5', () => {
  test('a resolver works, and undoing it names the version that is needed', async () => {
    const router = createRouter('3.0', [])
    const remove = addPageResolver(router, { pages, resolve: (to) => to.path.slice(1) })
    expect(remove).toThrow('needs Vue Router 3.5 or later, and this is 3.0.2')
    await expectVisits(router, { '/A': 'A', '/B': 'B' })
  })

  test('handleHotUpdate says so too, and leaves a change to a reload', () => {
    const warn = jest.spyOn(console, 'warn').mockImplementation(() => {})
    const hot = { accept: jest.fn(), dispose() {} }
    connectHotUpdates(hot, [])(createRouter('3.0', []))
    expect([hot.accept.mock.calls, warn.mock.calls]).toEqual([[], [[expect.stringContaining('3.5 or later')]]])
    warn.mockRestore()
  })
})
