const http = require('node:http')
const { openPage } = require('../support/browser')
const { serveFixture } = require('../support/browser-app')
const { serve } = require('../support/dev-server')
const { FILES, RULE, compilesOnFirstVisit, openApp, view } = require('./lazy-app')
const { otherServer } = require('./served-app')
const { eventually, sleep } = require('../support/waiting')

const PLUGIN = 'new VueRegistrationPlugin({ lazyCompilation: true })'
const OVERLAY = '#webpack-dev-server-client-overlay'

async function start({ router = 5, config = '', files, ...options } = {}) {
  const app = await serveFixture(
    'lazy.js',
    router,
    `rules: [${RULE}], plugins: [${PLUGIN}], ${config}`,
    { ...FILES, ...files },
    options,
  )
  return { ...app, builds: () => app.output().split(/ compiled /).length - 1 }
}

test.each([3, 4, 5])('on Router %i, pages and markers are compiled on their first visit', async (router) => {
  const app = await start({ router })
  const page = await compilesOnFirstVisit(app, app.url)
  expect(page.problems).toEqual([])
  expect(app.output()).not.toContain('ERROR')
})

test('the table is whole, a family takes one build, and two tabs visit at once', async () => {
  const app = await start()
  const [first, second] = [await openApp(app.url, 'home'), await openApp(app.url, 'home')]
  expect(await first.evaluate(() => window.router.resolve({ name: 'about' }).meta)).toEqual({ title: 'About' })
  await sleep(1500)
  const before = app.builds()
  await first.visit('/shop/cart', 'summary')
  await second.visit('/shop/cart', 'summary')
  await sleep(300)
  expect(app.builds()).toBe(before + 1)
  await Promise.all([first.visit('/about', 'about'), second.visit('/target', 'target')])
  expect([await first.hasKeptState(), await second.hasKeptState()]).toEqual([true, true])
})

test.each([3, 5])(
  'on Router %i, a page that fails shows the overlay, and can be visited once it is mended',
  async (router) => {
    const app = await start({
      router,
      files: { 'src/pages/torn.vue': '<template><p></template><script>export default {</script>' },
    })
    const page = await openApp(app.url, 'home')
    await page.push('/broken')
    await page.waitForSelector(OVERLAY)
    await eventually(async () => expect(await page.errors()).toHaveLength(1))
    await page.visit('/about', 'about')
    await page.push('/torn')
    await eventually(async () => expect(await page.errors()).toHaveLength(2))
    app.write({ 'src/pages/missing.js': '', 'src/pages/torn.vue': view('whole') })
    await page.waitForSelector(OVERLAY, { state: 'detached' })
    await eventually(() =>
      page
        .push('/broken')
        .then(() => page.innerText('body'))
        .then((text) => expect(text).toMatch('mended')),
    )
    await page.visit('/torn', 'whole')
  },
)

test('visited pages are renamed, deleted and edited, and a new one is visited at once', async () => {
  const script = (text) => `import { h } from 'vue'\nexport default { render: () => h('p', '${text}') }`
  const app = await start({ files: { 'src/pages/[...all].vue': view('lost'), 'src/pages/script.js': script('first') } })
  const page = await openApp(`${app.url}/about`, 'about')
  app.move('src/pages/about.vue', 'src/pages/us.vue')
  await page.shows('lost')
  await page.visit('/us', 'about')
  app.remove('src/pages/us.vue')
  await page.shows('lost')
  app.write({ 'src/pages/fresh.vue': view('fresh') })
  await page.visit('/fresh', 'fresh')
  await page.visit('/script', 'first')
  expect([await page.hasKeptState(), await page.errors()]).toEqual([true, []])
  app.write({ 'src/pages/script.js': script('second') })
  await page.shows('second')
  expect(app.output()).not.toContain('ERROR')
})

test('the user navigates away while a page builds', async () => {
  const slow = 'module.exports = function (source) { setTimeout(this.async(), 1000, null, source) }'
  const app = await start({
    config: `rules: [${RULE}, { test: /slow-part/, loader: __dirname + '/slow.js' }]`,
    files: {
      'slow.js': slow,
      'src/slow-part.js': '',
      'src/pages/slow.vue': view('slow', "<script>import '../slow-part.js'\nexport default {}</script>"),
    },
  })
  const page = await openApp(app.url, 'home')
  await page.push('/slow')
  await sleep(200)
  await page.visit('/about', 'about')
  await sleep(1200)
  expect([page.url(), await page.errors()]).toEqual([`${app.url}/about`, []])
  await page.visit('/slow', 'slow')
})

