// Which files count, and under which names.
const { transform } = require('../..')
const { createApp, LAYOUTS, PAGES } = require('../support/app')
const { block, sfc, temporaryFolder, tree } = require('../support/files')
const { evaluate, generate, pagesFolder, routesOf } = require('../support/generate')
const { ROUTERS, createRouter, expectVisits, go } = require('../support/routers')

const fill = (source, file, options = {}) => {
  const folder = pagesFolder(['a.vue'])
  return transform(source, folder.at(file), { type: 'routing', folder: folder.at('pages'), ...options })
}

describe('scripts that are no pages or stores', () => {
  const files = {
    'a.vue': '<script src="./a.js"></script>',
    'b.vue': "<script lang='ts' src='./logic/b'></script>",
    'c.vue': '<script src="@/pages/c-logic.js"></script>',
    ...Object.fromEntries(
      ['a.js', 'logic/b.ts', 'c-logic.js', 'd.js', 'd.spec.js', 'd.test.ts', 'd.stories.js', 'e.test.vue'].map(
        (name) => [name, ''],
      ),
    ),
  }
  const listed = (options) => {
    const folder = pagesFolder(files)
    return evaluate(
      transform('const all = [/* <X> */]', folder.at('main.js'), {
        replace: '//<X>',
        folder: folder.at('pages'),
        ...options,
      }).code,
      'all',
    )
  }

  test('are left out', () => {
    const { routes } = generate(files, { extensions: ['vue', 'js', 'ts'] })
    expect(routes.map(({ component }) => component.id)).toEqual(['a.vue', 'b.vue', 'c.vue', 'd.js', 'e.test.vue'])
    expect(listed({ type: 'modules' })).toEqual([{ id: 'd.js' }])
  })

  test('stay in an index, and where `test` is set', () => {
    expect(listed({ type: 'index', extensions: ['js'] })).toHaveLength(5)
    expect(listed({ type: 'modules', test: /spec|^\/a/ })).toEqual([{ id: 'a.js' }, { id: 'd.spec.js' }])
  })
})

test.each(ROUTERS)(
  'on Router %i, an overridden parent keeps no name from the pages that show',
  async (routerVersion) => {
    const folder = pagesFolder(['users.vue', '../theme/users.vue', '../theme/users/index.vue'])
    const { routes } = routesOf(folder, { routerVersion, folder: [folder.at('pages'), folder.at('theme')] })
    expect((await go(createRouter(routerVersion, routes), { name: 'users' })).shown).toBe(
      'users.vue > ./theme/users/index.vue',
    )
  },
)

test.each([0, 1])('the home page stays eager when its folder is listed twice (%i)', (at) => {
  const folder = pagesFolder(['index.vue'])
  const dirs = [{ dir: folder.at('pages'), baseRoute: 'fr' }].toSpliced(at, 0, folder.at('pages'))
  expect(routesOf(folder, { folder: dirs }).code).not.toContain('import(')
})

test('layouts by number, by the name of their folder, and from the first of two folders', async () => {
  const picks = (name, layout) => ({
    [`src/pages/${name}.vue`]: sfc(name, block(`meta:\n  layout: ${layout}`, ' lang="yaml"')),
  })
  const app = createApp({
    ...tree('src/layouts', ['404.vue', 'admin/index.vue']),
    'theme/404.vue': sfc('theirs'),
    'theme/admin.vue': sfc('theirs'),
    ...picks('a', 404),
    ...picks('b', 'admin'),
    ...picks('b/c', 'admin/index'),
    'src/main.js': LAYOUTS,
  })
  const built = await app.build({ plugin: { layouts: { layoutsDirs: ['src/layouts', 'theme'] } } })
  await expectVisits(built.router(), { '/a': '404.vue > a', '/b/c': 'admin/index.vue > b > b/c' })
})

