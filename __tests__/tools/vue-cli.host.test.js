const fs = require('node:fs')
const { parse } = require('acorn')
const { block, sfc } = require('../support/files')
const { WITH_LATE_PARTS, addLatePart, openBuilt, reportOf } = require('../host/host-stories')
const { hostApp } = require('../support/hosts')
const { install } = require('../support/installations')
const { serve } = require('../support/dev-server')
const { RULE, compilesOnFirstVisit, openApp, view, writeLazyApp } = require('../lazy/lazy-app')
const { filesIn } = require('../support/manual')
const { filesOf } = require('../lazy/served-app')
const { eventually, sleep } = require('../support/waiting')
const { testInMatrix } = require('../support/matrix')

const plugins = (version) => ['service', 'plugin-babel', 'plugin-eslint'].map((name) => `@vue/cli-${name}@${version}`)
const CLI_4 =
  'eslint@6 eslint-plugin-vue@6 babel-eslint@10 vue@2.6 vue-template-compiler@2.6 vue-router@3 webpack@4 element-ui@2 unplugin-vue-components@30'
const CLI_5 = 'eslint@7 eslint-plugin-vue@8 @babel/eslint-parser@7 @babel/core@7 vue@3 vue-router@4 webpack@5.75.0'

describe.each([
  { name: 'Vue CLI 4 on Vue 2.6', vue: 2, packages: [...plugins(4.5), CLI_4], parser: 'babel-eslint' },
  { name: 'Vue CLI 5 on webpack 5.75', vue: 3, packages: [...plugins(5), CLI_5], parser: '@babel/eslint-parser' },
])('$name, with lint, Babel and workers', ({ vue, packages, parser }) => {
  const CLI = 'NODE_OPTIONS=--openssl-legacy-provider DISABLE_V8_COMPILE_CACHE=1 npx vue-cli-service'
  let app
  beforeAll(() => {
    app = hostApp(install(`${packages.join(' ')} core-js@3 babel-plugin-dynamic-import-node@2`), { vue })
    app.write({
      // Unlike babel.config.js, this file applies only to the app's own source.
      '.babelrc': JSON.stringify({ presets: ['@vue/cli-plugin-babel/preset'] }),
      '.browserslistrc': vue === 2 ? 'ie 11' : 'chrome 60',
      '.eslintrc.json': JSON.stringify({
        root: true,
        extends: 'plugin:vue/base',
        parserOptions: { parser, requireConfigFile: false },
        rules: { quotes: [2, 'single'], semi: [2, 'never'], 'spaced-comment': 2 },
      }),
    })
  })

  function configure(options = '', more = '') {
    const own = `{ ...require('./config').registration(${options}), ${more} }`
    const config = `parallel: true, lintOnSave: 'error', publicPath: './', configureWebpack: ${own}`
    app.write({ 'vue.config.js': `module.exports = { ${config}, transpileDependencies: [/dist.esm.(menu|paths)/] }` })
  }

  async function buildAndOpen() {
    expect(app.mustRun(`${CLI} build 2>&1`)).not.toContain('vue-registration]')
    return reportOf(app)
  }

  const bundle = (start) =>
    app.read(
      `dist/js/${fs.readdirSync(app.at('dist/js')).find((name) => name.startsWith(start) && name.endsWith('.js'))}`,
    )

  testInMatrix(
    'a production build runs in a browser, and the next one follows pages, blocks and functions',
    async () => {
      configure()
      expect(await buildAndOpen()).toEqual(app.expected)
      expect(bundle('app.')).toContain('/from-yaml')
      expect(bundle('chunk-vendors.')).not.toMatch(/\/from-yaml|Known layouts/)
      if (vue === 2) parse(bundle('app.'), { ecmaVersion: 5 })

      const moved = (id) =>
        `<template><p/></template><script>export default { id: '${id}' }</script>${block(`{ path: '/${id}' }`)}`
      app.write({ 'src/pages/new.vue': moved('a'), 'src/views/@connected/new.vue': moved('b') })
      addLatePart(app)
      expect(await buildAndOpen()).toMatchObject({ parts: WITH_LATE_PARTS, visits: { '/a': 'layout > a', '/b': 'b' } })
      configure("{ routing: { extendRoute: (route) => ({ ...route, path: '/x' + route.path }) } }")
      expect((await buildAndOpen()).visits).toMatchObject({ '/x/b': 'b' })
      for (const file of ['src/pages/new.vue', 'src/views/@connected/new.vue']) app.remove(file)
    },
  )

  testInMatrix("the linter still faults the user's own line in a marker's file", () => {
    configure()
    const router = app.read('src/router.js')
    app.write({ 'src/router.js': `${router}export const wrong = "quotes"\n` })
    const { status, output } = app.shell(`${CLI} build`)
    app.write({ 'src/router.js': router })
    expect([status, output]).toEqual([1, expect.stringMatching(/3:22[^]*1 (?:error|problem)/)])
  })

  testInMatrix('with the loader alone, a warm cache follows a block and a page in a subfolder', async () => {
    const view = (text) => sfc('deep', block(text)).replaceAll('"', "'")
    app.write({
      'src/alone.js': "import { routes } from './router'\nwindow.routes = routes\n",
      'src/views/a/b/deep.vue': view("{ meta: { role: 'guest-role' } }"),
    })
    const alone = (loader) =>
      configure('', `plugins: [], module: { rules: [{ enforce: 'pre', test: /router\\.js$/, ${loader} }] }`)
    const options = "{ type: 'routing', folder: 'src/views', layouts: true, test: /vue/ }"
    if (vue === 2) {
      // thread-loader 2 turns a RegExp into an empty object. It gives its workers up after half a second with no job,
      // so only the entry is sure to reach one.
      alone(`loader: 'vue-registration-webpack-plugin', options: ${options}`)
      expect(app.shell(`${CLI} build src/router.js`).output).toMatch(/Fix: .*Register\(\)/)
    }
    alone(`loader: require('vue-registration-webpack-plugin').Register(${options})`)
    const build = () => (app.mustRun(`${CLI} build src/alone.js`), bundle('app.'))
    // cache-loader stores nothing that has changed within the present second.
    await sleep(1100)
    expect(build()).toContain('guest-role')
    if (vue === 2) parse(bundle('app.'), { ecmaVersion: 5 })
    app.write({ 'src/views/a/b/deep.vue': view("{ meta: { role: 'admin-role' } }") })
    await sleep(1100)
    expect(build()).toContain('admin-role')
    app.write({ 'src/views/a/b/added.vue': view('{}') })
    expect(build()).toContain('/a/b/added')
    app.remove('src/views/a')
  })

  test('the command line reads vue.config.js', () => {
    configure()
    const { files } = JSON.parse(app.mustRun('npx vue-registration which /users/5 --json'))
    expect(files.at(-1).file).toBe('src/pages/users/[id].vue')
  })

  if (vue === 2) {
    testInMatrix('Element UI comes on demand, as the manual sets it up', async () => {
      app.write({
        'src/element-ui.js': filesIn('docs/on-demand.md')['src/element-ui.js'],
        'src/element.js':
          "import './element-ui'\nimport Vue from 'vue'\nimport Shop from './Shop.vue'\nnew Vue(Shop).$mount('#app')\n",
        'src/Shop.vue': `<template><div><el-button type="primary">Order</el-button><el-table :data="[]" v-loading="true" />
          <ul v-infinite-scroll="() => (text = 'scrolled')" style="height: 50px; overflow: auto">{{ text }}</ul></div></template>
          <script>export default { data: () => ({ text: '' }), mounted() { this.$message('saved') } }</script>`,
      })
      // Its resolver knows no directives.
      const directive =
        "{ type: 'directive', resolve: (name) => name === 'InfiniteScroll' && 'element-ui/lib/infinite-scroll' }"
      const resolvers = `[require('unplugin-vue-components/resolvers').ElementUiResolver(), ${directive}]`
      configure(`{ plugin: { components: { dirs: [], resolvers: ${resolvers} } } }`, 'module: {}')
      app.mustRun(`${CLI} build src/element.js`)
      const page = await openBuilt(app)
      await page.shows(/No Data[^]*scrolled[^]*saved/)
      const positionOf = (selector) => page.$eval(selector, (element) => getComputedStyle(element).position)
      expect([await positionOf('.el-message'), await positionOf('.el-loading-mask')]).toEqual(['fixed', 'absolute'])
      expect(await page.getAttribute('.el-button', 'class')).toContain('el-button--small')
      expect(await page.$eval('.el-button', (button) => getComputedStyle(button).backgroundColor)).toBe(
        'rgb(64, 158, 255)',
      )
      expect(page.problems).toEqual([])
    })
  }

  const serveWithCli = (entry, env) =>
    serve(app, {
      command: (port) => ['node_modules/.bin/vue-cli-service', 'serve', entry, '--host', 'localhost', '--port', port],
      env: { NODE_OPTIONS: '--openssl-legacy-provider', DISABLE_V8_COMPILE_CACHE: '1', ...env },
      ready: /App running/,
    })

  // Last, as they replace the source.
  testInMatrix('lazyCompilation takes the middleware in one line', async () => {
    writeLazyApp(app, vue)
    const line =
      vue === 2
        ? 'before: (app) => app.use(plugin.middleware)'
        : 'setupMiddlewares: (list) => [plugin.middleware, ...list]'
    app.write({
      'vue.config.js': `const { Register, VueRegistrationPlugin } = require('vue-registration-webpack-plugin')
        const plugin = new VueRegistrationPlugin({ lazyCompilation: true })
        module.exports = { devServer: { ${line} }, configureWebpack: { plugins: [plugin], module: { rules: [${RULE}] } } }`,
    })
    await compilesOnFirstVisit(app, (await serveWithCli('src/app.js')).url)
  })

  test('withRegistration serves a table that a server names, and again from the cache', async () => {
    const request = '`@/views/${name}`'
    const load = vue === 2 ? `(resolve) => require([${request}], resolve)` : `() => import(${request})`
    const hook =
      vue === 2
        ? "before: (app) => app.get('/menu', menu)"
        : "setupMiddlewares: (list) => [{ path: '/menu', middleware: menu }, ...list]"
    app.remove('src')
    app.write({
      ...filesOf(
        `const request = new XMLHttpRequest()
request.open('GET', '/menu', false)
request.send()
const load = (name) => ${load}
export const routes = JSON.parse(request.responseText)
  .map((name) => ({ path: '/' + name, component: load(name) }))
  .concat({ path: '/own', component: () => import('@/views/own') })\n`,
        vue,
      ),
      'public/favicon.ico': '',
      'src/views/own.vue': view(
        '{{ text }}',
        "<script>export default { data: () => ({ text: '' }), async created() { this.text = (await import('./part.vue')).default.text } }</script>",
      ),
      'src/views/part.vue': "<script>export default { text: 'from the part' }</script>",
      'src/views/shop/index.vue': view('shop'),
      'src/views/broken.vue': '<script>not JavaScript</script>',
      '.babelrc': JSON.stringify({ presets: ['@vue/cli-plugin-babel/preset'], plugins: ['dynamic-import-node'] }),
      'vue.config.js': `const menu = (_, response) => response.json(['shop/index'])
        module.exports = require('vue-registration-webpack-plugin/vue-cli').withRegistration(
          { devServer: { ${hook} }, configureWebpack: { cache: ${vue === 2 ? true : "{ type: 'filesystem', idleTimeoutForInitialStore: 0 }"} } },
          { lazyCompilation: true })`,
    })
    app.remove('node_modules/.cache')
    app.backdate()
    for (let run = 0; run < 2; run++) {
      const { url, stop, output } = await serveWithCli('src/main.js', { VUE_CLI_BABEL_TRANSPILE_MODULES: 'true' })
      const page = await openApp(url, 'home')
      await page.visit('/shop/index', 'shop')
      await page.visit('/own', 'from the part')
      expect([await page.hasKeptState(), page.problems]).toEqual([true, []])
      expect(output()).toContain('lazyCompilation: 4 pages wait')
      const cache = app.at(`node_modules/.cache/${vue === 2 ? 'babel-loader' : 'webpack/default-development'}`)
      await eventually(() => expect(fs.readdirSync(cache).join()).toMatch(/\.json|index\.pack(?!_)/), 90_000)
      await stop()
    }
  })
})
