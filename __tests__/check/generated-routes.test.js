const fs = require('node:fs')
const fc = require('fast-check')
const { cliIn, cliProject, marked, places } = require('../support/cli')
const { REPO, block, tree } = require('../support/files')
const { says } = require('../support/render')
const { ROUTERS } = require('../support/routers')

const config = (options = '') => ({
  'webpack.config.js': `module.exports = { plugins: [new (require('vue-registration-webpack-plugin').VueRegistrationPlugin)(${options})] }`,
})
test.each(fs.readdirSync(`${REPO}/examples`).filter((name) => !name.includes('.')))(
  'it finds nothing in examples/%s',
  (name) => {
    const { status, stdout } = cliIn(`${REPO}/examples/${name}`).run('check')
    expect([status, stdout]).toEqual([
      0,
      expect.stringMatching(/^Checked \d+ links?, and passed over \d+\. No findings\.\n$/),
    ])
  },
)

test.each(ROUTERS)('on Router %i, it reports the dead links and no others', (router) => {
  const files = {
    ...config("{ pages: { dirs: ['src/pages', { dir: 'src/admin', baseRoute: 'admin' }] } }"),
    ...tree('src/pages', [
      'index.vue',
      'users/[id=int].vue',
      '[[lang]]/docs.vue',
      'files/[...rest].vue',
      'café.vue',
      '[...all].vue',
    ]),
    ...tree('src/admin', ['tools.vue']),
    'src/pages/about.vue': says(`<router-link :to="{ name: 'users-id' }"/> DEAD`, block("{ alias: '/us' }")),
    'src/pages/old.vue': says('', block("{ redirect: '/about' }")),
    'src/pages/older.vue': says('', block("{\nredirect: '/gone', // DEAD\n}")),
    'src/pages/defined.vue':
      "<script setup>\ndefinePage({ path: '/set', redirect: { name: 'nobody' } }) // DEAD\n</script>",
    'src/Nav.vue': `<template><div>
      <router-link to="/"/><RouterLink to="/Users/5/?tab=a&amp;b#top"/><router-link to="/docs"/><router-link to="/fr/docs"/>
      <router-link to="/us"/><router-link to="/old"/><router-link to="/admin/tools"/><router-link to="/files/a/b"/><router-link to="/café"/>
      <router-link to="/legacy/7/tab"/><router-link to="/olden"/><router-link to="/anywhere/nested"/><router-link to="/computed/x"/>
      <router-link to="edit"/><router-link to="https://x.example/a"/><router-link to="//x.example"/><router-link :to="link"/><router-link :to="\`/users/\${id}\`"/>
      <router-link :to="{ name: 'users-id' }"/><router-link :to="{ name: 'users-id', params: { ...params } }"/><router-link :to="{ name: 'lang-docs', params: {} }"/>
      <router-link :to="{ name: 'legacy' }"/><router-link :to="{ query: { a: 1 } }"/><router-link :to="{ ...base, name: 'x' }"/>
      <a href="/gone"/><Teleport to="/gone"/><date-range to="2024"/><!-- <router-link to="/gone"/> --><p v-pre><router-link to="/gone"/></p>
      <router-link to="/users/ada"/> DEAD
      <router-link class="a"
        v-bind:to="'/tools'"/> DEAD
      <router-link :to="{ path: '/gone', query }"/> DEAD
      <router-link :to="{ name: 'user-id', params: { id: 1 } }"/> DEAD
      <router-link :to="{ name: 'users-id', params: { slug: 1 } }"/>
      <router-link :to="{ name: 'files-rest', params: { slug: 1 } }"/>
      <button @click="open = false; $router.push('/gone')"/> DEAD
      <button @click="list.push('/gone')"/>
    </div></template>
    <script>export default { methods: { a() {
      this.$router.replace({ name: 'gone' }) // DEAD
      this.history.push('/gone'); 'text'.replace('/gone', '')
    } } }</script>`,
    'src/use.ts': `import { useRouter } from 'vue-router'
      import router from '@/router'
      import { router as inertia } from '@inertiajs/vue3'
      const own = useRouter() as Router, paths: string[] = []
      own.push('/gone') // DEAD
      router?.push('/gone') // DEAD
      paths.push('/gone'); inertia.push('/gone'); own.push('/about')
      export const menu = [{ path: '/gone', name: 'Gone' }]`,
    'src/list.js': 'const router = []\nrouter.push(\'/gone\')\nexport default () => <RouterLink to="/gone" /> // DEAD',
    'src/own-routes.js': `export default [
      { path: '/legacy/:id', name: 'legacy', alias: '/olden', component: A, children: [{ path: 'tab', component: B }] },
      { path: 'nested', component: C }, { path: '/computed/' + slug, component: D },
      { path: '/moved/:id', redirect: '/users/:id' },
      { path: '/lost', redirect: '/gone' }, // DEAD
    ]`,
    'src/Nav.spec.js': "router.push('/gone')",
    'dist/main.js': "router.push('/gone')",
  }
  const { json, run } = cliProject(files, { router })
  const report = json('check')
  expect([places(report), report.unread]).toEqual([marked(files), []])
  expect(report.findings.map(({ fix }) => fix)).toEqual(
    expect.arrayContaining(['Did you mean "users-id"?', 'Add it to `params`.']),
  )
  expect([report.checked, report.passedOver]).toEqual([35, 7])
  const { status, stdout } = run('check', '--ignore', '/gone', '--ignore', '/{users,tools}/**')
  expect([status, /\/gone|\/ada|\/tools/.test(stdout), stdout]).toEqual([
    1,
    false,
    expect.stringMatching(/src\/Nav\.vue:13: No route is named "user-id"\.\n {2}Fix: /),
  ])
})

