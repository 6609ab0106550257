const { openPage } = require('../support/browser')
const { serve } = require('../support/dev-server')
const { sfc } = require('../support/files')
const { PACKED, install, scratchFolder } = require('../support/hosts')
const { filesIn, textOf } = require('../support/manual')

test("the README's first route works in an empty folder", async () => {
  const app = scratchFolder()
  const [command] = /^npm install .*/m.exec(textOf('README.md').replace(/\\\n/g, ''))
  app.mustRun(`npm init -y && ${command.replace('vue-registration-webpack-plugin', PACKED)}`)
  app.write(filesIn('README.md'))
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

test('the Jest transformer fills a marker, and sees a new page through the cache', () => {
  const app = install('jest@29 babel-jest@29 @vue/vue3-jest@29 vue@3 @babel/core@7 @babel/preset-env@7')
  app.write({
    ...filesIn('docs/unit-tests.md'),
    'babel.config.js': "module.exports = { presets: [['@babel/preset-env', { targets: { node: 'current' } }]] }",
    'src/router.js': 'export const routes = []\n//<ROUTING>\n',
    'router.test.js': `import { routes } from './src/router'
      test('routes', () => expect(routes.map(({ component }) => component.id).join()).toBe(process.env.PAGES))`,
  })
  app.write({ 'src/views/a.vue': sfc('a') })
  expect(app.shell('PAGES=a npx jest').output).toMatch(/Tests: +1 passed/)
  app.write({ 'src/views/b.vue': sfc('b') })
  expect(app.shell('PAGES=a,b npx jest').output).toMatch(/Tests: +1 passed/)

  app.write({
    'fill-markers.js': app.read('fill-markers.js').replace("'src/views'", "'src/pages', routeStyle: 'brackets'"),
    'jest.config.js': `${app.read('jest.config.js').replace('src/router', 'test/pages')}
      module.exports.moduleNameMapper = { '^~pages$': '<rootDir>/test/pages.js' }`,
    'src/pages/[id].vue': sfc('id'),
    'router.test.js': `import routes from '~pages'
      test('pages', async () => expect([routes[0].path, (await routes[0].component()).default.id]).toEqual(['/:id', 'id']))`,
  })
  expect(app.shell('npx jest').output).toMatch(/Tests: +1 passed/)
})
