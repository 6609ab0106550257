const fs = require('node:fs')
const HtmlPlugin = require('html-webpack-plugin')
const { Register, VueRegistrationPlugin } = require('../..')
const { createApp, LAYOUTS, MARKER, PAGES } = require('../support/app')
const { block, sfc, tree } = require('../support/files')
const { expectVisits } = require('../support/routers')
const { sleep } = require('../support/waiting')
const { testOutsideWine, testWithLinks } = require('../support/system')

const shows = (visits) => (built) => expectVisits(built.router(), visits)
const dts = 'src/registration.d.ts'

describe.each(['context', 'chokidar'])('with %s', (watch) => {
  testWithLinks('the pages are a link that is pointed elsewhere', async () => {
    const app = createApp({ 'themes/a/x.vue': sfc('a'), 'themes/b/x.vue': sfc('b'), 'src/main.js': PAGES })
    app.link('src/pages', '../themes/a')
    const { until, idle } = await app.watch({ plugin: { watch } })
    await idle()
    app.link('src/next', '../themes/b')
    app.move('src/next', 'src/pages')
    await until(shows({ '/x': 'b' }))
    app.write({ 'themes/b/y.vue': sfc('y') })
    await until(shows({ '/y': 'y' }))
  })

  test("a marker in html-webpack-plugin's template", async () => {
    const app = createApp({
      'src/docs/a.md': '',
      'src/main.js': '',
      'src/template.js': 'module.exports = () => [/* <index> */].map(({ fileName }) => fileName).join()',
    })
    const { until, idle } = await app.watch({
      plugin: { watch },
      plugins: [new HtmlPlugin({ template: 'src/template.js', inject: false })],
      rules: [{ enforce: 'pre', test: /template\.js$/, loader: Register({ type: 'index', folder: 'src/docs' }) }],
    })
    await idle()
    app.write({ 'src/docs/deep.md': '' })
    await until(({ warnings }) => expect([app.bundles()['index.html'], warnings]).toEqual(['a.md,deep.md', '']))
  })

  test.each([['**/drafts'], [/drafts/]])('watchOptions.ignored: %s', async (ignored) => {
    const app = createApp({ ...tree('src/pages', ['a.vue', 'drafts/b.vue']), 'src/main.js': PAGES })
    const { until, idle, builds } = await app.watch({ plugin: { watch }, watchOptions: { ignored } })
    await idle()
    const count = builds.length
    app.write(tree('src/pages', ['drafts/c.vue']))
    await sleep(500)
    expect(builds).toHaveLength(count)
    app.write(tree('src/pages', ['d.vue']))
    await until(shows({ '/d': 'd.vue' }))
  })

  test('pages, layouts and types share one table, which is made once for each change that matters', async () => {
    const app = createApp({
      ...tree('src/pages', ['a.vue']),
      ...tree('src/layouts', ['default.vue']),
      'src/main.js': LAYOUTS,
    })
    const extendRoute = jest.fn()
    const { until, idle } = await app.watch({ plugin: { watch, dts, pages: { extendRoute } } })
    app.write({ 'src/pages/a.vue': sfc('edited') })
    await until(shows({ '/a': 'default.vue > edited' }))
    expect(extendRoute).toHaveBeenCalledTimes(1)
    app.write({ 'src/pages/a.vue': sfc('edited', block("{ name: 'renamed' }")) })
    await until(() => expect(app.read(dts)).toContain('"renamed"'))
    await idle()
    expect(extendRoute).toHaveBeenCalledTimes(2)
  })
})

testOutsideWine('the loader file comes back when its cache folder is deleted', async () => {
  const app = createApp({ ...tree('src/views', ['a.vue']), 'src/main.js': MARKER })
  app.enter()
  const { until, idle, builds } = await app.watch({ register: { type: 'routing', folder: 'src/views' } })
  await idle()
  fs.rmSync(app.at('node_modules/.cache'), { recursive: true })
  app.write(tree('src/views', ['b.vue']))
  await until(shows({ '/b': 'b.vue' }))
  expect(builds.map(({ errors }) => errors).join('')).toBe('')
})

test('two compilers that share a plugin write the types of both', async () => {
  const app = createApp({
    ...tree('src/client', ['x/a.vue']),
    ...tree('src/server', ['x/b.vue']),
    'src/main.js': 'let app',
  })
  const plugins = [new VueRegistrationPlugin({ dts })]
  for (const side of ['client', 'server', 'client'])
    await app.build({ plugins, register: { type: 'component', folder: `src/${side}` } })
  expect(app.read(dts).match(/"x-."/g)).toEqual(['"x-a"', '"x-b"'])
})