test('an eager functional page or layout is marked as a component, and an eager loader is not', async () => {
  const app = createApp({
    'src/pages/index.vue': '<script>export default (props) => props</script>',
    'src/pages/wrapped.js': 'const wrap = (render) => render\nexport default wrap(() => null)',
    'src/pages/loader.js': "export default () => import('../Real.vue')",
    'src/Real.vue': sfc('real'),
    'src/layouts/default.js': 'export default function Layout() {}',
    'src/main.js': LAYOUTS,
  })
  const built = await app.build({
    mode: 'production',
    plugin: { pages: { importMode: 'sync' }, layouts: { extensions: ['js'] } },
  })
  const { routes, pages } = built.run()
  expect([...pages, routes[0]].map(({ component }) => 'displayName' in component)).toEqual([true, false, true, true])
  await expectVisits(built.router(), { '/loader': 'real' })
})

test.each([
  '<p>Type {{ to insert</p>',
  '<p>{{ a</p><template v-if="b">{{ c }}</template><textarea/>',
  '<p>{{ a </p></template><docs><template>x</template></docs><template>',
])('on Vue 2, an unclosed {{ hides no block: %s', (template) => {
  const page = `<template>${template}</template>${block('{ meta: { a: { auth: true }}}')}<docs></template></docs>`
  expect(generate({ 'a.vue': page }, { vueVersion: 2 }).routes[0].meta).toEqual({ a: { auth: true } })
})

test.each(['development', 'production'])('Vue 2 registers own names alone, in %s', async (mode) => {
  const extend = (base, options) => `import Base from '${base}'\nexport default Base.extend(${options})`
  const app = createApp(
    {
      'src/parts/plain.js': extend('vue', "{ name: ['own', 'name'].join('-') }"),
      'src/parts/x-heir.js': extend('./plain.js', '{}'),
      'src/parts/x-mixed.js': extend('vue', "{ mixins: [{ name: 'from-mixin' }] }"),
      'src/parts/x-class.js':
        "import Vue from 'vue'\nconst Component = (Class) => Vue.extend({ name: Class.name })\nlet UserCard = class UserCard extends Vue {}\nUserCard = Component(UserCard)\nexport default UserCard",
      'src/parts/x-bare.js': "import Plain from './plain.js'\nexport default class Bare extends Plain {}",
      'src/main.js': 'export const names = []\nconst Vue = { component: (name) => names.push(name) }\n//<component>',
    },
    { router: 3 },
  )
  const built = await app.build({ mode, register: { type: 'component', folder: 'src/parts', extensions: ['js'] } })
  expect(built.run().names).toEqual(['own-name', 'x-bare', 'UserCard', 'x-heir', 'x-mixed'])
})

