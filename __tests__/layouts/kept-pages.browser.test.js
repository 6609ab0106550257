const { openPage } = require('../support/browser')
const { serveFixture } = require('../support/browser-app')
const { block } = require('../support/files')
const { IS_MATRIX } = require('../support/matrix')
const { SERVED_ROUTERS } = require('../support/routers')
const { eventually, sleep } = require('../support/waiting')

/** It shows how many of it have been made, and logs what happens to it. It has no name. */
function counted(router, name, meta = '{}', { text = name, inner = '' } = {}) {
  const say = (event) => `log.push('${name} ${event}')`
  const entered = `(page) => log.push('${name} entered ' + page.number)`
  return `<template><div>${text}{{ number }}{{ gift }} ${inner}</div></template>
<script>
import { watch } from 'vue'
import { useRoute } from 'vue-router${router === 3 ? '/composables' : ''}'
export default {
  inject: { gift: { default: '' } },
  data: () => ({ number: (window['made ${name}'] = (window['made ${name}'] || 0) + 1) }),
  setup() { const route = (routes['${name}'] = useRoute()); watch(() => route.path, (path) => log.push('${name} uses ' + path)) },
  created() { instances['${name}'] = new WeakRef(this.$data) },
  watch: { '$route.path'(path) { log.push('${name} sees ' + path) } },
  activated() { ${say('activated')} },
  ${router === 3 ? 'destroyed' : 'unmounted'}() { ${say('gone')} },
  beforeRouteEnter${router === 3 ? `(to, from, next) { next(${entered}) }` : `: () => ${entered}`},
  beforeRouteLeave(${router === 3 ? 'to, from, next' : ''}) { log.push('${name} left ' + this.number); ${router === 3 ? 'next()' : ''} },
}
</script>${meta && block(`{ meta: ${meta} }`)}`
}

const SCROLLER = '<nav style="height: 50px; overflow: auto"><p style="height: 500px" /></nav>'
const KEPT = '{ keepAlive: true }'

function filesFor(router) {
  const page = (...values) => counted(router, ...values)
  const fading =
    router === 3
      ? '<transition mode="out-in"><router-view :key="$route.path" /></transition>'
      : '<RouterView v-slot="{ Component }"><transition mode="out-in"><component :is="Component" /></transition></RouterView>'
  const imported = "import { RouterView } from 'vue-router'\nexport default { components: { RouterView } }"
  return {
    'src/layouts/default.vue':
      "<template><main>plain:{{ title }}<slot /></main></template><script>export default { props: ['title'] }</script>",
    'src/layouts/wide.vue':
      "<template><div>wide:<Content /><router-view name='side' /></div></template><script>import Content from '../Content.vue'\nexport default { components: { Content }, provide: { gift: '+' } }</script>",
    'src/Content.vue': `<template><section>${fading}</section></template><script>${imported}</script>`,
    'src/middleware/count.global.js': "export default (to) => void log.push('guard ' + to.path)",
    'src/Own.vue': page('own', ''),
    'src/pages/index.vue': page('home', "{ layoutProps: { title: 'T' } }"),
    'src/pages/list.vue': page('list', KEPT, { inner: SCROLLER }),
    'src/pages/chart.vue': page('chart', "{ layout: 'wide', keepAlive: true }", { inner: SCROLLER }),
    'src/pages/chart@side.vue': '<template><i>legend</i></template>',
    'src/pages/table.vue': page('table', "{ layout: 'wide' }"),
    'src/pages/print.vue': page('print', '{ layout: false }'),
    'src/pages/item/[id].vue': page('item', KEPT),
    'src/pages/search.vue': page('search', "{ keepAlive: 'query' }"),
    'src/pages/shop.vue': page('shop', '{}', { inner: '<router-view />' }),
    'src/pages/shop/cart.vue': page('cart', KEPT),
    'src/pages/shop/till.vue': page('till'),
  }
}

async function start(router, { keepAlive = 'true', mode = 'development' } = {}) {
  const options = `{ layouts: { keepAlive: ${keepAlive} }, middleware: true, lazyCompilation: true }`
  const app = await serveFixture(
    'kept.js',
    router,
    `plugins: [new VueRegistrationPlugin(${options})], more: { performance: false }`,
    filesFor(router),
    { mode },
  )
  const page = await openPage(app.url)
  const shows = (text) =>
    eventually(async () => expect((await page.innerText('body')).replace(/\s/g, '')).toBe(text), 10_000)
  const takeLog = () => sleep(150).then(() => page.evaluate(() => window.log.splice(0)))
  /** Gives what was logged on the way. */
  async function go(to, text) {
    await page.evaluate((target) => window.router.push(target).then(() => {}), to)
    await shows(text)
    return takeLog()
  }
  await shows('plain:Thome1')
  const drop = (path) => page.evaluate((given) => window.drop(given), path).then(takeLog)
  return { app, page, go, shows, drop }
}

