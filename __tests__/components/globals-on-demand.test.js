// Global components with importMode: 'on-demand'.
const { Register, transform } = require('../..')
const { createApp } = require('../support/app')
const { cliProject } = require('../support/cli')
const { temporaryFolder, tree } = require('../support/files')
const { globalsApp, named } = require('./globals')
const { says } = require('../support/render')
const { eventually } = require('../support/waiting')
const { TEMPLATE_BUILDS } = require('./template-builds')

const ON_DEMAND = { importMode: 'on-demand' }
/** Which of the texts the first chunk holds. */
const inMain = (app, ...texts) => texts.filter((text) => app.bundles()['main.js'].includes(text))

describe.each(TEMPLATE_BUILDS)('on Vue %i, in %s %j', (vue, mode, vueOptions) => {
  const config = { mode, vueOptions, optimization: { minimize: false } }

  test('a component is in the chunk of a template that names it, and else in one of its own', async () => {
    const parts = {
      'cart/row.vue': says('the-row<Price/>'),
      'x/index.vue': says('the-price', "<script>const NAME = 'Price'\nexport default { name: NAME }</script>"),
      'field/text.vue': says('the-field'),
      'chart.vue': says('the-chart'),
    }
    const app = globalsApp(vue, parts, `<CartRow/><component :is="['Field', 'Text'].join('')"/>`)
    expect(await app.text(ON_DEMAND, config)).toBe('the-rowthe-pricethe-field')
    expect(inMain(app, 'the-row', 'the-price', 'the-field', 'the-chart')).toEqual(['the-row', 'the-price'])
  })

  test('each literal name of an :is comes with the template', async () => {
    const parts = { 'Row.vue': says('the-row'), 'Cell.vue': says('the-cell'), 'Chart.vue': says('the-chart') }
    const app = globalsApp(vue, parts, `<component :is="$attrs.id === 'Chart' ? 'Row' : 'Cell'"/>`)
    expect(await app.text(ON_DEMAND, config)).toBe('the-cell')
    expect(inMain(app, 'the-row', 'the-cell', 'the-chart')).toEqual(['the-row', 'the-cell'])
  })

  test('each spelling imports its own file', async () => {
    const app = globalsApp(
      vue,
      { 'a.vue': named('CartRow', 'first'), 'b.vue': named('cart-row', 'second') },
      '<cart-row/>',
    )
    expect(await app.text(ON_DEMAND, config)).toBe('second')
    expect(inMain(app, '"first"', '>first<')).toEqual([])
    expect(inMain(app, 'second')).toEqual(['second'])
  })

  test('a later registration, and a local one, win as they do over an eager global', async () => {
    const files = {
      'src/Local.vue': says(
        '<Row/>',
        "<script>import Row from './Other.vue'\nexport default { mixins: [{ components: { Row } }] }</script>",
      ),
      'src/Other.vue': says('local'),
    }
    const parts = { 'Row.vue': says('row'), 'Dial.vue': says('dial') }
    const after = "import Local from './Local.vue'\napp.component('Local', Local)\napp.component('dial', library)"
    const app = globalsApp(vue, parts, '<Row/><Local/><dial/><Dial/>', { after, files })
    expect([await app.text(ON_DEMAND, config), await app.text({}, config)]).toEqual(
      Array(2).fill('rowlocallibrarydial'),
    )
  })

  test("beside the plugin's components, whose imports come first, and may wrap a global", async () => {
    const files = {
      'src/components/Both.vue': says('folder'),
      'src/components/Tree/index.vue': says('wrapped-<Tree/>'),
    }
    const app = globalsApp(
      vue,
      { 'Both.vue': says('hidden'), 'Tree.vue': says('the-tree'), 'Row.vue': says('the-row') },
      '<Both/>,<Tree/>,<Row/>',
      { files },
    )
    expect(await app.text(ON_DEMAND, { ...config, plugin: { components: true } })).toBe(
      'folder,wrapped-the-tree,the-row',
    )
    expect(inMain(app, 'the-tree', 'the-row', '"hidden"', '>hidden<')).toEqual(['the-tree', 'the-row'])
  })
})

