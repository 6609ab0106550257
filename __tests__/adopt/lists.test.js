// Each app is built and run before and after the patch, and has to do the same.
const { Linter } = require('eslint')
const { adoptAll, part, parts, withoutSecondSpellings } = require('./adopted-apps')

const V2 = "import Vue from 'vue'\n"
const V3 = "import { createApp } from 'vue'\n"
const APP = 'const app = createApp({})\n'
const STORE = "import { createStore } from 'vuex'\n"
const UNUSED = '// eslint-disable-next-line no-unused-vars\n'
const imports = (...names) => names.map((name) => `import ${name} from './parts/${name}'\n`).join('')
const calls = (target, ...names) => names.map((name) => `${target}.component('${name}', ${name})\n`).join('')
const script = (id, rest = '') => `export default { id: '${id}', ${rest} }\n`
const styled = (id, css) => part(id, '', `<style>${css}</style>`)
const AB = parts('A.vue', 'B.vue')

/** `becomes` is main.js after the patch, and `rule` what its options hold. With `stays`, that is the reason. */
const CASES = {
  2: {
    'a folder': {
      files: { ...AB, 'main.js': `${V2}\n${imports('A', 'B')}\n// Ours\n${calls('Vue', 'A', 'B')}\n` },
      becomes: `${UNUSED}${V2}\n// Ours\n// <component>\n\n`,
      rule: /parts', ownNames: false \}\)/,
    },
    'kebab-case names for files in PascalCase': {
      files: {
        ...parts('PriceTag.vue', 'CartRow/index.vue'),
        'main.js': `${V2}${imports('PriceTag', 'CartRow')}Vue.component('price-tag', PriceTag)\nVue.component('cart-row', CartRow)\n`,
      },
      rule: /toLowerCase/,
    },
    'a prefix': {
      files: { ...AB, 'main.js': `${V2}${imports('A', 'B')}Vue.component('ShopA', A)\nVue.component('ShopB', B)\n` },
      rule: /prefix: 'Shop'/,
    },
    'some files of a folder': {
      files: {
        ...parts('BaseA.vue', 'BaseB.vue', 'Page.vue'),
        'main.js': V2 + imports('BaseA', 'BaseB') + calls('Vue', 'BaseA', 'BaseB'),
      },
      rule: /test: \/\\\/Base/,
    },
    'own names that the list does not use': {
      files: { ...parts(['A.vue', 'Other'], 'B.vue'), 'main.js': V2 + imports('A', 'B') + calls('Vue', 'A', 'B') },
      rule: /ownNames: false/,
    },
    'one file under several names, and odd characters': {
      files: {
        ...parts("it's (1) $&.vue", '_B.vue'),
        'main.js': `${V2}import A from "./parts/it's (1) $&.vue"\nimport B from './parts/_B'\nVue.component('z', A)\nVue.component('y', A)\n${calls('Vue', 'B')}`,
      },
      rule: /'it\\'s \(1\) \$&.vue': \['z', 'y'\]/,
    },
    'lazy components in each form': {
      files: {
        ...parts('A.vue', 'B.vue', 'C.vue', 'D.vue'),
        'main.js': `${V2}Vue.component('A', () => import(/* webpackChunkName: 'a', webpackPrefetch: true */ './parts/A'))
Vue.component('B', (resolve) => require(['./parts/B'], resolve))
Vue.component('C', () => import('./parts/C').then((module) => module.default))
Vue.component('D', require('./parts/D').default)\n`,
      },
      becomes: `${UNUSED}${V2}// <component>\n`,
      rule: /importMode[^]*chunkName[^]*A.vue': 'a'[^]*prefetch/,
    },
    "the loop of Vue's guide, with lodash": {
      files: {
        ...parts('base-icon.vue', ['base-button.vue', 'Other'], 'page.vue'),
        'main.js': `${V2}import upperFirst from 'lodash/upperFirst'
import { camelCase } from 'lodash'

const files = require.context('./parts', false, /base-\\w+\\.vue$/)

files.keys().forEach((key) => {
  const module = files(key)
  // From the file
  const name = upperFirst(camelCase(key.replace(/^\\.\\/(.*)\\.\\w+$/, '$1')))
  Vue.component(name, module.default || module)
})\n`,
      },
      becomes: `${UNUSED}${V2}\n// <component>\n// From the file\n`,
      rule: /recursive: false,\s+test: \/base-.*\s+naming: 'nuxt',\s+ownNames: false/,
    },
    "a loop with a library's components": {
      files: {
        ...parts(['A.vue', 'a-a'], ['B.vue', 'b-b']),
        'main.js': `${V2}import { Slider } from 'kit'\n${imports('A', 'B')}\nconst all = [A, Slider, B]\nall.forEach((each) => Vue.component(each.name, each))\n`,
      },
      becomes: /const all = \[Slider\]/,
    },
    "a library's component with the same own name, earlier in the loop": {
      files: {
        ...parts(['A.vue', 'Slider']),
        'main.js': `${V2}import { Slider } from 'kit'\n${imports('A')}\n;[Slider, A].forEach((each) => Vue.component(each.name, each))\n`,
      },
      becomes: /each\)\)\n\/\/ <component>\n$/,
    },
    'a list that other code uses too': {
      files: {
        ...parts(['A.vue', 'A']),
        'main.js': `${V2}import { Slider } from 'kit'\n${imports('A')}const all = [A, Slider]\nfor (const each of all) Vue.component(each.name, each)\nglobalThis.seen.notes.push(all.length)\n`,
      },
      stays: /package kit/,
    },
    'the exports of an index': {
      files: {
        ...AB,
        'parts/index.js': "export { default as A } from './A'\nimport B from './B'\nexport { B }\n",
        'main.js': `${V2}import * as all from './parts'\nObject.keys(all).forEach((name) => Vue.component(name, all[name]))\n`,
      },
      becomes: `${UNUSED}${V2}// <component>\n`,
    },
    'a loop over files that start with an underscore': {
      files: {
        ...parts('_base-icon.vue', 'form/_base-text-input.vue', 'page.vue'),
        'main.js': `${V2}import _ from 'lodash'\nconst files = require.context('./parts', true, /_base-.*\\.vue$/)\nfor (const key of files.keys()) Vue.component(_.upperFirst(_.camelCase(key.split('/').pop().slice(0, -4))), files(key).default)\n`,
      },
      rule: /toUpperCase/,
    },
    'a loop whose names only a table can give': {
      files: {
        ...AB,
        'main.js': `${V2}const files = require.context('./parts', true, /\\.vue$/)\nfiles.keys().forEach((key, at) => Vue.component('part-' + at, files(key).default))\n`,
      },
      rule: /'B.vue': 'part-1'/,
      says: /does not find new files/,
    },
    'a script that relies on sloppy mode': {
      files: {
        ...AB,
        'main.js':
          "window.Vue = globalThis.Vue = globalThis.testedVue\nVue.component('A', require('./parts/A').default)\nVue.component('B', require('./parts/B').default)\nadoptedShop = 1\ndelete globalThis.adoptedShop\n",
      },
      becomes: /'A', require.*\n\/\/ <component>\n/,
    },
    'a call at the end of a chain': {
      files: { ...AB, 'main.js': `${V2}import kit from 'kit'\n${imports('A')}Vue.use(kit).component('A', A)\n` },
      becomes: `${V2}import kit from 'kit'\nVue.use(kit)\n// <component>\n`,
    },
    'pairs that are spread': {
      files: {
        ...AB,
        'main.js': `${V2}${imports('A', 'B')}Object.entries({ A, B }).forEach((pair) => Vue.component(...pair))\n`,
      },
      becomes: `${UNUSED}${V2}// <component>\n`,
    },
    'a component that an earlier call has named': {
      files: {
        ...parts('A.vue'),
        'main.js': `${V2}${imports('A')}if (!window.old) Vue.component('First', A)\n${calls('Vue', 'A')}`,
      },
      rule: /ownNames: false/,
    },
    'an object in another file': {
      files: {
        ...AB,
        'all.js': `${imports('A')}export default { A, B: () => import('./parts/B') }\n`,
        'main.js': `${V2}import all from './all'\nfor (const name in all) Vue.component(name, all[name])\n`,
      },
      becomes: `${UNUSED}${V2}// <component>\n`,
    },
    'the name of a constructor': {
      files: {
        'parts/A.js': `${V2}export default Vue.extend({ id: 'a', name: 'a-a' })`,
        'parts/B.js': `${V2}export default Vue.extend({ id: 'b', name: 'b-b' })`,
        'main.js': `${V2}${imports('A', 'B')}Vue.component(A.options.name, A)\nVue.component(B.name, B)\n`,
      },
      becomes: `${V2}${imports('B')}// <component>\nVue.component(B.name, B)\n`,
    },
    'filters from the exports of a file': {
      files: {
        'filters.js': "export const up = () => 'up'\nexport function down() { return 'down' }\n",
        'main.js': `${V2}import * as filters from './filters'\nObject.entries(filters).forEach(([name, filter]) => Vue.filter(name, filter))\n`,
      },
      becomes: `${UNUSED}${V2}// <filter>\n`,
    },
    'some of the exports of a file': {
      files: {
        'filters.js': "export const up = () => 'up'\nexport const down = () => 'down'\n",
        'main.js': `${V2}import { up } from './filters'\nVue.filter('up', up)\n`,
      },
      stays: /would also register down/,
    },
    'a plugin between two calls': {
      files: {
        ...parts('A.vue', 'Modal.vue'),
        'main.js': `${V2}import kit from 'kit'\n${imports('A', 'Modal')}${calls('Vue', 'A')}Vue.use(kit)\n${calls('Vue', 'Modal')}`,
      },
      becomes: `${V2}import kit from 'kit'\n// <component>\nVue.use(kit)\n// <component 2>\n`,
    },
    'a call that replaces an earlier one': {
      files: {
        ...AB,
        'main.js': `${V2}import { Slider } from 'kit'\n${imports('A', 'B')}${calls('Vue', 'A')}Vue.component('B', Slider)\n${calls('Vue', 'B')}`,
      },
      becomes: /<component>\nVue.component\('B', Slider\)\n\/\/ <component 2>/,
    },
    'a global Vue': {
      files: {
        ...AB,
        'boot.js': `${V2}window.Vue = globalThis.Vue = Vue\n`,
        'main.js': `import './boot'\n${imports('A', 'B')}${calls('Vue', 'A', 'B')}`,
      },
      rule: /app: 'window.Vue'/,
    },
    'CommonJS with semicolons and CRLF': {
      files: {
        ...AB,
        'main.js':
          "\ufeffconst Vue = require('vue'),\r\n  A = require('./parts/A').default;\r\nconst B = require('./parts/B').default;\r\n\r\nVue.component('A', A); // first\r\nVue.component('B', B);\r\nVue.config.silent = true;",
      },
      becomes: "\ufeffconst Vue = require('vue');\r\n\r\n// <component>\r\n// first\r\nVue.config.silent = true;",
    },
    'a stylesheet that overrides a component': {
      files: {
        'parts/A.vue': styled('A', '.a {}'),
        ...parts('B.vue'),
        'theme.css': '.theme {}',
        'main.js': `${V2}${imports('A', 'B')}import './theme.css'\n${calls('Vue', 'A', 'B')}`,
      },
      becomes: `${UNUSED}${V2}import './parts/A'\nimport './theme.css'\n// <component>\n`,
    },
    'components whose styles compete': {
      files: {
        'parts/A.vue': styled('A', '.box { color: red }'),
        'parts/B.vue': styled('B', '.box { color: blue }'),
        'main.js': V2 + imports('B', 'A') + calls('Vue', 'A', 'B'),
      },
      rule: /'B.vue': 'B',\s+'A.vue'/,
    },
    'a component that reads a global as it loads': {
      files: {
        'parts/A.js': "export default { id: 'A ' + window.shop }",
        'parts/B.js': "export default { id: 'B ' + window.shop }",
        'main.js': `${V2}window.shop = 'open'\nVue.component('A', require('./parts/A').default)\nVue.component('B', require('./parts/B').default)\n`,
      },
      becomes: /'A', require.*\n\/\/ <component>\n$/,
    },
    'an index with effects of its own': {
      files: {
        ...AB,
        'parts/index.js': "export { default as A } from './A'\nglobalThis.seen.notes.push('index')\n",
        'main.js': `${V2}import { A } from './parts'\n${calls('Vue', 'A')}`,
      },
      becomes: /import '.\/parts'\n\/\/ <component>/,
    },
    'statements that would run into each other': {
      files: {
        ...AB,
        'main.js': `${V2}globalThis.seen.notes.push(1)\nimport A from './parts/A';\n[2].forEach((each) => globalThis.seen.notes.push(each))\n${calls('Vue', 'A')}`,
      },
      stays: /Add semicolons/,
    },
    ...Object.fromEntries(
      [
        ['a loop that waits', ";[A].forEach(async (each) => Vue.component('A', each))", /async function/],
        [
          'a loop that loads a package too',
          ";[A].forEach((each) => { require('kit'); Vue.component('A', each) })",
          /`kit`/,
        ],
        ['a name that a later call replaces', "Vue.component('a-a', A)\nVue.component('a-a', B)", /registers a-a too/],
        [
          "a chain, whose second call is on the first's component",
          "Vue.component('A', A).component('B', B)",
          /part of an expression/,
        ],
        ['a condition', "if (!window.old) Vue.component('A', A)", /only under a condition/],
        [
          'a flag from a package',
          "import { isMobile } from 'kit'\nVue.component('A', isMobile ? A : B)",
          /only the running app knows/,
        ],
        [
          'a flag from a call',
          "import { isOn } from './flags'\nVue.component('A', isOn ? A : B)",
          /only the running app knows/,
        ],
        ['a result that is used', "export const made = Vue.component('A', A)", /part of an expression/],
        ['a wrapped component', "Vue.component('A', { ...A })", /written in place/],
        [
          'a loop that does more',
          "const names = []\n;[A].forEach((each) => { Vue.component('A', each); names.push('A') })",
          /`names`/,
        ],
        [
          'a loop that changes its components',
          ";[A].forEach((each) => { each.id += '!'; Vue.component('A', each) })",
          /also changes/,
        ],
        [
          'a list that grows',
          'const all = { A }\nif (!window.old) all.B = B\nfor (const name in all) Vue.component(name, all[name])',
          /other code changes/,
        ],
        ['a name that the file sets', "A.name = 'Set'\nVue.component(A.name, A)", /only the running app knows/],
        [
          'a magic comment with no option',
          "Vue.component('A', () => import(/* webpackMode: 'eager' */ './parts/A'))",
          /webpackMode/,
        ],
        ['a request with a query', "Vue.component('A', require('./parts/A.vue?x').default)", /cannot import/],
        ['a name that the build would warn of', "Vue.component('button', A)", /button/],
      ].map(([name, code, stays]) => [
        name,
        {
          files: {
            ...AB,
            'flags.js': 'export const isOn = Boolean(window.old)\n',
            'main.js': `${V2}${imports('A', 'B')}${code}\n`,
          },
          stays,
        },
      ]),
    ),
  },
  3: {
    'a chain from createApp to mount': {
      files: {
        ...AB,
        'focus.js': script('focus'),
        'main.js': `${V3}import kit from 'kit'\n${imports('A', 'B')}import focus from './focus'\n\ncreateApp({})\n  .use(kit)\n  .component('A', A)\n  // Second\n  .component('B', B)\n  .directive('focus', focus)\n  .mount('#app');\n`,
      },
      becomes: `${V3}import kit from 'kit'\n\nconst app = createApp({})\n  .use(kit);\n// <component>\n// <directive>\napp\n  // Second\n  .mount('#app');\n`,
    },
    'a chain in a declaration': {
      files: {
        ...AB,
        'main.js': `${V3}${imports('A', 'B')}export const shop = createApp({}).component('A', A)\nshop.component('B', B).mount('#app')\n`,
      },
      becomes: `${V3}export const shop = createApp({})\n// <component>\nshop.mount('#app')\n`,
      rule: /app: 'shop'/,
    },
    'a chain that is returned': {
      files: {
        ...AB,
        'main.js': `${V3}${imports('A')}function setup({ app }) {\n  return createApp(app).component('A', A).mount('#app')\n}\nsetup({ app: {} })\n`,
      },
      becomes: /\{\n {2}const vueApp = createApp\(app\)\n {2}\/\/ <component>\n {2}return vueApp.mount\('#app'\)\n\}/,
    },
    'a plugin on one line': {
      files: {
        ...AB,
        'main.js': `${V3}${imports('A', 'B')}${APP}app.use((to) => { to.component('A', A); to.component('B', B) })\n`,
      },
      becomes: /app.use\(\(to\) => \{ \/\* <component> \*\/ \}\)/,
    },
    'async components': {
      files: {
        ...AB,
        'main.js': `import { createApp, defineAsyncComponent } from 'vue'\n${APP}for (const name of ['A', 'B'])\n  app.component(name, defineAsyncComponent(() => import(\`./parts/\${name}.vue\`)))\napp.mount('#app')\n`,
      },
      becomes: `${V3}${APP}// <component>\napp.mount('#app')\n`,
      rule: /importMode: 'async',\s+chunkName: false/,
    },
    'a filter under @vue/compat': {
      files: {
        ...AB,
        'up.js': 'export default () => 1',
        'main.js': `${V3}import up from './up'\n${APP}app.filter = () => {}\napp.filter('up', up)\napp.directive('own', { id: 'own' })\n`,
      },
      stays: /Vue 3 has no filters/,
    },
    TypeScript: {
      files: {
        ...AB,
        'main.ts': `import { createApp, type Component } from 'vue'\n${imports('A', 'B')}const all: Record<string, Component> = { A, B }\n${APP}Object.keys(all).forEach((name: string) => app.component(name, all[name] as Component))\napp.mount('#app')\n`,
      },
      becomes: `${V3}${APP}// <component>\napp.mount('#app')\n`,
    },
    'stores beside one that is written in place': {
      files: {
        'store/cart.js': script('cart'),
        'store/user.js': "export const id = 'user'\n",
        'main.js': `${STORE}import cart from './store/cart'\nimport * as user from './store/user'\ncreateStore({\n  modules: {\n    own: { id: 'own' },\n    cart, // Lines\n    user\n  }\n})\n`,
      },
      becomes: `${STORE}createStore({\n  modules: {\n    own: { id: 'own' }\n    // <modules>\n    // Lines\n  }\n})\n`,
    },
    'stores from a loop in another file, and nested ones': {
      files: {
        'store/shop.js': `import cart from '../cart'\n${script('shop', 'modules: { cart }')}`,
        'cart.js': script('cart'),
        'store/index.js':
          "const files = require.context('.', false, /\\.js$/)\nconst modules = {}\nfiles.keys().forEach((key) => {\n  if (key !== './index.js') modules[key.slice(2, -3)] = files(key).default\n})\nexport default modules\n",
        'main.js': `${STORE}import modules from './store'\ncreateStore({ modules })\n`,
      },
      others: {
        'store/index.js': 'const modules = {\n  // <modules>\n}\nexport default modules\n',
        'store/shop.js': script('shop', 'modules: { /* <modules> */ }'),
      },
    },
    'stores from the exports of an index': {
      files: {
        'store/cart.js': script('cart'),
        'store/index.js': "export { default as cart } from './cart'\n",
        'main.js': `${STORE}import * as modules from './store'\ncreateStore({\n  modules,\n})\n`,
      },
      becomes: `${STORE}createStore({\n  modules: {\n    // <modules>\n  },\n})\n`,
      rule: /store'/,
    },
    'stores that share an action': {
      files: {
        'store/a.js': script('a', 'actions: { reset() {} }'),
        'store/b.js': script('b', 'actions: { reset() {} }'),
        'main.js': `${STORE}import a from './store/a'\nimport b from './store/b'\ncreateStore({ modules: { b, a } })\n`,
      },
      rule: /'b.js': 'b',\s+'a.js'/,
    },
  },
}

