const fc = require('fast-check')
const { block } = require('../support/files')
const { pagesFolder, routesOf } = require('../support/generate')
const { ROUTERS, createRouter, expectVisits, go } = require('../support/routers')
const { onCleanup } = require('../support/cleanup')
const { runsOf } = require('../support/matrix')

beforeEach(() => {
  // The routers remark on aliases whose parameters differ from their record's.
  const warn = jest.spyOn(console, 'warn').mockImplementation(() => {})
  onCleanup(() => warn.mockRestore())
})

function routerFor(files, routerVersion, { layouts, ...options } = {}) {
  const folder = pagesFolder({ ...files, '../layouts/default.vue': '', '../layouts/wide.vue': '' })
  const { routes } = routesOf(folder, {
    routerVersion,
    ...options,
    layouts: layouts && { layoutsDirs: folder.at('layouts') },
  })
  return createRouter(routerVersion, routes)
}

const FOLDERS = ['a', 'b', '(g)', '(h)', '[p]']
const page = fc.record({
  folders: fc.array(fc.constantFrom(...FOLDERS), { maxLength: 2 }),
  name: fc.constantFrom('a', 'b', 'c', 'index', '[p]', '[...all]'),
  extra: fc.constantFrom(
    '',
    '',
    '',
    'alias',
    'relative alias',
    'parameter alias',
    'star alias',
    'redirect',
    'relative redirect',
    'layout',
  ),
})
const shapeOf = ({ folders, name }) => [...folders, name].filter((part) => !/^\(|^index/.test(part)).join('/')
const trees = fc.uniqueArray(page, { minLength: 3, maxLength: 10, size: 'max', selector: shapeOf })

function filesOf(pages) {
  const entries = pages.map(({ folders, name, extra }, n) => {
    const file = [...folders, name].map((part, depth) => part.replace('[p]', `[p${depth}]`)).join('/')
    // Each alias has addresses of its own, since routers break a tie by an order that they do not promise.
    const isFirst = pages.findIndex((other) => other.extra === extra) === n
    const isPlain = !file.includes('[')
    const fields = {
      alias: isPlain && { alias: `/x${n}` },
      'relative alias': isPlain && { alias: `x${n}` },
      'parameter alias': isPlain && isFirst && { alias: '/:digits(\\d+)' },
      'star alias': isPlain && isFirst && !pages.some((other) => other.name === '[...all]') && { alias: '*' },
      redirect: { redirect: '/target' },
      'relative redirect': isPlain && { redirect: 'target' },
      layout: { meta: { layout: 'wide' } },
    }[extra]
    return [`${file}.vue`, fields ? block(JSON.stringify(fields)) : '']
  })
  const targets = ['', 'a/', 'b/', 'a/a/', 'a/b/', 'b/a/', 'b/b/'].map((folder) => [`${folder}target.vue`, ''])
  return Object.fromEntries([...entries, ...targets])
}

const wrappersOf = (files) =>
  Object.fromEntries(
    Object.keys(files).flatMap((file) =>
      [...file.matchAll(/\)\//g)].map(({ index }) => [`${file.slice(0, index + 1)}.vue`, '']),
    ),
  )

test('layouts and group wrappers change neither the page at an address nor its parameters', async () => {
  const numRuns = runsOf({ quick: 24, long: 90 })
  let throughAliases = 0
  await fc.assert(
    fc.asyncProperty(trees, fc.constantFrom(...ROUTERS), async (pages, version) => {
      const files = filesOf(pages)
      const wrapped = { ...files, ...wrappersOf(files) }
      const routers = [
        routerFor(files, version),
        routerFor(wrapped, version),
        routerFor(files, version, { layouts: true }),
      ]
      routers.push(routerFor(wrapped, version, { layouts: true }))
      const steps = [
        'a',
        'b',
        'c',
        '7',
        ...pages.flatMap(({ extra }, n) => (/^(relative )?alias/.test(extra) ? `x${n}` : [])),
      ]
      const deeper = (paths) => paths.flatMap((path) => steps.map((step) => `${path}/${step}`))
      const third = fc.sample(fc.constantFrom(...deeper(deeper(deeper([''])))), { seed: 1, numRuns: 25 })
      for (const address of ['/', ...deeper(['']), ...deeper(deeper([''])), ...third]) {
        const found = []
        for (const router of routers) {
          await go(router, '/target')
          const { shown, params, path } = await go(router, address)
          const pagesShown = shown.split(' > ').filter((id) => !/\)\.vue$|layouts\//.test(id))
          found.push({ address, path, pagesShown, params: { ...params } })
        }
        expect(found).toEqual(found.map(() => found[0]))
        if (/x\d/.test(address) && !Object.keys(found[0].params).length && found[0].pagesShown[0]) throughAliases++
      }
    }),
    { seed: Number(process.env.SEED ?? 12), numRuns },
  )
  expect(throughAliases).toBeGreaterThan(numRuns / 3)
})

describe.each(
  ROUTERS.flatMap((version) => [
    [version, false],
    [version, true],
  ]),
)('on Router %i, with layouts: %s', (version, layouts) => {
  const shown = (ids) => (layouts ? `./layouts/default.vue > ${ids}` : ids)

  test('an alias ranks as a path does', async () => {
    const router = routerFor(
      {
        'index.vue': block("{ alias: '/:lang' }"),
        '404.vue': block("{ alias: '*' }"),
        'pricing.vue': '',
        'u.vue': '',
        'u/[id].vue': block("{ alias: '/v/w/:id' }"),
        'v/[x]/[y].vue': '',
        '[a]/[b]/[c]/[d].vue': block("{ alias: '/v/z/:a/:b/:c/:d' }"),
        'v/[a]/[b]/[c]/[d]/[e].vue': '',
      },
      version,
      { layouts },
    )
    await expectVisits(router, {
      '/pricing': shown('pricing.vue'),
      '/fr': shown('index.vue'),
      '/no/such': shown('404.vue'),
      '/v/w/1': shown('u.vue > u/[id].vue'),
      '/v/x/1': shown('v/[x]/[y].vue'),
      '/v/z/1/2/3/4': shown('[a]/[b]/[c]/[d].vue'),
    })
    expect((await go(router, '/de')).name).toBe('index')
  })

  test('a link by name to a catch-all gives the same parameter on a reload', async () => {
    const router = routerFor({ 'docs/[...rest].vue': '' }, version, { layouts })
    const { fullPath } = await go(router, { name: 'docs-rest', params: { rest: ['a', 'b'] } })
    expect(fullPath).toBe('/docs/a/b')
  })
})

test.each([false, true])(
  "Router 3's `*` and redirect functions are the same in a group (layouts: %s)",
  async (layouts) => {
    const files = { '(g).vue': '', '(g)/lost.vue': block("{ path: '*' }"), '(g)/old.vue': '', '(g)/new.vue': '' }
    const extendRoute = (route) =>
      route.name === 'old' ? { redirect: (to) => ({ path: 'new', query: to.query }) } : route
    const router = routerFor(files, 3, { layouts, extendRoute })
    expect((await go(router, '/old?a=1')).fullPath).toBe('/new?a=1')
    expect(await go(router, '/x/y')).toMatchObject({
      params: { pathMatch: '/x/y' },
      shown: expect.stringMatching(/\(g\)\.vue > \(g\)\/lost/),
    })
  },
)
