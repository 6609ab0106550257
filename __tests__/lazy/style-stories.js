// Extracted stylesheets come in the order that a full build of the visited pages gives them.
const { view } = require('./lazy-app')
const { serveApp, tableOf, withoutHostLaziness } = require('./served-app')
const { eventually, sleep } = require('../support/waiting')

const padding = (kilobytes) => '.padding { margin: 0 }\n'.repeat(kilobytes * 45)
/** Each property of `main` is one contest, and shows the name of the sheet that won it. */
const claims = (name, ...contests) => `main { ${contests.map((contest) => `--${contest}: ${name};`).join(' ')} }\n`
const pageWith = (text, sheets, style) =>
  view(
    text,
    `<script>${sheets.map((sheet) => `import '${sheet}'\n`).join('')}export default {}</script>${style ? `<style>${style}</style>` : ''}`,
  )

const SHARED = ['../base.css', '../kit.css']
const FILES = {
  // Neither is large enough for a chunk of its own, but the two together are.
  'src/base.css': claims('base', 'own', 'pair', 'edit') + padding(7),
  'src/kit.css': claims('kit', 'own', 'pair') + padding(7),
  'src/small.css': claims('small', 'order'),
  'src/large.css': claims('large', 'order', 'library') + padding(15),
  'node_modules/look/package.json': '{ "name": "look", "version": "1.0.0" }',
  'node_modules/look/core.css': claims('core', 'theme'),
  'node_modules/look/theme.css': claims('theme', 'theme', 'library') + padding(15),
  'src/views/one.vue': pageWith('first', SHARED, claims('page', 'own')),
  'src/views/two.vue': pageWith('second', SHARED),
  'src/views/three.vue': pageWith('third', SHARED),
  'src/views/four.vue': pageWith('fourth', ['../small.css', '../large.css', 'look/core.css', 'look/theme.css']),
}

const winners = (page, expected) =>
  eventually(async () => {
    const read = (main, names) =>
      names.map((name) => [name, getComputedStyle(main).getPropertyValue(`--${name}`).trim()])
    expect(Object.fromEntries(await page.$eval('main', read, Object.keys(expected)))).toEqual(expected)
  })

/** Visits the pages in two tabs, and gives those. */
async function stylesKeepTheirOrder(installation, lazyCompilation) {
  const setup = `extractsStyles: true, options: { lazyCompilation: ${lazyCompilation} }`
  const edit = withoutHostLaziness(installation)
  const app = await serveApp(installation, { table: tableOf('one', 'two', 'three', 'four'), files: FILES, setup, edit })
  const [page, other] = [await app.open(), await app.open()]
  // In one tab, the bundler's own reload of the stylesheets starts while ours still load.
  await page.route(/\.css/, (route) => sleep(150).then(() => route.continue()))
  // This page has no other styles, so its own file is left empty once they are shared.
  await other.visit('/two', 'second')
  await winners(other, { own: 'kit', pair: 'kit' })
  await page.visit('/one', 'first')
  await page.visit('/three', 'third')
  await page.visit('/two', 'second')
  await page.visit('/four', 'fourth')
  await sleep(500)
  await winners(page, { own: 'page', pair: 'kit', order: 'large', theme: 'theme', library: 'large' })
  await winners(other, { own: 'kit', pair: 'kit', order: '' })
  return { app, page, other }
}

async function movedStylesFollowEdits(installation) {
  const { app, page, other } = await stylesKeepTheirOrder(installation, true)
  app.write({ 'src/base.css': claims('base', 'own', 'pair') + padding(7) })
  await winners(page, { own: 'page', pair: 'kit', edit: '' })
  await winners(other, { own: 'kit', pair: 'kit', edit: '' })
  for (const tab of [page, other]) expect([await tab.hasKeptState(), tab.problems]).toEqual([true, []])
}

async function movedStylesWithHashes(installation) {
  const edit = `const hashed = (plugin) => new plugin.constructor({ chunkFilename: '[name].[contenthash:8].css' })
    config.plugins = config.plugins.map((plugin) => (/CssExtract/.test(plugin.constructor.name) ? hashed(plugin) : plugin))
    ${installation.vue === 2 ? '' : 'config.output.clean = true'}`
  const app = await serveApp(installation, {
    table: tableOf('one', 'two'),
    files: FILES,
    setup: 'extractsStyles: true',
    edit,
  })
  const page = await app.open()
  await page.visit('/one', 'first')
  await page.visit('/two', 'second')
  await sleep(500)
  await winners(page, { own: 'page', pair: 'kit' })
  expect([await page.hasKeptState(), page.problems]).toEqual([true, []])
}

async function childWinsOverSlowParent(installation) {
  const app = await serveApp(installation, {
    table: `export const routes = [{ path: '/shop', component: () => import('@/views/shop'),
      children: [{ path: 'cart', component: () => import('@/views/cart') }] }]`,
    files: {
      'src/views/shop.vue': pageWith('shop', [], claims('parent', 'own')),
      'src/views/cart.vue': pageWith('cart', [], claims('child', 'own')),
    },
    setup: 'extractsStyles: true',
  })
  const page = await app.open()
  await page.route(/shop[\w-]*\.js$/, (route) => sleep(500).then(() => route.continue()))
  await page.visit('/shop/cart', 'cart')
  await winners(page, { own: 'child' })
}

/** A named group takes the sheets of libraries ahead of the entry's, as does a layout for one that it shares. */
async function sharedStylesGoAhead(installation, lazyCompilation) {
  const library = (name, ...contests) => ({
    [`node_modules/${name}/package.json`]: `{ "name": "${name}", "version": "1.0.0" }`,
    [`node_modules/${name}/look.css`]: claims(name, ...contests) + padding(15),
  })
  const app = await serveApp(installation, {
    table: `import './theme.css'
      import { setupLayouts } from 'virtual:generated-layouts'
      export const routes = setupLayouts([
        { path: '/one', component: () => import('@/views/one') },
        { path: '/two', component: () => import('@/views/two'), meta: { layout: 'admin' } },
      ])`,
    files: {
      ...library('picker', 'theme', 'first'),
      ...library('grid', 'theme', 'second'),
      'src/theme.css': claims('theme', 'theme'),
      'src/kit.css': claims('kit', 'own', 'kit') + padding(35),
      'src/layouts/admin.vue': pageWith('admin', ['../kit.css'], claims('layout', 'own')),
      'src/views/one.vue': pageWith('first', ['picker/look.css']),
      'src/views/two.vue': pageWith('second', ['grid/look.css', '../kit.css']),
    },
    setup: `extractsStyles: true, options: { lazyCompilation: ${lazyCompilation} }`,
    edit: `${withoutHostLaziness(installation)}
      const vendor = { test: /node_modules/, name: 'vendor', chunks: 'all' }
      config.optimization = { splitChunks: { cacheGroups: { vendor } } }`,
  })
  const page = await app.open()
  await page.visit('/one', 'first')
  await winners(page, { theme: 'theme', first: 'picker' })
  await page.visit('/two', 'second')
  await sleep(500)
  const all = { theme: 'theme', first: 'picker', second: 'grid', own: 'layout', kit: 'kit' }
  await winners(page, all)
  expect([await page.hasKeptState(), page.problems]).toEqual([true, []])
  await winners(await app.open('/two', 'second'), all)
}

module.exports = {
  childWinsOverSlowParent,
  movedStylesFollowEdits,
  movedStylesWithHashes,
  sharedStylesGoAhead,
  stylesKeepTheirOrder,
}
