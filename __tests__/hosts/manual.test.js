const { openPage } = require('../support/browser')
const { serve } = require('../support/dev-server')
const { PACKED, scratchFolder } = require('../support/hosts')
const { filesIn, textOf } = require('../support/manual')

test("the README's new app, and the guards and components of the manual, work in an empty folder", async () => {
  const app = scratchFolder()
  const [command] = /^npm install vue-registration.*/m.exec(textOf('README.md').replace(/\\\n/g, ''))
  app.mustRun(`npm init -y && ${command.replace('vue-registration-webpack-plugin', PACKED)}`)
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
