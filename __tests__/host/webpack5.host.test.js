const fs = require('node:fs')
const { sfc } = require('../support/files')
const { configFilesSuite } = require('./config-files-story')
const { followsChangesThroughCache } = require('./host-stories')
const { followsAnUpgrade } = require('./upgrade-story')
const { appIn } = require('../support/hosts')
const { installFor } = require('../support/dev-hosts')
const { firstVisitSuite } = require('../lazy/first-visit-suite')
const { view } = require('../lazy/lazy-app')
const { serveApp } = require('../lazy/served-app')

const NAME = 'the newest webpack, dev server 5'

let host
beforeAll(() => {
  host = installFor(NAME)
})

const BABEL =
  "{ loader: 'babel-loader', options: { presets: ['@babel/preset-typescript', ['@babel/preset-env', { targets: 'chrome 60' }]] } }"
const compilerOptions = {
  strict: true,
  module: 'esnext',
  moduleResolution: 'bundler',
  target: 'es2020',
  skipLibCheck: true,
  types: [],
}
const THREADS = `rules: [{ test: /src.*\\.js$/, exclude: /node_modules/, use: ['thread-loader', ${BABEL}] }]`

test('production mode, on Router 5', () => {
  const app = appIn(host)
  expect(app.buildAndRun("mode: 'production'")).toEqual(app.expected)
})

test('production mode, on Router 4', () => {
  const app = appIn(host)
  app.link('node_modules/vue-router', host.at('node_modules/vue-router4'))
  expect(app.buildAndRun("mode: 'production'")).toEqual(app.expected)
})

test('in a package whose type is commonjs, with .mjs sources', () => {
  const app = appIn(host)
  app.move('src/pages/script.js', 'src/pages/script.mjs')
  app.write({
    'package.json': '{ "type": "commonjs" }',
    'main.mjs':
      "import routes from '~pages'\nimport { buildMenu } from 'vue-registration-webpack-plugin/runtime'\nconsole.log(JSON.stringify([routes.length, buildMenu(routes)]))",
  })
  expect(app.build("entry: './main.mjs', plugin: { pages: { extensions: ['vue', 'mjs'] } }").errors).toBe('')
  expect(app.report()).toEqual([7, []])
})

describe('with webpack-cli', () => configFilesSuite(() => host))

describe('a marker file in TypeScript', () => {
  const ROUTER =
    "import type { RouteRecordRaw } from 'vue-router'\nexport const routes: RouteRecordRaw[] = []\n//<ROUTING>\n"
  const TS_LOADER = "rules: [{ test: /\\.ts$/, loader: 'ts-loader' }]"
  function typeScriptApp(source) {
    const app = appIn(host)
    app.remove('src/router.js')
    app.write({ 'src/router.ts': source, 'tsconfig.json': JSON.stringify({ compilerOptions, include: ['src'] }) })
    return app
  }

  test.each([TS_LOADER, `rules: [{ test: /\\.ts$/, use: ${BABEL} }]`])('%s', (rules) => {
    const app = typeScriptApp(ROUTER)
    expect(app.buildAndRun(rules)).toEqual(app.expected)
  })

  test.each([
    ['with the plugin', ''],
    ['with the loader alone', "plugins: [new (require('vue-loader').VueLoaderPlugin)()]"],
  ])('as the entry, %s, it leaves ts-loader watching', async (_, plugins) => {
    const app = typeScriptApp(
      `import { note } from './note'\n${ROUTER}console.log(JSON.stringify([note, routes.length]))`,
    )
    const save = (value) => app.write({ 'src/note.ts': `export const note: string = ${value}` })
    save("'one'")
    const { until } = app.watch(`${TS_LOADER}, entry: './src/router.ts', ${plugins}`)
    const prints = (expected) => until(({ errors }) => expect([errors, app.report()]).toEqual(['', expected]))
    await prints(['one', 1])
    save('2')
    await until(({ errors }) => expect(errors.match(/TS\d+(?=:)/g)).toEqual(['TS2322']))
    save("'three'")
    app.write({ 'src/views/late.vue': sfc('late') })
    await prints(['three', 2])
  })

  test("ts-loader faults the user's own lines, and no generated one", () => {
    const routing =
      'routing: { layouts: true, extendRoute: (route) => ({ ...route, beforeEnter(to) {\nreturn [to].every((x) => x.nothing)\n} }) }'
    const { errors } = typeScriptApp(`${ROUTER}export const wrong: number = 'text'\n`).build(`${TS_LOADER}, ${routing}`)
    expect(errors.match(/TS\d+(?=:)/g)).toEqual(['TS2322'])
  })
})

