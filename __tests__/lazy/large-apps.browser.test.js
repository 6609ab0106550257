const { openPage } = require('../support/browser')
const { copyExample, serve } = require('../support/dev-server')
const { eventually } = require('../support/waiting')

test.each([
  ['a marker', 'vue3', 'src/views', '/trail/ridge', 'Trail: ridge'],
  ['the virtual modules', 'pages', 'src/pages', '/users/2', 'Profile of user 2'],
])("lazy compilation and chunkName: 'folder' work with %s", async (_, example, folder, address, text) => {
  const app = copyExample(example)
  const config = app
    .read('webpack.config.js')
    .replace("type: 'routing',", "type: 'routing', importMode: 'async', chunkName: 'folder',")
    .replace('VueRegistrationPlugin()', "VueRegistrationPlugin({ watch: 'chokidar', pages: { chunkName: 'folder' } })")
  app.write({
    'webpack.config.js': `${config}\nmodule.exports.experiments = { lazyCompilation: { entries: false } }`,
    // It would fail the build, if it were built.
    [`${folder}/unvisited/broken.vue`]: '<template><p></template>',
  })
  const { url, output } = await serve(app)
  const page = await openPage(url + address)
  await page.shows(text)

  const builds = () => output().split('compiled').length
  const before = builds()
  app.write({ [`${folder}/new/fresh.vue`]: '<template>A fresh page</template>' })
  await eventually(() => expect(builds()).toBeGreaterThan(before))
  const next = await openPage(`${url}/new/fresh`)
  await next.shows('A fresh page')
  expect(
    await next.evaluate(() =>
      performance
        .getEntriesByType('resource')
        .map(({ name }) => name)
        .join(),
    ),
  ).toMatch(/\/new-\w{5}\.js/)
  expect(output()).not.toContain('ERROR')
})