test('on Vue 2, a component with no name gets the one that it is registered under, as when eager', async () => {
  const app = globalsApp(2, { 'cart/row.vue': says('{{ $options.name }}') }, '<CartRow/>')
  expect([await app.text(ON_DEMAND), await app.text()]).toEqual(['cart-row', 'cart-row'])
})

describe('on Vue 2', () => {
  const SHIPPED = { mode: 'production', optimization: { minimize: false } }
  const computed = (name) => `<component :is="'${name}'.trim()"/>`

  test('a file with several names has the first as its own, however it loads', async () => {
    const app = globalsApp(
      2,
      { 'a.vue': says('{{ $options.name }}'), 'b.vue': says('{{ $options.name }}') },
      `<a-two/>${computed('b-two')}`,
    )
    const naming = (file) => ['one', 'two'].map((end) => `${file[1]}-${end}`)
    expect(await app.text({ ...ON_DEMAND, naming }, SHIPPED)).toBe('a-oneb-one')
  })

  test('a file may export an async factory', async () => {
    const factory = (file) => `export default () => import('./${file}.vue')`
    const parts = {
      'Named.js': factory('_a'),
      'Unseen.js': factory('_b'),
      '_a.vue': says('a'),
      '_b.vue': says('b<slot/>'),
    }
    const app = globalsApp(2, parts, `<Named/><component :is="'Unseen'.trim()">c</component>`)
    expect(await app.text({ ...ON_DEMAND, extensions: ['js'] }, SHIPPED)).toBe('abc')
  })

  test('`Vue.component` gives the constructor of one that is delivered after the marker, and lists all', async () => {
    const files = {
      'src/globals.js': "import Vue from 'vue'\n// <component>",
      'src/main.js': `import './globals.js'\nimport Vue from 'vue'\nimport './Root.vue'
        const Heir = Vue.component('Used').extend({})
        export const keys = Object.keys(Vue.options.components)
        export const start = () => new Heir()`,
    }
    const used = says('used', "<script>import Vue from 'vue'\nexport default { extends: Vue }</script>")
    const app = globalsApp(2, { 'Used.vue': used, 'Unused.vue': says('') }, '<Used/>', { files })
    const rules = [
      {
        enforce: 'pre',
        test: /globals\.js$/,
        loader: Register({ type: 'component', folder: 'src/parts', ...ON_DEMAND }),
      },
    ]
    const built = await app.build(app.configOf(null, { ...SHIPPED, rules }))
    expect([await app.textOf(built), built.run().keys]).toEqual(['used', expect.arrayContaining(['Used', 'Unused'])])
  })
})

test.each([2, 3])('on Vue %i, one with top-level await shows', async (vue) => {
  const part = says(
    '{{ text }}',
    "<script>const text = await 'late'\nexport default { data: () => ({ text }) }</script>",
  )
  expect(await globalsApp(vue, { 'Late.vue': part }, '<Late/>').text(ON_DEMAND, { mode: 'production' })).toBe('late')
})

test('an entry with no marker runs none of the components that it bundles', async () => {
  const part = says('row', '<script>globalThis.hasRowRun = true\nexport default {}</script>')
  const app = globalsApp(3, { 'Row.vue': part }, '<Row/>', { files: { 'src/other.js': "import './Root.vue'" } })
  const entry = { main: './src/main.js', other: './src/other.js' }
  const built = await app.build(app.configOf(ON_DEMAND, { entry }))
  built.run('other')
  await new Promise(setImmediate)
  expect(globalThis.hasRowRun).toBeUndefined()
  built.run()
  expect(globalThis.hasRowRun).toBe(true)
  delete globalThis.hasRowRun
})

