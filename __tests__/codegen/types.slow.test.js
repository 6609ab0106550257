const { spawnSync } = require('node:child_process')
const fs = require('node:fs')
const { createApp } = require('../support/app')
const { REPO, block } = require('../support/files')
const { filesIn } = require('../support/manual')
const { testWithLinkedPackages } = require('../support/system')

const dts = 'src/registration.d.ts'
const page = (extra = '') => `<template><p /></template><script lang="ts">export default {}</script>${extra}`
const COUNTER =
  '<template><p /></template><script lang="ts">export default { props: { count: { type: Number, required: true } } }</script>'
const resolvers = [async (name) => name === 'KitDial' && { from: './kit', name: 'Dial' }]
const FILES = {
  'tsconfig.json': JSON.stringify({
    compilerOptions: {
      strict: true,
      noEmit: true,
      module: 'esnext',
      moduleResolution: 'bundler',
      target: 'esnext',
      skipLibCheck: true,
      types: [],
      jsx: 'preserve',
      jsxImportSource: 'vue',
    },
    include: ['src'],
  }),
  'src/pages/index.vue': page(),
  'src/pages/users.vue': page(),
  'src/pages/orders/[id=int].vue': page(),
  'src/pages/users/[id].vue': page(),
  'src/pages/tags/[tags]+.vue': page(),
  'src/pages/[[lang]]/docs.vue': page(),
  'src/pages/old.vue': page(block("{ name: 'renamed', path: '/new/:slug' }")),
  'src/parts/x/counter.vue': COUNTER,
  'src/demand/PriceTag.vue': COUNTER,
  'src/kit/index.ts': "export { default as Dial } from '../demand/PriceTag.vue'",
  'src/demand/Option.vue': COUNTER,
  'src/marks/hints.ts': 'export const vHoverHint = (_: HTMLElement, { value }: { value: number }) => void value',
  'src/main.js': '//<component>\n//<directive>\n',
}

/** The lines that vue-tsc faults, and those that are marked as wrong. */
async function check(router, files) {
  const app = createApp({ ...FILES, ...files }, { router })
  // A link would lead TypeScript to this repository's vue-router.
  const installed = 'node_modules/vue-registration-webpack-plugin'
  app.remove(installed)
  for (const name of ['package.json', 'client.d.ts', 'dist'])
    fs.cpSync(`${REPO}/${name}`, app.at(`${installed}/${name}`), { recursive: true })
  await app.build({
    plugin: { dts, layouts: { keepAlive: true }, components: { dirs: 'src/demand', resolvers } },
    register: [
      { type: 'component', folder: 'src/parts' },
      { type: 'directive', folder: 'src/marks' },
    ],
    entry: {},
  })
  const { stdout } = spawnSync(process.execPath, [require.resolve('vue-tsc/bin/vue-tsc.js')], {
    cwd: app.root,
    encoding: 'utf8',
  })
  const marked = Object.entries(files).flatMap(([file, text]) =>
    text.split('\n').flatMap((line, index) => (line.includes('WRONG') ? `${file}(${index + 1}` : [])),
  )
  return { faulted: [...new Set(stdout.match(/^\S[^,\n]*/gm))].sort(), marked: marked.sort() }
}

