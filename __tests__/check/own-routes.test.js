// The command line on apps that write their own table, and do not use the package.
const { cliProject, marked, places } = require('../support/cli')
const { REPO, tree } = require('../support/files')
const { expectMarked, flat, links, ownApp, view } = require('./own-app')
const { says } = require('../support/render')
const { ROUTERS } = require('../support/routers')

const TABLE = `[
  { path: '', name: 'home', ${view('Home')} },
  { path: '/:org/team/:id', name: 'member', ${view('User')} },
  { path: '/users', ${view('Shell')}, children: [
    { path: ':id', name: 'user', ${view('User')} }, { path: ':id/posts/:page?', ${view('User')} } ] },
  { path: '/orders/:id/lines', ${view('User')} },
  { path: '/files/:rest(.*)', ${view('User')} },
  { path: '/out', name: 'out' },
  { path: '/:all(.*)', ${view('Home')} },
]`

test.each(ROUTERS)('links as templates write them, on Router %i', (router) => {
  const template = [
    '<router-link to="/"/><nuxt-link to="/out"/><v-btn :to="`/users/${id}`"/><el-link :to="\'/users/\' + id + \'/posts\'"/>',
    '<x-y :to="`/${section}`"/><x-y :to="`/files/${a}/${b}.txt`"/><x-y :to="`/orders/${rest}`"/><x-y :to="`/use${rest}`"/>',
    '<x-y :to="`/${org}/team/5?tab=${tab}`"/><x-y :to="`/users/${id}/`"/><x-y :to="`${base}/gone`"/>',
    '<Teleport to="/gone"/><date-range to="2024"/><animate to="/gone"/><mail-card :to="{ name: \'Ada\', email }"/>',
    '<router-link :to="{ name: \'member\', params: { id } }"/><nuxt-link to="/gone" external/>',
    '<i v-for="HELP in list"><router-link :to="HELP"/></i>',
    '<i v-for="doc in docs"><router-link v-if="!doc.isFile" :to="doc.to"/></i>',
    '<router-link :to="`/shop/cart/${id}`"/> DEAD',
    '<router-link :to="`/orders/${order.id}`"/> DEAD',
    '<router-link :to="`/users/${userId}/likes/all`"/> DEAD',
    '<router-link :to="`/${lang}/about/us/now`"/>',
    '<router-link :to="\'/shop/cart/\' + id"/> DEAD',
    "<router-link :to=\"ok ? '/users' : '/gone'\"/> DEAD",
    '<router-link :to="back || { path: `/gone?${query}` }"/> DEAD',
    '<v-btn to="/gone"/> DEAD',
    '<el-breadcrumb-item :to="{ name: \'gone\' }"/> DEAD',
    '<a is="router-link" to="/gone"/> DEAD',
    '<router-link :to="GONE"/>',
    '<x-y v-for="(item, n) in menu" :to="item.to"/>',
    '<x-y v-for="to in [`/users`, `/gone`]" :to/> DEAD',
    '<a @click="push(\'/gone\')"/> DEAD',
  ]
  const script = `<script setup>
    const GONE = '/gone' // DEAD
    const HELP = '/gone', docs = [{ to: '/a.pdf', isFile: true }]
    const menu = computed(() => [{ to: '/users' }, { to: '/gone' }]) // DEAD
    const { push } = useRouter()
  </script>`
  expectMarked(ownApp(TABLE, { 'src/Nav.vue': says(template.join('\n'), script) }, { router }))
})

