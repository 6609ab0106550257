// lazyCompilation for the requests that an app writes itself.
const { TraceMap, originalPositionFor } = require('@jridgewell/trace-mapping')
const { view } = require('./lazy-app')
const { LOCAL, serveApp, tableOf } = require('./served-app')
const { eventually } = require('../support/waiting')

const views = (...names) => Object.fromEntries(names.map((name) => [`src/views/${name}.vue`, view(`view ${name}.`)]))
const marker = (options) => `{ enforce: 'pre', test: /table\\.js$/, loader: Register(${options}) }`

test('each form waits for its first visit, and gives what the host gives', async () => {
  const forms = {
    literal: "() => import(\n/* webpackChunkName: 'x' */\n'@/views/literal'\n)",
    either: "() => import(window.never ? './views/never.vue' : './views/either.vue')",
    sum: "() => import('@/views/named/' + 'su'.concat('m') + '.vue')",
    amd: "() => new Promise((resolve) => require(['@/views/amd', `@/views/named/${'second'}`], (first, second) => resolve(second.default && first)))",
    ensure:
      "() => new Promise((resolve) => require.ensure(['./views/ensure'], () => resolve(require('./views/ensure')), 'x'))",
    context: '() => context(context.keys().find((key) => /context/.test(key)))',
    script: 'script',
    strict: 'strict',
    holder: "() => import('./views/holder.vue')",
  }
  const app = await serveApp(LOCAL, {
    table: `import { strict } from './strict.mjs'
      const context = require.context('./views/named', false, /\\.vue$/, 'lazy')
      const script = () => import('./views/script')
      window.helper = () => import('./views/helper')
      export const routes = [${Object.entries(forms).map(([name, code]) => `{ path: '/${name}', component: ${code} }`)}]`,
    files: {
      ...views('literal', 'either', 'never', 'amd', 'ensure', 'strict', 'held', 'named/second'),
      'src/views/named/sum.vue': view('view sum.'),
      'src/views/named/context.vue': view('view context.'),
      'src/views/script.js': "module.exports = { render: () => 'view script.' }",
      'src/views/helper.js': '',
      'src/strict.mjs': "export const strict = () => import('./views/strict.vue')",
      'src/views/holder.vue': view(
        'view holder.<Held />',
        "<script setup>import { defineAsyncComponent } from 'vue'\nconst Held = defineAsyncComponent(() => import('./held.vue'))</script>",
      ),
    },
  })
  const page = await app.open()
  expect(app.views()).toEqual(['helper.js'])
  for (const name of Object.keys(forms)) await page.visit(`/${name}`, `view ${name}.`)
  await page.shows('view held.')
  expect(app.views()).not.toContain('never.vue')
  expect([await page.hasKeptState(), page.problems]).toEqual([true, []])
})

test("fragments, at a marker and in ~pages, and a marker's async entries", async () => {
  const app = await serveApp(LOCAL, {
    table: `import pages from '~pages'\nconst entries = {\n//<modules>\n}
      export const routes = [{ path: '/entry', component: entries.entry }, ...pages,\n//<ROUTING>\n]`,
    files: {
      ...views('marked', 'served', 'entries/entry'),
      'src/marked/a.route': "{ path: '/marked', component: () => import('../views/marked.vue') }",
      'src/served/a.route': "{ path: '/served', component: () => import('../views/served.vue') }",
    },
    setup: `options: { lazyCompilation: true, pages: { dirs: 'src/served', source: 'fragments' } }, rules: [
      ${marker("{ type: 'routing', source: 'fragments', folder: 'src/marked' }")},
      ${marker("{ type: 'modules', folder: 'src/views/entries', extensions: ['vue'], importMode: 'async' }")}]`,
  })
  const page = await app.open()
  expect(app.views()).toEqual([])
  for (const name of ['marked', 'served', 'entry']) await page.visit(`/${name}`, `${name}.`)
})

test('behind a computed request, views are renamed and deleted, and only its own files can be asked for', async () => {
  const app = await serveApp(LOCAL, {
    table:
      "window.load = (name) => import(`./views/named/${name}.vue`).then(() => 'loaded', (error) => error.code)\nexport const routes = []",
    files: views('named/a', 'named/b', 'secret'),
  })
  const page = await app.open()
  const gives = (names, results) =>
    eventually(async () =>
      expect(await page.evaluate((all) => Promise.all(all.map(window.load)), names)).toEqual(results),
    )
  await gives(['a', '../secret', '__proto__'], ['loaded', 'MODULE_NOT_FOUND', 'MODULE_NOT_FOUND'])
  app.move('src/views/named/a.vue', 'src/views/named/c.vue')
  app.remove('src/views/named/b.vue')
  await gives(['a', 'b', 'c'], ['MODULE_NOT_FOUND', 'MODULE_NOT_FOUND', 'loaded'])
  expect([app.views(), /ERROR/.test(app.said())]).toEqual([['named/c.vue'], false])
})

