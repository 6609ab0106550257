// The names that a marker gives its components.
const fc = require('fast-check')
const { Register, transform } = require('../..')
const { createApp } = require('../support/app')
const { cliProject } = require('../support/cli')
const { temporaryFolder, tree } = require('../support/files')
const { evaluate } = require('../support/generate')
const { globalsApp, named } = require('./globals')
const { renderText, says } = require('../support/render')

function fill(files, source, options) {
  const folder = temporaryFolder(files)
  const given = { type: 'component', folder: folder.at('parts'), ...options }
  return { ...transform(source, folder.at('main.js'), given), root: folder.root }
}

describe.each([
  [2, 'sync'],
  [2, 'async'],
  [2, 'on-demand'],
  [3, 'sync'],
  [3, 'async'],
  [3, 'on-demand'],
])('on Vue %i, with importMode %s', (vue, importMode) => {
  const textOf = (parts, template, options, code) =>
    globalsApp(vue, parts, template, code).text({ importMode, ...options })

  test('a name works as it is derived, in PascalCase and in kebab-case', async () => {
    const parts = {
      'Form/TextInput.vue': says('a'),
      'cart/row.vue': says('b'),
      'UI/HTMLEditor.vue': says('c'),
      'old_style.vue': says('d'),
    }
    const template = `<Form-TextInput/><FormTextInput/><form-text-input/> <cart-row/><CartRow/>
      <UI-HTMLEditor/><UIHTMLEditor/><ui-html-editor/> <OldStyle/><old-style/>`
    expect(await textOf(parts, template)).toBe('aaabbcccdd')
  })

  test("a second spelling takes no name from another file, nor from a library's component", async () => {
    const parts = {
      'Cart-Row.vue': says('a'),
      'CartRow.vue': says('b'),
      'kit/dial.vue': says('c'),
      'kit/knob.vue': says('d'),
    }
    const code = { before: "app.component('KitDial', library)", after: "app.component('kitKnob', library)" }
    const template = '<Cart-Row/><CartRow/>,<kit-dial/><KitDial/>,<kit-knob/><kitKnob/>'
    expect(await textOf(parts, template, {}, code)).toBe('ab,clibrary,dlibrary')
  })

  test('a function gives a name, a list or nothing, and the own name does not count', async () => {
    const names = { '/up/Image.vue': ['UploadImg', 'image-upload'], '/_base-button.vue': 'BaseButton' }
    const parts = { 'up/Image.vue': named('Other', 'a'), '_base-button.vue': says('b'), 'Inner.vue': says('the-spare') }
    const app = globalsApp(vue, parts, '<upload-img/><ImageUpload/><base-button/>')
    expect(await app.text({ importMode, naming: (file) => names[file] })).toBe('aab')
    expect(Object.values(app.bundles()).join()).not.toContain('the-spare')
  })

  test('ownNames: false leaves the name to the file', async () => {
    const parts = { 'user-menu.vue': named('Index', 'a'), 'side-bar.vue': named('Index', 'b') }
    expect(await textOf(parts, '<user-menu/><SideBar/>', { ownNames: false })).toBe('ab')
  })

  test.each(['Base', 'base', 'base-'])('the prefix %s goes before derived and own names', async (prefix) => {
    const parts = { 'cart/row.vue': says('a'), 'card.vue': named('card', 'b'), 'tag.vue': named('PriceTag', 'c') }
    const own = importMode === 'async' ? '<base-tag/><BaseTag/>' : '<base-price-tag/><BasePriceTag/>'
    expect(await textOf(parts, `<base-cart-row/><BaseCartRow/><base-card/><BaseCard/>${own}`, { prefix })).toBe(
      'aabbcc',
    )
  })
})

test.each([2, 3])(
  'on Vue %i, an eager name that only shows at run time gets the prefix and both spellings',
  async (vue) => {
    const parts = { 'Part.vue': says('a', "<script>export default { name: ['price', 'tag'].join('-') }</script>") }
    expect(await globalsApp(vue, parts, '<PriceTag/><price-tag/>').text()).toBe('aa')
    expect(await globalsApp(vue, parts, '<MyPriceTag/><my-price-tag/>').text({ prefix: 'My' })).toBe('aa')
  },
)