test('links as scripts write them', () => {
  const files = {
    'src/paths.ts':
      "export enum Page { Gone = '/gone', Home = '/' } // DEAD\nexport const toUser = (id) => `/user/${id}`",
    'src/guards.js': `export const signedIn = async (to) => {
        if (to.meta.open) return true
        later(() => '/gone')
        return user ? undefined : { name: 'gone' } // DEAD
      }
      export function old(to, from, go) {
        load().then(() => go('/gone')) // DEAD
        go(false); go(new Error('/gone')); go((vm) => '/gone'); list.forEach((go) => go('/gone'))
      }`,
    'src/use.js': `import router from '@/router'
      import { signedIn, old } from './guards'
      import { Page, toUser } from './paths'
      router.beforeEach(signedIn); router.beforeResolve(old)
      router.push(Page.Home); router.push({ ...to, replace: true })
      router.push(Page.Gone)
      router.push(toUser(5)) // DEAD
      let built = '/use'; built += 'rs'; router.push(built)
      const changed = { path: '/use' }; changed.path += 'rs'; router.push(changed)
      app.use((request, response, next) => next('/gone')); app.use((ctx) => ctx.redirect('/gone'))
      export function list() { const { push } = []; push('/gone'); const router = []; router.push('/gone') }
      export default {
        beforeRouteEnter(to, from, next) { next('/gone') }, // DEAD
        beforeEnter: (element) => '/gone',
        asyncData({ redirect }) { redirect(301, '/gone') }, // DEAD
        fetch(context) { context.redirect('/gone') }, // DEAD
        a() { const { replace: go } = this.$router; go('/gone') }, // DEAD
        b() { navigateTo('/gone') }, // DEAD
        c() { navigateTo('/gone', { external: true }); uni.navigateTo('/gone') },
      }`,
  }
  const routes = `[...${TABLE},
    { path: '/a', beforeEnter: [() => '/gone'], ${view('Home')} }, // DEAD
    { path: '/b/:id', redirect: '/users/:id' }, { path: '/c', redirect: 'noRedirect' },
    { path: '/d/:id', redirect: '/people/all/:id' }, // DEAD
    { path: '/e', redirect: (to) => ({ name: 'gone' }) }, // DEAD
  ]`
  expectMarked(ownApp(routes, files))
})

test("a middleware's answer is a link", () => {
  const files = {
    'webpack.config.js':
      "exports.plugins = [new (require('vue-registration-webpack-plugin').VueRegistrationPlugin)({ middleware: true })]",
    ...tree('src/pages', ['login.vue']),
    'src/middleware/auth.js': "export default () => user || '/login'",
    'src/middleware/role.js': "const role = () => (isAdmin ? true : '/denied') // DEAD\nexport default role",
  }
  expect(places(cliProject(files).json('check'))).toEqual(marked(files))
})

test('a parameter is missing only where the link cannot inherit it', () => {
  const to = (params) => `<router-link :to="{ name: 'member', params: ${params} }"/>`
  const routes = `[
    { path: '/', ${view('Home')} }, { path: '/card', ${view('Card')} },
    { path: '/:org', ${view('Shell')}, children: [{ path: 'team/:id', name: 'member', ${view('User')} }] }]`
  expectMarked(
    ownApp(routes, {
      'src/views/Home.vue': says(`${to('{ org, id }')}${to('{ ...all }')}\n${to('{ id }')} DEAD`),
      'src/views/Shell/index.vue': says(`${to('{}')}<router-view/>`, "<script>import '../Card'</script>"),
      'src/views/Card.vue': says(to('{ id }')),
      'src/Nav.vue': says(`${to('{ id }')}\n${to('{ org, slug }')} DEAD`),
    }),
  )
})

test('pug templates, with their lines', () => {
  const files = {
    'src/part.pug': "p\n  router-link(to='/gone') DEAD",
    'src/Nav.vue': `<script>export default {}</script>
<template lang="pug">
  div
    router-link(to="/users/5")
    v-btn.wide(
      :to="{ name: 'gone' }") DEAD
    //- router-link(to="/gone")
    p Go #[router-link(to='/gone') DEAD]
    <router-link to="/gone"/> DEAD
    a(@click="$router.push('/gone')") DEAD
    router-link(to='/gone/' + local)
    include part.pug
</template>`,
  }
  const app = ownApp(TABLE, files)
  expect(app.json('check').unread).toMatchObject([{ reason: expect.stringContaining('not installed') }])
  app.addPackage('src/node_modules/pug', `${REPO}/node_modules/pug`)
  expect(expectMarked(app).passedOver).toBe(1)
  app.write({ 'src/Nav.vue': '<template lang="pug">\ndiv(\n</template>' })
  expect(app.json('check').unread).toMatchObject([{ file: 'src/Nav.vue', reason: expect.stringContaining('pug') }])
})

