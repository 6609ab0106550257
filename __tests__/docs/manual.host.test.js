const { openPage } = require('../support/browser')
const { serve } = require('../support/dev-server')
const { PACKED, scratchFolder } = require('../support/hosts')
const { filesIn, textOf } = require('../support/manual')

/** An empty folder, with the packages that the README installs. */
function newApp() {
  const app = scratchFolder()
  const [command] = /^npm install vue-registration.*/m.exec(textOf('README.md').replace(/\\\n/g, ''))
  app.mustRun(`npm init -y && ${command.replace('vue-registration-webpack-plugin', PACKED)}`)
  return app
}

test("the README's new app, and the guards and components of the manual, work in an empty folder", async () => {
  const app = newApp()
  app.write(filesIn('README.md'))
  const { url, stop } = await serve(app)
  const page = await openPage(`${url}/#/hello/Ada`)
  await page.shows('Hello, Ada')
  expect(await page.evaluate("getComputedStyle(document.querySelector('main')).fontFamily")).toBe('sans-serif')
  // The browser asks for an icon by itself.
  expect(page.problems.filter((problem) => !/404/.test(problem))).toEqual([])
  app.write({ 'src/pages/about.vue': '<template>About us</template>' })
  await page.goto(`${url}/#/about`)
  await page.shows('About us')
  await stop()

  // The manual's other pages, each with its line of the config.
  app.write({
    ...filesIn('docs/guards.md'),
    ...filesIn('docs/on-demand.md'),
    'src/pages/login.vue': '<template>Please sign in</template>',
    'src/pages/admin/index.vue': '<template>Back office</template>',
    'webpack.config.js': app
      .read('webpack.config.js')
      .replace('lazyCompilation: true', '$&, middleware: true, components: true'),
    'src/main.mjs': `import { setupMiddleware } from 'virtual:generated-middleware'\n${app.read('src/main.mjs').replace(/^createApp/m, 'setupMiddleware(router)\n$&')}`,
  })
  const second = await serve(app)
  for (const [address, text] of [
    ['/admin', 'Please sign in'],
    ['/me', 'Please sign in'],
    ['/boots', '€89'],
  ])
    await (await openPage(`${second.url}/#${address}`)).shows(text)
  expect(app.mustRun('npx vue-registration check')).toContain('No findings')
})

test("an app on Vue Router's file-based routing runs and type-checks after the manual's steps", async () => {
  const app = newApp()
  app.mustRun('npm install typescript@5 vue-tsc')
  const [plugin] = /^new VueRegistrationPlugin.*'vue-router'.*/m.exec(textOf('docs/migrating.md'))
  const config = filesIn('README.md')['webpack.config.js']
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
    'src/main.mjs': `import { createApp } from 'vue'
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
  const main = app.read('src/main.mjs')
  app.write({ 'src/main.mjs': `${main}\nwindow.definePage = () => {}` })
  const before = await tour()
  app.write({ 'src/main.mjs': main })
  configure(plugin)
  app.remove('route-map.d.ts')
  expect(await tour()).toEqual(before)
})
