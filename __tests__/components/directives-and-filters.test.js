// Markers for directives and filters, held to Vue's own look-up.
const { Register, transform } = require('../..')
const { cliProject } = require('../support/cli')
const { temporaryFolder } = require('../support/files')
const { says } = require('../support/render')
const { globalsApp } = require('./globals')

const stamp = (text) => `{ stamp: '${text}' }`
const exported = (text) => `export default ${stamp(text)}`

// A server runs no directive on Vue 2, so this has Vue look for a filter among the directives.
const FIND = {
  2: 'const find = (name, vm) => vm._f.call({ $options: { filters: vm.$options.directives } }, name)',
  3: "import { h, resolveDirective } from 'vue'\nconst find = (name) => resolveDirective(name)",
}

/**
 * A component that shows the stamps of the directives that Vue finds. Vue 2 makes a function the `bind` of an object.
 * It must not throw for a missing one: Vue 3 would then look up the components of later tests in this app.
 */
const lookUp = (vue, names, options = '') => `<script>${FIND[vue]}
  const stamps = (vm) => ${JSON.stringify(names)}.map((name) => find(name, vm)).map((each) => each && (each.stamp || each.bind.stamp))
  export default { ${options} render(${vue === 2 ? 'h' : ''}) { return h('p', stamps(this).join()) } }</script>`

const directivesApp = (vue, parts, names, code) =>
  globalsApp(vue, parts, '', { marker: '// <directive>', files: { 'src/Root.vue': lookUp(vue, names) }, ...code })

describe.each([
  [2, 'development'],
  [2, 'production'],
  [3, 'development'],
  [3, 'production'],
])('on Vue %i, in %s', (vue, mode) => {
  const found = (parts, names, options, code) =>
    directivesApp(vue, parts, names, code).text({ type: 'directive', ...options }, { mode })

  test('a directive has both spellings of its path, and no own name', async () => {
    const parts = {
      'dialog/drag.js': `export default { ...${stamp('a')}, name: 'other' }`,
      'clickOutside.js': exported('b'),
      'waves/index.js': `module.exports = ${stamp('c')}`,
      'index.js': "throw new Error('The index ran.')",
      '_shared.js': "throw new Error('A private file ran.')",
    }
    const names = ['dialog-drag', 'dialogDrag', 'clickOutside', 'click-outside', 'waves']
    expect(await found(parts, names)).toBe('a,a,b,b,c')
  })

  test('a file with no default export gives each export, less a leading v', async () => {
    const parts = {
      'several.js': `const hidden = ${stamp('c')}
        export const vHoverHint = ${stamp('a')}, visible = ${stamp('b')}
        export { hidden as 'drop-zone' }
        export { default as vFocus } from './_focus.js'`,
      '_focus.js': exported('d'),
      'both.js': `${exported('e')}\nexport const visible = ${stamp('wrong')}`,
    }
    const names = ['hover-hint', 'hoverHint', 'visible', 'dropZone', 'focus', 'both']
    expect(await found(parts, names)).toBe('a,a,b,c,d,e')
    expect(await found(parts, ['my-hover-hint', 'myVisible', 'my-both'], { prefix: 'my' })).toBe('a,b,e')
  })

  test("a second spelling takes no library's name", async () => {
    const parts = { 'dialog-drag.js': exported('a') }
    const before = `app.directive('dialogDrag', ${stamp('library')})`
    const names = ['dialog-drag', 'dialogDrag']
    expect(await found(parts, names, {}, { before })).toBe('a,library')
  })

  test('the files load after a require above the marker', async () => {
    const parts = { 'a.js': 'export default { stamp: app.ready }', 'b.js': 'export const vB = { stamp: app.ready }' }
    for (const name of Object.keys(parts)) parts[name] = `const app = require('../state.js')\n${parts[name]}`
    const app = directivesApp(vue, parts, ['a', 'b'], { before: "require('./bootstrap.js')" })
    app.write({ 'src/state.js': '', 'src/bootstrap.js': "require('./state.js').ready = 'ready'" })
    expect(await app.text({ type: 'directive' }, { mode })).toBe('ready,ready')
  })

  test('a table names a default export, or the only one', async () => {
    const parts = { 'a.js': exported('a'), 'b.js': `export const one = ${stamp('b')}`, 'index.js': exported('c') }
    const naming = { 'a.js': ['first', 'hasRole'], 'b.js': 'second', 'index.js': 'third' }
    expect(await found(parts, ['first', 'has-role', 'second', 'third'], { naming })).toBe('a,a,b,c')
  })

  test("in a component's own option, both spellings work and its entries win", async () => {
    const parts = {
      'dialog-drag.js': "export default Object.assign(() => {}, { stamp: 'a' })",
      'focus.js': exported('b'),
      'kit-dial.js': exported('c'),
    }
    const names = ['dialog-drag', 'dialogDrag', 'focus', 'kitDial']
    const own = lookUp(vue, names, `directives: { focus: ${stamp('own')},\n// <directive>\n},`)
    const app = directivesApp(vue, parts, names, { before: `app.directive('kitDial', ${stamp('global')})`, marker: '' })
    app.write({ 'src/Root.vue': own })
    const rules = [{ enforce: 'pre', test: /Root\.vue$/, loader: Register({ type: 'directive', folder: 'src/parts' }) }]
    expect(await app.text(null, { mode, rules })).toBe('a,a,own,global')
  })
})

