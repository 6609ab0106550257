const path = require('node:path')
const { buildSync } = require('esbuild')
const { openPage } = require('../support/browser')
const { REPO } = require('../support/files')
const { STACKS } = require('../support/routers')

const ENTRIES = path.join(REPO, 'dist/esm/entries')

/** Opens an empty page that has run a file of fixtures/like-the-router. `edit` changes the bundle's text. */
async function openWithRuntime(entry, router, { hasOptionsApi = true, edit = String, routerPackage } = {}) {
  const { vue, 'vue-router': usual } = STACKS[router]
  const vueRouter = routerPackage ? path.join(REPO, 'node_modules', routerPackage) : usual
  const alias = {
    vue: path.join(vue, router === 3 ? 'dist/vue.esm.js' : 'dist/vue.esm-bundler.js'),
    'vue-router': path.join(vueRouter, require(`${vueRouter}/package.json`).module),
    'kept-view': path.join(ENTRIES, `kept-view-vue${router === 3 ? 2 : 3}.js`),
    layouts: path.join(ENTRIES, 'layouts.js'),
    middleware: path.join(ENTRIES, 'middleware.js'),
  }
  const define = {
    __VUE_OPTIONS_API__: String(hasOptionsApi),
    __VUE_PROD_DEVTOOLS__: 'false',
    __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'false',
  }
  const entryPoints = [path.join(REPO, 'fixtures/like-the-router', entry)]
  const [{ text }] = buildSync({
    entryPoints,
    bundle: true,
    write: false,
    alias,
    define,
    logLevel: 'error',
  }).outputFiles
  const page = await openPage('about:blank')
  // Router 5 reads the storage, which needs an origin.
  await page.route('**/*', (route) => route.fulfill({ contentType: 'text/html', body: '' }))
  await page.goto('http://localhost/')
  await page.addScriptTag({ content: edit(text) })
  expect(page.problems).toEqual([])
  return page
}

module.exports = { openWithRuntime }
