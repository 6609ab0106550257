// Random apps and sessions, as data, for fixtures/like-the-router.
const fc = require('fast-check')

const VIEWS = [
  'plain',
  'tools',
  'fade',
  'out-in',
  'fallback',
  'keyed',
  'keyed-fade',
  'wrapped',
  'cached',
  'cached-keyed',
]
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
function appOf(isVue3, [isSimple, layouts, leaves, shop]) {
  // Vue's <KeepAlive> stands outside a <Suspense>, and so changes the order for all pages. Under a key, it keeps nothing.
  const fitsKeepAlive = isSimple && !/suspense|keyed|wrapped|cached/.test(layouts.default)
  // A cache of the app's own lives as long as its layout or parent, which is longer where a kept page holds that.
  const hasOneLayout = fitsKeepAlive || /cached/.test(layouts.default + shop.view)
  const layoutOf = ({ layout }) => (hasOneLayout ? undefined : layout)
  const renewsPages = /keyed-fade|cached-keyed|wrapped/.test(layouts.default + layouts.wide + shop.view)
  // Only a guard that the router remembers can refuse.
  const refusesAt = (at) => leaves[at].refuses && !renewsPages
  const top = ['/', '/a', '/b', '/item/:id'].map((path, at) => {
    const layout = layoutOf(leaves[at])
    const waits = isVue3 && at > 0 && leaves[at].waits && layouts[layout ?? 'default'] === 'suspense'
    return {
      ...leaves[at],
      id: `page${at}`,
      path,
      layout,
      waits,
      refuses: refusesAt(at),
      ...(at === 0 && { middleware: [] }),
    }
  })
  // Vue 2 loses them under an element with a key, and the build says so.
  const keepsChildren = !hasOneLayout && (isVue3 || layouts[shop.layout ?? 'default'] !== 'wrapped')
  // A key inside a key gives the plain app copies of its pages, or fades within fades.
  const isKeyed = /keyed|wrapped/.test(layouts[layoutOf(shop) ?? 'default'])
  const view = isKeyed && /wrapped|cached-keyed/.test(shop.view) ? 'plain' : shop.view
  const children = ['cart', 'order/:id'].map((path, at) => {
    const { keepAlive, middleware } = leaves[4 + at]
    return {
      id: `child${at}`,
      path,
      refuses: refusesAt(4 + at),
      middleware,
      keepAlive: keepsChildren ? keepAlive : undefined,
    }
  })
  return {
    fitsKeepAlive,
    renewsPages,
    layouts,
    pages: [...top, { view, id: 'shop', path: '/shop', layout: layoutOf(shop), children }],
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
  // Most faults lie between the children of one parent.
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

function randomSessions(isVue3, seed, count) {
  const view = fc.constantFrom(...VIEWS, 'slot', ...(isVue3 ? ['suspense', 'suspense'] : []))
  const parts = [
    fc.boolean(),
    fc.record({ default: view, wide: view.filter((kind) => !/cached/.test(kind)) }),
    fc.array(page, { minLength: 6, maxLength: 6 }),
    parent,
  ]
  const app = fc.tuple(...parts).map((values) => appOf(isVue3, values))
  return fc.sample(fc.record({ app, steps: fc.array(step, { minLength: 14, maxLength: 14 }) }), {
    seed,
    numRuns: count,
    unbiased: true,
  })
}

module.exports = { randomSessions }
