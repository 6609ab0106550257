// Each recipe of docs/marker-recipes.md, run as it is printed.
const { openPage } = require('../support/browser')
const { serve } = require('../support/dev-server')
const { scratchFolder } = require('../support/hosts')
const { filesIn, textOf } = require('../support/manual')
const { testInMatrix } = require('../support/matrix')
const { says } = require('../support/render')
const { newApp } = require('./new-app')

const PAGE = 'docs/marker-recipes.md'
const LIBRARIES = '@inertiajs/vue3@2 vuex@4'
const TOOLS =
  'eslint@9 eslint-plugin-vue@10 vue-eslint-parser@10 vitest@3 vite@6 @vitejs/plugin-vue@6 jsdom@26 @vue/test-utils@2'

/** The README's app, with a recipe's files, and its rule or plugin in the config. */
function appWith(title, packages, files) {
  const section = (text) => text.split(`\n## ${title}\n`)[1].split('\n## ')[0]
  // Its peers are those of the README's app, in the folder above.
  const app = scratchFolder(newApp(`--legacy-peer-deps ${packages}`).root)
  const readme = filesIn('README.md', (text) => text.split('\n## ')[0])
  const [, kind, line] = /\/\/ among the (rules|plugins) .*\n([^]*?)\n```/.exec(section(textOf(PAGE))) ?? []
  const replaced = { rules: /\{ enforce: 'pre'.*\}/, plugins: 'new VueRegistrationPlugin()' }[kind]
  const config = kind ? readme['webpack.config.js'].replace(replaced, () => line) : readme['webpack.config.js']
  app.write({ 'package.json': '{}', ...readme, 'webpack.config.js': config, ...files, ...filesIn(PAGE, section) })
  return app
}

const mounting = (before) =>
  `import { createApp } from 'vue'\nimport App from './App.vue'\nconst app = createApp(App)\n${before}\napp.mount('body')`

test.each([false, true])("Inertia's pages, with lazyCompilation: %s", async (lazyCompilation) => {
  const visit = (component, url) => ({ component, url, props: {}, version: null })
  const app = appWith("Inertia's pages", LIBRARIES, {
    'src/index.ejs': `<div id="app" data-page='${JSON.stringify(visit('Home', '/'))}'></div>`,
    'src/Pages/Home.vue': says(
      '<Link href="/users">Home</Link>',
      "<script setup>import { Link } from '@inertiajs/vue3'</script>",
    ),
    'src/Pages/Users/Index.vue': says('All users'),
  })
  const plugin = `Plugin({ lazyCompilation: ${lazyCompilation} })`
  app.write({
    'webpack.config.js': app.read('webpack.config.js').replace(/(?<=new VueRegistration)Plugin\(\)/, plugin),
  })
  const { url, output } = await serve(app)
  expect(await (await fetch(`${url}/main.js`)).text()).not.toContain('All users')
  expect(output().includes('Users-Index')).toBe(!lazyCompilation)
  const page = await openPage(url)
  const json = visit('Users/Index', '/users')
  await page.route('**/users', (route) => route.fulfill({ json, headers: { 'X-Inertia': 'true' } }))
  await page.click('a')
  await page.shows('All users')
})

test('a folder for each backend module', async () => {
  const app = appWith('A folder for each backend module', LIBRARIES, {
    'src/main.js': mounting('// <component>'),
    'src/App.vue': says('<BillingGrid /> <StockGrid /> <ShopCartRow />'),
    'Modules/Billing/components/Grid.vue': says('bills'),
    'Modules/Stock/components/Grid.vue': says('goods'),
  })
  const page = await openPage((await serve(app)).url)
  await page.shows('bills goods')
  app.write({ 'Modules/Shop/components/Cart/Row.vue': says('row') })
  await page.shows('bills goods row')
})

test("a package's components", async () => {
  const app = appWith("Override a package's components", LIBRARIES, {
    'src/views/index.vue': says('<ProductCard /> <PriceTag />'),
    'src/overrides/PriceTag.vue': says('ours'),
    'node_modules/shop-kit/components/ProductCard.vue': says('card: <PriceTag />'),
    'node_modules/shop-kit/components/PriceTag.vue': says('theirs'),
  })
  const page = await openPage((await serve(app)).url)
  await page.shows('card: ours ours')
  app.remove('src/overrides/PriceTag.vue')
  await page.shows('card: theirs theirs')
})

test('hot updates for stores', async () => {
  const counter = (step) => `export const namespaced = true
    export const state = () => ({ count: 0 })
    export const mutations = { add: (state) => (state.count += ${step}) }
    export const getters = { step: () => ${step} }`
  const app = appWith('Hot updates for stores', LIBRARIES, {
    'src/main.js': mounting("app.use((window.store = require('./store').default))"),
    'src/App.vue': says(`<button @click="$store.commit('counter/add')">{{ $store.state.counter.count }}</button>`),
    'src/store/modules/counter.js': counter(1),
  })
  const page = await openPage((await serve(app)).url)
  await page.click('button')
  app.write({ 'src/store/modules/counter.js': counter(10) })
  await page.waitForFunction("window.store?.getters['counter/step'] === 10")
  await page.click('button')
  await page.shows(/^11$/)
})

testInMatrix("the names for ESLint's vue/no-undef-components", () => {
  const app = appWith('Tell ESLint the names', TOOLS, {
    'src/views/tags.vue': says('<ShopPriceTag /><shop-price-tag /><shop-PriceTag /><ShopPriceTags />'),
  })
  const results = JSON.parse(app.shell('npx eslint --format json src').stdout)
  expect(results.flatMap(({ messages }) => messages.map(({ message }) => message))).toEqual([
    expect.stringContaining('<ShopPriceTags>'),
  ])
})

testInMatrix('Vitest', () => {
  const app = appWith('Vitest', TOOLS)
  expect(app.mustRun('npx vitest run', { NO_COLOR: '1' })).toMatch(/Tests +1 passed/)
})

testInMatrix('Storybook on webpack', async () => {
  const app = appWith('Storybook on webpack', 'storybook@8 @storybook/vue3@8 @storybook/vue3-webpack5@8', {
    'src/home.stories.js': `import component from './views/index.vue'
      export default { title: 'Home', component }
      export const Plain = {}`,
  })
  app.mustRun('npx storybook build --disable-telemetry --output-dir dist')
  const page = await openPage('about:blank')
  await page.route('**/*', (route) => route.fulfill({ path: app.at(`dist${new URL(route.request().url()).pathname}`) }))
  await page.goto('http://localhost/iframe.html?id=home--plain')
  await page.shows('Boots: €89', '#storybook-root')
})
