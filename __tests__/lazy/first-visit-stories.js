// What a first visit has to get right on every dev server.
const { view } = require('./lazy-app')
const { serveApp } = require('./served-app')
const { eventually } = require('../support/waiting')

const script = (code) => `<script>${code}</script>`
const withShared = (text) =>
  view(`${text}<Shared />`, script("import Shared from '../Shared.vue'\nexport default { components: { Shared } }"))
const showing = (expression, imports) =>
  view('{{ text }}', script(`${imports}\nexport default { data: () => ({ text: ${expression} }) }`))

const FILES = {
  'src/Shared.vue': view('', script(`export default { data: () => ({ text: '${'x'.repeat(30_000)}' }) }`)),
  'src/Inner.vue': '<template><p>inner</p></template><style>p { color: rgb(0, 0, 255) }</style>',
  'src/views/one.vue': withShared('first'),
  'src/views/named/two/index.vue': withShared('second').replace('../', '../../../'),
  'src/views/named/__old__/three.vue': view('third', '<style>main { color: rgb(255, 0, 0) }</style>'),
  'src/views/outer.vue': view(
    '{{ text }}',
    script(
      "export default { data: () => ({ text: '' }), created() { import('../later').then((m) => (this.text = m.text)) } }",
    ),
  ),
  'src/later.js': "import './Inner.vue'\nexport const text = 'later'",
  'src/views/export.vue': showing('second', "import { second } from 'kit'"),
  'src/views/all.vue': showing(
    "Object.keys(kit).sort() + ' ' + (kit.own === window.own)",
    "import * as kit from 'kit'",
  ),
  'node_modules/kit/package.json': '{ "name": "kit", "version": "1.0.0", "sideEffects": false }',
  'node_modules/kit/index.js': `${['first', 'second', 'third'].map((name) => `export { ${name} } from './${name}.js'\n`).join('')}export const own = {}`,
  ...Object.fromEntries(
    ['first', 'second', 'third'].map((name) => [`node_modules/kit/${name}.js`, `export const ${name} = 'kit ${name}'`]),
  ),
}

const TABLE = `import { first, own } from 'kit'
Object.assign(window, { first, own })
const named = (name) => () => import(\`@/views/named/\${name}\`)
export const routes = [
  { path: '/one', component: () => import(/* webpackChunkName: "same" */ '@/views/one') },
  { path: '/outer', component: () => import(/* webpackChunkName: "same" */ './views/outer.vue') },
  { path: '/export', component: () => import('@/views/export') },
  { path: '/all', component: () => import('@/views/all') },
  ...['two', '__old__/three', 'late'].map((name) => ({ path: '/' + name, component: named(name) })),
]`

const colorOf = (page, selector) => page.$eval(selector, (element) => getComputedStyle(element).color)

async function visitsKeepState(installation, options) {
  const app = await serveApp(installation, { table: TABLE, files: FILES, setup: 'extractsStyles: true', ...options })
  const page = await app.open()
  expect([app.views(), app.said()]).toEqual([[], expect.stringContaining('lazyCompilation: 6 pages wait')])
  await page.visit('/one', 'first')
  expect(app.views()).toEqual(['one.vue'])
  await page.visit('/two', 'second')
  await page.visit('/__old__/three', 'third')
  expect(await colorOf(page, 'main')).toBe('rgb(255, 0, 0)')
  await page.visit('/outer', 'later')
  await page.evaluate(() => document.body.append(document.createElement('p')))
  expect(await colorOf(page, 'body > p')).toBe('rgb(0, 0, 255)')
  await page.visit('/export', 'kit second')
  await page.visit('/all', 'first,own,second,third true')
  await page.visit('/one', 'first')
  app.write({ 'src/views/one.vue': withShared('edited') })
  await page.shows('edited')
  expect([await page.hasKeptState(), page.problems]).toEqual([true, []])

  // An edit takes in a module that only the chunk of another page has, and a second edit lets go of it.
  const fresh = await app.open('/__old__/three', 'third')
  const saveThird = (text) => app.write({ 'src/views/named/__old__/three.vue': text })
  saveThird(withShared('joined').replace('../', '../../../'))
  await fresh.shows('joined')
  await fresh.visit('/one', 'edited')
  saveThird(view('left'))
  await fresh.visit('/__old__/three', 'left')
  app.write({ 'src/Shared.vue': view('still followed') })
  await fresh.visit('/one', 'still followed')
  expect([await fresh.hasKeptState(), fresh.problems]).toEqual([true, []])

  await page.push('/late')
  await eventually(async () => expect(await page.errors()).toEqual(["MODULE_NOT_FOUND Cannot find module './late'"]))
  app.write({ 'src/views/named/late.vue': view('late') })
  await eventually(async () => (await page.push('/late'), expect(await page.innerText('body')).toMatch('late')))
}

module.exports = { visitsKeepState }
