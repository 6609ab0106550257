const fs = require('node:fs')
const { cliIn } = require('../support/cli')
const { REPO, tree } = require('../support/files')
const { appWith, config, expectMarked, script } = require('./component-apps')
const { says } = require('../support/render')

const named = (name) => says(name, script(`export default { name: '${name}' }`))

test.each(fs.readdirSync(`${REPO}/examples`).filter((name) => !name.includes('.')))(
  'it finds nothing in examples/%s',
  (name) => {
    const { findings, passedTags } = cliIn(`${REPO}/examples/${name}`).json('check', '--components')
    expect([findings, passedTags]).toEqual([[], []])
  },
)

test('each finding names its fix, and plain check has none of them', () => {
  const app = appWith("app.component('PriceTag', {})", {
    ...tree('src/parts', ['Card.vue', 'side-bar/index.vue']),
    'src/Old.vue': says('', script("import './Older.vue'")),
    'src/Older.vue': says(''),
    'src/Nav.vue': says(
      '\n<Card/>\n<SideBar/>\n<price-tga/><price-tga/>\n<zebra/>',
      script("import Card from './parts/Card'\nexport default {}"),
    ),
  })
  const { status, stdout } = app.run('check', '--components', '--exclude', 'src/parts')
  expect([status, stdout]).toEqual([
    1,
    `src/Nav.vue:2: Nothing registers <Card>, though the script has Card.
  Fix: Add Card to \`components\`.
src/Nav.vue:3: Nothing registers <SideBar>.
  Fix: Import it from './parts/side-bar/index.vue', and register it.
src/Nav.vue:4: Nothing registers <price-tga>.
  Fix: Did you mean <price-tag>?
src/Nav.vue:5: Nothing registers <zebra>.
  Fix: Register the component, or correct the tag.
src/Old.vue:1: Nothing imports this file.
  Fix: Delete it, or leave it out with --exclude.
src/Older.vue:1: No entry point leads to this file: src/Old.vue imports it, but is unused too.
  Fix: Delete it, or leave it out with --exclude.
Checked 5 tags, and passed over 0.
Checked 0 links, and passed over 0. 6 findings.
`,
  ])
  expect(app.run('check').status).toBe(0)
})

test.each([
  [
    3,
    '<Button/><tr is="router-link"/><font/><linearGradient/><x-card inline-template><inner/></x-card>',
    '<Teleport/>',
  ],
  [4, '<Teleport/><Suspense/><math><mi/></math><tr is="native-row"/><Nav/>', '<Button/>'],
])("elements and built-ins are those of the app's Vue, beside Router %i", (router, known, unknown) => {
  const common =
    '<slot/><component :is="x"/><keep-alive/><RouterView/><svg><feBlend/><a:b/></svg><!-- <gone/> --><p v-pre><gone/></p>'
  const template = [common, known, `${unknown} DEAD`, '<component is="gone"/> DEAD'].join('\n')
  expectMarked(appWith("Vue.component('x-card', {})", { 'src/Nav.vue': says(template) }, router))
})

test('a component has what its mixins, its base, its class and its heirs register', () => {
  const files = {
    'src/Row.vue': named('ListRow'),
    'src/shared.js': 'export const parts = { FromSpread: {} }\nexport default { components: { FromMixin: {} } }',
    'src/Base.vue': says('<from-heir/>', script('export default Vue.extend({ components: { FromBase: {} } })')),
    'src/Nav.vue': says(
      '<from-mixin/><from-base/><from-spread/><list-row/><main-nav/><late/>\n<from-class/> DEAD\n<WithHyphen/> DEAD',
      script(`import mixin, { parts } from './shared'
        import Base from './Base.vue'
        import Row from './Row.vue'
        import './Classy.vue'
        import './Apart.vue'
        import './Pug.vue'
        export default { name: 'MainNav', extends: Base, mixins: [mixin],
          components: { ...parts, [Row.name]: Row, FromHeir: {}, 'with-hyphen': {} },
          beforeCreate() { this.$options.components.Late = {} } }`),
    ),
    'src/Classy.vue': says(
      '<from-class/><from-mixin/><Classy/>\n<from-base/> DEAD',
      script(
        `import { Component, Mixins } from 'vue-property-decorator'
        import mixin from './shared'
        @Component({ components: { FromClass } }) export default class Classy extends Mixins(mixin) {}`,
        ' lang="ts"',
      ),
    ),
    'src/Apart.vue': says('<from-file/>\n<from-mixin/> DEAD', script('', ' src="./apart.js"')),
    'src/apart.js': 'export default { components: { FromFile: {} } }',
    'src/Pug.vue': `<template lang="pug">\ndiv\n  own.big: b\n  gone DEAD\n</template>${script('export default { components: { Own } }')}`,
  }
  const app = appWith('', files, 3)
  app.addPackage('node_modules/pug', `${REPO}/node_modules/pug`)
  expectMarked(app)
})

