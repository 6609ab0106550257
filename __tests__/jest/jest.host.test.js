const { block } = require('../support/files')
const { install } = require('../support/installations')
const { filesIn } = require('../support/manual')
const { IS_MATRIX } = require('../support/matrix')
const { says } = require('../support/render')

const SHARED =
  'jest-environment-jsdom@29 jest@29 babel-jest@29 ts-jest@29 typescript@5 @types/jest@29 @babel/core@7 @babel/preset-env@7'
const PACKAGES = {
  2: 'vue@2.7 vue-template-compiler@2.7 vue-router@3 @vue/vue2-jest@29 @vue/test-utils@1',
  3: 'vue@3 vue-router@4 @vue/vue3-jest@29 @vue/test-utils@2',
}
const MOUNT = {
  2: `import Vue from 'vue'\nimport Router from 'vue-router'\nVue.use(Router)
    const create = (routes) => new Router({ mode: 'abstract', routes })
    const show = (router) => mount(LayoutView, { router })`,
  3: `import { createRouter, createMemoryHistory } from 'vue-router'
    const create = (routes) => createRouter({ history: createMemoryHistory(), routes })
    const show = (router) => mount(LayoutView, { global: { plugins: [router] } })`,
}

const filesFor = (vue, extension) => ({
  'webpack.config.js': `const { Register, VueRegistrationPlugin } = require('vue-registration-webpack-plugin')
    const resolvers = [async (name) => name === 'KitDial' && { from: __dirname + '/kit/Dial.vue' }]
    module.exports = async () => ({
      module: { rules: [{ enforce: 'pre', test: /router\\.[jt]s$/, loader: Register({ type: 'routing', folder: 'src/views', importMode: 'async' }) },
        { enforce: 'pre', test: /globals\\.js$/, loader: Register({ type: 'component', folder: 'src/globals', importMode: 'on-demand', prefix: 'My' }) },
        { enforce: 'pre', test: /lists\\.[jt]s$/, use: [Register({ type: 'directive', folder: 'src/marks', app: 'app' }), Register({ type: 'modules', folder: 'src/stores', nested: true })] }] },
      plugins: [new VueRegistrationPlugin({ components: { resolvers }, middleware: true })] })`,
  [`src/router.${extension}`]: `export const marked${extension === 'ts' ? ': unknown[]' : ''} = [\n//<ROUTING>\n]\n`,
  [`src/middleware/auth.${extension}`]: "export default () => '/login'",
  [`src/title.${extension}`]: "export const title = 'Sign in'",
  [`src/lists.${extension}`]: `import ${vue === 2 ? 'Vue' : '{ createApp }'} from 'vue'
    export const app = ${vue === 2 ? 'Vue' : 'createApp({})'}
    // <directive>
    export const stores = { /* <modules> */ }`,
  [`src/marks/hints.${extension}`]: "export const vHoverHint = { id: 'hint' }",
  [`src/stores/shop/basket.${extension}`]: "export const state = 'basket'",
  'src/views/old.vue': says('old'),
  'src/layouts/default.vue': says('layout:<slot/>'),
  'src/components/PriceTag.vue': says('price'),
  'src/components/ShopCart/index.vue': says('cart'),
  'src/Shop.vue': says('<shop-cart/>'),
  'src/globals/ui/badge.vue': says('badge'),
  'src/Badges.vue': says('<my-ui-badge/>'),
  'kit/Dial.vue': says('dial'),
  'src/pages/login.vue': says(
    'login:<price-tag/><kit-dial/><LazyPriceTag/><late-part/><MyUiBadge/><my-late/>',
    `<script setup${extension === 'ts' ? ' lang="ts"' : ''}>\nimport { title } from '../title'\ndefinePage({ meta: { title } })\n</script>`,
  ),
  'src/pages/admin/_folder.yaml': 'meta: { middleware: auth }',
  'src/pages/admin/index.vue': says('admin', block('{ name: "office" }')),
  [`app.test.${extension}`]: `// @ts-nocheck
    import { mount, shallowMount } from '@vue/test-utils'
    import { LayoutView } from 'virtual:generated-layouts'
    import { setupMiddleware } from 'virtual:generated-middleware'
    import pages from '~pages'
    import { marked } from './src/router'
    ${MOUNT[vue]}
    test('a component on demand is stubbed by its tag', () => {
      const stubs = { 'shop-cart': { render: ${vue === 2 ? "(h) => h('b', 'stub')" : "() => 'stub'"} } }
      const Shop = require('./src/Shop.vue').default
      expect([mount(Shop, ${vue === 2 ? '{ stubs }' : '{ global: { stubs } }'}).text(), mount(Shop).text()]).toEqual(['stub', 'cart'])
      expect(shallowMount(Shop).html()).toContain('<shop-cart-stub')
    })
    test('a global on demand is there with no marker run, and is stubbed by its tag', () => {
      const Badges = require('./src/Badges.vue').default
      expect([mount(Badges).text(), shallowMount(Badges).html()]).toEqual(['badge', expect.stringContaining('ui-badge-stub')])
    })
    test('directives and stores', () => {
      const { app, stores } = require('./src/lists')
      expect([app.directive('HoverHint').id, stores.shop.modules.basket]).toEqual(['hint', { state: 'basket' }])
    })
    test('the app', async () => {
      const router = create([...marked, ...pages])
      setupMiddleware(router)
      await router.push({ name: 'office' }).catch(() => {})
      await new Promise((resolve) => setTimeout(resolve, 200))
      const wrapper = show(router)
      await new Promise((resolve) => setTimeout(resolve, 200))
      const { meta } = router.currentRoute.value || router.currentRoute
      const paths = [...marked, ...pages].map(({ path }) => path).sort()
      expect([wrapper.text().replace(/\\s/g, ''), meta.title, paths].join()).toBe(process.env.EXPECTED)
    })`,
})

