// With lazyCompilation on, the app behaves as with it off.
const http = require('node:http')
const { openPage } = require('../support/browser')
const { openApp, view } = require('./lazy-app')
const { LOCAL, otherServer, serveApp, tableOf } = require('./served-app')
const { eventually, sleep } = require('../support/waiting')

const NAMES = ['a', 'b', 'c', 'd']
const start = ({ files, ...rest } = {}) =>
  serveApp(LOCAL, {
    table: tableOf(...NAMES),
    files: { ...Object.fromEntries(NAMES.map((name) => [`src/views/${name}.vue`, view(`view ${name}`)])), ...files },
    ...rest,
  })

test.each([
  ['is emitted', ''],
  ['is withheld', 'config.optimization = { emitOnErrors: false }'],
])('a deep link to a broken page whose build %s shows it once it is mended', async (_, edit) => {
  const app = await start({ files: { 'src/views/a.vue': view('', '<script>const const</script>') }, edit })
  const page = await openPage(`${app.url}/a`)
  await eventually(async () => expect(await page.evaluate(() => window.errors)).toHaveLength(1))
  app.write({ 'src/views/a.vue': view('mended') })
  await page.shows('mended')
})

test('a click on a broken page fails each time, and once it is mended shows it with no reload', async () => {
  const app = await start({ files: { 'src/views/a.js': 'const const' } })
  const page = await app.open()
  for (const count of [1, 2]) {
    await page.push('/a')
    await eventually(async () => expect(await page.errors()).toHaveLength(count))
  }
  app.write({ 'src/views/a.js': "export default { render: () => 'mended' }" })
  await eventually(async () => (await page.push('/a'), expect(await page.innerText('body')).toMatch('mended')))
  expect(await page.hasKeptState()).toBe(true)
})

test('a broken page leaves the build with its route', async () => {
  const app = await start({ files: { 'src/views/a.vue': view('', '<script>const const</script>') } })
  await openPage(`${app.url}/a`)
  await eventually(() => expect(app.views()).toEqual(['a.vue']))
  app.write({ 'src/table.js': tableOf('b') })
  await eventually(() => expect(app.views()).toEqual([]))
})

test('quick navigation leaves a clean console, and an edit to a script page shows after other visits', async () => {
  const script = (text) => ({ 'src/views/a.js': `export default { render: () => '${text}' }` })
  const app = await start({ files: script('before') })
  const page = await app.open('/a', 'before')
  for (const name of ['b', 'c']) await page.push(`/${name}`).then(() => sleep(30))
  for (const name of ['d', 'b', 'c']) await page.visit(`/${name}`, `view ${name}`)
  await page.visit('/a', 'before')
  expect([await page.hasKeptState(), page.problems]).toEqual([true, []])
  app.write(script('after'))
  await page.shows('after')
})

test('after a reload during a first visit, and after a restart, the tab ends at the page that was asked for', async () => {
  const app = await start({
    files: { 'slow.js': 'module.exports = function (source) { setTimeout(this.async(), 500, null, source) }' },
    setup: "rules: [{ test: /views.a\\.vue$/, enforce: 'pre', loader: __dirname + '/slow.js' }]",
    // With no client, nothing but the plugin notices the restart.
    edit: 'config.devServer.client = false',
  })
  const page = await app.open()
  await page.push('/a?kept=1')
  await sleep(200)
  await page.reload()
  await page.shows('view a')
  expect(page.url()).toBe(`${app.url}/a?kept=1`)
  await app.stop()
  await app.start()
  await page.visit('/b', 'view b')
})