describe('names of components', () => {
  function register(files, options) {
    const folder = temporaryFolder(files)
    return transform('let Vue\n//<component>', folder.at('main.js'), {
      type: 'component',
      folder: folder.root,
      vueVersion: 2,
      ...options,
    })
  }
  const script = (text) => `<script lang="ts">${text}</script>`

  test.each([
    ['@Component export default class Card extends Vue { name: string }', /component\("Card",/],
    ['@Component({ components: { A } }) class Card extends mixins(B) {}\nexport default Card', /component\("Card",/],
    ["@Component({ meta: { name: 'robots' } }) export default class Card extends Vue {}", /component\("Card",/],
    ["const own = { name: 'Own' }\n@Component(own) export default class Card extends Vue {}", /component\("Own",/],
    ["@Crud({ name: 'users' }) @Component export default class Card extends Vue {}", /"x-a"/],
    ['export default @Component class extends Vue {}', /component\("x-a",/],
    ['@Component({ name: NAME }) export default class Card extends Vue {}', /nameOf\(COMP0, "x-a"\),/],
  ])('%s', (text, call) => expect(register({ 'x-a.vue': script(text) }).code).toMatch(call))

  test('a name gets a warning if the Vue in use refuses it', () => {
    const files = tree('.', ['Slot.vue', 'Switch.vue', 'content.vue', 'math.vue', 'stop.vue'])
    const refusedBy = (vueVersion) =>
      register(files, { vueVersion, app: 'Vue' }).warnings.map((text) => /"(\w+)"/.exec(text)[1])
    expect([refusedBy(2), refusedBy(3)]).toEqual([
      ['Slot', 'Switch', 'content'],
      ['math', 'stop'],
    ])
  })

  test('two files with one derived name get a warning, and no error, if a wrapper may name them apart', () => {
    const files = Object.fromEntries(
      ['a', 'b'].map((at) => [`${at}/Row.vue`, script(`export default themed({ name: 'Row${at}' })`)]),
    )
    expect(register(files, { naming: 'file' }).warnings).toEqual([
      expect.stringMatching(/b\/Row\.vue: .*a\/Row\.vue may both/),
    ])
  })

  test('two under one name, and names that Vue refuses, get warnings', () => {
    const named = script("export default { name: 'InfoBox' }")
    const files = {
      'one.vue': named,
      'two.vue': named,
      '[id]/row.vue': '',
      '404.vue': '',
      'component.vue': '',
      'é-ok/a.vue': named.replace('InfoBox', 'café'),
    }
    expect(register(files).warnings).toEqual([
      expect.stringMatching(/two\.vue: This file and .*one\.vue are both registered as "InfoBox"/),
      ...['404', '[id]-row', 'component'].map((name) => expect.stringContaining(`Vue refuses "${name}"`)),
    ])
  })
})

test.each([
  ['main.ts', "class A { @namespace('cart').Getter('total') total!: number; constructor(@Inject() a) {} }"],
  ['main.js', 'const a = { @action b() {} }\nclass C { @a[0] d }'],
  ['main.js', 'import type { A } from "a"\nfunction f(a: ?string): void {}'],
  ['main.js', 'import defer * as a from "a"\nconst b = ::a.c, d = import.defer("d")'],
])("a marker's file may hold what its toolchain takes: %s %s", (file, text) => {
  expect(fill(`${text}\nconst routes = []\n//<ROUTING>`, file).code).toContain('routes.push(')
})

test.each([
  ['//<ROUTING> // filled at build time', 1],
  ['// <ROUTING> filled at build time', 1],
  ['/* <ROUTING>: do not remove */', 1],
  ['// <ROUTING> below is filled at build time\n//<ROUTING>', 1],
  ['//<ROUTING> // one\n//<ROUTING>', 2],
  ['// see <ROUTING>', 0],
])('a marker with a remark: %s', (text, count) => {
  const { code } = fill(`const routes = [\n${text}\n]`, 'main.js', { replace: '//<ROUTING>' })
  expect(evaluate(code, 'routes')).toHaveLength(count)
})

test.each([
  ['main.js', '\n//<ROUTING>', {}, /main\.js:2: .*"routes".*\nFix: .*`array`/],
  ['main.js', 'const routes = {}\n//<ROUTING>', { array: 'state.routes' }, /"state"/],
  ['main.js', 'export default ({ routes }) => {\n//<ROUTING>\n}', {}, /^$/],
  ['main.js', '//<ROUTING>', { array: 'window.routes' }, /^$/],
  ['a.vue', '<script>import routes from "a"</script><script setup>\n//<ROUTING>\n</script>', {}, /^$/],
])('a marker needs its target: %s %j', (file, source, options, warning) => {
  expect(fill(source, file, options).warnings.join()).toMatch(warning)
})

test('a page that names another script is followed in watch mode', async () => {
  const app = createApp({ 'src/pages/a.vue': sfc('a'), 'src/pages/b.js': 'export default {}', 'src/main.js': PAGES })
  const { until } = await app.watch({ plugin: { watch: 'chokidar' } })
  app.write({ 'src/pages/a.vue': '<template><p/></template><script src="./b.js"></script>' })
  await until((built) => expect(built.run().routes.map(({ path }) => path)).toEqual(['/a']))
})
