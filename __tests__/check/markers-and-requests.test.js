// `check --components` beside markers, and with requests that only the bundler's resolver understands.
const { appWith, config, expectMarked, script } = require('./component-apps')
const { tree } = require('../support/files')
const { says } = require('../support/render')

const SPARE = { 'src/Spare.vue': `${says('')} DEAD` }
const withRule = (options = '', test = 'main') =>
  config(`module: { rules: [
    { test: /${test}\\.js$/, loader: Register({ type: 'component', folder: 'src/parts', ${options} }) },
  ] }`)

describe('a file is in use behind', () => {
  const paths = '{ // with a comment\n"compilerOptions": { "baseUrl": ".", "paths": { "kit/*": ["src/deep/ui/*"] } } }'
  const resolving = (options) => config(`resolve: { ${options} }`)
  test.each([
    ["tsconfig's paths", { 'tsconfig.json': paths, ...resolving("tsconfig: __dirname + '/tsconfig.json'") }],
    ["Rspack's tsConfig", { 'app.json': paths, ...resolving("tsConfig: { configFile: __dirname + '/app.json' }") }],
    ['the paths of a config that it extends', { 'base.json': paths, 'tsconfig.json': '{ "extends": "./base.json" }' }],
    ["jsconfig's paths", { 'jsconfig.json': paths }],
    ['a wildcard alias', resolving("alias: { 'kit/*': __dirname + '/src/deep/ui/*' }")],
    ['a fallback', resolving("fallback: { kit: __dirname + '/src/deep/ui' }")],
  ])('%s', (_, files) => {
    const main = "import 'kit/Card.vue'\nimport('kit/icons/' + name + '.vue')"
    const own = tree('src/deep/ui', ['Card.vue', 'icons/Star.vue'])
    // A guess by the end of the request would take this one too.
    expectMarked(appWith(main, { ...files, ...own, 'src/old/Card.vue': `${says('')} DEAD` }))
  })
})

test('a request that could load most files is named', () => {
  const { stderr } = appWith("\nimport('@/' + name)", tree('src', ['Spare.vue'])).run('check', '--components')
  expect(stderr).toContain('The request at src/main.js:4 could load most .vue files')
  expect(appWith('', tree('src', ['A.vue', 'B.vue'])).run('check', '--components').stderr).not.toContain('could load')
})

test("a marker's global goes by the name that it has behind a re-export or a <script src>", () => {
  const files = {
    ...withRule("extensions: ['vue', 'js']"),
    'src/parts/passed.js': "export { default } from '../Tip.vue'",
    'src/Tip.vue': says('', script("export default { name: 'HelpTip' }")),
    'src/parts/split.vue': says('', script('', ' src="../split.js"')),
    'src/split.js': "export default { name: 'PriceTag' }",
    'src/Nav.vue': says('<help-tip/><price-tag/>\n<price-tga/> DEAD'),
  }
  expectMarked(appWith('//<component>', files))
})

test.each([
  'resources/views/vendor/mail/page.blade.php',
  'templates/page.gohtml',
  'app/page.html.heex',
  'views/page.tpl',
  'Pages/Home.razor',
])('a global that only %s uses is in use', (template) => {
  const files = {
    ...withRule(),
    ...tree('src/parts', ['OnServer.vue']),
    'src/parts/Lonely.vue': `${says('')} DEAD`,
    [template]: '<on-server></on-server>',
    'vendor/kit/page.php': '<lonely></lonely>',
  }
  expectMarked(appWith('//<component>', files))
})

test.each([
  ["importMode: 'async'", 'DEAD'],
  ["importMode: 'on-demand'", 'DEAD'],
  ["importMode: 'sync'", ''],
])("a ref in a server's template, with %s", (options, mark) => {
  const files = {
    ...withRule(options),
    ...tree('src/parts', ['CartRow.vue']),
    'views/cart.blade.php': `<cart-row></cart-row><input ref="field">
      <cart-row :id="{{ $row->id }}" ref="row"></cart-row> ${mark}
      {{-- <cart-row ref="old"></cart-row> --}}`,
    'README.md': '<cart-row ref="row"></cart-row>',
  }
  const app = appWith('//<component>', files)
  expect(expectMarked(app).findings.map(({ kind }) => kind)).toEqual(mark ? ['late-ref'] : [])
  expect(app.run('check').status).toBe(0)
})

test('a marker in a file that nothing imports registers nothing', () => {
  const files = (mark) => ({
    ...withRule('', 'globals'),
    ...tree('src/parts', ['Card.vue']),
    'src/globals.js': "import Vue from 'vue'\n//<component>",
    'src/Nav.vue': says(`<card/> ${mark}`),
  })
  const idle = appWith('', files('DEAD'))
  expectMarked(idle)
  expect(idle.run('check', '--components').stderr).toMatch(/globals\.js.*never runs/)
  const running = appWith("import './globals'", files(''))
  expectMarked(running)
  expect(running.run('check', '--components').stderr).not.toContain('never runs')
})

test.each([
  ['has the word', "Vue.component('kit-tab', {}); export const icon = { name: 'pager' }", 'DEAD'],
  ['registers the name', "Vue.component('pager', {})", ''],
])('a component that is imported and not registered, where a library %s', (_, code, mark) => {
  const files = {
    ...SPARE,
    ...tree('src', ['Pager.vue']),
    'node_modules/kit/package.json': '{ "name": "kit" }',
    'node_modules/kit/index.js': code,
    'src/Nav.vue': says(`<pager/> ${mark}`, script("import Pager from './Pager.vue'\nexport default {}")),
  }
  expectMarked(appWith("import Kit from 'kit'\napp.use(Kit)", files))
})
