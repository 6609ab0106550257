const { Register, transform } = require('../..')
const { createApp } = require('../support/app')
const { temporaryFolder, tree } = require('../support/files')
const { evaluate } = require('../support/generate')

const named = (id, name) => `<script>export default { id: '${id}', name: '${name}' }</script>`
const component = { type: 'component', folder: 'src/parts' }
const VUE3 = "import { createApp } from 'vue'\nexport const app = createApp({})\n"

function fill(files, source, options) {
  const folder = temporaryFolder(files)
  const output = transform(source, folder.at('main.js'), { type: 'component', folder: folder.at('parts'), ...options })
  return { ...output, value: () => evaluate(output.code, 'value', './parts/') }
}

test.each([
  [{}, ['ui-card', 'cart', 'cart-row', 'index']],
  [{ separator: '' }, ['uicard', 'cart', 'cartrow', 'index']],
  [{ naming: 'file' }, ['card', 'cart', 'row', 'index']],
  [{ naming: 'folder', test: /index|card/ }, ['ui', 'cart', 'parts']],
  [{ recursive: false }, ['index']],
  [{ exclude: ['cart'] }, ['ui-card', 'index']],
])('names with %j', (options, names) => {
  const files = tree('parts', [
    'index.vue',
    'cart/index.vue',
    'cart/row.vue',
    'cart/_own.vue',
    '@ui/card.vue',
    'notes.md',
  ])
  expect(Object.keys(fill(files, 'const value = {\n//<component>\n}', options).value())).toEqual(names)
})

test("on Vue 2, a component's own name wins, but not a function's", async () => {
  const files = {
    'src/parts/a.vue': named('a', 'own-a'),
    'src/parts/x-extended.js': "import Vue from 'vue'\nexport default Vue.extend({ id: 'extended' })",
    'src/main.js': "import Vue from 'vue'\nimport 'vue-router'\nexport const found = { ...Vue.options.components }",
  }
  const { found } = (
    await createApp(files, { router: 3 }).build({ register: { ...component, extensions: ['.vue', 'js'] } })
  ).run()
  expect([found['own-a'].options.id, found['x-extended'].options.id]).toEqual(['a', 'extended'])
})

test('an app that takes Vue from a script tag needs no package of it', async () => {
  const app = createApp({
    'src/parts/cart/row.js': 'export default {}',
    'src/main.js': "export const app = __non_webpack_require__('vue').createApp({})\n// <component>",
  })
  app.remove('node_modules/vue')
  const built = await app.build({ register: { ...component, extensions: ['js'] }, externals: {} })
  expect(Object.keys(built.run().app._context.components)).toEqual(['cart-row', 'CartRow'])
})

test('async components on Vue 3 take the derived name', async () => {
  const built = await createApp({ 'src/parts/x-a.vue': named('a', 'own'), 'src/main.js': VUE3 }).build({
    register: { ...component, importMode: 'async' },
  })
  expect((await built.run().app.component('x-a').__asyncLoader()).id).toBe('a')
})

test.each([3, 5])('lazy hashes from two folders in one .vue file, beside own entries (Router %i)', async (router) => {
  const app = createApp(
    {
      ...tree('src/fields', ['Own.vue', 'FieldText.vue']),
      ...tree('src/tabs', ['TabOne.vue']),
      'src/Host.vue': `<template><p/></template><script>export default { components: {\nOwn: 1\n//<fields>\n//<tabs>\n} }</script>`,
      'src/main.js': "export { default as Host } from './Host.vue'",
    },
    { router },
  )
  const rules = ['fields', 'tabs'].map((name) => ({
    enforce: 'pre',
    test: /Host\.vue$/,
    loader: Register({ type: 'component', folder: `src/${name}`, replace: `//<${name}>`, importMode: 'async' }),
  }))
  const { components } = (await app.build({ rules })).run().Host
  expect([Object.keys(components), components.Own]).toEqual([['Own', 'FieldText', 'TabOne'], 1])
  const loaded = router === 3 ? (await components.TabOne()).default : await components.TabOne.__asyncLoader()
  expect(loaded.id).toBe('TabOne.vue')
})

describe('two files with one derived name', () => {
  const files = {
    'parts/a/Row.vue': named('a', 'RowA'),
    'parts/b/Row.vue': "<script setup>defineOptions({ name: 'RowB' })</script>",
  }
  const both = /b\/Row\.vue: .*a\/Row\.vue both get the name "Row"/

  test('are fine when eager, global and named apart', () => {
    expect(fill(files, '//<component>', { naming: 'file' }).code.match(/app\.component\(/g)).toHaveLength(2)
  })
  test.each([
    ['async', files, '//<component>', { importMode: 'async' }],
    ['local', files, 'x = {\n//<component>\n}', {}],
    ['unnamed', tree('parts', ['a/Row.vue', 'b/Row.vue']), '//<component>', {}],
  ])('are an error when %s', (_, given, source, options) => {
    expect(() => fill(given, source, { naming: 'file', ...options })).toThrow(both)
  })
})

test("an element's name gives a warning, unless the component has its own", () => {
  const files = {
    ...tree('parts', ['form/index.vue', 'Button.vue', 'circle.vue']),
    'parts/table.vue': named('t', 'DataTable'),
  }
  expect(fill(files, 'let app\n//<component>').warnings).toEqual([
    expect.stringMatching(/circle\.vue: Vue takes "circle" for an HTML or SVG element/),
    expect.stringMatching(/form\/index\.vue: .*"form"/),
  ])
})

test('modules: by name or as a list, never a .d.ts or the file itself', async () => {
  const app = createApp({
    'src/b.js': 'export default 2',
    'src/a/index.js': 'export default 1',
    'src/types.d.ts': 'broken(',
    'src/main.js': 'export const byName = { /* <modules> */ }\nexport const lazy = [ /* <lazy> */ ]',
  })
  const modules = { type: 'modules', folder: 'src' }
  const { byName, lazy } = (
    await app.build({ register: [modules, { ...modules, importMode: 'async', replace: '//<lazy>' }] })
  ).run()
  expect(byName).toEqual({ a: 1, b: 2 })
  expect((await Promise.all(lazy.map((load) => load()))).map((module) => module.default)).toEqual([1, 2])
})

test('index gives every file as a tree', () => {
  const files = { 'parts/a/b/c!.txt': '', 'parts/a/_d.md': '', 'parts/.hidden': '', 'parts/z': '' }
  expect(fill(files, 'const value = [/* <index> */]', { type: 'index' }).value()).toEqual([
    {
      fileName: 'a',
      relativePath: 'a',
      files: [
        { fileName: '_d.md', relativePath: 'a/_d.md' },
        { fileName: 'b', relativePath: 'a/b', files: [{ fileName: 'c!.txt', relativePath: 'a/b/c!.txt' }] },
      ],
    },
    { fileName: 'z', relativePath: 'z' },
  ])
})
