const fs = require('node:fs')
const fc = require('fast-check')
const { pagesFolder, routesOf } = require('../support/generate')
const { ROUTERS, createRouter, go } = require('../support/routers')
const { fromSource } = require('../support/from-source')
const { runsOf } = require('../support/matrix')

const { wrapInLayouts } = fromSource('runtime/layouts/wrap')

// The model knows nothing of the generator. For each name: what it takes, and samples of that, its own address first.
const NOTHING = ['', ['']]
const FOLDERS = {
  a: ['/a', ['/a']],
  b: ['/b', ['/b']],
  '(g)': NOTHING,
  '(h)': NOTHING,
  '[p]': ['/[^/]+', ['/v']],
  '@[m]': ['/@[^/]+', ['/@v']],
}
const NAMES = {
  ...FOLDERS,
  index: NOTHING,
  '[[o]]': ['(/[^/]+)?', ['/v', '']],
  '[t]+': ['(/[^/]+)+', ['/v/w', '/v', '/v/w/x/y/z']],
  '[...all]': ['(/.*)?', ['/v/w/x/y/z', '/v', '']],
}

const isGroup = (parts) => parts.at(-1).startsWith('(')
const patternOf = (parts) => parts.map((part) => NAMES[part][0]).join('')
const takes = (parts, address) => new RegExp(`^${patternOf(parts)}$`).test(address)
const samplesOf = (parts) =>
  NAMES[parts.at(-1)][1].map(
    (end) =>
      parts
        .slice(0, -1)
        .map((part) => NAMES[part][1][0])
        .join('') + end,
  )
const fileOf = (parts) => `${parts.map((part, depth) => part.replace(/\[(\w)\]/, `[$1${depth}]`)).join('/')}.vue`

const trees = fc.uniqueArray(
  fc
    .tuple(fc.array(fc.constantFrom(...Object.keys(FOLDERS)), { maxLength: 3 }), fc.constantFrom(...Object.keys(NAMES)))
    .map(([folders, name]) => [...folders, name]),
  {
    minLength: 4,
    maxLength: 20,
    size: 'max',
    selector: (parts) => (isGroup(parts) ? parts.join('/') : patternOf(parts)),
  },
)

function shuffleListings(seed) {
  const { readdirSync } = fs
  return jest.spyOn(fs, 'readdirSync').mockImplementation((...values) => {
    const entries = readdirSync(...values)
    return fc.sample(fc.shuffledSubarray(entries, { minLength: entries.length }), { seed, numRuns: 1 })[0]
  })
}

test('each page is reached by its own address, on every router and in any order of listing', async () => {
  const counts = { own: 0, contested: 0 }
  await fc.assert(
    fc.asyncProperty(trees, fc.integer(), fc.boolean(), async (files, seed, withLayout) => {
      const folder = pagesFolder(files.map(fileOf))
      const routers = ROUTERS.map((routerVersion) => {
        const listing = shuffleListings(seed)
        const { routes, code } = routesOf(folder, { routerVersion })
        listing.mockRestore()
        expect(code).toBe(routesOf(folder, { routerVersion }).code)
        return createRouter(
          routerVersion,
          withLayout
            ? wrapInLayouts(routes, {
                components: { default: { id: 'L' } },
                defaultLayout: 'default',
                router: routerVersion,
              })
            : routes,
        )
      })

      const pages = files.filter((parts) => !isGroup(parts))
      for (const page of pages) {
        const [address] = samplesOf(page)
        const ancestors = page
          .map((_, depth) => fileOf(page.slice(0, depth + 1)))
          .filter((file) => files.map(fileOf).includes(file))
        const expected = [...(withLayout ? ['L'] : []), ...ancestors]
        const shown = []
        for (const router of routers)
          shown.push((await go(router, address || '/')).shown.split(' > ').slice(0, expected.length))

        // The address is the page's own if whatever else takes it is more general. Otherwise the routers must agree.
        const rivals = pages.filter((other) => takes(other, address))
        const covers = (outer, inner) => samplesOf(inner).every((sample) => takes(outer, sample))
        const isOwn = rivals.every((rival) => rival === page || (covers(rival, page) && !covers(page, rival)))
        counts[isOwn ? 'own' : 'contested']++
        expect([address, shown]).toEqual([address, ROUTERS.map(() => (isOwn ? expected : shown.at(-1)))])
      }
    }),
    { seed: 20, numRuns: runsOf({ quick: 50, long: 200 }) },
  )
  expect(counts.own).toBeGreaterThan(counts.contested * 5)
})