test('the generated code has a line for each component', () => {
  const files = { 'parts/shop/PriceTag.vue': '', 'parts/Eager.vue': '' }
  const importMode = (path) => (path.includes('Eager') ? 'sync' : 'on-demand')
  const { code } = fill(files, 'let app\n// <component>', { importMode, chunkName: false })
  expect(code.trim().split('\n').slice(-3)).toEqual([
    'app.component(COMP_nameOf(COMP0, "Eager"), COMP0);',
    'COMP_registerOnDemand(app, "shop-PriceTag", () => import("./parts/shop/PriceTag.vue"));',
    'COMP_addSpellings(app, [COMP_nameOf(COMP0, "Eager"), "shop-PriceTag"]);',
  ])
})

test('a function picks the mode for each file', async () => {
  const parts = {
    'A.vue': says('the-eager'),
    'B.vue': says('the-lazy'),
    'c.vue': says('the-used'),
    'd.vue': says('the-unused'),
  }
  const app = globalsApp(3, parts, '<B/><C/>')
  const importMode = (path) => ({ '/src/parts/A.vue': 'sync', '/src/parts/B.vue': 'async' })[path] ?? 'on-demand'
  expect(await app.text({ importMode })).toBe('the-lazythe-used')
  expect(inMain(app, 'the-eager', 'the-lazy', 'the-used', 'the-unused')).toEqual(['the-eager', 'the-used'])
})

test("two rules with one name get a warning, and the app's own registration decides", async () => {
  const app = globalsApp(3, { 'Row.vue': says('shop') }, '<Row/>', {
    files: { 'src/admin/Row.vue': says('admin'), 'src/admin.js': 'let app\n// <component>' },
  })
  const rules = [
    { enforce: 'pre', test: /admin\.js$/, loader: Register({ type: 'component', folder: 'src/admin', ...ON_DEMAND }) },
  ]
  const built = await app.build(
    app.configOf(ON_DEMAND, { rules, entry: { main: './src/main.js', admin: './src/admin.js' } }),
  )
  expect(built.warnings).toMatch(/admin\/Row\.vue: Two rules register this file and src\/parts\/Row\.vue as "Row"/)
  expect(await app.textOf(built)).toBe('shop')
})

describe.each([2, 3])('on Vue %i, it follows an add, a rename and a delete', (vue) => {
  const steps = [
    [(app) => app.write({ 'src/parts/new/row.vue': says('the-row') }), 'the-row'],
    [(app) => app.move('src/parts/new/row.vue', 'src/parts/NewRow.vue'), 'the-row'],
    [(app) => app.write({ 'src/parts/NewRow.vue': named('Renamed', 'the-row') }), 'library'],
    [(app) => app.write({ 'src/parts/a.vue': named('new-row', 'the-named') }), 'the-named'],
    [(app) => app.remove('src/parts/a.vue'), 'library'],
  ]
  // The fallback is registered last, in a spelling that only counts where the marker has none.
  const after = "app.component('NewRow') || app.component('NewRow', library)"
  const create = () => globalsApp(vue, { 'a.vue': says('a') }, '<new-row/>', { after })
  async function expectShown(app, built, text) {
    expect(await app.textOf(built)).toBe(text)
    expect(inMain(app, 'the-row', 'the-named')).toEqual(text === 'library' ? [] : [text])
  }

  test.each(['context', 'chokidar'])('while %s watches', async (watch) => {
    const app = create()
    const { builds, idle } = await app.watch(app.configOf(ON_DEMAND, { plugin: { watch } }))
    await idle()
    for (const [change, text] of steps) {
      const count = builds.length
      change(app)
      await eventually(async () => {
        expect(builds.length).toBeGreaterThan(count)
        await expectShown(app, builds.at(-1), text)
      })
    }
  })

  test('while the disk cache is at rest', async () => {
    const app = create()
    app.backdate()
    const build = () =>
      app.build(app.configOf(ON_DEMAND, { cache: { type: 'filesystem', cacheDirectory: app.at('.cache') } }))
    await expectShown(app, await build(), 'library')
    for (const [change, text] of steps) {
      change(app)
      await expectShown(app, await build(), text)
    }
  })
})

