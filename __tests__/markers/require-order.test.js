// A marker's files load after all that the user's file loads above the marker.
const { createApp } = require('../support/app')
const { says } = require('../support/render')

const notes = (name) => `globalThis.loaded.push('${name}')`
const FILES = {
  'src/setup.js': notes('setup'),
  'src/later.js': notes('later'),
  'src/parts/a.vue': says('a', `<script>${notes('part')}\nexport default {}</script>`),
  'src/stores/a.js': `${notes('store')}\nexport default {}`,
  'src/views/a.vue': says('a', `<script>${notes('view')}\nexport default {}</script>`),
  'src/layouts/default.vue': says('<slot/>', `<script>${notes('layout')}\nexport default {}</script>`),
}
const RULES = [
  { type: 'component', folder: 'src/parts', replace: '//<component>' },
  { type: 'modules', folder: 'src/stores' },
  { type: 'routing', folder: 'src/views', replace: '//<ROUTING>', layouts: { importMode: 'sync' } },
]
const [SETUP, LATER] = ['setup', 'later'].map((name) => `require('./${name}.js')`)
const APP = 'const app = { component() {} }'

describe.each([
  ['CommonJS', ''],
  ['a module', "import 'vue'"],
])('in %s', (_, start) => {
  test.each([
    [`${SETUP}\n${APP}\n// <component>\n${LATER}`, 'setup part later'],
    [`try { ${SETUP} } catch {}\n${APP}\n// <component>`, 'setup part'],
    [`${APP}\n;(function () {\n${SETUP}\n// <component>\n})()`, 'setup part'],
    [`${APP}\n// <component>\n${SETUP}\nconst all = {\n// <modules>\n}`, 'part setup store'],
    [`const all = { setup: ${SETUP},\n// <modules>\nlater: ${LATER} }`, 'setup store later'],
    [`{ ${SETUP}\nconst a = [\n// <modules>\n] }\n{ ${LATER}\nconst b = [\n// <modules>\n] }`, 'setup store later'],
    [`${SETUP}\nconst routes = [\n// <ROUTING>\n]`, 'setup layout view'],
    [`const lazy = { load: () => ${LATER} }\n${notes('statement')}\n${APP}\n// <component>`, 'part statement'],
  ])('%j loads %s', async (main, order) => {
    const app = createApp({ ...FILES, 'src/main.js': `${start}\n${main}` })
    const built = await app.build({ register: RULES.filter(({ type }) => new RegExp(`<${type}>`, 'i').test(main)) })
    const loaded = (globalThis.loaded = [])
    built.run()
    delete globalThis.loaded
    expect(loaded.join(' ')).toBe(order)
  })
})
