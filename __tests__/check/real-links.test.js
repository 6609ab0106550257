// Links and tables in the forms that admin apps give them.
const { expectMarked, flat, links, ownApp, view } = require('./own-app')
const { says } = require('../support/render')
const { ROUTERS } = require('../support/routers')

const TABLE = `[{ path: '/', name: 'home', ${view('Home')} }, { path: '/users/:id', name: 'user', ${view('User')} }]`
const main = (...requests) => ({
  'src/main.js': ['./router', ...requests].map((each) => `import '${each}'`).join('\n'),
})
const component = (lines, script) => says(lines.join('\n'), `\n<script>${script}</script>`)

test("on Router 3 alone, a child with the path / is its parent's page", () => {
  const table = `[{ path: '/', ${view('Home')} },
    { path: '/account', ${view('Shell')}, children: [{ path: '/', ${view('User')} }] }]`
  expectMarked(ownApp(table, {}, { router: 3 }))
  const shown = ownApp(table, {}, { router: 3 }).json('which', '/account')
  expect(shown.files.map(({ file }) => file)).toEqual(['src/views/Shell/index.vue', 'src/views/User.vue'])
  expect(ownApp(table).json('check').findings).toMatchObject([{ kind: 'unreachable-page' }])
})

test.each([
  ['has an empty list of children', ', children: []', ''],
  ['addRoute names', '', "router.addRoute('shell', item)"],
  ['addRoute may name', '', 'router.addRoute(item.parent, item)'],
])('a parent that %s is no unreachable page', (_, children, code) => {
  const table = `[{ path: '/', ${view('Home')} }, { path: '/', name: 'shell', ${view('Shell')}${children} }]`
  expectMarked(ownApp(table, { ...main('./menu'), 'src/menu.js': `import router from './router'\n${code}` }))
})

describe('code that adds no unknown route hides no dead link', () => {
  const HELP = `[{ path: '/help', ${view('User')} }]`
  const nav = { 'src/Nav.vue': says('<router-link to="/help"/>\n<router-link to="/gone"/> DEAD') }
  test.each([
    ['a function', `function addRoutes(list) { for (const each of list) router.addRoute(each) }\naddRoutes(${HELP})`],
    [
      'a method',
      `const menu = { addRoutes(list) { list.forEach((each) => router.addRoute(each)) } }\nmenu.addRoutes(${HELP})`,
    ],
    ['a callback', `${HELP}.forEach(router.addRoute.bind(router))`],
  ])('%s that is given a literal table', (_, code) => {
    expectMarked(ownApp(TABLE, { ...main('./add'), ...nav, 'src/add.js': `import router from './router';\n${code}` }))
  })

  const throughStore = (code) => ({
    ...main('./sign-in', './other'),
    'src/store.js': `export const staff = ${HELP}\nexport default new Vuex.Store({ actions: { allowed: () => staff } })`,
    'src/sign-in.js':
      "import router from './router'\nimport store from './store'\nrouter.addRoutes(await store.dispatch('allowed'))",
    'src/other.js': code,
  })
  test("a form that sets a field's component", () => {
    const files = throughStore('export const prepare = (field) => (field.component = TextBox)')
    expectMarked(ownApp(TABLE, { ...files, ...nav }, { router: 3 }))
  })
  test('but code that gives components to a menu does', () => {
    const files = throughStore('export const toRoute = (item) => (item.component = load(item.view))')
    expectMarked(ownApp(TABLE, { ...files, 'src/Nav.vue': links('/gone') }, { router: 3 }))
  })
  test('a folder of translations, and an import of a computed address', () => {
    const files = {
      ...main('./texts'),
      'src/texts.js': "require.context('@/locales', true, /\\.json$/)\nexport const load = (url) => import(url)",
      'src/locales/en.json': '{}',
      'src/old-router.js': `import { createRouter } from 'vue-router'\ncreateRouter({ routes: ${HELP} })`,
      'src/Nav.vue': says('<router-link to="/help"/> DEAD'),
    }
    expectMarked(ownApp(TABLE, files))
  })
})