function fill(files, source, options) {
  const folder = temporaryFolder(files)
  const given = { type: 'component', folder: folder.at('parts'), ...ON_DEMAND, ...options }
  return transform(source, folder.at('main.js'), given)
}

describe('an own name', () => {
  test.each([
    ["<script>\nexport default {\n  name: 'Own',\n}</script>", 'Own'],
    ["<script>\nexport default { name: 'Own' + 1 }</script>", 'Part'],
    ["<script setup>/*\nexport default { name: 'Old' }\n*/</script>", 'Part'],
    ["<!--\n<script>export default { name: 'Old' }</script>\n-->", 'Part'],
    ["<template><pre>\nexport default { name: 'Shown' }</pre></template>", 'Part'],
    ["<script>const text = `\nexport default { name: 'Shown' }`\nexport default { name: 'Own' }</script>", 'Own'],
    ["<script setup>const text = `\nexport default {\n  name: 'Shown',\n}`</script>", 'Part'],
    ["<script>export default { name: 'Old' }</script><script setup>defineOptions({ name: 'Own' })</script>", 'Own'],
    ["<script>const options = { name: 'Own' }\nexport default Vue.extend(options)</script>", 'Own'],
    ["<script>export default defineComponent(() => {}, { name: 'Own' })</script>", 'Own'],
    [
      "<script>const A = { name: 'Own' }\nA.install = (app) => app.component(A.name, A)\nexport default A</script>",
      'Own',
    ],
    ["<script>export default crud({ name: 'users' })</script>", 'Part'],
    ["<script>export default defineAsyncComponent({ name: 'None', loader })</script>", 'Part'],
    [`<script>${'\n'.repeat(200_000)}export default { data() {}, name: 'Own' }</script>`, 'Own'],
  ])('is read where it is certain (%#)', (text, name) => {
    expect(fill({ 'parts/Part.vue': text }, 'let app\n// <component>').code).toContain(`(app, "${name}", `)
  })

  const warningsFor = (text, options) => fill({ 'parts/Part.vue': text }, 'let app\n// <component>', options).warnings

  test.each([
    "<script>import { NAME } from './names'\nexport default { name: NAME }</script>",
    "<script>import { name } from './names'\nexport default { name }</script>",
    "<script setup>defineOptions({ name: 'a' + b })</script>",
    "<script>import base from './base'\nexport default { ...base }</script>",
    "<script>export { default } from './base'</script>",
    "<script>import base from './base'\nexport default base</script>",
    '<script src="./a.js"></script>',
    '<script setup name="Own"></script>',
    "<script>export default crud({ name: 'users' })</script>",
    "<script>export default themed({ name: 'Own' }, { dark: true })</script>",
    "<script>export default $.extend({ name: 'Own' }, {})</script>",
    "<script>export default { name: 'Own', ...base }</script>",
    "<script>const A = {}\nA.name = 'Own'\nexport default A</script>",
    "<script>const A = { name: 'Old' }\nObject.assign(A, base)\nexport default defineComponent(A)</script>",
    '<script>const A = defineComponent(B), B = defineComponent(A)\nexport default A</script>',
    "<script>\nmodule.exports = { name: 'b' }</script>",
  ])('gets a warning where it cannot be read: %j', (text) => {
    expect(warningsFor(text)).toEqual([expect.stringMatching(/parts\/Part\.vue: .*`name` cannot be read/)])
    expect([warningsFor(text, { ownNames: false }), warningsFor(text, { importMode: 'sync' })]).toEqual([[], []])
  })

  test.each([
    '<template><p>name: ...</p></template>',
    '<script setup>const props = defineProps({ name: String })</script>',
    '<script>export default { props: { name: String }, computed: { ...mapState() } }</script>',
    "<script>export default defineComponent({ ...base, name: 'B' })</script>",
    '<script>export default (props) => props.name</script>',
  ])('gets none where the source shows it, or that there is none: %j', (text) => {
    expect(warningsFor(text)).toEqual([])
  })
})