test.each(['development', 'production'])('on Vue 2, filters have both spellings, in %s', async (mode) => {
  const parts = {
    'time/ago.js': 'export default (value) => `${value}ago`',
    'text.js':
      'export const shout = (text) => `${text}!`\nexport function vToUpper(text) { return text.toUpperCase() }',
    'index.js': "throw new Error('The index ran.')",
    'old.js': 'exports.twice = (text) => text + text\nmodule.exports.quoted = (text) => `(${text})`',
    'compiled.js': 'exports.__esModule = true\nexports.default = (text) => `${text}.`\nexports.shout = 1',
  }
  const template = "{{ 1 | time-ago }},{{ 2 | timeAgo }},{{ 'a' | shout | vToUpper | twice | quoted | compiled }}"
  const app = globalsApp(2, parts, template, { marker: '// <filter>' })
  expect(await app.text({ type: 'filter' }, { mode })).toBe('1ago,2ago,(A!A!).')

  app.write({ 'src/Root.vue': says(template, '<script>export default { filters: {\n// <filter>\n} }</script>') })
  const rules = [{ enforce: 'pre', test: /Root\.vue$/, loader: Register({ type: 'filter', folder: 'src/parts' }) }]
  expect(await app.text(null, { mode, rules })).toBe('1ago,2ago,(A!A!).')
})