testWithLinkedPackages.each([4, 5])(
  'on Router %i, vue-tsc refuses wrong names, parameters and props, and nothing else',
  async (router) => {
    const { faulted, marked } = await check(router, {
      ...filesIn('docs/types.md'),
      'src/use.ts': `import { dropKeptPages, setupLayouts } from 'virtual:generated-layouts'
      import { addPageResolver, buildMenu, replaceRoutes, routesFromItems } from 'vue-registration-webpack-plugin/runtime'
      import { createRouter, createWebHistory, useRoute } from 'vue-router'
      import { setupMiddleware } from 'virtual:generated-middleware'
      import routes, { handleHotUpdate } from '~pages'
      const router = createRouter({ history: createWebHistory(), routes: setupLayouts(routes) })
      handleHotUpdate(router, setupLayouts)
      const pages = { A: () => import('./pages/index.vue') }
      replaceRoutes(router, [...routes, ...routesFromItems([{ path: '/', view: 'A' }], pages)])
      addPageResolver(router, { pages, resolve: async (to) => (to.path === '/' ? 'A' : undefined) })
      buildMenu(router.options.routes)[0].submenu[0].path.length
      router.push({ name: 'users-id', params: { id: 1 } })
      router.push({ name: 'renamed', params: { slug: 'a' } })
      router.push({ name: 'tags-tags', params: { tags: ['a'] } })
      router.push({ name: 'lang-docs', params: {} })
      router.push({ name: 'invoice', params: { number: 1 } })
      router.push('/users/1')
      setupMiddleware(router)
      definePage({ name: false, meta: { layout: 'a', title: 1 }, beforeEnter: (to) => to.path === '/' })
      definePage({ path: 1 }) // WRONG
      definePage({ meta: { keepAlive: true, layoutProps: { title: 'A' } } })
      definePage({ meta: { keepAlive: 'yes' } }) // WRONG
      router.addRoute({ path: '/a', children: [], meta: { layoutProps: 1 } }) // WRONG
      dropKeptPages(router, '/users/1')
      router.push({ name: 'orders-id', params: { id: 1 } })
      router.push({ name: 'orders-id', params: { id: 'one' } }) // WRONG
      const order: VueRegistration.Props['orders-id'] = { id: 1 }
      const text: VueRegistration.Props['orders-id'] = { id: '1' } // WRONG
      router.push({ name: 'tags-tags', params: { tags: [] } }) // WRONG
      const child: ReturnType<typeof useRoute<'users'>>['name'] = 'users-id'
      const stranger: typeof child | ReturnType<typeof useRoute<'users'>>['name'] = 'renamed' // WRONG
      router.push({ name: 'old' }) // WRONG
      router.push({ name: 'users-id', params: { slug: 1 } }) // WRONG
      useRoute('users-id').params.id.toUpperCase()
      useRoute('tags-tags').params.tags.join()
      useRoute('users-id').params.slug // WRONG
      useRoute('lang-docs').params.lang.length // WRONG`,
      'src/view.tsx': `export const right = <PriceTag count={1} />
      export const wrong = <PriceTag count="one" /> // WRONG
      export const missing = <PriceTug count={1} /> // WRONG
      export const browsers: HTMLOptionElement = new Option('a')`,
      'src/Links.vue': `<script setup lang="ts"></script><template>
      <x-counter :count="1" />
      <price-tag :count="1" /><LazyPriceTag :count="1" /><kit-dial :count="1" />
      <price-tag count="one" /> WRONG
      <LazyPriceTag count="one" /> WRONG
      <kit-dial count="one" /> WRONG
      <x-counter count="one" /> <!-- WRONG -->
      <XCounter count="one" /> <!-- WRONG -->
      <p v-hover-hint="1" />
      <p v-hover-hint="'one'" /> WRONG
      <router-link :to="{ name: 'index' }" />
      <router-link :to="{ name: 'typo' }" /> <!-- WRONG -->
    </template>`,
    })
    expect(faulted).toEqual(marked)
  },
)

testWithLinkedPackages('on Vue 2, components and the virtual modules are typed', async () => {
  const { faulted, marked } = await check(3, {
    'src/use.ts': `import { setupLayouts } from 'virtual:generated-layouts'
      import { replaceRoutes } from 'vue-registration-webpack-plugin/runtime'
      import VueRouter from 'vue-router'
      import routes, { handleHotUpdate } from '~pages'
      const router = new VueRouter({ routes: setupLayouts(routes) })
      handleHotUpdate(router, setupLayouts)
      replaceRoutes(router, routes)
      routes[0].nothing // WRONG`,
    'src/check.ts': `import type { GlobalComponents } from 'vue'
      export const known: (keyof GlobalComponents)[] = ['x-counter', 'XCounter']
      export const unknown: keyof GlobalComponents = 'x-other' // WRONG`,
  })
  expect(faulted).toEqual(marked)
})