const LINT = {
  rules: Object.fromEntries(
    ['no-unused-vars', 'no-trailing-spaces', 'no-empty', 'no-useless-escape', 'no-unexpected-multiline'].map((rule) => [
      rule,
      'error',
    ]),
  ),
}
const findingsIn = (text) => new Linter().verify(text, LINT).map(({ message }) => message)

describe.each([2, 3])('on Vue %i', (vue) => {
  const cases = Object.entries(CASES[vue]).map(([name, each], at) => [name, `a${at}`, each])
  let adopted
  const adopt = () => (adopted ??= adoptAll(Object.fromEntries(cases.map(([, id, { files }]) => [id, files])), vue))

  test.each(cases)('%s', async (_, id, { files, becomes, others = {}, rule, stays, says = '' }) => {
    const { results, summary, config } = await adopt()
    const { before, after, texts } = results[id]
    expect(before.registered).not.toEqual({})
    expect(withoutSecondSpellings(after, before)).toEqual(before)

    const main = texts['main.js'] ?? texts['main.ts']
    const said = summary
      .split('\n')
      .filter((line) => line.includes(`src/${id}/`))
      .join('\n')
    if (stays) expect([texts, said]).toEqual([files, expect.stringMatching(stays)])
    else expect(said).toMatch(/lines? go/)
    expect(summary).toMatch(says)
    if (typeof becomes === 'string') expect(main).toBe(becomes)
    else if (becomes) expect(main).toMatch(becomes)
    expect(texts).toMatchObject(others)
    if (rule) expect(config.split('enforce').find((each) => each.includes(`]${id}[`))).toMatch(rule)
    if (files['main.js']) expect(findingsIn(files['main.js'])).toEqual(expect.arrayContaining(findingsIn(main)))
  })

  test('the config passes ESLint, and a second run offers nothing', async () => {
    const { config, secondPatch } = await adopt()
    expect([findingsIn(config), secondPatch]).toEqual([[], ''])
  })
})
