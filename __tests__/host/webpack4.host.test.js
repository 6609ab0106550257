const { followsChanges } = require('./host-stories')
const { appIn } = require('../support/hosts')
const { installFor } = require('../support/dev-hosts')
const { firstVisitSuite } = require('../lazy/first-visit-suite')

const NAME = 'webpack 4, dev server 3'

let host
beforeAll(() => {
  host = installFor(NAME)
})

test('builds and runs, on Vue 2.7', () => {
  const app = appIn(host, { vue: 2 })
  expect(app.buildAndRun()).toEqual(app.expected)
})

test('filters, from named exports', () => {
  const app = appIn(host, { vue: 2 })
  app.write({
    'filters/text.js': 'export const toUpper = (text) => text.toUpperCase()',
    'main.js': "import Vue from 'vue'\n// <filter>\nconsole.log(JSON.stringify(Vue.filter('ToUpper')('a')))",
  })
  const rule = "{ test: /main\\.js$/, loader: 'vue-registration-webpack-plugin?type=filter&folder=filters' }"
  expect(app.buildAndRun(`entry: './main.js', plugins: [], module: { rules: [${rule}] }`)).toBe('A')
})

test.each(['context', 'chokidar'])('watch mode with %s', (watch) => followsChanges(appIn(host, { vue: 2 }), watch))

test('the chain form of Register, and options in a query', () => {
  const app = appIn(host, { vue: 2 })
  app.write({
    'next.js': "module.exports = (source) => source.replace('NEXT', JSON.stringify(source.includes('routes.push')))",
    'previous.js': "module.exports = (source) => source.replace('PREVIOUS', '//<ROUTING>')",
    'main.js':
      'const routes = []\nPREVIOUS\nconst parts = { /* <component> */ }\nconsole.log(JSON.stringify([routes.length, NEXT, Object.keys(parts)]))',
  })
  const chain =
    "require('vue-registration-webpack-plugin').Register('./next.js', { type: 'routing', folder: 'src/views' }, './previous.js')"
  const query = "'vue-registration-webpack-plugin?type=component&folder=src/components&recursive=true'"
  const rules = [chain, query].map((loader) => `{ test: /main\\.js$/, loader: ${loader} }`)
  expect(
    app.build(`entry: './main.js', module: { rules: [{ test: /\\.vue$/, loader: 'vue-loader' }, ${rules}] }`).errors,
  ).toBe('')
  expect(app.report()).toEqual([1, true, ['x-card']])
})

test("vue-tsc checks a global component's props in a Vue 2 template", () => {
  const app = appIn(host, { vue: 2 })
  const compilerOptions = {
    strict: true,
    noEmit: true,
    allowJs: true,
    target: 'esnext',
    module: 'esnext',
    moduleResolution: 'node',
    skipLibCheck: true,
    types: [],
  }
  app.write({
    'tsconfig.json': JSON.stringify({ compilerOptions, include: ['types'] }),
    'src/components/x/count.vue':
      "<script lang='ts'>import { defineComponent } from 'vue'\nexport default defineComponent({ props: { n: Number } })\n</script>",
    'types/Use.vue':
      '<template><div>\n<x-count :n="1" />\n<x-count n="one" />\n</div></template><script lang="ts">export default {}\n</script>',
    'webpack.config.js': "module.exports = require('./config').config({ plugin: { dts: 'types/registration.d.ts' } })",
  })
  app.mustRun('npx vue-registration types')
  expect(app.shell('npx vue-tsc').stdout.match(/^\S[^,\n]*/gm)).toEqual(['types/Use.vue(3'])
})

describe('under its dev server', () => firstVisitSuite(NAME))
