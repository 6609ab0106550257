const fs = require('node:fs')
const { MARKER } = require('../support/app')
const { cliIn, cliProject } = require('../support/cli')
const { REPO, block, sfc, tree } = require('../support/files')
const { ROUTERS } = require('../support/routers')
const { testWithLinkedPackages } = require('../support/system')

const IMPORT = "{ Register, VueRegistrationPlugin } = require('vue-registration-webpack-plugin')"
const FILES = {
  ...tree('src/pages', ['index.vue', 'index@side.vue', 'users.vue', 'users/[id].vue', 'café.vue']),
  'src/pages/old.vue': sfc('old', block("{ redirect: '/users/1', meta: { layout: false } }")),
  ...tree('src/layouts', ['default.vue']),
  ...tree('src/parts', ['x/row.vue']),
  ...tree('src/fields', ['Text.vue']),
  'src/parts/named.vue': "<script>export default { name: 'OwnName' }</script>",
  'src/app/routes.js': "export default { path: '/m' }",
  'src/main.js': `${MARKER}//<component>\nconst fields = { /* <fields> */ }`,
  'webpack.config.js': `const ${IMPORT}
    console.log('noise')
    module.exports = {
      module: { rules: [{ test: /main\\.js$/, use: [
        { loader: 'vue-registration-webpack-plugin', options: { type: 'component', folder: 'src/parts' } },
        Register({ type: 'component', folder: 'src/fields', replace: '//<fields>' }),
        Register({ type: 'routing', source: 'modules', folder: 'src/app' }),
      ] }] },
      plugins: [new VueRegistrationPlugin({ dts: 'src/registration.d.ts' })],
    }`,
}

const project = (files = FILES, options) => cliProject(files, options)

test('routes prints a tree with no colour, with the records of route modules', () => {
  const { run, json, at } = project()
  const { stdout, stderr, status } = run('routes')
  expect(stdout.split('\n').map((line) => line.split(/ {2,}/))).toEqual([
    ['PATH', 'NAME', 'LAYOUT', 'FILE', 'WRITTEN AT'],
    ['/caf%C3%A9', 'café', 'default', 'src/pages/café.vue'],
    ['/', 'index', 'default', 'src/pages/index.vue, side: src/pages/index@side.vue'],
    ['/old', 'old', 'src/pages/old.vue'],
    ['/users', 'users', 'default', 'src/pages/users.vue'],
    ['└─ /users/:id', 'users-id', 'default', 'src/pages/users/[id].vue'],
    ['/m', 'src/app/routes.js:1'],
    [''],
  ])
  expect([status, stderr]).toEqual([0, 'noise\n'])
  expect(json('routes')).toMatchObject({
    routes: { 3: { children: [{ path: '/users/:id' }] } },
    notes: [],
  })
  expect(fs.existsSync(at('dist'))).toBe(false)
})

test('components gives the names that templates use', () => {
  expect(project().json('components').components).toEqual([
    { name: 'OwnName', file: 'src/parts/named.vue', global: true },
    { name: 'x-row', file: 'src/parts/x/row.vue', global: true, spellings: ['XRow'] },
    { name: 'Text', file: 'src/fields/Text.vue', global: false },
  ])
})

test.each(ROUTERS)('which, on Router %i', (router) => {
  const { run, json } = project(FILES, { router })
  const user = ['src/layouts/default.vue', 'src/pages/users.vue', 'src/pages/users/[id].vue']
  for (const [address, files, params] of [
    ['https://shop.example/#/users/5?tab=1', user, { id: '5' }],
    ['/old', user, { id: '1' }],
    ['/café', [user[0], 'src/pages/café.vue'], {}],
  ]) {
    const found = json('which', address)
    expect([found.files.map(({ file }) => file), found.params]).toEqual([files, params])
  }
  expect(run('which', '/users/5').stdout).toMatch(/page +src\/pages\/users\/\[id\]\.vue[^]*id +"5"/)
  expect(run('which', '/none')).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('No route matches /none'),
  })
})