describe.each([
  [3, 'sync'],
  [3, 'async'],
  [5, 'sync'],
  [5, 'async'],
])('in an object, on Router %i with importMode %s', (router, importMode) => {
  const PARTS = {
    'src/parts/Cart/Row.vue': says('row'),
    'src/parts/kit/dial.vue': says('dial'),
    'src/more/KitDial.vue': says('more'),
  }
  const rule = (options) => ({
    enforce: 'pre',
    test: /Root\.vue$/,
    loader: Register({ type: 'component', folder: 'src/parts', importMode, ...options }),
  })
  async function textOf(template, script, rules = [rule()], before = '') {
    const root = { 'src/Root.vue': `<template><p>${template}</p></template><script>${script}</script>` }
    return globalsApp(router === 3 ? 2 : 3, {}, '', { before, marker: '', files: { ...PARTS, ...root } }).text(null, {
      rules,
    })
  }

  test.each([
    'export default { components: {/* <component> */} }',
    'const components = {\n// <component>\n}\nexport default { components }',
    'const parts = {\n// <component>\n}\nexport default { mixins: [{ components: { A: {} } }], components: { ...parts } }',
    'const Root = {}\nRoot.components = {\n// <component>\n}\nexport default Root',
  ])('both spellings work in %j', async (script) => {
    expect(await textOf('<Cart-Row/><CartRow/><cart-row/><KitDial/>', script)).toBe('rowrowrowdial')
  })

  test('a second spelling gives way to a global component', async () => {
    const before = "app.component('cart-row', library)\napp.component('KitDial', library)"
    const script = 'export default { components: {/* <component> */} }'
    expect(await textOf('<Cart-Row/><cart-row/>,<kit-dial/><KitDial/>', script, [rule()], before)).toBe(
      'rowlibrary,diallibrary',
    )
  })

  test("a second spelling gives way to a spread entry, and to another rule's", async () => {
    const script = `import Own from './more/KitDial.vue'\nexport default { components: { ...{ CartRow: Own },\n// <component>\n} }`
    const rules = [rule(), rule({ folder: 'src/more' })]
    for (const order of [rules, [...rules].reverse()])
      expect(await textOf('<CartRow/><KitDial/><kit-dial/>', script, order)).toBe('moremoredial')
  })
})

describe.each([
  ['sync', 'development', {}],
  ['sync', 'production', {}],
  ['on-demand', 'development', {}],
  ['on-demand', 'production', { isServerBuild: true }],
])('on Vue 3, with %s in %s %j', (importMode, mode, vueOptions) => {
  test.each(['<script setup>defineProps(["depth"])</script>', '<script>export default { props: ["depth"] }</script>'])(
    "a second spelling leaves a recursive component its file's name: %s",
    async (script) => {
      const files = {
        'src/MenuItem.vue': says('own<MenuItem v-if="depth" :depth="depth - 1"/>', script),
        'src/Root.vue': says(
          `<Own :depth="1"/>,<MenuItem @click="$emit('MenuItem', true)"/>`,
          "<script setup>import Own from './MenuItem.vue'</script>",
        ),
      }
      const app = globalsApp(3, { 'menu/item.vue': says('global') }, '', { files })
      expect(await app.text({ importMode }, { mode, vueOptions })).toBe('ownown,global')
    },
  )
})

test.each(['development', 'production'])(
  'on Vue 3, no name that Vue or a minifier made counts, in %s',
  async (mode) => {
    const parts = {
      'Chart.js':
        "import { defineAsyncComponent } from 'vue'\nconst make = defineAsyncComponent\nexport default make(() => import('./_chart.vue'))",
      'Dial.js':
        "import { defineComponent, h } from 'vue'\nexport default defineComponent(function Inner() { return () => h('i', 'dial') })",
      '_chart.vue': says('chart'),
    }
    expect(await globalsApp(3, parts, '<Chart/><Dial/>').text({ extensions: ['js'] }, { mode })).toBe('chartdial')
  },
)

test('an object that is no components option keeps one key for each file', () => {
  const { code } = fill(tree('parts', ['cart/row.vue']), 'const value = {\n// <component>\n}')
  expect(Object.keys(evaluate(code, 'value'))).toEqual(['cart-row'])
})

test("a registry of the app's own is asked to register each name once, and nothing else", () => {
  const source = 'const calls = []\nconst app = { component: (name) => calls.push(name) }\n// <component>'
  const { code, root } = fill(tree('parts', ['cart/row.vue']), source)
  expect(evaluate(code, 'calls', './', root)).toEqual(['cart-row'])
})