test('links in data, computed, mixins and classes', () => {
  expectMarked(
    ownApp(TABLE, {
      'src/names.js': "export const Names = Object.freeze({ HOME: 'home',\nLOST: 'lost' }) // DEAD",
      'src/mixin.js': "export default { computed: { inherited: () => '/gone' } } // DEAD",
      'src/Nav.vue': component(
        [
          ...['back', 'start', 'next', 'inherited', 'later', 'typed', 'found'].map(
            (name) => `<router-link :to="${name}"/>`,
          ),
          '<router-link :to="{ name: Names.HOME }"/><router-link :to="{ name: Names.LOST }"/>',
          '<input v-model="typed"><router-link :to="`/users/${id}`"/>',
        ],
        `import mixin from './mixin'
        import { Names } from './names'
        export default {
          mixins: [mixin],
          data: () => ({ Names, start: '/', later: '/placeholder', typed: '/placeholder',
            back: '/gone' }), // DEAD
          computed: {
            id() { return this.$route.params.id ?? '' },
            next() { return { name: 'lost' } }, // DEAD
            found() { return this.$router.resolve({ name: 'lost' }).path }, // DEAD
          },
          created() { this.later = this.$route.query.next },
        }`,
      ),
      'src/Classy.vue': component(
        ['<router-link :to="target"/>'],
        "@Component export default class extends Vue { get target() { return '/gone' } } // DEAD",
      ),
    }),
  )
})

test("a menu's items are links where they show as links", () => {
  const template = [
    '<template v-for="item in menu">',
    '  <a v-if="item.isFile" :href="item.path"/>',
    '  <ul v-else-if="item.children && item.children.length">',
    '    <router-link v-for="{ path } in item.children" :to="path"/>',
    '  </ul>',
    '  <router-link v-else v-show="may(item.role)" :to="item.path"/>',
    '</template>',
    '<p v-for="item in others"><br><router-link v-if="isPage(item.path)" :to="item.path"/></p>',
    '<router-link v-for="(path, title) in { Gone: \'/gone\' }" :to="path"/> DEAD',
    '<p v-for="item in others">{{ item.path }}</p><router-link :to="item.path"/>',
  ]
  const script = `export default { data: () => ({
    others: [{ path: '/not-a-page' }],
    menu: [
      { path: '/' }, { path: '/guide.pdf', isFile: true },
      { path: '/gone', role: 'staff' }, // DEAD
      { path: '/group', children: [{ path: '/users/1' },
        { path: '/gone/too' }] }, // DEAD
    ] }) }`
  expectMarked(ownApp(TABLE, { 'src/Nav.vue': component(template, script) }))
})

test('a function that only hands its argument to the router takes links', () => {
  const template = [
    '<a @click="go(\'/\')"/><a @click="choose(\'/logout\')"/><a @click="log(\'/gone\')"/>',
    '<a @click="go(\'/gone\')"/> DEAD',
    '<a @click="open(\'lost\')"/> DEAD',
    '<a @click="unlessHere(\'/gone\')"/> DEAD',
    '<a v-for="item in [{ to: \'/gone\' }]" @click="pick(item)"/> DEAD',
  ]
  const script = `import { leave } from './leave'
    export default { methods: {
      go(path) { this.isOpen = false; this.$router.push(path).catch(() => {}) },
      open(name) { this.$router.push({ name }) },
      pick(item) { this.go(item.to) },
      unlessHere(path) { if (path && this.$route.path !== path) this.$router.push(path) },
      choose(key) { if (key === '/logout') return this.logOut(); this.$router.push(key) },
      log(path) { this.history.push(path) },
      done() { leave('/gone') }, // DEAD
    } }`
  const leave = "import router from './router'\nexport const leave = (to) => router.replace(to)"
  expectMarked(ownApp(TABLE, { 'src/Nav.vue': component(template, script), 'src/leave.js': leave }))
})