test('a bundle that stays out of date reloads once, and then the navigation fails', async () => {
  const app = await start({ edit: 'config.devServer.client = false' })
  const bundle = await (await fetch(`${app.url}/main.js`)).text()
  const page = await openPage('about:blank')
  let loads = 0
  await page.route('**/main.js', (route) => {
    loads++
    return route.fulfill({ contentType: 'text/javascript', body: bundle.replace(/(?<=__\.h = \(\) => \(")\w+/, 'old') })
  })
  await page.goto(`${app.url}/a`, { waitUntil: 'commit' })
  await eventually(async () =>
    expect(await page.evaluate(() => window.errors)).toEqual([expect.stringMatching(/out of date/)]),
  )
  expect(loads).toBe(2)
})

test('a federated remote gets the modules that the app shares', async () => {
  const app = await start({
    files: {
      'src/boot.js': "import('vue').then(({ ref }) => (window.ref = ref)).then(() => import('./main'))",
      'src/views/a.vue': view('<Widget />', "<script setup>import Widget from 'remote/Widget'</script>"),
      'src/Widget.vue': view(
        'shared: {{ isSame }}',
        "<script setup>import { ref } from 'vue'\nconst isSame = ref === window.ref</script>",
      ),
    },
    edit: `const { ModuleFederationPlugin } = require('webpack').container
      const shared = { vue: { singleton: true, requiredVersion: false } }
      const { devServer, plugins, ...remote } = require('./config')({ options: {} })
      config.entry = './src/boot.js'
      config.plugins.push(new ModuleFederationPlugin({ name: 'app', shared, remotes: { remote: 'remote@/remote/entry.js' } }))
      config = [config, { ...remote, entry: {}, output: { publicPath: '/remote/', path: __dirname + '/dist/remote', uniqueName: 'remote' },
        plugins: [plugins[1], plugins[3], new ModuleFederationPlugin({ name: 'remote', filename: 'entry.js', shared, exposes: { './Widget': './src/Widget.vue' } })] }]`,
  })
  await (await app.open()).visit('/a', 'shared: true')
})

test('a marker behind an unvisited page gets no warning, and one that is nowhere does', async () => {
  const rule = (replace) =>
    `{ enforce: 'pre', test: /list\\.js$/, loader: Register({ type: 'index', folder: 'src/views', replace: '${replace}' }) }`
  const app = await start({
    files: {
      'src/views/a.vue': view('', "<script setup>import '../list.js'</script>"),
      'src/list.js': 'export default [\n//<there>\n]',
    },
    setup: `rules: [${rule('//<there>')}, ${rule('//<nowhere>')}]`,
  })
  await eventually(() =>
    expect(app.said().match(/<\w+> was found in no file/g)).toEqual(['<nowhere> was found in no file']),
  )
})

test('an exception in watchOptions.ignored hides no new page', async () => {
  const app = await start({
    table: "export { default as routes } from '~pages'",
    setup: "options: { lazyCompilation: true, watch: 'chokidar', pages: { dirs: 'src/views' } }",
    edit: "config.watchOptions = { ignored: ['**/node_modules/**', '!**/node_modules/kit/**'] }",
  })
  const page = await app.open()
  await sleep(1500)
  app.write({ 'src/views/fresh.vue': view('fresh') })
  await eventually(async () => expect(await page.evaluate(() => window.router.hasRoute('fresh'))).toBe(true))
})

describe('who may ask', () => {
  /** A backend that serves the HTML. It fetches the bundle, which the dev server need not let its page read. */
  async function behindBackend({ setup = () => '', edit = '' }) {
    const running = {}
    const origin = await otherServer(async ({ url }, response) => {
      if (url === '/main.js') return response.end(await (await fetch(`${running.app.url}/main.js`)).text())
      response.setHeader('Content-Type', 'text/html')
      response.end(
        `<div id="app"></div><script>devServer = '${running.app.url}/'</script><script src="/main.js"></script>`,
      )
    })
    running.app = await start({
      files: { 'src/path.js': '__webpack_public_path__ = window.devServer' },
      setup: setup(origin),
      edit: `config.entry = ['./src/path.js', config.entry]\n${edit}`,
    })
    return { ...running, origin, page: await openApp(origin, 'home') }
  }

  test.each([
    [
      "the dev server's headers allow",
      { edit: "config.devServer.headers = [{ key: 'Access-Control-Allow-Origin', value: '*' }]" },
    ],
    ['`origins` lists', { setup: (origin) => `options: { lazyCompilation: { origins: ['${origin}/'] } }` }],
  ])('a page of an origin that %s', async (_, options) => {
    const { page } = await behindBackend(options)
    await page.visit('/a', 'view a')
    expect(await page.hasKeptState()).toBe(true)
  })

  test('any other origin starts no build, and the terminal names it and the fix', async () => {
    const { app, origin, page } = await behindBackend({
      setup: () => "options: { lazyCompilation: { origins: 'http://localhost:1' } }",
      edit: "config.devServer.headers = { 'Access-Control-Allow-Origin': 'http://localhost:2' }",
    })
    await page.push('/a')
    await eventually(async () => expect(await page.errors()).toEqual([expect.stringMatching(/origin/)]))
    await eventually(() => expect(app.said()).toContain(`origins: ['${origin}']`))
    expect(app.views()).toEqual([])
  })

  test('a page behind a proxy that rewrites Host, where the browser sends no Sec-Fetch-Site', async () => {
    const app = await start()
    const proxy = await otherServer((request, response) => {
      const { host, 'sec-fetch-site': site, ...headers } = request.headers
      const onward = http.request(app.url + request.url, { method: request.method, headers }, (answer) =>
        answer.pipe(response.writeHead(answer.statusCode, answer.headers)),
      )
      request.pipe(onward.on('error', () => response.destroy()))
    })
    await openApp(`${proxy}/a`, 'view a')
  })

  test("a request for an app behind this one's proxy is passed on", async () => {
    const inner = await start({
      files: { 'src/views/a.vue': view('inner a') },
      edit: "config.output.publicPath = '/inner/'\nconfig.devServer.historyApiFallback = { index: '/inner/index.html' }",
      table: tableOf('a').replace("'/a'", "'/inner/a'"),
    })
    const outer = await start({ edit: `config.devServer.proxy = [{ context: ['/inner'], target: '${inner.url}' }]` })
    await outer.open('/inner/a', 'inner a')
    expect(outer.views()).toEqual([])
  })

  test('two plugins on one server answer for their own builds, below one public path too', async () => {
    const app = await start({
      edit: `const { devServer, plugins, ...other } = require('./config')({})
        devServer.setupMiddlewares = (list) => [plugins[0].middleware, ...list]
        config = [{ ...config, devServer }, { ...other, name: 'other', plugins: plugins.slice(0, 2), output: { publicPath: '/', filename: 'other/[name].js', uniqueName: 'other' } }]`,
    })
    await app.open('/a', 'view a')
  })
})
