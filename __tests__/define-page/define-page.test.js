const fc = require('fast-check')
const { createApp, MARKER, PAGES } = require('../support/app')
const { block, sfc, tree } = require('../support/files')
const { generate } = require('../support/generate')
const { ROUTERS, createRouter, expectVisits, go } = require('../support/routers')
const { fromSource } = require('../support/from-source')

const { parseDefinition } = fromSource('lib/define-page/definition')
const { readPlainDefinition } = fromSource('lib/define-page/plain-definition')

const defined = (id, argument, before = '', lang = '') =>
  `<template><p/></template>\n<script ${lang}>export default { id: '${id}' }</script>\n<script setup ${lang}>\n${before}\ndefinePage(${argument})\n</script>`
const register = { type: 'routing', folder: 'src/pages', routeStyle: 'brackets', extensions: ['vue', 'js'] }
const holding = (app, text) => Object.keys(app.bundles()).filter((name) => app.bundles()[name].includes(text))

describe.each(ROUTERS)('on Router %i', (router) => {
  test.each([
    ['pages', PAGES, { plugin: {} }],
    ['pages, in production', PAGES, { plugin: {}, mode: 'production' }],
    ['a marker', MARKER, { register, plugin: {} }],
    ['a marker with no plugin', MARKER, { register }],
  ])('%s: fields and guards are in the record, and the page stays lazy', async (_, main, config) => {
    const app = createApp(
      {
        ...tree('src/pages', ['login.vue']),
        'src/main.js': `${main}\nexport { signIn } from './session.js'`,
        'src/session.js': "export let user\nexport const signIn = () => (user = 'ada')\nexport default 'title'",
        'src/heavy.js': "globalThis.heavy = 'only for the page'",
        'src/pages/index.vue': defined('home', "{ name: false, alias: ['/start'] }"),
        'src/pages/deep/me.vue':
          defined(
            'me',
            "{ meta: { a: -2, title, load: () => import('../../heavy.js') }, beforeEnter(to, from, next) { next(user ? undefined : '/login') } }",
            "import title, { user } from '../../session.js'\nimport '../../heavy.js'",
          ) + block('{ meta: { a: 1, b: 1 } }'),
        'src/pages/script.js': `${config.plugin ? "import { definePage as define } from 'vue-router/not-there'" : 'const a = 1'}\n${config.plugin ? 'define' : 'definePage'}({ path: '/moved' })\nexport default { id: 'script' }`,
        'src/pages/own.js':
          "function definePage() { return { id: 'own' } }\ndefinePage({ path: '/no' })\nexport default definePage()",
      },
      { router },
    )
    // The bundles of earlier tests have run in this realm too.
    delete globalThis.definePage
    const { routes, signIn } = (await app.build(config)).run()
    const live = createRouter(router, routes)
    await expectVisits(live, { '/start': 'home', '/deep/me': 'login.vue', '/moved': 'script', '/own': 'own' })
    expect((await go(live, '/')).name).toBeFalsy()
    signIn()
    expect(await go(live, '/deep/me')).toMatchObject({ shown: 'me', meta: { a: -2, b: 1, title: 'title' } })
    expect(holding(app, 'only for the page')).not.toContain('main.js')
    if (config.plugin) expect(holding(app, '/moved')).toEqual(['main.js'])
    expect(typeof globalThis.definePage).toBe(config.plugin ? 'undefined' : 'function')
  })

  test('typed parameters restrict, and an integer is a number', async () => {
    const files = tree('src/pages', [
      'u/[id=int].vue',
      'u/[id=int]/[tab].vue',
      'u/[name].vue',
      '[[lang=locale]]/about.vue',
      'n/[all=int]+.vue',
      'p/[[page=int]].vue',
      'v[a=int]x.vue',
    ])
    const built = await createApp({ ...files, 'src/main.js': PAGES }, { router }).build({
      plugin: { pages: { paramTypes: { locale: /^(en|fr)$/ } } },
    })
    const live = built.router()
    await expectVisits(live, {
      '/u/1a': 'u/[name].vue',
      '/fr/about': '[[lang=locale]]/about.vue',
      '/about': '[[lang=locale]]/about.vue',
      '/french/about': '',
      '/n/1/a': '',
    })
    for (const [address, props] of [
      ['/u/-12', { id: -12 }],
      ['/u/3/4', { id: 3, tab: '4' }],
      ['/n/1/2', { all: [1, 2] }],
      ['/p', {}],
      ['/v7x', { a: 7 }],
    ]) {
      const route = await go(live, address)
      const given = route.matched.at(-1).props
      expect((given.default ?? given)(route)).toEqual(props)
    }
  })

  test('nameComponents names the pages that declare no name', async () => {
    const files = {
      ...tree('src/pages', ['index.vue', 'shop/list.vue']),
      'src/pages/own.vue': "<script>export default { name: 'Own' }</script>",
    }
    const live = (
      await createApp({ ...files, 'src/main.js': PAGES }, { router }).build({
        plugin: { pages: { nameComponents: true } },
      })
    ).router()
    const names = []
    for (const address of ['/', '/shop/list', '/own'])
      names.push((await go(live, address)).matched[0].components.default.name)
    expect(names).toEqual(['index', 'shop-list', 'Own'])
  })
})

