// What a first visit has to get right on every dev server.
const { view } = require('./lazy-app')
const { serveApp, tableOf, withoutHostLaziness } = require('./served-app')
const { eventually, sleep } = require('../support/waiting')

const script = (code) => `<script>${code}</script>`
const withShared = (text) =>
  view(`${text}<Shared />`, script("import Shared from '../Shared.vue'\nexport default { components: { Shared } }"))
const showing = (expression, imports) =>
  view('{{ text }}', script(`${imports}\nexport default { data: () => ({ text: ${expression} }) }`))

const FILES = {
  'src/Shared.vue': view('', script(`export default { data: () => ({ text: '${'x'.repeat(30_000)}' }) }`)),
  'src/Inner.vue': '<template><p>inner</p></template><style>p { color: rgb(0, 0, 255) }</style>',
  'src/views/one.vue': withShared('first'),
  'src/views/named/two/index.vue': withShared('second').replace('../', '../../../'),
  'src/views/named/__old__/three.vue': view('third', '<style>main { color: rgb(255, 0, 0) }</style>'),
  'src/views/outer.vue': view(
    '{{ text }}',
    script(
      "export default { data: () => ({ text: '' }), created() { import('../later').then((m) => (this.text = m.text)) } }",
    ),
  ),
  'src/later.js': "import './Inner.vue'\nexport const text = 'later'",
  'src/views/export.vue': showing('second', "import { second } from 'kit'"),
  'src/views/all.vue': showing(
    "Object.keys(kit).sort() + ' ' + (kit.own === window.own)",
    "import * as kit from 'kit'",
  ),
  'node_modules/kit/package.json': '{ "name": "kit", "version": "1.0.0", "sideEffects": false }',
  'node_modules/kit/index.js': `${['first', 'second', 'third'].map((name) => `export { ${name} } from './${name}.js'\n`).join('')}export const own = {}`,
  ...Object.fromEntries(
    ['first', 'second', 'third'].map((name) => [`node_modules/kit/${name}.js`, `export const ${name} = 'kit ${name}'`]),
  ),
}

const TABLE = `import { first, own } from 'kit'
Object.assign(window, { first, own })
const named = (name) => () => import(\`@/views/named/\${name}\`)
export const routes = [
  { path: '/one', component: () => import(/* webpackChunkName: "same" */ '@/views/one') },
  { path: '/outer', component: () => import(/* webpackChunkName: "same" */ './views/outer.vue') },
  { path: '/export', component: () => import('@/views/export') },
  { path: '/all', component: () => import('@/views/all') },
  ...['two', '__old__/three', 'late'].map((name) => ({ path: '/' + name, component: named(name) })),
]`

const colorOf = (page, selector) => page.$eval(selector, (element) => getComputedStyle(element).color)

async function visitsKeepState(installation, options) {
  const app = await serveApp(installation, { table: TABLE, files: FILES, setup: 'extractsStyles: true', ...options })
  const page = await app.open()
  expect([app.views(), app.said()]).toEqual([[], expect.stringContaining('lazyCompilation: 6 pages wait')])
  await page.visit('/one', 'first')
  expect(app.views()).toEqual(['one.vue'])
  await page.visit('/two', 'second')
  await page.visit('/__old__/three', 'third')
  expect(await colorOf(page, 'main')).toBe('rgb(255, 0, 0)')
  await page.visit('/outer', 'later')
  await page.evaluate(() => document.body.append(document.createElement('p')))
  expect(await colorOf(page, 'body > p')).toBe('rgb(0, 0, 255)')
  await page.visit('/export', 'kit second')
  await page.visit('/all', 'first,own,second,third true')
  await page.visit('/one', 'first')
  app.write({ 'src/views/one.vue': withShared('edited') })
  await page.shows('edited')
  expect([await page.hasKeptState(), page.problems]).toEqual([true, []])

  // An edit takes in a module that only the chunk of another page has, and a second edit lets go of it.
  const fresh = await app.open('/__old__/three', 'third')
  const saveThird = (text) => app.write({ 'src/views/named/__old__/three.vue': text })
  saveThird(withShared('joined').replace('../', '../../../'))
  await fresh.shows('joined')
  await fresh.visit('/one', 'edited')
  saveThird(view('left'))
  await fresh.visit('/__old__/three', 'left')
  app.write({ 'src/Shared.vue': view('still followed') })
  await fresh.visit('/one', 'still followed')
  expect([await fresh.hasKeptState(), fresh.problems]).toEqual([true, []])

  await page.push('/late')
  await eventually(async () => expect(await page.errors()).toEqual(["MODULE_NOT_FOUND Cannot find module './late'"]))
  app.write({ 'src/views/named/late.vue': view('late') })
  await eventually(async () => (await page.push('/late'), expect(await page.innerText('body')).toMatch('late')))
}

/** It answers nothing, as a mock of an API with no passthrough. */
const DEAF_MOCK =
  'window.XMLHttpRequest = class { open() {} send() {} setRequestHeader() {} }\nwindow.fetch = () => new Promise(() => {})'

