const { install } = require('../support/installations')
const { says } = require('../support/render')

const VUE_2 = 'vue@2.6 vue-template-compiler@2.6 vue-router@3.0.2 @vue/test-utils@1'
const VUE_3 = 'vue@3 vue-router@5 @vue/test-utils@2'

const FILES = {
  'babel.config.js': "module.exports = { presets: [['@babel/preset-env', { targets: { node: 'current' } }]] }",
  // Neither the config nor its resolver answers at once.
  'webpack.config.js': `const { Register, VueRegistrationPlugin } = require('vue-registration-webpack-plugin')
    const resolvers = [async (name) => name === 'KitDial' && { from: __dirname + '/kit/Dial.vue' }]
    const prefix = '/own'
    const extendRoute = (route) => ({ ...route, path: prefix + route.path })
    module.exports = async () => ({
      module: { rules: [{ enforce: 'pre', test: /marked\\.js$/, loader: Register({ type: 'routing', folder: 'src/views', extendRoute }) }] },
      plugins: [new VueRegistrationPlugin({ components: { resolvers } })] })`,
  'src/marked.js': 'export default [\n// <ROUTING>\n]',
  'src/views/old.vue': says('old'),
  'src/pages/index.vue': says('<price-tag/><kit-dial/>', '<script>export default {}</script>'),
  'src/components/PriceTag.vue': says('price'),
  'kit/Dial.vue': says('dial'),
  'app.test.js': `import { mount } from '@vue/test-utils'
    import 'vue-router'
    import pages from '~pages'
    import marked from './src/marked'
    import Home from './src/pages/index.vue'
    test('the app', () => {
      const paths = [...marked, ...pages].map(({ path }) => path).sort()
      expect([mount(Home).text(), paths].join()).toBe(process.env.EXPECTED)
    })`,
}

test.each([
  ['24', `${VUE_2} vue-jest@3 babel-core@7.0.0-bridge.0`, 'vue-jest'],
  ['27', `${VUE_2} @vue/vue2-jest@27 babel-jest@27`, '@vue/vue2-jest'],
  ['30', `${VUE_3} @vue/vue3-jest@29 jest-environment-jsdom@30 typescript@5 --legacy-peer-deps`, '@vue/vue3-jest'],
])('withRegistration is enough for Jest %s', (version, packages, transformer) => {
  const app = install(`jest@${version} @babel/core@7 @babel/preset-env@7 ${packages}`)
  const config = {
    testEnvironment: 'jsdom',
    testEnvironmentOptions: { customExportConditions: ['node', 'node-addons'] },
    moduleFileExtensions: ['js', 'json', 'vue'],
    transform: { '\\.js$': 'babel-jest', '\\.vue$': transformer },
  }
  app.write({
    ...FILES,
    'jest.config.js': `module.exports = require('vue-registration-webpack-plugin/jest').withRegistration(${JSON.stringify(config)})`,
  })
  const run = (expected) => app.shell(`EXPECTED='${expected}' npx jest`).output
  expect(run('pricedial,/,/own/old')).toMatch(/Tests: +1 passed/)
  app.write({ 'src/pages/new.vue': says('new') })
  expect(run('pricedial,/,/new,/own/old')).toMatch(/Tests: +1 passed/)
  app.write({ 'webpack.config.js': "throw new Error('boom')" })
  expect(run('')).toMatch(/config cannot be loaded: boom/)
})

test("a babel-jest that is Jest's alone, as under pnpm, is found", () => {
  const app = install('--install-strategy=shallow jest@29 @babel/core@7 @babel/preset-env@7')
  app.write({
    ...FILES,
    'app.test.js': "import pages from '~pages'\ntest('pages', () => expect(pages).toHaveLength(1))",
    'src/pages/index.vue': '',
    'vue.js': 'exports.process = () => ({ code: "" })',
    'jest.config.js': `module.exports = require('vue-registration-webpack-plugin/jest').withRegistration({
      transform: { '\\\\.js$': 'babel-jest', '\\\\.vue$': './vue.js' } })`,
  })
  expect(app.shell('test -e node_modules/babel-jest').status).toBe(1)
  expect(app.shell('npx jest').output).toMatch(/Tests: +1 passed/)
})