test('a literal request that does not resolve is an error at once, at the start and later', async () => {
  const app = await serveApp(LOCAL, { table: tableOf('one', 'two', 'misspelt'), files: views('one', 'two') })
  await eventually(() => expect(app.said()).toMatch(/Can't resolve '@\/views\/misspelt'/))
  app.remove('src/views/two.vue')
  await eventually(() => expect(app.said()).toMatch(/Can't resolve '@\/views\/two'/))
  app.write(views('two', 'misspelt'))
  const page = await app.open('/two', 'view two.')
  await page.visit('/one', 'view one.')
})

test("a linter sees the user's text wherever its rule stands, and the source map has the user's lines", async () => {
  const table = `${tableOf('one').replace("import('", "import(\n'")}window.last = 1\n`
  const linter = "module.exports = function (text) { console.log('linted', /import\\(/.test(text)); return text }"
  const app = await serveApp(LOCAL, {
    table,
    files: { ...views('one'), 'eslint-loader.js': linter },
    setup:
      "rules: [{ enforce: 'pre' }, {}].map((rule) => ({ ...rule, test: /table\\.js$/, loader: __dirname + '/eslint-loader.js' }))",
    edit: "config.devtool = 'source-map'",
  })
  expect([app.said().match(/linted .*/g), app.views()]).toEqual([['linted true', 'linted true'], []])
  const [code, map] = await Promise.all(
    ['main.js', 'main.js.map'].map(async (name) => (await fetch(`${app.url}/${name}`)).text()),
  )
  const line = code.split('\n').findIndex((text) => text.startsWith('window.last')) + 1
  const trace = new TraceMap(map)
  const found = originalPositionFor(trace, { line, column: 0 })
  expect([found.line, trace.sourcesContent[trace.resolvedSources.indexOf(found.source)]]).toEqual([5, table])
})

test('`exclude` has files compiled at the start', async () => {
  const app = await serveApp(LOCAL, {
    table: `import pages from '~pages'\n${tableOf('one', 'early')}routes.push(...pages, { path: '/computed', component: () => import(\`./views/named/\${'ear'.concat('ly')}\`) })`,
    files: views('one', 'early', 'named/early', 'named/two', 'pages/early', 'pages/three'),
    setup: "options: { lazyCompilation: { exclude: 'src/**/early.vue' }, pages: { dirs: 'src/views/pages' } }",
  })
  const page = await app.open('/computed', 'view named/early.')
  expect(app.views()).toEqual(['early.vue', 'named/early.vue', 'pages/early.vue'])
  expect([app.said(), page.problems]).toEqual([expect.stringContaining('3 pages wait'), []])
})

test.each([
  [
    "import One from './views/one.vue'\nexport const routes = [{ path: '/one', component: One }]",
    /src\/table\.js:1 .* an import statement/,
  ],
  [
    "\nconst load = (name) => require(`./views/${name}`)\nexport const routes = [{ path: '/one', component: load('one') }]",
    /src\/table\.js:2 .* a plain require/,
  ],
])('where no page waits, the log names the line to change: %#', async (table, reason) => {
  const app = await serveApp(LOCAL, { table, files: { ...views('one'), 'src/main.js': "import './table'" } })
  await eventually(() =>
    expect(app.said().match(/lazyCompilation: no page.*/g)).toEqual([expect.stringMatching(reason)]),
  )
})

test.each([
  [
    "export const load = (file) => require('@/views/' + file).default",
    "export const load = (file) => () => import('@/views/' + file)",
  ],
  [
    'export const inertia = { resolve: (name) => require(`./views/${name}`) }',
    'export const inertia = { resolve: (name) => import(`./views/${name}`) }',
  ],
])('a computed require is named with the line to write, though another page waits: %s', async (line, lazyLine) => {
  const files = { ...views('one', 'two'), 'src/load.js': `\n${line}`, 'src/Lazy.vue': '<template><p /></template>' }
  const table = "import './load'\nexport const routes = [{ path: '/lazy', component: () => import('./Lazy.vue') }]"
  const app = await serveApp(LOCAL, { table, files })
  const advice = `src/load.js:2 builds 2 views at the start with a plain require. Write \`${lazyLine}\` instead.`
  await eventually(() => expect(app.said()).toContain(`1 page waits for its first visit. ${advice}`))
})

test("a request means the file that the host would give it, by a package's exports or an alias's folders", async () => {
  const page = (text) => `import { h } from 'vue'\nexport default { render: () => h('p', '${text}') }`
  const app = await serveApp(LOCAL, {
    table: `const named = (name) => () => import('@/views/' + name)
      export const routes = [
        { path: '/imported', component: () => import('desk') },
        { path: '/required', component: () => new Promise((resolve) => require(['desk'], (module) => resolve(module.default))) },
        ...['one', 'two'].map((name) => ({ path: '/' + name, component: named(name) })),
      ]`,
    files: {
      'node_modules/desk/package.json': JSON.stringify({
        name: 'desk',
        exports: { import: './a.mjs', require: './b.mjs' },
      }),
      'node_modules/desk/a.mjs': page('for import'),
      'node_modules/desk/b.mjs': page('for require'),
      'theme/views/one.js': page('themed'),
      'src/views/two.js': page('stock'),
    },
    edit: "config.resolve.alias['@'] = [__dirname + '/theme', __dirname + '/src']",
  })
  const tab = await app.open()
  for (const [address, text] of Object.entries({
    '/imported': 'for import',
    '/required': 'for require',
    '/one': 'themed',
    '/two': 'stock',
  }))
    await tab.visit(address, text)
  expect(tab.problems).toEqual([])
})