async function visitsBesideOthers(installation) {
  const painted = (text, style = '') =>
    view(text, `${script("import '../kit.css'\nexport default {}")}<style>${style}</style>`)
  const app = await serveApp(installation, {
    table: `import './mock'\n${tableOf('one', 'two')}`,
    files: {
      // Dev server 3's own client needs a request of its own.
      'src/mock.js': `setTimeout(() => { ${DEAF_MOCK}; window.isMocked = true }, 1500)`,
      'src/before.js': '',
      'src/after.js': '',
      'src/kit.css': `main { color: rgb(0, 0, 255) }\n${'.padding { margin: 0 }\n'.repeat(1500)}`,
      'src/views/one.vue': painted('first', 'main { color: rgb(255, 0, 0) }'),
      'src/views/two.vue': painted('second'),
    },
    setup: 'extractsStyles: true',
    edit: "config.entry = { before: './src/before.js', main: config.entry, after: './src/after.js' }",
  })
  const page = await app.open()
  await page.waitForFunction('window.isMocked')
  await page.visit('/one', 'first')
  await page.visit('/two', 'second')
  await sleep(500)
  expect([await colorOf(page, 'main'), await page.hasKeptState(), page.problems]).toEqual(['rgb(255, 0, 0)', true, []])
}

async function visitsWhileBusy(installation) {
  const app = await serveApp(installation, {
    table: tableOf('one', 'two', 'three'),
    files: Object.fromEntries(['one', 'two', 'three'].map((name) => [`src/views/${name}.vue`, view(name)])),
    edit: `config.watchOptions = { aggregateTimeout: 3000 }
      const linger = (compiler) => async (compilation) => {
        if (compilation.compiler !== compiler || !require('fs').existsSync('slow')) return
        require('fs').unlinkSync('slow')
        console.log('lingering')
        await new Promise((resolve) => setTimeout(resolve, 800))
      }
      config.plugins.push({ apply: (compiler) => compiler.hooks.afterCompile.tapPromise('test', linger(compiler)) })`,
  })
  const page = await app.open()
  // The bundler has noticed this save, and waits for more.
  app.write({ 'src/App.vue': '<template><main>saved<router-view /></main></template>' })
  await sleep(300)
  await page.visit('/one', /saved\s*one/)
  // The build of one page is not emitted yet, when the next is asked for.
  app.write({ slow: '' })
  await page.push('/two')
  await eventually(() => expect(app.said()).toMatch('lingering'))
  await page.visit('/three', 'three')
  expect([await page.hasKeptState(), page.problems]).toEqual([true, []])
}

/** Keeps the tab's requests for a file waiting. */
async function holdBack(page, pattern) {
  const held = []
  let isReleased = false
  await page.route(pattern, (route) => (isReleased ? route.continue() : void held.push(route)))
  return {
    asked: () => eventually(() => expect(held).not.toHaveLength(0)),
    release: () => ((isReleased = true), Promise.all(held.map((route) => route.continue()))),
  }
}

async function savesWhileChunkLoads(installation) {
  const app = await serveApp(installation, { table: tableOf('one'), files: { 'src/views/one.vue': view('first') } })
  const page = await app.open()
  const chunk = await holdBack(page, /one[\w-]*\.js$/)
  const update = await holdBack(page, /one[\w-]*\.\w+\.hot-update\.js$/)
  await page.push('/one')
  await chunk.asked()
  const builds = app.builds()
  app.write({ 'src/views/one.vue': view('edited') })
  await eventually(() => expect(app.builds()).toBeGreaterThan(builds))
  // The chunk arrives before its update. Some bundlers ask for the update meanwhile, and others wait for the chunk.
  await sleep(1000)
  await chunk.release()
  await update.asked()
  await sleep(300)
  await update.release()
  await page.shows('edited')
  app.write({ 'src/views/one.vue': view('again') })
  await page.shows('again')
  expect([await page.hasKeptState(), page.problems]).toEqual([true, []])
}

async function requestsMeanWhatTheHostSays(installation) {
  const computed = (folder, name) => `((name) => () => import('./${folder}/' + name))('${name}.vue')`
  const record = (address, component) => `{ path: '/${address}', component: ${component} }`
  const app = await serveApp(installation, {
    table: `import themed from './themed'
      export const routes = [...themed, ${record('replaced', computed('all', 'page'))}, ${record('plain', computed('views', 'plain'))}]`,
    files: {
      'src/themed.js': `export default [${record('alias', "() => import('@/views/alias')")}, ${record('same', "() => import('./views/same')")}]`,
      ...Object.fromEntries(['alias', 'same', 'plain'].map((name) => [`src/views/${name}.vue`, view(`stock ${name}`)])),
      'theme/views/alias.vue': view('from the theme'),
      'src/all/page.vue': view('stock page'),
      'src/some/page.vue': view('from the replacement'),
    },
    edit: `config.module.rules.push({ test: /themed\\.js$/, resolve: { alias: { '@': __dirname + '/theme' } } })
      config.plugins.push(new (require('${installation.host ?? 'webpack'}').ContextReplacementPlugin)(/src.all$/, __dirname + '/src/some'))
      ${withoutHostLaziness(installation)}`,
  })
  const page = await app.open()
  expect(app.views()).toEqual([])
  await page.visit('/alias', 'from the theme')
  await page.visit('/replaced', 'from the replacement')
  await page.visit('/same', 'stock same')
  await page.visit('/plain', 'stock plain')
  expect([await page.hasKeptState(), page.problems]).toEqual([true, []])
}

module.exports = {
  requestsMeanWhatTheHostSays,
  savesWhileChunkLoads,
  visitsBesideOthers,
  visitsWhileBusy,
  visitsKeepState,
}
