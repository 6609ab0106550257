const { openPage } = require('../support/browser')
const { serveFixture } = require('../support/browser-app')
const { SERVED_ROUTERS } = require('../support/routers')
const { eventually } = require('../support/waiting')

/** A component that counts how often it is set up. */
const view = (name, text = name, extra = '') => `<template><div>${text}<router-view /></div></template>
<script>export default { created() { (window.created = window.created || []).push('${name}') } }</script>${extra}`

const FILES = {
  'src/Own.vue': view('own'),
  'src/layouts/default.vue': view('layout'),
  'src/layouts/wide.vue': view('wide'),
  'src/pages/index.vue': view('home'),
  'src/pages/parent.vue': view('parent'),
  'src/pages/parent/[id].vue': view('child'),
  'src/pages/[...all].vue': view('lost'),
}

async function start(router, watch, address) {
  const app = await serveFixture('hot.js', router, `plugins: [new VueRegistrationPlugin({ watch: '${watch}' })]`, FILES)
  const page = await openPage(app.url + address)
  const created = () => page.evaluate(() => window.created)
  const push = (to) => page.evaluate((target) => void window.router.push(target), to)
  return { app, page, created, push }
}

test.each(SERVED_ROUTERS)('on Router %i, a page is set up once, and a shared layout stays mounted', async (router) => {
  const { page, created, push } = await start(router, 'context', '/')
  await page.shows(/layout\s*home/)
  await push('/parent/1')
  await page.shows(/layout\s*parent\s*child/)
  await push('/nowhere')
  await page.shows(/layout\s*lost/)
  expect([await created(), page.problems]).toEqual([['layout', 'home', 'parent', 'child', 'lost'], []])
})

test.each([
  [3, 'context'],
  [4, 'chokidar'],
  [5, 'context'],
  [5, 'chokidar'],
])('on Router %i with %s, route changes reach the open app with no reload', async (router, watch) => {
  const { app, page, created, push } = await start(router, watch, '/parent/1?q=1#h')
  const hasPath = (path, expected) =>
    eventually(async () => {
      const paths = await page.evaluate(() => window.router.getRoutes().map((record) => record.path))
      expect(paths.includes(path)).toBe(expected)
    })
  await page.shows('child')
  await page.evaluate(() => (window.kept = true))

  app.write({ 'src/pages/added.vue': view('added') })
  await hasPath('/added', true)
  app.move('src/pages/added.vue', 'src/pages/renamed.vue')
  await hasPath('/renamed', true)
  await hasPath('/added', false)
  app.write({ 'src/pages/renamed.vue': view('added', 'added', '<route>{ path: </route>') })
  await eventually(() => expect(app.output()).toMatch(/renamed\.vue:2/))
  app.write({ 'src/pages/renamed.vue': view('added', 'added', "<route>{ path: '/blocked' }</route>") })
  await hasPath('/blocked', true)
  expect([await created(), page.url()]).toEqual([['layout', 'parent', 'child'], `${app.url}/parent/1?q=1#h`])

  // A template edit leaves the router's records as they are.
  await page.evaluate(() => (window.records = window.router.getRoutes()))
  app.write({ 'src/pages/parent/[id].vue': view('child', 'edited') })
  await page.shows('edited')
  expect(await page.evaluate(() => window.router.getRoutes().every((record) => window.records.includes(record)))).toBe(
    true,
  )
  expect((await created()).filter((name) => name !== 'child')).toEqual(['layout', 'parent'])

  await push('/blocked')
  await page.shows(/layout\s*added/)
  app.write({
    'src/pages/renamed.vue': view('added', 'added', "<route>{ path: '/blocked', meta: { layout: 'wide' } }</route>"),
  })
  await page.shows(/wide\s*added/)
  app.remove('src/pages/renamed.vue')
  await page.shows(/layout\s*lost/)

  // By name, because Router 3 tries added routes after the catch-all.
  for (const [address, text] of [
    ['/configured', /^own/],
    ['/', /home/],
    [{ name: 'before', params: { id: 1 } }, /^own/],
    [{ name: 'after' }, /layout\s*parent\s*own/],
  ]) {
    await push(address)
    await page.shows(text)
  }
  expect(await page.evaluate(() => window.kept)).toBe(true)
})

test.each(SERVED_ROUTERS)(
  'on Router %i, LayoutView keeps a shared layout, and loads a lazy one before the screen changes',
  async (router) => {
    const wide = "<route>{ meta: { layout: 'wide' } }</route>"
    const app = await serveFixture('layout-view.js', router, 'plugins: [new VueRegistrationPlugin()]', {
      ...FILES,
      'src/layouts/wide.vue': view('wide').replace('<router-view />', '<slot />'),
      'src/pages/a.vue': view('a', 'first', wide),
      'src/pages/b.vue': view('b', 'second', wide),
    })
    const push = (page, to) => page.evaluate((target) => void window.router.push(target), to)
    const page = await openPage(app.url)
    await page.shows(/layout\s*home/)
    await push(page, '/parent/1')
    await page.shows(/layout\s*parent\s*child/)
    const held = new Promise((resolve) => page.route(/wide-\w+\.js/, resolve))
    await push(page, '/a')
    const request = await held
    await page.shows(/layout\s*parent\s*child/)
    await request.continue()
    await page.shows(/wide\s*first/)
    await push(page, '/b')
    await page.shows(/wide\s*second/)
    expect([await page.evaluate(() => window.created), page.problems]).toEqual([
      ['layout', 'home', 'parent', 'child', 'wide', 'a', 'b'],
      [],
    ])

    const direct = await openPage(`${app.url}/a`)
    await direct.shows(/wide\s*first/)
    await push(direct, '/b')
    await direct.shows(/wide\s*second/)
    expect(await direct.evaluate(() => window.created)).toEqual(['wide', 'a', 'b'])
  },
)