describe.each(SERVED_ROUTERS)('on Router %i', (router) => {
  test.each(IS_MATRIX ? ['development', 'production'] : ['production'])(
    'in %s, a page is kept through other pages and layouts, at any depth',
    async (mode) => {
      const { page, go } = await start(router, { mode })
      const logs = []
      for (const [to, text] of [
        ['/list', 'plain:list1'],
        ['/', 'plain:Thome2'],
        ['/chart', 'wide:chart1+legend'],
        ['/table', 'wide:table1+'],
        ['/print', 'print1'],
        ['/own', 'own1'],
        ['/shop/cart', 'plain:shop1cart1'],
        ['/shop/till', 'plain:shop1till1'],
        ['/table', 'wide:table2+'],
        ['/shop/till', 'plain:shop1till2'],
        ['/item/1', 'plain:item1'],
        ['/item/2', 'plain:item2'],
        ['/print', 'print2'],
        ['/item/1?tab=a', 'plain:item1'],
        ['/own', 'own1'],
        ['/shop/cart', 'plain:shop1cart1'],
        ['/chart', 'wide:chart1+legend'],
      ])
        logs.push(...(await go(to, text)))
      expect(logs.filter((line) => /^(?:list|chart|own|cart|item) (?:sees|uses|gone)/.test(line))).toEqual([])
      expect(logs.filter((line) => /^(?:till|table|print) gone/.test(line))).toHaveLength(6)
      expect((await go('/list', 'plain:list1')).sort()).toEqual([
        'chart left 1',
        'guard /list',
        'list activated',
        'list entered 1',
      ])
      const scrollTo = (top) => page.$eval('nav', (nav, given) => (nav.scrollTop = given), top).then(() => sleep(150))
      const scrollTop = () => page.$eval('nav', (nav) => nav.scrollTop)
      await scrollTo(120)
      await go('/chart', 'wide:chart1+legend')
      await scrollTo(70)
      await go('/list', 'plain:list1')
      expect(await scrollTop()).toBe(120)
      await go('/table', 'wide:table3+')
      await go('/chart', 'wide:chart1+legend')
      expect(await scrollTop()).toBe(70)
      expect(await go('/item/2', 'plain:item2')).toContain('item entered 2')
      expect(await go('/list', 'plain:list1')).toContain('item left 2')
      expect(page.problems).toEqual([])
    },
  )

  // A production build takes several times as long, and the test above has one.
  test.each(IS_MATRIX ? ['development', 'production'] : ['development'])(
    'in %s, a page that is dropped or over the limit is unmounted and freed',
    async (mode) => {
      const { page, go, drop } = await start(router, { keepAlive: '{ max: 3 }', mode })
      await go('/shop/cart', 'plain:shop1cart1')
      await go('/item/1', 'plain:item1')
      await go('/item/2', 'plain:item2')
      expect(await drop('/item/1')).toEqual(['item gone'])
      expect(await go('/chart', 'wide:chart1+legend')).toContain('item left 2')
      expect(await go('/list', 'plain:list1')).toEqual(expect.arrayContaining(['cart gone', 'shop gone']))
      // The one on the screen goes when it is left.
      expect((await drop()).sort()).toEqual(['chart gone', 'item gone'])
      expect(await go('/print', 'print1')).toContain('list gone')
      await go('/', 'plain:Thome2')
      // Through its hidden classes, V8 holds on to the first layout of Vue 2, and so to that layout's last child.
      const dropped = router === 3 ? ['item', 'cart'] : ['item', 'cart', 'list']
      await eventually(async () => {
        await page.requestGC()
        const alive = await page.evaluate((names) => names.filter((name) => window.instances[name].deref()), dropped)
        expect(alive).toEqual([])
      }, 5000)
      await go('/list', 'plain:list2')
      expect(page.problems).toEqual([])
    },
  )

  test("with keepAlive: 'query' there is an instance for each query, which can be dropped alone", async () => {
    const { go, drop } = await start(router)
    await go('/search?a=1&b=2', 'plain:search1')
    await go('/search?a=2', 'plain:search2')
    await go('/search', 'plain:search3')
    await go('/search?b=2&a=1#top', 'plain:search1')
    await go('/print', 'print1')
    expect([await drop('/search?b=2&a=1'), await drop('/search?')]).toEqual([['search gone'], ['search gone']])
    await go('/search?a=2', 'plain:search2')
    await go('/search?a=1&b=2', 'plain:search4')
    await go('/print', 'print2')
    expect(await drop('/search')).toEqual(['search gone', 'search gone'])
  })

  test('a store that a page which is not kept has made follows the route, also while its layout is away', async () => {
    const { page, go } = await start(router)
    await go('/list', 'plain:list1')
    await go('/shop/till', 'plain:shop1till1')
    await go('/chart', 'wide:chart1+legend')
    expect(await page.evaluate('[routes.home.path, routes.till.path, routes.list.path]')).toEqual([
      '/chart',
      '/chart',
      '/list',
    ])
  })

  test('a hot update shows in a kept page, on the screen or away, and a new page loses none', async () => {
    const { app, page, go, shows } = await start(router)
    const save = (text, more = '') =>
      app.write({ 'src/pages/list.vue': counted(router, 'list', KEPT, { text }).replace('export', `${more}export`) })
    await go('/item/1', 'plain:item1')
    await go('/list', 'plain:list1')
    save('first')
    await shows('plain:first1')
    save('second', 'window.version = 2\n')
    await shows('plain:second2')
    await go('/print', 'print1')
    save('third', 'window.version = 3\n')
    await eventually(async () => expect(await page.evaluate(() => window.version)).toBe(3))
    await go('/list', 'plain:third3')
    app.write({ 'src/pages/late.vue': counted(router, 'late') })
    await eventually(() => page.evaluate(() => window.router.getRoutes().find(({ path }) => path === '/late').path))
    await go('/item/1', 'plain:item1')
    expect(page.problems).toEqual([])
  })
})