describe('thread-loader', () => {
  test('carries options, RegExps with their flags too', () => {
    const app = appIn(host)
    expect(app.buildAndRun(THREADS)).toEqual(app.expected)
  })

  test('function options work with the plugin', () => {
    const app = appIn(host)
    expect(app.buildAndRun(`${THREADS}, routing: { importMode: () => 'async' }`)).toEqual(app.expected)
  })

  test('without the plugin, a table of names reaches a worker', () => {
    const app = appIn(host)
    const options = "{ type: 'modules', folder: 'src/stores', naming: { 'shop/basket.js': 'cart' } }"
    const rule = `{ test: /\\.js$/, use: ['thread-loader', require('vue-registration-webpack-plugin').Register(${options})] }`
    app.write({ 'main.js': 'console.log(JSON.stringify({\n// <modules>\n}))' })
    expect(app.buildAndRun(`entry: './main.js', plugins: [], module: { rules: [${rule}] }`)).toEqual({
      cart: { state: 'basket' },
    })
  })

  test('without the plugin, it says that a function cannot reach a worker', () => {
    const app = appIn(host)
    const options = "{ type: 'routing', folder: 'src/views', importMode: () => 'async' }"
    const rule = `{ test: /\\.js$/, use: ['thread-loader', require('vue-registration-webpack-plugin').Register(${options})] }`
    app.write({ 'main.js': "import './src/router'" })
    const { errors } = app.build(`entry: './main.js', plugins: [], module: { rules: [${rule}] }`)
    expect(errors).toMatch(/src\/router\.js: The option importMode holds a function.*\nFix: Add VueRegistrationPlugin/)
    expect(errors).not.toContain('main.js:')
  })
})

describe('the disk cache', () => {
  const CACHE = "cache: { type: 'filesystem', cacheDirectory: __dirname + '/.cache' }"
  // By itself, webpack takes only the node_modules that it lies in for a package manager's.
  const OWN_PACKAGES =
    "snapshot: { managedPaths: [__dirname + '/node_modules', require('path').resolve('../node_modules')] }"

  test('follows pages, blocks, options and function options', () => {
    const app = appIn(host)
    followsChangesThroughCache(app, CACHE)
    expect(fs.readdirSync(app.at('.cache'))).not.toEqual([])
  })

  test('follows an upgrade that keeps the version', () =>
    followsAnUpgrade(appIn(host), host, `${CACHE}, ${OWN_PACKAGES}`))

  test('follows an option, and what a function closes over, with the loader alone', () => {
    const app = appIn(host)
    app.write({ 'main.js': "import { routes } from './src/router'\nconsole.log(JSON.stringify(routes[0].meta.note))" })
    const alone = `${CACHE}, entry: './main.js', plugins: [new (require('vue-loader').VueLoaderPlugin)()]`
    for (const note of ['one', 'two']) {
      app.write({ 'note.json': JSON.stringify(note) })
      const closure = "extendRoute: (route) => ({ ...route, meta: { note: route.meta.note + require('./note.json') } })"
      expect(app.buildAndRun(`${alone}, routing: { rules: [{ meta: { note: '${note}' } }], ${closure} }`)).toBe(
        note + note,
      )
    }
  })

  test('follows a folder under node_modules that is named explicitly', () => {
    const app = appIn(host)
    const options = `${CACHE}, plugin: { pages: { dirs: ['src/pages', 'node_modules/theme/pages'] } }`
    app.write({ 'node_modules/theme/package.json': '{ "name": "theme", "version": "1.0.0" }' })
    for (const name of ['first', 'second']) {
      app.write({ [`node_modules/theme/pages/${name}.vue`]: sfc(name) })
      expect(app.buildAndRun(options).visits[`/${name}`]).toBe(`layout > ${name}`)
    }
  })
})

test("lazyCompilation keeps a TypeScript table out of the workers, and ts-loader faults only the user's line", async () => {
  const app = await serveApp(host, {
    table:
      "import { typed } from './typed'\nexport const routes = [...typed, { path: '/two', component: () => import('./views/two.vue') }]",
    files: {
      'tsconfig.json': JSON.stringify({ compilerOptions, include: ['src'] }),
      'src/shims.d.ts': "declare module '*.vue'",
      'src/typed.ts': `export const typed = [
        { path: '/one', component: () => import('./views/one.vue').then((module) => module.default) },
      ]
      export const wrong: number = 'text'`,
      'src/views/one.vue': view('first'),
      'src/views/two.vue': view('second'),
    },
    setup: `rules: [{ test: /\\.ts$/, loader: 'ts-loader' }, { test: /src.*\\.js$/, exclude: /node_modules/, use: ['thread-loader', ${BABEL}] }]`,
  })
  const page = await app.open()
  expect(app.views()).toEqual([])
  await page.visit('/one', 'first')
  await page.visit('/two', 'second')
  expect([...new Set(app.said().match(/typed\.ts\(\d+|TS\d+(?=:)/g))]).toEqual(['typed.ts(4', 'TS2322'])
})

describe('under its dev server', () => firstVisitSuite(NAME))