test('show prints a file after all of its rules, or a virtual module', () => {
  const { run } = project()
  expect(run('show', 'src/main.js').stdout).toMatch(/routes\.push\([^]*app\.component\([^]*Text: /)
  expect(run('show', '~pages').stdout).toContain('"./src/pages/users/[id].vue"')
})

test('types writes what a build writes, once', async () => {
  const app = project({
    ...tree('src/pages', ['a.vue']),
    'src/main.js': '',
    'webpack.config.js': `const ${IMPORT}\nexports.plugins = [new VueRegistrationPlugin({ dts: 'types/a.d.ts' })]`,
  })
  expect([app.json('types').written, app.json('types').written]).toEqual([true, false])
  await app.build({ plugin: { dts: 'types/b.d.ts' } })
  expect(app.read('types/a.d.ts')).toBe(app.read('types/b.d.ts'))
})

testWithLinkedPackages.each([
  [
    'webpack.config.mjs',
    'export default Promise.resolve([{}, { plugins: [new P({ pages: { dirs: "views" } })] }])',
    [],
  ],
  ['webpack.config.ts', 'const dirs: string = "views"\nexport default { plugins: [new P({ pages: { dirs } })] }', []],
  [
    'other.mjs',
    'export default (env, { mode }) => [{ plugins: [new P()] }, { name: mode, plugins: [new P({ pages: { dirs: env.dir } })] }]',
    ['--config', 'other.mjs', '--env', 'dir=views', '--mode', 'production', '--config-name', 'production'],
  ],
])('reads %s', (name, text, flags) => {
  const files = {
    ...tree('views', ['a.vue']),
    [name]: `import { VueRegistrationPlugin as P } from 'vue-registration-webpack-plugin'\n${text}`,
  }
  expect(project(files).json('routes', ...flags).routes).toMatchObject([{ path: '/a' }])
})

test.each([
  [FILES, [], /No command/],
  [FILES, ['rutes'], /no command "rutes"/],
  [FILES, ['routes', '--jsn'], /--jsn/],
  [FILES, ['which'], /takes an address/],
  [FILES, ['show', 'none.js'], /none\.js: There is no such file/],
  [FILES, ['show', 'src/app/routes.js'], /No rule/],
  [{ ...FILES, 'src/pages/b.vue': block('{') }, ['routes'], /src\/pages\/b\.vue:1/],
  [{}, ['routes'], /No webpack, Rspack, Rsbuild, Vue CLI or Laravel Mix config/],
  [{ 'webpack.config.js': 'throw new Error("boom")' }, ['routes'], /cannot be loaded: boom/],
  [{ 'webpack.config.js': '' }, ['types'], /neither the loader nor the plugin/],
])('fails with a message and no stack trace (%#)', (files, words, message) => {
  const { status, stderr } = project(files).run(...words)
  expect([status, stderr]).toEqual([1, expect.stringMatching(message)])
  expect(stderr).not.toMatch(/^\s+at /m)
})

test.each([
  ['C:/Program Files/Git/users/5', undefined, '/users/5'],
  ['C:/Program Files/Git/', undefined, '/'],
  ['C:\\Users\\a\\scoop\\apps\\git\\2.47.1\\git\\log', undefined, '/git/log'],
  ['D:/tools/vcs/users/5?tab=1', 'D:\\tools\\vcs\\bin', '/users/5?tab=1'],
  ['U:/5', 'D:\\tools\\vcs', '/u/5'],
])("which undoes Git Bash's %s", (argument, EXEPATH, address) => {
  const app = project({ 'webpack.config.js': '' })
  expect(cliIn(app.root, { EXEPATH }).json('which', argument).address).toBe(address)
})

test('--help and --version need no config', () => {
  expect(project({}).run('--version').stdout).toBe(`${require('../../package.json').version}\n`)
  expect(project({}).run('--help')).toMatchObject({ status: 0, stdout: expect.stringContaining('which <address>') })
})

test('a config may extend another, take nested --env values, and leave a handle open', () => {
  const { json } = project({
    ...tree('src/shop', ['a.vue']),
    'base.js': `const ${IMPORT}
      setInterval(() => {}, 1000)
      module.exports = (env) => ({ plugins: [new VueRegistrationPlugin({ pages: { dirs: env.pages.dir } })] })`,
    'webpack.config.js': "module.exports = { extends: './base.js' }",
  })
  expect(json('routes', '--env', 'pages.dir=src/shop', '--env', 'pages.other').routes).toMatchObject([{ path: '/a' }])
})

test.each(ROUTERS)('on Router %i, which keeps the query and the hash at a redirect', (router) => {
  expect(project(FILES, { router }).json('which', '/old?a=1#b').resolved).toBe('/users/1?a=1#b')
})

test('components lists those on demand, resolved ones too', () => {
  const { run } = project({
    'src/components/a/PriceTag.vue': '<template><kit-dial v-kit-glow /></template>',
    'src/directives/click-outside.js': '',
    'webpack.config.js': `const ${IMPORT}
      const resolvers = ['component', 'directive'].map((type) => ({ type, resolve: async (name) => /^Kit/.test(name) && 'kit' }))
      module.exports = { plugins: [new VueRegistrationPlugin({ components: { resolvers } })] }`,
  })
  expect(
    run('components')
      .stdout.trim()
      .split('\n')
      .slice(1)
      .map((line) => line.split(/ {2,}/)),
  ).toEqual([
    ['PriceTag', 'on demand', 'src/components/a/PriceTag.vue'],
    ['KitDial', 'on demand', 'kit'],
    ['v-click-outside', 'on demand', 'src/directives/click-outside.js'],
    ['v-kit-glow', 'on demand', 'kit'],
  ])
})

test("routes and which show a page's middleware", () => {
  const { run, json } = cliIn(`${REPO}/examples/login`)
  expect(run('routes').stdout).toMatch(
    /MIDDLEWARE[^]*\/admin +admin +admin +title\.global, auth +src\/pages\/admin\/index\.vue/,
  )
  expect(json('which', '/admin/orders/7').middleware).toEqual(['title.global', 'auth'])
})
