const { createApp, LAYOUTS, PAGES } = require('../support/app')
const { block } = require('../support/files')
const { renderText, says } = require('../support/render')
const { ROUTERS, STACKS, createRouter, go } = require('../support/routers')

const plugin = { layouts: { keepAlive: true } }
const VIEW = `${PAGES}export { LayoutView } from 'virtual:generated-layouts'`
const COUNTED = says(
  'list{{ number }}',
  `<script>let made = 0\nexport default { data: () => ({ number: ++made }) }</script>${block("{ meta: { keepAlive: true, layoutProps: { title: 'T' } } }")}`,
)

describe.each(ROUTERS)('on Router %i', (version) => {
  test.each([plugin, {}])('the server gives a layout its props, and keeps nothing (%j)', async (options) => {
    const files = {
      'src/main.js': VIEW,
      'src/layouts/default.vue': says('{{ title }}:<slot/>', "<script>export default { props: ['title'] }</script>"),
      'src/pages/list.vue': COUNTED,
    }
    const { routes, LayoutView } = (await createApp(files, { router: version }).build({ plugin: options })).run()
    const router = createRouter(version, routes)
    await go(router, '/list')
    const render = () => renderText(version, LayoutView, router)
    expect([await render(), await render()]).toEqual(['T:list1', 'T:list2'])
  })
})

test.each([
  [5, ['e.vue:1']],
  [3, ['b.vue:1', 'd.vue:1']],
])('on Router %i, a layout or parent that cannot keep its pages gets a warning', async (router, places) => {
  const files = {
    'src/main.js': VIEW,
    'src/layouts/default.vue': says(
      '<b :key="$route.path">a</b><b v-if="$route.meta.x"/><p v-if="isReady"><slot/></p>',
    ),
    'src/layouts/a.vue': says('\n<router-view :key="$route.path"/>'),
    'src/layouts/b.vue': says('<div :key="$route.path"><div>a</div><slot/></div>'),
    'src/layouts/c.vue': says('<keep-alive><router-view/></keep-alive>'),
    'src/layouts/d.vue': says('<router-view v-if="$route.meta.x"/>'),
    'src/layouts/e.vue': says('<router-view :route="$route"/>'),
    'src/pages/shop.vue': says('<router-view :key="$route.path"/>'),
    'src/pages/shop/list.vue': COUNTED,
  }
  const app = createApp(files, { router })
  expect((await app.build({ plugin })).warnings.match(/\w+\.vue:\d+/g)).toEqual(places)
  expect((await app.build({ plugin: {} })).warnings).toBe('')
})

test('with setupLayouts no page is kept, and the build says so', async () => {
  const app = createApp({
    'src/main.js': LAYOUTS,
    'src/layouts/default.vue': says('<slot/>'),
    'src/pages/a.vue': COUNTED,
  })
  expect((await app.build({ plugin })).warnings).toMatch(/No page is kept[^]*LayoutView/)
  expect((await app.build({ plugin: { layouts: { keepAlive: { max: 0 } } } })).errors).toMatch(/keepAlive\.max/)
})

test('an app needs no layouts to keep its pages', async () => {
  const { errors, warnings } = await createApp({ 'src/main.js': VIEW, 'src/pages/a.vue': COUNTED }).build({ plugin })
  expect([errors, warnings]).toEqual(['', ''])
})

test('a renderer with no DOM keeps pages too', async () => {
  const files = { 'src/main.js': VIEW, 'src/pages/list.vue': COUNTED, 'src/pages/help.vue': says('help') }
  const { routes, LayoutView } = (await createApp(files, { router: 5 }).build({ plugin })).run()
  const nodeOf = (text) => ({ text, items: [], getRootNode: () => null })
  function remove(node) {
    if (node.owner) node.owner.items = node.owner.items.filter((each) => each !== node)
    node.owner = null
  }
  const { createRenderer, nextTick } = require(STACKS[5].vue)
  const renderer = createRenderer({
    createElement: () => nodeOf(''),
    createComment: () => nodeOf(''),
    createText: nodeOf,
    setText: (node, text) => (node.text = text),
    setElementText: (node, text) => (node.text = text),
    patchProp() {},
    remove,
    insert(node, owner, anchor) {
      remove(node)
      owner.items.splice(anchor ? owner.items.indexOf(anchor) : owner.items.length, 0, Object.assign(node, { owner }))
    },
    parentNode: ({ owner }) => owner,
    nextSibling: (node) => node.owner.items[node.owner.items.indexOf(node) + 1],
  })
  const [router, screen, texts] = [createRouter(5, routes), nodeOf(''), []]
  const textOf = ({ text, items }) => text + items.map(textOf).join('')
  await go(router, '/help')
  renderer.createApp(LayoutView).use(router).mount(screen)
  for (const address of ['/list', '/help', '/list']) {
    await go(router, address)
    await nextTick()
    texts.push(textOf(screen))
  }
  expect(texts).toEqual(['list1', 'help', 'list1'])
})