test('with the disk cache, a tab outlives a restart, and the next server starts small again', async () => {
  const app = await start({
    config:
      "more: { cache: { type: 'filesystem', cacheDirectory: __dirname + '/.cache', idleTimeout: 0, idleTimeoutForInitialStore: 0, idleTimeoutAfterLargeChanges: 0 } }",
  })
  const page = await openApp(`${app.url}/about`, 'about')
  await eventually(() => expect(app.read('.cache/default-development/index.pack')).not.toBe(''))
  await sleep(1000)
  await app.stop()
  await page.push('/target')
  await eventually(async () => expect(await page.errors()).toEqual([expect.stringMatching(/cannot be reached/)]))
  await serve(app, { port: app.port })
  expect(await (await fetch(`${app.url}/main.js`)).text()).not.toContain('pages/about.vue')
  await eventually(async () => {
    await page.push('/target')
    await sleep(500)
    expect(await page.innerText('body')).toMatch('target')
  })
})

test("beside the user's middleware, a public path, and a proxy for every other path", async () => {
  const seen = []
  const backend = await otherServer((request, response) => (seen.push(request.url), response.end('backend')))
  const app = await start({
    config: `more: { output: { publicPath: '/app/' } }, devServer: {
      historyApiFallback: { index: '/app/index.html' },
      proxy: [{ context: (path, { headers }) => !headers.accept.includes('html'), target: '${backend}' }],
      setupMiddlewares: (list, { app }) => [require('express').json(), { path: '/own', middleware: (_, response) => response.end('own') }, ...list] }`,
  })
  await compilesOnFirstVisit(app, app.url)
  expect([await (await fetch(`${app.url}/own`)).text(), await (await fetch(`${app.url}/api`)).text(), seen]).toEqual([
    'own',
    'backend',
    ['/api'],
  ])
})

test('webpack-dev-middleware takes the middleware in one line', async () => {
  const server = `const config = require('./webpack.config'), webpack = require('webpack')
    const plugin = config.plugins.at(-1)
    const compiler = webpack({ ...config, mode: 'development', plugins: [...config.plugins, new webpack.HotModuleReplacementPlugin()] })
    require('express')().use(plugin.middleware).use(require('webpack-dev-middleware')(compiler)).listen(process.argv[2], 'localhost')`
  const app = await start({ files: { 'server.js': server }, command: (port) => ['server.js', port] })
  const page = await openApp(app.url, 'home')
  await page.visit('/shop/cart', 'summary')
  expect(await page.hasKeptState()).toBe(true)
})

test('the endpoint refuses all but a listed id from its own origin, and starts no build for the rest', async () => {
  const app = await start()
  const endpoint = `${app.url}/__vue_registration__/visit`
  const [, id] = /name: \\?"about\\?".*?\.load\(\\?"(\w+)/.exec(await (await fetch(`${app.url}/main.js`)).text())
  const statusOf = (ids, { method = 'POST', body = JSON.stringify({ ids }), ...headers } = {}) =>
    new Promise((resolve, reject) => {
      const request = http.request(endpoint, { method, headers: { 'content-type': 'application/json', ...headers } })
      request.on('response', (response) => resolve(response.resume().statusCode)).on('error', reject)
      if (method === 'POST') request.write(body)
      request.end()
    })
  await sleep(1500)
  const before = app.builds()
  expect([
    await statusOf(['unknown']),
    await statusOf([id, '__proto__']),
    await statusOf([app.at('src/pages/about.vue')]),
    await statusOf(id),
    await statusOf([id], { body: '{' }),
    await statusOf([id], { method: 'GET' }),
    await statusOf(Array(5000).fill(id)),
    await statusOf([id], { 'content-type': 'text/plain' }),
    await statusOf([id], { origin: 'http://other.example' }),
    await statusOf([id], { host: 'other.example' }),
  ]).toEqual([404, 404, 404, 400, 400, 405, 413, 415, 403, 403])

  const stranger = await openPage(await otherServer((_, response) => response.end('other')))
  await stranger.evaluate(
    ([url, body]) =>
      Promise.allSettled([
        fetch(url, { method: 'POST', body, mode: 'no-cors' }),
        fetch(url, { method: 'POST', body, headers: { 'content-type': 'application/json' } }),
      ]),
    [endpoint, JSON.stringify({ ids: [id] })],
  )
  await sleep(300)
  expect(app.builds()).toBe(before)
  expect(await statusOf([id])).toBe(200)
  await eventually(() => expect(app.builds()).toBe(before + 1))
})

test('with hot updates off, every page is compiled, and the log says why once', async () => {
  const app = await start({ config: 'devServer: { hot: false }', ready: /compiled with/ })
  expect(app.output()).toContain('missing.js')
  expect(app.output().match(/lazyCompilation is off.*/g)).toEqual([expect.stringContaining('hot updates are off')])
})