test('<script setup> has its variables and props, and no types', () => {
  const setup = `import Card from './Card.vue'
    import * as Form from 'forms'
    import type Shape from './shape'
    const Lazy = defineAsyncComponent(() => import('./Card.vue'))
    defineProps<{ icon: object }>()`
  const files = {
    'src/Card.vue': says(''),
    'src/Nav.vue': says('<card/><Form.Item/><Lazy/><icon/>\n<Shape/> DEAD', script(setup, ' setup lang="ts"')),
  }
  expectMarked(appWith('', files))
})

test('globals from calls, loops, helpers, mixins and custom elements', () => {
  const main = `import * as parts from './parts'
    import * as icons from 'icons'
    import Tip from './Tip.vue'
    const add = (name, component) => app.component(name, component)
    for (const [name, part] of Object.entries(parts)) add(name, part)
    ;[['one-pair', Tip], ['two-pair', Tip]].forEach(([name, component]) => add(name, component))
    for (const key in icons) app.component(key, icons[key])
    app.use({ install: (to) => to.component(Tip.name, Tip) }).mixin({ components: { FromMixin: {} } })
    axios.interceptors.request.use(window.signer)
    Vue.config.ignoredElements = [/^ion-/]
    customElements.define('x-clock', Clock)`
  const files = {
    ...config(
      "module: { rules: [{ use: [{ options: { compilerOptions: { isCustomElement: (tag) => tag === 'x-map' } } }] }] }",
    ),
    'src/parts.js': "export { default as Pager } from './Tip.vue'",
    'src/Tip.vue': named('HelpTip'),
    'src/unused.js': "app.component('never-run', {})",
    'node_modules/icons/index.js': 'export { a as ArrowUp }',
    'src/Nav.vue': says(
      '<pager/><two-pair/><arrow-up/><help-tip/><from-mixin/><ion-tab/><x-clock/><x-map/>\n<arrow-left/> DEAD\n<never-run/> DEAD',
    ),
  }
  expect(expectMarked(appWith(main, files)).passedTags).toEqual([])
})

test.each([
  [
    'web-types',
    { 'web-types': ['w.json'] },
    { 'w.json': '{ "contributions": { "html": { "vue-components": [{ "name": "KitTab" }] } } }' },
  ],
  ["Vetur's tags", { vetur: { tags: 't.json' } }, { 't.json': '{ "kit-tab": {} }' }],
  [
    'GlobalComponents',
    {},
    { 'dist/index.d.ts': "declare module 'vue' {\ninterface GlobalComponents {\nKitTab: Tab\n}\n}" },
  ],
  ['its code', {}, { 'lib/tab.js': 'var t={name:"KitTab"};t.install=function(e){e.component(t.name,t)}' }],
  [
    'a package that it installs',
    { dependencies: { 'vue-tabs': '1' } },
    {
      'index.js': "require('vue-tabs')",
      'node_modules/vue-tabs/package.json': '{ "name": "vue-tabs" }',
      'node_modules/vue-tabs/index.js': "Vue.component('kit-tab', {})",
    },
  ],
])("a library's tags are known from %s, once the app installs it", (_, manifest, own) => {
  const files = Object.entries({ ...own, 'package.json': JSON.stringify(manifest) }).map(([name, text]) => [
    `node_modules/kit/${name}`,
    text,
  ])
  const withKit = (main, template) => appWith(main, { ...Object.fromEntries(files), 'src/Nav.vue': says(template) })
  expect(
    expectMarked(withKit("import { createKit } from 'kit'\napp.use(createKit())", '<kit-tab/>\n<other-tab/> DEAD'))
      .passedTags,
  ).toEqual([])
  expectMarked(withKit("import { toast } from 'kit'", '<kit-tab/> DEAD'))
})

test.each(['{ "contributions": ', 'null', '{ "contributions": { "html": { "tags": 5 } } }'])(
  'the web-types %s are passed over with a note',
  (text) => {
    const app = appWith("import Kit from 'kit'\napp.use(Kit)", {
      'node_modules/kit/package.json': '{ "web-types": "w.json" }',
      'node_modules/kit/w.json': text,
      'node_modules/kit/index.js': 'export default { install }',
      'src/Nav.vue': says('<kit-tab/>'),
    })
    expect(expectMarked(app).notes).toContainEqual(expect.stringContaining('node_modules/kit/w.json was passed over'))
  },
)