test('pages that nothing can reach, and parents and layouts that hide their pages', () => {
  const { findings } = cliProject({
    ...config(),
    ...tree('src/pages', ['[a].vue', '[b].vue', 'users/list.vue', 'x/z.vue']),
    'src/pages/x/y.vue': says('', block("{ alias: '/x/z' }")),
    'src/pages/[c].vue': says('', block("{ alias: '/c/:c' }")),
    'src/pages/users.vue': says('no view'),
    'src/layouts/default.vue': says('<slot/>'),
    'src/layouts/closed.vue': says('no view'),
  }).json('check')
  expect(findings.map(({ file, kind }) => `${kind} ${file}`).sort()).toEqual([
    'hidden-pages src/layouts/closed.vue',
    'hidden-pages src/pages/users.vue',
    'unreachable-page src/pages/[b].vue',
    'unreachable-page src/pages/x/z.vue',
  ])
})

test('a file that does not parse is named, links to its routes are passed over, and the rest is checked', () => {
  const { status, stdout } = cliProject({
    ...config(),
    ...tree('src/pages', ['about.vue']),
    'src/broken.js': "\nexport default [{ path: '/kept', component: ",
    'src/Nav.vue': says('<router-link to="/kept"/><router-link to="/abuot"/>'),
  }).run('check')
  expect([status, stdout]).toEqual([
    1,
    expect.stringMatching(
      /^src\/Nav\.vue:1: .*\/abuot.*\n {2}Fix: Did you mean \/about\?\nsrc\/broken\.js:2: Not checked.*\nChecked 1 link, and passed over 1/,
    ),
  ])
})

test.each(['routesFromItems(items, views)', 'router.addRoute({ path: item.path, name: item.name, component })'])(
  'with %s, any link may be sound',
  (code) => {
    const report = cliProject({
      ...config(),
      'src/pages/a.vue': says(`<router-link to="/x"/><router-link :to="{ name: 'x' }"/>`),
      'src/main.js': `const { router, items, item, component, views } = window\n${code}`,
    }).json('check')
    expect(report).toMatchObject({ findings: [], passedOver: 2, notes: [expect.stringMatching(/at run time/)] })
  },
)

test('after a random page is renamed or deleted, it reports exactly the links to that page', () => {
  const pages = ['a', 'b/index', 'b/c', 'b/d/[id]', '(g)/e', 'f/[[page]]/list', 'h/[...rest]', 'i.j']
  const addresses = ['/a', '/b', '/b/c?q=1', '/b/d/7', '/e#top', '/f/list', '/h/x/y', '/i.j']
  const names = ['a', 'b', 'b-c', 'b-d-id', 'e', 'f-page-list', 'h-rest', 'i.j']
  const FORMS = [
    (n) => `<router-link to="${addresses[n]}"/>`,
    (n) => `<router-link :to="{ name: '${names[n]}' }"/>`,
    (n) => `<a @click="$router.push({ path: '${addresses[n]}' })"/>`,
  ]
  const cases = fc.record({
    router: fc.constantFrom(...ROUTERS),
    links: fc.array(fc.tuple(fc.nat(pages.length - 1), fc.nat(FORMS.length - 1)), { minLength: 25, maxLength: 30 }),
    isRenamed: fc.boolean(),
  })
  for (const [victim, { router, links, isRenamed }] of fc
    .sample(cases, { seed: 6, numRuns: pages.length, unbiased: true })
    .entries()) {
    const app = cliProject(
      {
        ...config(),
        ...tree(
          'src/pages',
          [...pages, '[...all]'].map((page) => `${page}.vue`),
        ),
        'src/Nav.vue': says(links.map(([page, form]) => FORMS[form](page)).join('\n')),
      },
      { router },
    )
    if (isRenamed) app.move(`src/pages/${pages[victim]}.vue`, 'src/pages/renamed.vue')
    else app.remove(`src/pages/${pages[victim]}.vue`)
    const expected = links.flatMap(([page], at) => (page === victim ? `src/Nav.vue:${at + 1}` : []))
    expect([expected.length > 0, places(app.json('check'))]).toEqual([true, expected.sort()])
  }
})
