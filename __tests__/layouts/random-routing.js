// Random apps and sessions, as data, for fixtures/like-the-router.
const fc = require('fast-check')

const VIEWS = ['plain', 'tools', 'fade', 'out-in', 'fallback', 'keyed']
const rarely = fc.constantFrom(false, false, false, true)

const page = fc.record({
  keepAlive: fc.constantFrom(undefined, undefined, true, true, 'query'),
  hasSide: rarely,
  refuses: rarely,
  waits: fc.boolean(),
  layout: fc.constantFrom(undefined, undefined, 'wide', false),
  middleware: fc.subarray(['moody', 'slow']),
})
const parent = fc.record({ view: fc.constantFrom(...VIEWS), layout: fc.constantFrom(undefined, 'wide') })

/**
 * Vue's own <KeepAlive> can stand for ours in an app with one layout whose kept pages are at the top: `fitsKeepAlive`.
 * Any other app is compared with the same app that keeps nothing.
 */
function appOf(hasSuspense, [isSimple, layouts, leaves, shop]) {
  // Vue's <KeepAlive> stands outside a <Suspense>, and so changes the order for all pages. Under a key, it keeps nothing.
  const fitsKeepAlive = isSimple && !/suspense|keyed/.test(layouts.default)
  const layoutOf = ({ layout }) => (fitsKeepAlive ? undefined : layout)
  const top = ['/', '/a', '/b', '/item/:id'].map((path, at) => {
    const layout = layoutOf(leaves[at])
    const waits = hasSuspense && at > 0 && leaves[at].waits && layouts[layout ?? 'default'] === 'suspense'
    return { ...leaves[at], id: `page${at}`, path, layout, waits, ...(at === 0 && { middleware: [] }) }
  })
  const children = ['cart', 'order/:id'].map((path, at) => {
    const { keepAlive, refuses, middleware } = leaves[4 + at]
    return { id: `child${at}`, path, refuses, middleware, keepAlive: fitsKeepAlive ? undefined : keepAlive }
  })
  return {
    fitsKeepAlive,
    layouts,
    pages: [...top, { ...shop, id: 'shop', path: '/shop', layout: layoutOf(shop), children }],
  }
}

const ADDRESSES = [
  '/',
  '/a',
  '/a?x=1&y=2',
  '/a?y=2&x=1',
  '/b',
  '/item/1',
  '/item/2',
  '/shop',
  '/shop/cart',
  '/shop/order/1',
  '/shop/order/2',
]

const step = fc.record({
  action: fc.constantFrom('push', 'push', 'push', 'push', 'replace', 'back', 'back', 'forward', 'drop'),
  to: fc.constantFrom(...ADDRESSES),
  // What it starts is still waiting when the next step begins.
  holds: rarely,
})

function randomSessions(hasSuspense, seed, count) {
  const view = fc.constantFrom(...VIEWS, 'slot', ...(hasSuspense ? ['suspense', 'suspense'] : []))
  const parts = [
    fc.boolean(),
    fc.record({ default: view, wide: view }),
    fc.array(page, { minLength: 6, maxLength: 6 }),
    parent,
  ]
  const app = fc.tuple(...parts).map((values) => appOf(hasSuspense, values))
  return fc.sample(fc.record({ app, steps: fc.array(step, { minLength: 14, maxLength: 14 }) }), {
    seed,
    numRuns: count,
    unbiased: true,
  })
}

module.exports = { randomSessions }