test('a `to` is no link where the component only shows it', () => {
  const own = (template, script = "props: ['to']") =>
    `<template>${template}</template><script>export default { ${script} }</script>`
  const report = expectMarked(
    ownApp(TABLE, {
      'src/main.js':
        "import './router'\nimport './Nav.vue'\nimport Kit from 'kit'\nimport Span from './Range.vue'\napp.use(Kit).component('date-span', Span)",
      'src/Range.vue': own('<p :title="to">{{ to.name }}<router-link to="/">Help</router-link></p>'),
      'src/Wraps.vue': own('<router-link :to="target"/>', "props: ['to'], computed: { target() { return this.to } }"),
      'src/Pushes.vue': own('<p @click="go"/>', "props: ['to'], methods: { go() { this.$router.push(this.to) } }"),
      'src/Spreads.vue': own('<p><v-btn v-bind="$props"/></p>'),
      'src/FallsThrough.vue': own('<v-btn/>', ''),
      'node_modules/kit/package.json': '{ "web-types": "types.json" }',
      'node_modules/kit/types.json': JSON.stringify({
        contributions: {
          html: { tags: ['value', 'to'].map((name) => ({ name: `kit-${name}`, attributes: [{ name }] })) },
        },
      }),
      'src/Nav.vue': component(
        [
          '<local-range :to="{ name: \'June\' }"/><date-span to="/end"/><kit-value to="/end"/>',
          ...['wraps', 'pushes', 'spreads', 'falls-through', 'kit-to'].map((tag) => `<${tag} to="/gone"/> DEAD`),
        ],
        "export default { components: { LocalRange: () => import('./Range.vue') } }",
      ),
    }),
  )
  expect(report.passed).toContainEqual(expect.objectContaining({ reason: '<date-span> does not navigate to it' }))
})

test('entry points with a router each are checked apart', () => {
  expectMarked(
    ownApp(TABLE, {
      'webpack.config.js': "module.exports = { entry: { shop: './src/main', office: { import: ['./src/office'] } } }",
      ...main('./Shop.vue', './Both.vue'),
      'src/office.js': `import { createRouter } from 'vue-router'\nimport './Both.vue'\nimport './Office.vue'
        createRouter({ routes: [{ path: '/desk', component: {} }] })`,
      'src/Shop.vue': says('<router-link to="/users/1"/>\n<router-link to="/desk"/> DEAD'),
      'src/Office.vue': says('<router-link to="/desk"/>\n<router-link :to="{ name: \'home\' }"/> DEAD'),
      'src/Both.vue': links('/desk', '/users/1'),
    }),
  )
})

test("`routes` lists a record once, with its view's own file", () => {
  const head = `import { spin } from '../spin'
    const byMode = require('../load-' + process.env.NODE_ENV)
    const ensured = (name) => (done) => require.ensure([], () => done(require('@/views/' + name)))
    const routes = [
      { path: '/a', component: byMode('User'), children: [{ path: 'b', component: ensured('Home') }] },
      { path: '/c', component: spin(() => import('@/views/User')) },
    ]
    export const reset = () => (router.matcher = new Router({ routes }).matcher)
    export const again = () => router.addRoutes(routes)`
  const files = {
    'src/load-development.js': 'module.exports = (name) => require(`@/views/${name}.vue`).default',
    'src/load-production.js': 'module.exports = (name) => () => import(`@/views/${name}.vue`)',
    'src/spin.js': "export const spin = (load) => () => ({ loading: require('./views/Home'), component: load() })",
  }
  const { routes } = ownApp('routes', files, { router: 3, head }).json('routes')
  expect(flat(routes).map(({ path, file }) => `${path} ${file}`)).toEqual([
    '/a src/views/User.vue',
    '/a/b src/views/Home.vue',
    '/c src/views/User.vue',
  ])
})