describe.each([2, 3])('Vue %i', (vue) => {
  let app
  beforeAll(() => {
    app = install(`${SHARED} ${PACKAGES[vue]}`)
  })
  const manual = (page) => filesIn('docs/unit-tests.md')[page].replace('vue3-jest', `vue${vue}-jest`)

  test.each(IS_MATRIX ? ['js', 'ts'] : [vue === 2 ? 'js' : 'ts'])(
    'withRegistration gives tests in %s what the build has, through a warm cache too',
    (extension) => {
      for (const file of ['src', 'app.test.js', 'babel.config.js']) app.remove(file)
      app.write({ ...filesFor(vue, extension), 'jest.config.js': manual('jest.config.js') })
      if (extension === 'js')
        app.write({
          'babel.config.js': "module.exports = { presets: [['@babel/preset-env', { targets: { node: 'current' } }]] }",
        })
      else {
        app.write({
          'jest.config.js': manual('jest.config.js')
            .replace(/'\\\\\.js\$': 'babel-jest',/, '')
            .replace('transform:', "preset: 'ts-jest', transform:"),
          'tsconfig.json': JSON.stringify({
            compilerOptions: {
              strict: true,
              esModuleInterop: true,
              target: 'es2020',
              module: 'commonjs',
              skipLibCheck: true,
            },
          }),
        })
      }
      const run = (expected) => expect(app.shell(`EXPECTED='${expected}' npx jest`).output).toMatch(/Tests: +4 passed/)
      run('layout:login:pricedialpricebadge,Sign in,/admin,/login,/old')
      app.write({
        'src/pages/new.vue': says('new'),
        'src/views/newer.vue': says('newer'),
        'src/components/LatePart.vue': says('late'),
        'src/globals/late.vue': says('later'),
      })
      run('layout:login:pricedialpricelatebadgelater,Sign in,/admin,/login,/new,/newer,/old')
    },
  )
})
