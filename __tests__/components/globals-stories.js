// What global components on demand have to get right on every dev server.
const { view } = require('../lazy/lazy-app')
const { filesOf, serveApp, tableOf, withoutHostLaziness } = require('../lazy/served-app')
const { says } = require('../support/render')
const { eventually } = require('../support/waiting')

const script = (code) => `<script>${code}</script>`

function startWithMarker(vue) {
  const start = filesOf('', vue)['src/start.js']
  const mount =
    'export function mount(App, router) { const app = createApp(App)\n// <component>\napp.use(router).mount("#app") }'
  return vue === 2 ? `${start}\n// <component>` : start.replace(/export (?:const|function) mount[^]*/, mount)
}

/** Serves an app with the lazy pages `one` and `two`, and the globals of src/views/parts. */
function serveGlobals(installation, files, { options = '{}', rule = '', setup = '', edit = '' } = {}) {
  const register = `Register({ type: 'component', folder: 'src/views/parts', importMode: 'on-demand', ${rule} })`
  return serveApp(installation, {
    table: tableOf('one', 'two'),
    files: { 'src/start.js': startWithMarker(installation.vue ?? 3), 'src/views/two.vue': view('two'), ...files },
    setup: `options: ${options}, ${setup}`,
    edit: `config.module.rules.push({ enforce: 'pre', test: /start\\.js$/, loader: ${register} })\n${edit}`,
  })
}

const part = (text) => says(text, script(`export default { methods: { hello: () => 'hello from ${text}' } }`))

async function globalsWaitForTheirUse(installation) {
  const files = {
    'src/views/one.vue': view(
      '<cart-row ref="row" />{{ greeting }}<component v-if="chosen" :is="chosen" />',
      script(`export default { data: () => ({ greeting: '', chosen: '' }),
        mounted() { this.greeting = this.$refs.row.hello(); window.choose = (name) => (this.chosen = name) } }`),
    ),
    'src/views/parts/cart/row.vue': part('the row'),
    'src/views/parts/big/chart.vue': part('the chart'),
    'src/views/parts/big/editor.vue': part('the editor'),
  }
  const app = await serveGlobals(installation, files, { options: '{ lazyCompilation: true }', rule: 'prefetch: true' })
  const page = await app.open()
  expect(app.views()).toEqual([])
  await page.visit('/one', 'hello from the row')
  expect(app.views()).toEqual(['one.vue', 'parts/cart/row.vue'])
  await page.evaluate("choose('BigChart')")
  await page.shows('the chart')
  await page.evaluate("choose('cart-row')")
  app.write({ 'src/views/parts/cart/row.vue': part('edited') })
  await page.shows(/edited[^]*edited/)
  expect(app.views()).toEqual(['one.vue', 'parts/big/chart.vue', 'parts/cart/row.vue'])
  app.write({ 'src/App.vue': '<template><main><big-chart /><big-editor /><router-view /></main></template>' })
  await page.shows(/the chart\s*the editor/)
  expect([await page.hasKeptState(), page.problems]).toEqual([true, []])
}

async function typedTagsAreHot(installation) {
  // So large that `splitChunks` would give them chunks of their own.
  const ballast = 'x'.repeat(40_000)
  const big = (text, more = '') =>
    says(`${text}${more}<b hidden>${ballast}</b>`, script("import 'kit'\nexport default {}"))
  const files = {
    'node_modules/kit/index.js': `window.kit = '${ballast}'`,
    'src/views/one.vue': view('one <price-tag />'),
    'src/views/parts/PriceTag.vue': big('price'),
    'src/views/parts/StockBadge.vue': big('badge', ' <price-tag />'),
    'src/views/parts/SalesChart.vue': big('chart'),
    'src/views/parts/SidePanel.vue': big('panel', ' <stock-badge />'),
    'src/views/parts/ByScript.js': `export default { render: (h) => ${installation.vue ? "h('i', 'first')" : "'first'"} }`,
  }
  const rule = "extensions: ['vue', 'js']"
  const app = await serveGlobals(installation, files, { rule, edit: withoutHostLaziness(installation) })
  const page = await app.open('/two', 'two')
  const type = (file, template, text) => (
    app.write({ [`src/${file}.vue`]: (file === 'App' ? view : says)(template) }),
    page.shows(text)
  )
  await type('views/two', 'two <price-tag />', /two\s*price/)
  // A save that changes nothing gives a build with the same hash, which webpack does not record.
  const builds = app.builds()
  await type('views/two', 'two <price-tag />', /two\s*price/)
  await eventually(() => expect(app.builds()).toBeGreaterThan(builds))
  await type('App', 'app <stock-badge />', /app\s*badge\s*price/)
  await type('views/two', `two <component :is="'Side'.concat('Panel')" />`, /two\s*panel\s*badge/)
  await type('App', 'app', /app\s*two/)
  await type('views/parts/PriceTag', 'cost', /badge\s*cost/)
  await type('views/parts/SidePanel', 'edited <sales-chart />', /edited\s*chart/)
  await page.visit('/one', /one\s*cost/)
  expect([await page.hasKeptState(), page.problems]).toEqual([true, []])

  // Nothing accepts a script's update, so the page reloads as with an eager one.
  await type('views/one', 'one <by-script />', 'first')
  app.write({ 'src/views/parts/ByScript.js': files['src/views/parts/ByScript.js'].replace('first', 'second') })
  await page.shows('second')
}

