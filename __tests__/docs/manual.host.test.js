const { openPage } = require('../support/browser')
const { serve } = require('../support/dev-server')
const { filesIn, textOf } = require('../support/manual')
const { testInMatrix } = require('../support/matrix')
const { newApp } = require('./new-app')

const firstScreen = (text) => text.split('\n## ')[0]
/** The README's config, without the rule for its markers. */
const pagesConfig = () => filesIn('README.md')['webpack.config.js'].replace(/.*enforce: 'pre'.*\n/, '')

test("the README's first example works in an empty folder, with the commands as they are printed", async () => {
  const app = newApp()
  app.write(filesIn('README.md', firstScreen))
  const [start, show, check] = firstScreen(textOf('README.md')).match(/^npx .*?(?= +#)/gm)
  const [, bin, ...words] = start.split(' ')
  const { url } = await serve(app, {
    command: (port) => [app.host.at(`node_modules/.bin/${bin}`), ...words, '--port', port],
  })
  const page = await openPage(url)
  await page.shows('Boots: €89')
  // The browser asks for an icon by itself.
  expect(page.problems.filter((problem) => !/404/.test(problem))).toEqual([])
  expect(app.mustRun(show)).toMatch(/path: "\/", .*"\.\/views\/index\.vue"[^]*registerOnDemand\(app, "shop-PriceTag"/)
  expect(app.mustRun(check)).toContain('No findings')
  app.write({
    'src/components/Stock.vue': '<template>3 left</template>',
    'src/views/stock.vue': '<template><stock /></template>',
  })
  await page.goto(`${url}/#/stock`)
  await page.shows('3 left')
})

test("the README's pages work in an empty folder", async () => {
  const app = newApp()
  const pages = filesIn('README.md', (text) => text.replace(firstScreen(text), ''))
  app.write({ ...pages, 'webpack.config.js': pagesConfig() })
  const { url } = await serve(app)
  const page = await openPage(`${url}/#/hello/Ada`)
  await page.shows('Hello, Ada')
  expect(await page.evaluate("getComputedStyle(document.querySelector('main')).fontFamily")).toBe('sans-serif')
  // The browser asks for an icon by itself.
  expect(page.problems.filter((problem) => !/404/.test(problem))).toEqual([])
  app.write({ 'src/pages/about.vue': '<template>About us</template>' })
  await page.goto(`${url}/#/about`)
  await page.shows('About us')
})

test("each page's first example works in an empty folder, and shows what the page says", async () => {
  const app = newApp()
  for (const name of ['routing', 'layouts', 'guards', 'on-demand']) {
    const page = `docs/${name}.md`
    const [plugin] = /^new VueRegistrationPlugin.*/m.exec(textOf(page))
    const [, address, text] = /Open <http:\/\/localhost:8080(.*?)> to see "(.*?)"/.exec(textOf(page))
    app.mustRun('rm -rf src')
    // The page on guards goes on with the same app.
    const files = filesIn(page, name === 'guards' ? undefined : firstScreen)
    app.write({ ...files, 'webpack.config.js': pagesConfig().replace('new VueRegistrationPlugin()', plugin) })
    const { url, stop } = await serve(app)
    for (const each of [address, ...(name === 'guards' ? ['/#/me'] : [])])
      await (await openPage(url + each)).shows(text)
    await stop()
    expect(app.mustRun('npx vue-registration check --components')).toContain('No findings')
  }
})

testInMatrix("an app on Vue Router's file-based routing runs and type-checks after the manual's steps", async () => {
  const app = newApp('typescript@5 vue-tsc')
  const [plugin] = /^new VueRegistrationPlugin.*'vue-router'.*/m.exec(textOf('docs/migrating.md'))
  const config = pagesConfig()
  const configure = (line) => app.write({ 'webpack.config.js': config.replace(/new VueRegistrationPlugin.*\)/, line) })
  const compilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    module: 'esnext',
    moduleResolution: 'bundler',
  }
  app.write({
    'tsconfig.json': JSON.stringify({
      compilerOptions: { ...compilerOptions, target: 'esnext' },
      include: ['src', '*.d.ts'],
    }),
    'src/main.js': `import { createApp } from 'vue'
      import { createRouter, createWebHashHistory, RouterView } from 'vue-router'
      import { handleHotUpdate, routes } from 'vue-router/auto-routes'
      const router = (window.router = createRouter({ history: createWebHashHistory(), routes }))
      if (import.meta.hot) handleHotUpdate(router)
      createApp(RouterView).use(router).mount('body')`,
    'src/links.ts': `import type { Router } from 'vue-router'
      export { routes } from 'vue-router/auto-routes'
      export const open = (router: Router) => router.push({ name: '/users/[id]', params: { id: 5 } })
      // @ts-expect-error
      export const miss = (router: Router) => router.push({ name: '/user/[id]', params: { id: 5 } })`,
    'src/pages/index.vue': '<template>Home</template>',
    'src/pages/users.vue': '<template>Users <router-view /></template>',
    'src/pages/users/[id].vue': `<template>{{ $route.meta.title }} {{ id }}</template>
      <script setup>
      import { useRoute } from 'vue-router'
      definePage({ alias: '/u/:id', meta: { title: 'User' } })
      const { id } = useRoute('/users/[id]').params
      </script>`,
  })
  async function tour() {
    const { url, stop } = await serve(app)
    const page = await openPage(`${url}/#/u/5`)
    await page.shows('Users User 5')
    const routes = await page.evaluate('router.getRoutes().map(({ name, path }) => `${name} ${path}`).sort()')
    expect(await (await fetch(`${url}/main.js`)).text()).not.toContain('"Home')
    await stop()
    expect(app.shell('npx vue-tsc')).toMatchObject({ status: 0, output: '' })
    return routes
  }

  configure("require('vue-router/unplugin').default.webpack({ dts: 'route-map.d.ts' })")
  // On webpack, that plugin leaves the macro's call in the page.
  const main = app.read('src/main.js')
  app.write({ 'src/main.js': `${main}\nwindow.definePage = () => {}` })
  const before = await tour()
  app.write({ 'src/main.js': main })
  configure(plugin)
  app.remove('route-map.d.ts')
  expect(await tour()).toEqual(before)
})