test.each(ROUTERS)("on Router %i, `which` says where a server's routes may take an address", (router) => {
  const table = `[{ path: '/404', ${view('Home')} }, { path: '/:all(.*)', redirect: '/404' }]`
  const menu = "import router from './router'\nfetchMenu().then((items) => items.forEach(router.addRoute))"
  const app = ownApp(table, { ...main('./menu'), 'src/menu.js': menu }, { router })
  expect(app.run('which', '/people').stdout).toMatch(
    /^No route in the source has \/people, .* src\/menu\.js:2\.\n[^]*\/404/,
  )
  expect(app.json('which', '/people').mayBeAddedAt).toEqual(['src/menu.js:2'])
  expect(app.json('which', '/404').mayBeAddedAt).toBeUndefined()
})

test('each line that gives a dead address is a finding', () => {
  const script = `export default { data: () => ({ menu: [
    { to: '/gone' }, // DEAD
    { to: '/' },
    { to: '/gone' }, // DEAD
  ] }) }`
  const nav = component(['<router-link v-for="item in menu" :to="item.to"/>'], script)
  expectMarked(ownApp(TABLE, { ...main('./Nav.vue'), 'src/Nav.vue': nav }))
})

test("the argument of a router's resolve is a link, unless the app asks whether there is such a page", () => {
  const script = `export default { methods: {
    open() { window.open(this.$router.resolve({ name: 'lost' }).href) }, // DEAD
    go() { this.$router.push(this.$router.resolve('/gone').path) }, // DEAD
    has() { return this.$router.resolve('/perhaps').matched.length > 0 },
    wait() { return Promise.resolve('/no-link') },
  } }`
  const lines = [
    `<a :href="$router.resolve('/gone').href"/> DEAD`,
    `<router-link :to="$router.resolve('/gone').path"/> DEAD`,
    `<a :href="$router.resolve('/users/1').href"/>`,
  ]
  expectMarked(ownApp(TABLE, { ...main('./Nav.vue'), 'src/Nav.vue': component(lines, script) }))
})

test('a component that renders as a router-link navigates, whatever its props say', () => {
  const lines = ['<my-button tag="router-link" to="/gone"/> DEAD', '<my-button to="/shown"/>']
  const files = {
    ...main('./Nav.vue'),
    'src/MyButton.vue': component(['<b>{{ to }}</b>'], "export default { props: ['to', 'tag'] }"),
    'src/Nav.vue': component(
      lines,
      "import MyButton from './MyButton.vue'\nexport default { components: { MyButton } }",
    ),
  }
  expectMarked(ownApp(TABLE, files))
})

test.each(ROUTERS)('a relative link is judged where its page has one route, on Router %i', (router) => {
  const table = `[{ path: '/users/:id/posts', ${view('User')} }, { path: '/users/:id/likes', ${view('Home')} },
    { path: '/likes', ${view('Home')} }]`
  const lines = ['likes', '../7/likes', '?page=2'].map((to) => `<router-link to="${to}"/>`)
  const dead = ['<router-link to="lieks"/> DEAD', `<a @click="$router.push('../likes')"/> DEAD`]
  const files = {
    'src/views/User.vue': says([...lines, ...dead, '<router-link to="edit" append/>'].join('\n')),
    'src/views/Home.vue': links('anywhere'),
  }
  const { passed } = expectMarked(ownApp(table, files, { router }))
  expect(passed.map(({ link }) => link)).toEqual(['anywhere', '?page=2', 'edit'])
})

test.each([
  'export function add({ addRoute }, menu) { menu.forEach((item) => addRoute(item)) }',
  'export const add = (router, menu) => { const { addRoute } = router; menu.forEach((item) => addRoute(item)) }',
])('which names the routes that a destructured addRoute adds: %s', (code) => {
  const app = ownApp(TABLE, { ...main('./menu'), 'src/menu.js': code })
  expect(app.json('which', '/reports').mayBeAddedAt).toEqual(['src/menu.js:1'])
})