test.each([
  ['a plugin', 'app.use(window.Charts)', {}],
  ['charts, which is not installed,', "import Charts from 'charts'\napp.use(Charts)", {}],
  ['a computed name', 'for (const each of found()) app.component(each.tag, each)', {}],
  ['a script beside the external Vue', '', config("externals: { vue: 'Vue' }")],
  ['unplugin-vue-components', '', { 'package.json': '{ "devDependencies": { "unplugin-vue-components": "1" } }' }],
])("where %s may register a tag, only one that names the app's own file is a finding", (what, main, files) => {
  const app = appWith(`import './Card.vue'\nimport MyTip from './Tip.vue'\n${main}`, {
    ...files,
    ...tree('src', ['Card.vue', 'Tip.vue']),
    'src/Nav.vue': says('<pie-chart/>\n<card/> DEAD\n<my-tip/> DEAD'),
  })
  expect(expectMarked(app).passedTags).toEqual([
    { file: 'src/Nav.vue', line: 1, tag: 'pie-chart', reason: expect.stringContaining(what) },
  ])
})

test('a global that is written in place, or its second name, does not register the files that its code leads to', () => {
  const main = `import Vue from 'vue'
    import { selectOf } from './select'
    Vue.prototype.$selectOf = selectOf
    app.use(window.Charts)
    app.component('UserSelect', selectOf('/users'))
    app.component('PersonSelect', Vue.options.components.UserSelect)`
  expectMarked(
    appWith(main, {
      ...tree('src', ['views/Row.vue']),
      'src/select.js':
        "import * as api from './router'\nexport const selectOf = (url) => ({ created: () => api.get(url) })",
      'src/Nav.vue': says('<user-select/><person-select/>\n<row/> DEAD'),
    }),
  )
})

test('a loop over a folder may register any file in it', () => {
  const main =
    "const all = require.context('./parts', true, /\\.vue$/)\nall.keys().forEach((key) => app.component(nameOf(key), all(key).default))"
  const files = { ...tree('src', ['parts/Card.vue', 'views/Row.vue']), 'src/Nav.vue': says('<card/>\n<row/> DEAD') }
  expectMarked(appWith(main, files))
})

test("a marker's globals are known, and one that nothing names is unused", () => {
  const rule = "{ test: /main\\.js$/, loader: Register({ type: 'component', folder: 'src/parts' }) }"
  const files = {
    ...config(`module: { rules: [${rule}] }`),
    ...tree('src/parts', ['cart/row.vue', 'ByString.vue', 'icon-star.vue', 'OnServer.vue']),
    'src/parts/Lonely.vue': `${says('<lonely/>')} DEAD`,
    'views/home.blade.php': '<on-server></on-server>',
    'src/Nav.vue': says(
      '<CartRow/><component :is="`icon-${kind}`"/><!-- <lonely/> -->\n<cart-rwo/> DEAD',
      script("h('by-string')"),
    ),
  }
  expectMarked(appWith('//<component>', files))
})

test('components on demand and those of resolvers are known, and lead to their files', () => {
  const resolver = "(name) => name === 'KitTab' && 'kit/tab'"
  const files = {
    ...config(`plugins: [new VueRegistrationPlugin({ components: { resolvers: [${resolver}] } })]`),
    'src/components/Card.vue': says('<lazy-row/>'),
    'src/components/Row.vue': says(''),
    'src/components/Spare.vue': `${says('')} DEAD`,
    'src/Nav.vue': says('<card/><kit-tab/>\n<kit-tap/> DEAD'),
  }
  expectMarked(appWith('', files))
})

test('a file is in use behind any request that may load it', () => {
  const main = `import 'unknown-alias/Aliased'
    import './cased.vue'
    import.meta.webpackContext('./widgets')
    require.ensure([], () => require('./Ensured'))`
  const files = {
    ...tree('src', ['deep/Aliased.vue', 'Cased.vue', 'widgets/Clock.vue', 'Ensured.vue', 'InTemplate.vue']),
    'src/Nav.vue': says(`<component :is="require('./InTemplate.vue').default"/>`),
    'src/Spare.vue': `${says('<not-judged/>')} DEAD`,
  }
  expectMarked(appWith(main, files))
})

test.each([
  ['a request from the environment', 'require(process.env.THEME)', {}, 'no file was reported as unused'],
  [
    'an entry that is no file',
    '',
    { 'webpack.config.js': "module.exports = { entry: './elsewhere' }" },
    'no component was checked',
  ],
])('with %s, it says that it cannot tell', (_, main, files, note) => {
  const { notes } = expectMarked(appWith(main, { ...files, 'src/Spare.vue': says('') }))
  expect(notes).toEqual([expect.stringContaining(note)])
})