function fill(files, options, source = `let app\n// <${options.type}>`) {
  const folder = temporaryFolder(
    Object.fromEntries(Object.entries(files).map(([name, text]) => [`parts/${name}`, text])),
  )
  const { code, warnings } = transform(source, folder.at('main.js'), {
    folder: folder.at('parts'),
    app: 'app',
    ...options,
  })
  return {
    names: [...code.matchAll(/app\.\w+\("(.*?)"/g)].map(([, name]) => name),
    warnings: warnings.join('\n'),
    code,
  }
}

test('types are no exports, and an index alone is a file like another', () => {
  const text = `export type Options = {}
    export interface Binding {}
    type Hidden = 1
    export { Hidden }
    export type { Other } from './other'
    export declare const ambient: 1
    export const vFocus = {}`
  expect(fill({ 'index.ts': text }, { type: 'directive' })).toMatchObject({ names: ['focus'], warnings: '' })
})

test.each([
  ['directive', { 'a.js': 'const a = 1' }, {}, /parts\/a\.js: This script exports no directive/],
  ['directive', { 'a.js': "export * from './_b'" }, {}, /parts\/a\.js: The names behind `export \*`/],
  ['directive', { 'if.js': 'export default {}' }, {}, /parts\/if\.js: v-if is built into Vue/],
  ['directive', { 'a.js': 'export const b = 1, c = 2' }, { naming: { 'a.js': 'a' } }, /calls this file "a"/],
  ['directive', { 'a.js': 'export default {}' }, { importMode: 'async' }, /importMode has no effect/],
  ['filter', { 'all.js': 'module.exports = { a() {} }' }, { vueVersion: 2 }, /all\.js: .*has to be a function/],
  ['filter', { 'all.js': 'export default { a() {} }' }, { vueVersion: 2 }, /all\.js: .*has to be a function/],
])('a %s in %j with %j gets a warning', (type, files, options, warning) => {
  const { warnings, code } = fill(files, { type, ...options })
  expect([warnings, code]).toEqual([expect.stringMatching(warning), expect.not.stringContaining('import(')])
})

test('two exports of one name are an error that names both files', () => {
  expect(() =>
    fill({ 'a.js': 'export const vFocus = {}', 'focus.js': 'export default {}' }, { type: 'directive' }),
  ).toThrow(/focus\.js: .*a\.js both get the name "focus"/)
})

test('on Vue 3, a filter marker is an error at its line', () => {
  expect(() => fill({ 'a.js': 'export default () => 1' }, { type: 'filter', vueVersion: 3 })).toThrow(
    /main\.js:2: Vue 3 has no filters/,
  )
})

test('the commands know directives and filters', () => {
  const rule = (type) =>
    `{ enforce: 'pre', test: /main\\.js$/, loader: 'vue-registration-webpack-plugin', options: { type: '${type}', folder: 'src/${type}s', extensions: ['js', 'vue'] } }`
  const project = cliProject(
    {
      'webpack.config.js': `module.exports = { entry: './src/main.js', module: { rules: [${rule('directive')}, ${rule('filter')}] } }`,
      'src/main.js': "import Vue from 'vue'\nimport App from './App.vue'\n// <directive>\n// <filter>\nnew Vue(App)",
      'src/App.vue': '<template><p v-dialogDrag v-hover-hint>{{ 1 | price }}</p></template>',
      'src/Spare.vue': says('spare'),
      'src/directives/dialog/drag.vue': '<script>export default {}</script>',
      'src/directives/hints.js': 'export const vHoverHint = {}',
      'src/filters/price.js': 'export default String',
    },
    { router: 3 },
  )
  const row = (name, file) => ({ name, file: `src/${file}`, global: true })
  expect(project.json('components')).toMatchObject({
    components: [],
    directives: [row('v-dialog-drag', 'directives/dialog/drag.vue'), row('v-hoverHint', 'directives/hints.js')],
    filters: [row('price', 'filters/price.js')],
  })
  expect(project.run('components').stdout).toMatch(/^\| price +global +src\/filters\/price\.js/m)
  expect(project.run('show', 'src/main.js').stdout).toMatch(/Vue\.directive\("hoverHint"[^]*Vue\.filter\("price"/)
  expect(project.json('check', '--components').findings).toEqual([
    expect.objectContaining({ file: 'src/Spare.vue', kind: 'unused-file' }),
  ])
})

test('watching follows a new file and a new export', async () => {
  const app = directivesApp(3, { 'a.js': exported('a') }, ['a'])
  const { until } = await app.watch(app.configOf({ type: 'directive' }))
  const finds = (names, stamps) => {
    app.write({ 'src/Root.vue': lookUp(3, names) })
    return until(async (built) => expect(await app.textOf(built)).toBe(stamps))
  }
  app.write({ 'src/parts/more.js': `export const vB = ${stamp('b')}` })
  await finds(['a', 'b'], 'a,b')
  app.write({ 'src/parts/more.js': `export const vC = ${stamp('c')}` })
  await finds(['a', 'c'], 'a,c')
  app.write({ 'src/parts/more.js': exported('d') })
  await finds(['more'], 'd')
})