test.each(ROUTERS)('routes and which follow the table through files and helpers, on Router %i', (router) => {
  const app = ownApp(
    `base.concat(shop, [{ path: ADMIN, component: Shell, alias: '/a', children: [...admin] }], more.list)`,
    {
      'src/router/parts/index.js': "export * from './admin'\nexport { default as shop } from './shop'",
      'src/router/parts/admin.ts': `export const ADMIN = '/admin' as const
        const page = (path: string, name = 'User') => ({ path, name, component: () => import(\`@/views/\${name}.vue\`) })
        export const admin = [page('users/:id')]
        admin.push({ path: 'old', redirect: 'users/1' })`,
      'src/router/parts/shop.js': `export default ['cart', 'till'].map((each) => ({ path: '/' + each,
        components: { default: (done) => require(['@/views/Home'], done), side: () => import('kit/Side') } }))`,
      'src/router/more.js': "exports.list = [{ path: '/inline', component: { render: () => null } }]",
    },
    {
      router,
      head: `import Shell from '../views/Shell'; import { ADMIN, admin, shop } from './parts'
        const more = require('./more'), base = [{ path: '', ${view('Home')} }]`,
    },
  )
  const { routes, notes } = app.json('routes')
  expect([flat(routes).map(({ path, name, file }) => [path, name, file].filter(Boolean).join(' ')), notes]).toEqual([
    [
      '/ src/views/Home.vue',
      '/cart src/views/Home.vue',
      '/till src/views/Home.vue',
      '/admin src/views/Shell/index.vue',
      '/admin/users/:id User src/views/User.vue',
      '/admin/old',
      '/inline src/router/more.js',
    ],
    [],
  ])
  expect(routes[1]).toMatchObject({ views: { side: 'kit/Side' }, writtenAt: 'src/router/parts/shop.js:1' })
  expect(app.json('which', '/a/users/5')).toMatchObject({
    files: [{ file: 'src/views/Shell/index.vue' }, { file: 'src/views/User.vue' }],
    params: { id: '5' },
    writtenAt: 'src/router/parts/admin.ts:2',
  })
  expect([app.run('which', '/').status, app.run('which', '/none').status]).toEqual([0, 1])
})

test('data that looks like routes, and a table that nothing imports, take no address', () => {
  const record = (path, component) => `export default [{ path: '${path}', component: ${component}, redirect: '/none' }]`
  expectMarked(
    ownApp(TABLE, {
      'src/main.js': "import './router'\nimport '../mock/menu'\nimport './mocks/table'\nimport './menu'",
      'mock/menu.js': record('/a', "'views/a'"),
      'src/mocks/table.js': record('/b', 'Page'),
      'src/menu.js': "export default [{ path: '/c', title: 'C', children: [] }]",
      'src/router/unused.js': record('/d', 'Page'),
      'src/Nav.vue': links('/a', '/b', '/c', '/d').replace(/\/>/g, '/> DEAD'),
    }),
  )
})

const ADDING = "import router from './router'\nimport store from './store'\n"
const STORE = {
  'src/store.js': `import { byRole } from './by-role'
    export default new Vuex.Store({ actions: { routes: (_, role) => new Promise((done) => done(allowed(byRole, role))) } })`,
  'src/by-role.js': `export const byRole = [{ path: '/added', name: 'added', ${view('User')} }]`,
}

test.each([
  `router.addRoute({ path: '/added', ${view('User')} })`,
  `router.addRoute('home', { path: 'added', ${view('User')} })`,
  "store.dispatch('routes').then((list) => router.addRoutes(list))",
  "export const enter = async ({ dispatch }) => { for (const each of await dispatch('routes')) router.addRoute(each) }",
  "const all = require.context('.', false, /by-role/); all.keys().forEach((key) => router.addRoutes(all(key).byRole))",
])('routes from the source leave nothing open: %s', (code) => {
  const files = { ...STORE, 'src/main.js': ADDING + code, 'src/Nav.vue': `${links('/added', '/gone')} DEAD` }
  expect(expectMarked(ownApp(TABLE, files)).notes).toEqual([])
})