test('TypeScript in a value does not reach the table', () => {
  const guard =
    '((to: Route, from?: Route): Target => { type A = 1; const a = <string>(to.path! as string); return [a satisfies string, same<A>(1)] }) as Guard'
  const page = defined(
    'a',
    `{ name: 'b' as const, beforeEnter: ${guard.replace('same<A>', 'Number<A>')} } satisfies X`,
    "import type { Route } from 'types'",
    'lang="ts"',
  )
  const { routes, code } = generate({ 'a.vue': page })
  expect([routes[0].name, routes[0].beforeEnter({ path: '/x' }), code.includes('types')]).toEqual([
    'b',
    ['/x', 1],
    false,
  ])
})

test("a computed meta is merged, and cannot drop its folder's middleware", () => {
  const { routes } = generate({
    '_folder.json': '{ "meta": { "middleware": "auth", "a": 1 } }',
    'a.vue': defined('a', "{ meta: { ...{ middleware: ['audit'], b: 2 }, layout: false } }"),
  })
  expect(routes[0].meta).toEqual({ middleware: ['auth', 'audit'], a: 1, b: 2, layout: false })
})

test.each([
  [
    defined('a', '{ beforeEnter: () => allowed }', 'const allowed = false'),
    /a\.vue:5: definePage uses "allowed", a variable of the page/,
  ],
  [
    '<script>function check() {}\nexport default {}</script><script setup>definePage({ meta: { check } })</script>',
    /a\.vue:2: .*"check"/,
  ],
  [defined('a', '{ path: base + "/a" }'), /a\.vue:5: definePage's "path" is not a literal/],
  [defined('a', '{ meta: { middleware: [auth] } }'), /"meta\.middleware" is not a literal/],
  [defined('a', '{ ...shared }'), /one object literal/],
  [defined('a', 'options'), /one object literal/],
  [defined('a', '{}', 'definePage({})'), /a\.vue:5: .*second time/],
  ['<script>export default { setup() {\ndefinePage({}) } }</script>', /a\.vue:2: .*statement of its own/],
  [defined('a', '{ component: 1 }'), /a\.vue:5: .*"component" comes from the files/],
  [defined('a', '{ name: 1 }'), /"name" is not a string/],
  [defined('a', '{ path: '), /does not parse/],
  [Buffer.from(defined('a', "{ path: '/café' }"), 'latin1'), /a\.vue:5: .*not valid UTF-8/],
])('a definition that cannot be honoured is an error (%#)', (page, message) => {
  expect(() => generate({ 'a.vue': page })).toThrow(message)
})

test('definePage in a <script src> is an error, not a lost guard', async () => {
  const app = createApp({
    'src/pages/a.vue': '<script src="./a.js"></script>',
    'src/pages/a.js': 'definePage({})\nexport default {}',
    'src/main.js': PAGES,
  })
  expect((await app.build({ plugin: {} })).errors).toMatch(/a\.js: definePage is not read from a file in <script src>/)
})

test('a page that only mentions the word need not parse, and keeps its other blocks', async () => {
  expect(
    generate({ 'a.vue': '<template>definePage()</template><script lang="coffee">a = -> 1</script>' }).routes,
  ).toHaveLength(1)
  const app = createApp({ 'src/pages/a.vue': `${defined('a', '{}')}<docs>not JavaScript</docs>`, 'src/main.js': PAGES })
  await expectVisits((await app.build({ plugin: {} })).router(), { '/a': 'a' })
})

test('parameter types that are unknown, or that a router cannot match', async () => {
  expect(() => generate(['[id=uuid].vue'], { paramTypes: { locale: /en/ } })).toThrow(
    /no parameter type "uuid". Known types: int, locale/,
  )
  const paramTypes = { locale: /en(-GB)?|[(]/ }
  expect(() => generate(['[a=locale].vue'], { paramTypes, routerVersion: 3 })).toThrow(/cannot match the parentheses/)
  for (const routerVersion of [4, 5]) {
    const live = createRouter(
      routerVersion,
      generate(['[a=locale]/[b].vue'], { paramTypes: { locale: /en(-GB)?/ }, routerVersion }).routes,
    )
    expect((await go(live, '/en-GB/x')).params).toEqual({ a: 'en-GB', b: 'x' })
  }
})

test('a parent that cannot show its children gets a warning that names both files', () => {
  const warningsFor = (parent) => generate({ 'users.vue': parent, 'users/a.vue': '' }).warnings
  expect(warningsFor('<template><p><router-link to="/"/><!-- <router-view/> --></p></template>')).toMatch(
    /users\.vue: This page is the parent of .*users\/a\.vue/,
  )
  for (const parent of [
    sfc('a'),
    '<template><Shell/></template>',
    '<template><slot/></template>',
    '<template><div :is="a"/></template>',
    '<template lang="pug">p</template>',
    '<script>export default {}</script>',
  ])
    expect(warningsFor(parent)).toBe('')
})

test('the quick reading of a plain definition agrees with the parser wherever it gives one', () => {
  const before = fc.constantFrom(
    ...["import { a } from 'a'", 'const b = ref([1, { c: 2 }]);', '// note', "let d = 'it'", ''],
    ...[
      '/*',
      '*/',
      'function f() {',
      'const e =',
      'const g = `',
      'if (a)',
      'const h = await',
      'const i = /[/*]/',
      "const j = '/*'",
      'const k = () =>',
      'const l = a,',
    ],
  )
  const argument = fc.constantFrom(
    "{ path: '/a', meta: { n: -1, list: [true, null] }, }",
    '{}',
    "{ name: 'a)' }",
    '{ a }',
    "{ a: 'b' + 'c' }",
    '{ a: 1 } || {}',
  )
  const after = fc.constantFrom('', ';', '\nconst z = 1', '\n.then()', '\n}', '\n*/', '\n`', '\n(a)', ' // why')
  let read = 0
  fc.assert(
    fc.property(fc.array(before, { maxLength: 3 }), argument, after, (lines, value, rest) => {
      const text = `${lines.join('\n')}\ndefinePage(${value})${rest}`
      const quick = readPlainDefinition(text, 'a.js')
      if (!quick) return
      try {
        expect([text, parseDefinition(text, 'a.js')]).toEqual([text, quick])
        read++
      } catch (error) {
        // The bundler reports a page that does not parse.
        if (!/does not parse/.test(error.problem?.cause)) throw error
      }
    }),
    { seed: 2, numRuns: 5000 },
  )
  expect(read).toBeGreaterThan(200)
})
