const { Linter } = require('eslint')
const prettier = require('prettier')
const { temporaryFolder } = require('../support/files')
const { fromSource } = require('../support/from-source')
const { applyPatch, parts } = require('./adopted-apps')

const { adoptApp } = fromSource('lib/adopt/adopt-app')
const { runOnce } = fromSource('lib/scan/job')

const APP = {
  ...parts('A.vue', 'B.vue'),
  'main.js':
    "import A from './parts/A'\nimport B from './parts/B'\nexport default (app) => {\n  app.component('A', A).component('B', B)\n}\n",
  'other.js': '',
  '.prettierrc': '{ "printWidth": 80 }',
}

/** Adopts with the first file as the config. */
function adopt(files, more) {
  const folder = temporaryFolder({ ...APP, ...files })
  folder.enter()
  const context = folder.root.replace(/\\/g, '/')
  const [[name, text]] = Object.entries(files)
  const project = {
    ...{
      context,
      rules: [],
      entries: [['./main.js']],
      hasAllEntries: true,
      config: { file: `${context}/${name}`, text: String(text) },
    },
    resolve: fromSource('config/resolver').resolverOf({}, context),
    ...more,
  }
  const adoption = runOnce((job) => adoptApp(project, [], job)).value
  if (!adoption.byHand) applyPatch(folder.root, adoption.patch)
  return { ...adoption, read: folder.read }
}

/** Loads a config with stand-ins for its packages. Returns the folders of its rules and its plugins, for each webpack config. */
function load(read, name) {
  const configs = []
  const merge = (...all) => ({
    module: { rules: all.flatMap((each) => each.module?.rules ?? []) },
    plugins: all.flatMap((each) => each.plugins ?? []),
  })
  const packages = {
    'vue-registration-webpack-plugin': {
      Register: ({ folder }) => folder,
      VueRegistrationPlugin: class {
        id = 'ours'
      },
    },
    'vue-registration-webpack-plugin/vue-cli': { withRegistration: (config) => config },
    'webpack-merge': { merge },
    '@vue/cli-service': { defineConfig: (config) => config },
    'laravel-mix': { js: () => {}, webpackConfig: (config) => configs.push(config) },
  }
  function run(file) {
    const module = {}
    const { code } = require('esbuild').transformSync(read(file), { format: 'cjs', loader: 'ts' })
    new Function('module', 'require', code)(module, (request) => packages[request] ?? run(`${request.slice(2)}.js`))
    return module.exports?.default ?? module.exports
  }
  let value = run(name)
  if (typeof value === 'function') value = value({}, {})
  if (name === 'vue.config.js') {
    const [base, own] = [merge(), value.configureWebpack]
    value = merge(base, (typeof own === 'function' ? own(base) : own) ?? {})
  }
  return [value ?? merge(...configs)]
    .flat()
    .map(({ module, plugins }) =>
      [
        ...module.rules.map((rule) => (rule.use ? `${rule.test.test('/app/main.js')} ${rule.use}` : 'own')),
        ...plugins.map((each) => each.id ?? 'own'),
      ].join(),
    )
}

const [BARE, BESIDE] = ['true parts,ours', 'own,true parts,own,ours']

test.each([
  ['an empty object', 'webpack.config.js', 'module.exports = {};\n', BARE],
  [
    'lists on one line',
    'webpack.config.js',
    'module.exports = {\n  module: {\n    rules: [{ test: /a/ }],\n  },\n  plugins: [{}],\n};\n',
    BESIDE,
  ],
  [
    'lists in variables',
    'webpack.config.js',
    'const rules = [\n  { test: /a/ }, // ours\n];\nconst plugins = [{}, false].filter(Boolean);\nmodule.exports = { module: { rules }, plugins };\n',
    BESIDE,
  ],
  [
    'a function with a variable',
    'webpack.config.js',
    'module.exports = () => {\n  const config = {\n    entry: "./main",\n  };\n  return config;\n};\n',
    BARE,
  ],
  [
    'an ES module in TypeScript',
    'rspack.config.ts',
    'import type { Configuration } from "@rspack/core";\n\nexport default {\n  entry: "./main",\n} satisfies Configuration;\n',
    BARE,
  ],
  [
    'Vue CLI with no webpack config',
    'vue.config.js',
    'const { defineConfig } = require("@vue/cli-service");\nmodule.exports = defineConfig({\n  lintOnSave: true,\n});\n',
    BARE,
  ],
  [
    'Vue CLI with a function that changes it',
    'vue.config.js',
    'module.exports = {\n  configureWebpack(webpack) {\n    webpack.devtool = false;\n  },\n};\n',
    BARE,
  ],
  [
    'Vue CLI with a function that returns one',
    'vue.config.js',
    'module.exports = {\n  configureWebpack: () => ({\n    devtool: false,\n  }),\n};\n',
    BARE,
  ],
  ['Laravel Mix', 'webpack.mix.js', 'const laravel = require("laravel-mix");\n\nlaravel.js("main.js");\n', BARE],
])('edits %s, as Prettier would write it', async (_, name, text, expected) => {
  const { read } = adopt({ [name]: text })
  expect(load(read, name)).toEqual([expected])
  expect(read(name)).toBe(
    await prettier.format(read(name), {
      filepath: name,
      singleQuote: !text.includes('"'),
      trailingComma: /,( \/\/.*)?\n/.test(text) ? 'all' : 'none',
    }),
  )
})