test.each([
  "fetch('/menu').then((answer) => answer.json()).then((list) => list.forEach((each) => router.addRoute(each)))",
  'export const add = (list) => router.addRoutes(list)',
  "store.dispatch('routes').then((list) => { list.forEach((each) => (each.component = load(each))); router.addRoutes(list) })",
  "import { byRole } from './by-role'; getMenu().then((list) => router.addRoutes([...byRole, ...list]))",
  "import { byRole } from './by-role'; byRole.forEach((each) => (each.path = each.name = prefix + each.path)); router.addRoutes(byRole); router.addRoute({ path: '/x', name: any })",
  "import kit from 'kit'; router.addRoute('home', kit.routes)",
])('where routes cannot be read, it passes over what they may take, and says so: %s', (code) => {
  const nav = says(`<router-link to="/system/user"/><router-link :to="{ name: 'any' }"/><router-link to="/users"/>`)
  const app = ownApp(TABLE, { ...STORE, 'src/main.js': ADDING + code, 'src/Nav.vue': nav })
  expect(expectMarked(app)).toMatchObject({ checked: 1, passedOver: 2, notes: [expect.stringContaining('main.js:3')] })
  expect(app.run('check', '--verbose').stdout).toMatch(/Nav\.vue:1: Passed over \/system\/user: .*src\/main\.js:3/)
  expect(app.json('routes').notes).toEqual([expect.stringContaining('src/main.js:3')])
})

test('a computed path leaves open only what starts as it does', () => {
  const app = ownApp(`[{ path: \`/docs/\${slug}\`, ${view('User')} }]`, {
    'src/Nav.vue': `${links('/docs/a', '/gone')} DEAD`,
  })
  expect(expectMarked(app).passedOver).toBe(1)
  expect(app.run('routes').stdout).toContain('/docs/${…}')
})

test.each(ROUTERS)('records that lose to an earlier one, on Router %i', (router) => {
  const routes = `[
    { path: '/users/:id', ${view('User')} },
    { path: '/users/new', ${view('Home')} }, ${router === 3 ? '// DEAD' : ''}
    { path: '/users/:name', ${view('Home')} }, // DEAD
    isAdmin ? { path: '/start', ${view('Home')} } : { path: '/start', ${view('User')} },
  ]`
  expectMarked(ownApp(routes, {}, { router }))
})

test('--exclude leaves out the links of files and folders, and keeps the table', () => {
  const app = ownApp(TABLE, {
    'src/old/Nav.vue': links('/gone'),
    'src/a.legacy.vue': links('/gone'),
    'src/Nav.vue': `${links('/users', '/gone')} DEAD`,
  })
  expectMarked(app, '--exclude', 'src/old', '--exclude', '**/*.legacy.vue', '--exclude', 'src/router/*')
})

test('a circle of a thousand imports, and a record that is its own child', () => {
  const part = (n) => `import next from './${(n + 1) % 1000}'
    const own = { path: '/p${n}', ${view('User')}, children: [own] }
    export default [own, ...next]`
  const files = Object.fromEntries(Array.from({ length: 1000 }, (_, n) => [`src/router/${n}.js`, part(n)]))
  const nav = { 'src/Nav.vue': `${links('/p0', '/p999', '/p1000')} DEAD` }
  expect(expectMarked(ownApp('first', { ...files, ...nav }, { head: "import first from './0'" })).checked).toBe(3)
})

test('where no routes are found at all, no link is dead, and it says so', () => {
  const report = cliProject({ 'webpack.config.js': '', 'src/Nav.vue': links('/a') }).json('check')
  expect(report).toMatchObject({
    findings: [],
    passedOver: 1,
    notes: [expect.stringContaining('No routes were found')],
  })
})

test('a route module whose address an earlier one takes is unreachable, where the order decides', () => {
  const rule = "Register({ type: 'routing', source: 'modules', folder: 'src/features' })"
  const files = (mark) => ({
    'webpack.config.js': `const { Register } = require('vue-registration-webpack-plugin')
      module.exports = { entry: './src/main', module: { rules: [{ test: /router/, loader: ${rule} }] } }`,
    'src/features/articles/routes.js': `export default [{ path: '/:slug', ${view('Home')} }]`,
    'src/features/shop/routes.js': `export default [{ path: '/shop', ${view('User')} }] // ${mark}`,
  })
  expectMarked(ownApp('[\n//<ROUTING>\n]', files('DEAD'), { router: 3 }))
  expectMarked(ownApp('[\n//<ROUTING>\n]', files('')))
})
