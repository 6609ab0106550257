const fs = require('node:fs')
const { followsChanges, followsChangesThroughCache, reportOf } = require('./host-stories')
const { followsAnUpgrade } = require('./upgrade-story')
const { serve } = require('../support/dev-server')
const { appIn } = require('../support/hosts')
const { installFor } = require('../support/dev-hosts')
const { firstVisitSuite } = require('../lazy/first-visit-suite')
const { RULE, compilesOnFirstVisit, openApp, view, writeLazyApp } = require('../lazy/lazy-app')
const { filesOf, tableOf } = require('../lazy/served-app')

const NAME = 'Rspack 2'

let host
beforeAll(() => {
  host = installFor(NAME)
})
const CACHE = "cache: { type: 'persistent', storage: { type: 'filesystem', directory: __dirname + '/.cache' } }"
const createApp = () => appIn(host, { host: '@rspack/core' })

test.each(['development', 'production'])('builds and runs in %s mode', (mode) => {
  const app = createApp()
  expect(app.buildAndRun(`mode: '${mode}'`)).toEqual(app.expected)
})

test('warns of a marker that is found nowhere', () => {
  expect(createApp().build("routing: { replace: '//<TYPO>' }").warnings).toMatch(/TYPO> was found in no file/)
})

test.each(['context', 'chokidar'])('watch mode with %s', (watch) => followsChanges(createApp(), watch))

test('the persistent cache', () => {
  const app = createApp()
  followsChangesThroughCache(app, CACHE)
  expect(fs.readdirSync(app.at('.cache'))).not.toEqual([])
})

test('the persistent cache follows an upgrade that keeps the version', () => followsAnUpgrade(createApp(), host, CACHE))

test("generated code passes the user's rule, but neither a worker nor a linter", () => {
  const app = createApp()
  app.write({
    'mark.js': "module.exports = (source) => source.replace('/from-json5', '/seen')",
    'eslint-loader.js':
      "module.exports = function (source) { if (/ROUT\\d|COMP\\d/.test(source)) this.emitError(new Error('linted')); return source }",
  })
  const use = "['thread-loader', __dirname + '/mark.js', __dirname + '/eslint-loader.js']"
  const rules = `rules: [{ test: /\\.js$/, include: __dirname + '/src', use: ${use} }]`
  expect(app.build(`${rules}, routing: { importMode: () => 'async' }`).errors.match(/linted/g)).toBe(null)
  expect(app.report().visits['/seen']).toBe('layout > json5')
})

test('Rsbuild builds an app that runs in a browser, and the command line reads its config', async () => {
  const app = createApp()
  app.write({
    'rsbuild.config.mjs': `import { pluginVue } from '@rsbuild/plugin-vue'
      import { registration } from './config.js'
      export default { plugins: [pluginVue()], source: { entry: { index: './src/main.js' } },
        output: { assetPrefix: './' }, tools: { rspack: registration() } }`,
  })
  expect(app.mustRun('npx rsbuild build 2>&1')).not.toContain('vue-registration]')
  expect(await reportOf(app)).toEqual(app.expected)
  const { files } = JSON.parse(app.mustRun('npx vue-registration which /account/5 --json'))
  expect(files.at(-1).file).toBe('src/views/@connected/account_id.vue')
})

describe('lazyCompilation', () => {
  const START = `import { Register, VueRegistrationPlugin } from 'vue-registration-webpack-plugin'
    const plugin = new VueRegistrationPlugin({ lazyCompilation: true })`

  async function run(files, command, ready) {
    const app = createApp()
    writeLazyApp(app, 3)
    app.write(files)
    const { url, output } = await serve(app, { command: (port) => [...command, '--port', port], ready })
    await compilesOnFirstVisit(app, url)
    expect(output()).not.toMatch(/error|is off/i)
  }

  test('rspack serve needs only the option', () => {
    const config = `${START}
      import { rspack } from '@rspack/core'
      import { VueLoaderPlugin } from 'vue-loader'
      export default { entry: './src/app.js', output: { publicPath: '/' }, devServer: { historyApiFallback: true },
        module: { rules: [{ test: /\\.vue$/, loader: 'vue-loader', options: { experimentalInlineMatchResource: true } }, ${RULE}] },
        plugins: [plugin, new VueLoaderPlugin(), new rspack.HtmlRspackPlugin({ templateContent: '<div id="app"></div>' })] }`
    return run({ 'rspack.config.mjs': config }, [host.at('node_modules/.bin/rspack'), 'serve'], /compiled/)
  })

  test('Rsbuild takes the middleware in one line', () => {
    const config = `${START}
      import { pluginVue } from '@rsbuild/plugin-vue'
      export default { plugins: [pluginVue()], source: { entry: { index: './src/app.js' } }, html: { mountId: 'app' },
        server: { setup: ({ server }) => void server.middlewares.use(plugin.middleware) },
        tools: { rspack: { plugins: [plugin], module: { rules: [${RULE}] } } } }`
    return run({ 'rsbuild.config.mjs': config }, [host.at('node_modules/.bin/rsbuild'), 'dev'], /built in/i)
  })

  test("Rsbuild's plugin needs only the option, and admits the origins that its `cors` does", async () => {
    const app = createApp()
    app.remove('src')
    app.write({
      ...filesOf(tableOf('one.vue', 'two.vue'), 3),
      'src/views/one.vue': view('first'),
      'src/views/two.vue': '<script>not JavaScript</script>',
      'rsbuild.config.mjs': `import { pluginVue } from '@rsbuild/plugin-vue'
        import { pluginVueRegistration } from 'vue-registration-webpack-plugin/rsbuild'
        export default { plugins: [pluginVue(), pluginVueRegistration({ lazyCompilation: true })],
          source: { entry: { index: './src/main.js' } }, resolve: { alias: { '@': './src' } }, html: { mountId: 'app' } }`,
    })
    const command = (port) => [host.at('node_modules/.bin/rsbuild'), 'dev', '--port', port]
    const { url, output } = await serve(app, { command, ready: /2 pages wait/ })
    const page = await openApp(url, 'home')
    await page.visit('/one.vue', 'first')
    expect([await page.hasKeptState(), /error/i.test(output())]).toEqual([true, false])
    const preflight = async (origin) =>
      (await fetch(`${url}/__vue_registration__/visit`, { method: 'OPTIONS', headers: { origin } })).status
    expect([await preflight('http://localhost:1'), await preflight('http://other.example')]).toEqual([204, 403])
  })
})

describe('under its dev server', () => firstVisitSuite(NAME))