test('writes a naming function as Prettier would', async () => {
  const files = {
    'main.js': "import Tag from './parts/shop/PriceTag'\nconst app = {}\napp.component('price-tag', Tag)\n",
  }
  const text = adopt({ 'webpack.config.js': 'module.exports = {};\n', ...parts('shop/PriceTag.vue'), ...files }).read(
    'webpack.config.js',
  )
  expect(text).toContain('toLowerCase')
  expect(text).toBe(await prettier.format(text, { parser: 'babel', singleQuote: true, trailingComma: 'none' }))
})

test('keeps tabs, CRLF, single quotes, and the lack of semicolons and last commas', () => {
  const { read } = adopt({ 'webpack.config.js': "'use strict'\r\nmodule.exports = {\r\n\tentry: './main'\r\n}" })
  const rules = {
    indent: ['error', 'tab'],
    quotes: ['error', 'single'],
    semi: ['error', 'never'],
    'comma-dangle': 'error',
    'linebreak-style': ['error', 'windows'],
  }
  expect(new Linter().verify(read('webpack.config.js'), { rules })).toEqual([])
  expect(load(read, 'webpack.config.js')).toEqual([BARE])
})

test('adds no second plugin or import', () => {
  const text = `const { Register } = require('vue-registration-webpack-plugin')
module.exports = { configureWebpack: { module: { rules: [{ use: Register({ folder: 'own' }), test: /a/ }] } } }
module.exports = require('vue-registration-webpack-plugin/vue-cli').withRegistration(module.exports)\n`
  expect(load(adopt({ 'vue.config.js': text }, { plugin: {} }).read, 'vue.config.js')).toEqual(['true own,true parts'])
})

test('edits the base that development and production share', () => {
  const merged = "module.exports = require('webpack-merge').merge(require('./webpack.base'), { mode: 'x' })\n"
  const { read } = adopt({
    'webpack.dev.js': merged,
    'webpack.prod.js': merged,
    'webpack.base.js': "module.exports = { entry: './main' }\n",
  })
  expect([read('webpack.dev.js'), load(read, 'webpack.dev.js'), load(read, 'webpack.prod.js')]).toEqual([
    merged,
    [BARE],
    [BARE],
  ])
})

test('edits each other config with the same entry, and names those with another', () => {
  const { read, otherConfigs } = adopt({
    'webpack.config.js': "module.exports = { entry: './main.js' }\n",
    'release.js': "module.exports = { entry: './main.js' }\n",
    'package.json': '{ "scripts": { "build": "webpack --progress --config release.js" } }',
    'webpack.docs.js': "module.exports = { entry: './docs.js', loader: 'vue-loader' }\n",
  })
  expect([load(read, 'webpack.config.js'), load(read, 'release.js')]).toEqual([[BARE], [BARE]])
  expect(otherConfigs).toEqual([expect.stringMatching(/webpack.docs.js$/)])
})

test('edits a list of configs only if all of them build the file', () => {
  const files = { 'webpack.config.js': 'module.exports = [{}, {}]\n' }
  expect(load(adopt(files).read, 'webpack.config.js')).toEqual([BARE, BARE])
  expect(adopt(files, { entries: [['./main.js'], ['./other.js']] }).byHand.reason).toMatch(/several configs/)
})

test.each([
  ['Encore', { 'webpack.config.js': "module.exports = require('encore').getWebpackConfig()" }, /not in an object/],
  ['Rsbuild', { 'rsbuild.config.js': 'module.exports = {}' }, /not in an object/],
  ["a package's base", { 'webpack.config.js': "module.exports = { ...require('base') }" }, /not in an object/],
  [
    'rules that are replaced',
    { 'webpack.config.js': 'const config = {}\nconfig.module = {}\nmodule.exports = config' },
    /assigns/,
  ],
  ['a name that is taken', { 'webpack.config.js': 'const Register = 1\nmodule.exports = {}' }, /named Register/],
  [
    'a production config that is computed',
    {
      'webpack.dev.js': "module.exports = { entry: './main' }",
      'webpack.prod.js': "module.exports = make({ entry: './main' })",
    },
    /not in an object/,
  ],
  ['a config in Latin-1', { 'webpack.config.js': Buffer.from('// é\nmodule.exports = {}', 'latin1') }, /not UTF-8/],
])('leaves %s to the user', (_, files, reason) => {
  const { byHand } = adopt(files)
  expect(byHand).toMatchObject({
    reason: expect.stringMatching(reason),
    code: expect.stringContaining("folder: 'parts'"),
  })
})
