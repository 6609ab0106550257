// An app for `lazyCompilation`, and what it has to do on every dev server.
const { openPage } = require('../support/browser')
const { fixtureFiles } = require('../support/browser-app')
const { block } = require('../support/files')

const view = (text, extra = '') =>
  `<template><div>${text}<router-view /><router-view name="side" /></div></template>${extra}`

const FILES = {
  'src/pages/index.vue': view('home'),
  'src/pages/about.vue': view('about', block("{ meta: { title: 'About' } }")),
  // The entry takes another export of this library.
  'src/pages/old.vue': view('old', block("{ redirect: '/target' }")),
  'src/pages/target.vue': view(
    '{{ late }}',
    "<script>import { late } from '../kit'\nexport default { data: () => ({ late }) }</script>",
  ),
  'src/pages/shop.vue': view('shop'),
  'src/pages/shop/cart.vue': view('cart'),
  'src/pages/shop/cart@side.vue': view('summary'),
  'src/views/marked.vue': view('marked'),
  // These would fail the build, if they were built.
  'src/pages/broken.vue': `${view('mended')}<script>import './missing.js'\nexport default {}</script>`,
  'src/views/broken-too.vue': '<script>not JavaScript</script>',
}

/** Source text for a config. */
const RULE =
  "{ enforce: 'pre', test: /app\\.js$/, loader: Register({ type: 'routing', folder: 'src/views', importMode: 'async' }) }"

/** A page that can navigate, and that knows whether it has reloaded. */
async function openApp(url, text) {
  const page = await openPage(url)
  await page.shows(text)
  await page.evaluate(() => (window.kept = true))
  const push = (to) => page.evaluate((target) => void window.router.push(target).catch(() => {}), to)
  return Object.assign(page, {
    push,
    visit: (to, shown) => push(to).then(() => page.shows(shown)),
    hasKeptState: () => page.evaluate(() => window.kept === true),
    errors: () => page.evaluate(() => window.errors),
  })
}

async function compilesOnFirstVisit(app, url) {
  const page = await openApp(`${url}/about`, 'about')
  await page.visit('/shop/cart', /shop\s*cart\s*summary/)
  await page.visit('/old', 'target')
  await page.visit('/marked', 'marked')
  app.write({ 'src/views/marked.vue': view('edited') })
  await page.shows('edited')
  expect([await page.hasKeptState(), await page.errors()]).toEqual([true, []])
  return page
}

/** Puts the app into a host's folder, in place of its source. */
function writeLazyApp(app, vue) {
  app.remove('src')
  app.write({ ...FILES, ...fixtureFiles('lazy.js', vue) })
}

module.exports = { writeLazyApp, FILES, RULE, view, openApp, compilesOnFirstVisit }