test('the command line lists the very keys that a running app has', () => {
  const word = fc.constantFrom('a', 'ui', 'UI', 'Cart', 'row2', 'HTMLBox', 'x_y', 'é', 'v.1')
  const name = fc.array(word, { minLength: 1, maxLength: 3 }).map((words) => `q${words.join('-')}`)
  const names = fc.sample(name, { seed: 1, numRuns: 150 })
  const files = Object.fromEntries([...new Set(names)].map((each, at) => [`parts/${at}/${each}.vue`, '']))
  const options = { type: 'component', folder: 'parts', naming: 'file' }
  const source = 'const app = globalThis.namesApp\n// <component>'
  const project = cliProject({
    ...files,
    'main.js': source,
    'webpack.config.js': `module.exports = { module: { rules: [{ test: /main/, loader: 'vue-registration-webpack-plugin', options: ${JSON.stringify(options)} }] } }`,
  })
  const { code } = transform(source, project.at('main.js'), { ...options, folder: project.at('parts') })
  const app = require('vue').createApp({})
  globalThis.namesApp = app
  evaluate(code, 'app', './', project.root)
  delete globalThis.namesApp
  const listed = project
    .json('components')
    .components.flatMap(({ name, spellings = [], file }) => [name, ...spellings].map((key) => [key, file]))
  expect(listed.length).toBeGreaterThan(Object.keys(files).length * 2)
  expect(Object.fromEntries(listed)).toEqual(
    Object.fromEntries(Object.entries(app._context.components).map(([key, { id }]) => [key, id])),
  )
})

describe('a naming function', () => {
  const files = tree('parts', ['a.vue', 'b/c.vue'])

  test.each([[5], [true], [''], ['two words'], ['1st'], [['ok', null]], [{ name: 'a' }], [Promise.resolve('a')]])(
    'that gives %p is an error for each file',
    (result) => {
      expect(() => fill(files, 'let app\n// <component>', { naming: () => result })).toThrow(
        /parts\/a\.vue: The naming function returned .*not a name[^]*parts\/b\/c\.vue: The naming function/,
      )
    },
  )

  test('that throws is an error that names the file', () => {
    const naming = (file) => (file === '/a.vue' ? 'A' : file.missing.part)
    expect(() => fill(files, 'let app\n// <component>', { naming })).toThrow(
      /parts\/b\/c\.vue: The naming function threw/,
    )
  })

  test('that gives two files one name is an error that names both', () => {
    expect(() => fill(files, 'let app\n// <component>', { naming: () => 'Same' })).toThrow(
      /b\/c\.vue: .*parts\/a\.vue both/,
    )
  })

  test("that hands back a file's name leaves those with an underscore private", () => {
    const naming = (file) => file.slice(1, -4)
    const { code } = fill(tree('parts', ['Row.vue', '_cell.vue']), 'const value = {/* <component> */}', { naming })
    expect(Object.keys(evaluate(code, 'value'))).toEqual(['Row'])
  })

  test('names modules too, and an array has each file once', () => {
    const options = { type: 'modules', naming: (file) => [`shop${file}`, 'other'] }
    const { code } = fill({ 'parts/a.js': '' }, 'const value = [{/* <modules> */}, [/* <modules> */]]', options)
    const [object, array] = evaluate(code, 'value')
    expect([Object.keys(object), array.length]).toEqual([['shop/a.js', 'other'], 1])
  })

  test.each([3, 5])("serves the plugin's components too (Router %i)", async (router) => {
    const app = createApp(
      {
        'src/main.js': "export { default as Root } from './Root.vue'",
        'src/Root.vue': says('<my-price/><MyCost/>'),
        'src/components/shop/tag.vue': says('tag'),
        'src/components/left-out.vue': says('the-spare'),
      },
      { router },
    )
    const build = (naming) => app.build({ plugin: { components: { prefix: 'My', naming } } })
    const built = await build((file) => file === '/shop/tag.vue' && ['price', 'Cost'])
    expect(await renderText(router, built.run().Root)).toBe('tagtag')
    expect((await build(() => 5)).errors).toMatch(/left-out\.vue: The naming function returned 5/)
  })
})

test('prefix gets a warning where there are no components', () => {
  const { warnings } = fill({ 'parts/a.js': '' }, 'x = {/* <modules> */}', { type: 'modules', prefix: 'a' })
  expect(warnings).toEqual([expect.stringMatching(/prefix has no effect beside type: 'modules'/)])
})