/** The names of the page's sheets, in the order of the cascade. */
const sheetsOf = (page) =>
  page.evaluate(() =>
    [...document.styleSheets].flatMap(({ cssRules }) => [...cssRules].map(({ selectorText }) => selectorText.slice(1))),
  )

async function stylesComeBeforeTheirUser(installation, { mode, extractsStyles }) {
  const styled = (name, template, code = '') =>
    view(template, `<script setup>\n${code}\n</script><style>.${name} { top: 0 }</style>`)
  const files = {
    ...Object.fromEntries(['entry', 'script', 'library'].map((name) => [`src/${name}.css`, `.${name} { top: 0 }`])),
    'src/App.vue': styled('app', '<nav-bar />', "import './entry.css'"),
    'src/views/one.vue': styled('page', 'one <z-icon /><b-list /><a-card /><Local />', "import '../script.css'"),
    'src/components/Local.vue': styled('local', ''),
    'src/views/parts/NavBar.vue': styled('nav', ''),
    'src/views/parts/ACard.vue': styled('card', '<z-icon v-if="$attrs.icon" />', "import '../../library.css'"),
    'src/views/parts/BList.vue': styled('list', ''),
    'src/views/parts/ZIcon.vue': styled('icon', ''),
  }
  const app = await serveGlobals(installation, files, {
    options: '{ components: true }',
    setup: `extractsStyles: ${extractsStyles}`,
    edit: `${withoutHostLaziness(installation)}\nObject.assign(config, { mode: '${mode}', performance: false, optimization: { minimize: false } })`,
  })
  const page = await app.open('/one', 'one')
  const order = ['nav', 'entry', 'app', 'icon', 'library', 'card', 'list', 'local', 'script', 'page']
  await eventually(async () => expect(await sheetsOf(page)).toEqual(order))
}

/** A global that a computed name has loaded is then delivered by another page. */
async function shownGlobalsKeepTheirState(installation) {
  const files = {
    'src/App.vue': view(`<component :is="'Visit'.concat('Count')" :title="$route.path" />`),
    'src/views/one.vue': view('one <visit-count />'),
    'src/views/parts/VisitCount.vue': says(
      'number {{ number }}',
      script('let made = 0\nexport default { data: () => ({ number: ++made }) }'),
    ),
  }
  const app = await serveGlobals(installation, files, { edit: withoutHostLaziness(installation) })
  const page = await app.open('/two', 'number 1')
  await page.visit('/one', /number 1\s*one\s*number 2/)
}

/** On Vue 2, `Vue.component` gives a component a name, which whoever imports it sees too. */
async function importedGlobalsHaveTheirName(installation) {
  const files = {
    'src/views/one.vue': view(
      '<Own />',
      script("import Own from './parts/cart/row.vue'\nexport default { components: { Own } }"),
    ),
    'src/views/parts/cart/row.vue': says('named {{ $options.name }}'),
  }
  await (await serveGlobals(installation, files)).open('/one', 'named cart-row')
}

module.exports = {
  importedGlobalsHaveTheirName,
  globalsWaitForTheirUse,
  shownGlobalsKeepTheirState,
  stylesComeBeforeTheirUser,
  typedTagsAreHot,
}