describe('on-demand is an error', () => {
  const files = tree('parts', ['Row.vue'])

  test('without the plugin', async () => {
    const app = globalsApp(3, { 'Row.vue': says('row') }, '')
    expect((await app.build(app.configOf(ON_DEMAND, { plugin: undefined }))).errors).toMatch(
      /main\.js:7: .*\nFix: Add `new VueRegistrationPlugin/,
    )
  })

  test.each([
    ['in an object', 'x = {/* <component> */}', {}, /is for global components/],
    ['for pages', 'x = [/* <ROUTING> */]', { type: 'routing' }, /is for global components/],
    [
      'from a function, for pages',
      'x = [/* <ROUTING> */]',
      { type: 'routing', importMode: () => 'on-demand' },
      /Row\.vue: [^]*'sync' or 'async'/,
    ],
  ])('%s', (_, source, options, error) => expect(() => fill(files, source, options)).toThrow(error))
})

test("the command line lists them, and not the marker's own file", () => {
  const options = { type: 'component', folder: 'src/parts', extensions: ['vue', 'js'], ...ON_DEMAND }
  const project = cliProject({
    'src/parts/cart/row.vue': says('row'),
    'src/parts/index.js': 'let app\n// <component>',
    'webpack.config.js': `const { Register, VueRegistrationPlugin } = require('vue-registration-webpack-plugin')
      module.exports = { plugins: [new VueRegistrationPlugin()], module: { rules: [{ test: /index\\.js$/, loader: Register(${JSON.stringify(options)}) }] } }`,
  })
  expect(project.json('components').components).toEqual([
    { name: 'cart-row', file: 'src/parts/cart/row.vue', global: true, onDemand: true, spellings: ['CartRow'] },
  ])
  expect(project.run('components').stdout).toMatch(
    /^cart-row +global, on demand +src\/parts\/cart\/row\.vue +CartRow$/m,
  )
})

describe('prefetch', () => {
  const prefetched = (code) =>
    [...code.matchAll(/webpackPrefetch: true \*\/ "\.\/parts\/(\w+)/g)].map(([, name]) => name)
  const files = tree('parts', ['Cart.vue', 'Chart.vue'])

  test.each([
    [{ prefetch: true }, ['Cart', 'Chart']],
    [{ prefetch: true, chunkName: false, importMode: 'async' }, ['Cart', 'Chart']],
    [{ prefetch: (path) => path.endsWith('/parts/Cart.vue') }, ['Cart']],
    [{ prefetch: true, importMode: 'sync' }, []],
    [{}, []],
  ])('%j marks %j', (options, names) =>
    expect(prefetched(fill(files, 'let app\n// <component>', options).code)).toEqual(names),
  )

  test('has the host prefetch the chosen pages', async () => {
    const app = createApp({
      'src/main.js': "export { default } from '~pages'",
      ...tree('src/pages', ['cart.vue', 'admin.vue']),
    })
    const { stats } = await app.build({
      target: 'web',
      plugin: { pages: { prefetch: (path) => path === '/src/pages/cart.vue' } },
    })
    const { childAssets } = stats.toJson({ all: false, entrypoints: true, chunkGroupChildren: true }).entrypoints.main
    expect(childAssets.prefetch).toEqual([expect.stringMatching(/^cart-/)])
  })

  test('is an error that names the file if its function throws', () => {
    expect(() => fill(files, 'let app\n// <component>', { prefetch: (path) => path.a.b })).toThrow(
      /Cart\.vue: The prefetch function threw/,
    )
  })
})
