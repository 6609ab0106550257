// The host sets up its watches after a build, so it gets no event for what happens during one that reads new folders.
const { createApp, MARKER, PAGES } = require('../support/app')
const { sfc, tree } = require('../support/files')
const { expectVisits } = require('../support/routers')
const { testWithLinks } = require('../support/system')
const { sleep } = require('../support/waiting')

const register = { type: 'routing', folder: 'src/shop/pages', routeStyle: 'brackets' }
const pages = { dirs: register.folder }
const shows = (visits) => (built) => expectVisits(built.router(), visits)

/** Acts once, when a module has been read and before webpack notes the state of its files. */
function onceRead(resource, act) {
  let isDone = false
  return ({ hooks, webpack }) =>
    hooks.compilation.tap('test', (compilation) =>
      webpack.NormalModule.getCompilationHooks(compilation).beforeParse.tap('test', (module) => {
        if (isDone || !resource.test(module.resource)) return
        isDone = true
        act()
      }),
    )
}

describe.each([
  ['the loader alone', MARKER, { register }, /main\.js$/],
  ['context dependencies', PAGES, { plugin: { pages, watch: 'context' } }, /~registration-pages/],
  ['chokidar', PAGES, { plugin: { pages, watch: 'chokidar' } }, /~registration-pages/],
])('%s', (_, main, config, table) => {
  function linkedApp() {
    const app = createApp({
      ...tree('src/one/pages', ['a.vue', 'b.vue']),
      'src/two/pages/a.vue': sfc('second'),
      'src/spare.vue': sfc('spare'),
      'src/main.js': main,
    })
    app.link('src/shop', 'one')
    app.backdate()
    return app
  }

  testWithLinks('an old file is moved in after the scan', async () => {
    const app = linkedApp()
    const plugins = [onceRead(table, () => app.move('src/spare.vue', 'src/one/pages/c.vue'))]
    const { until } = await app.watch({ ...config, plugins })
    await until(shows({ '/c': 'spare' }))
  })

  testWithLinks('an old file is moved over a page that was just read', async () => {
    const app = linkedApp()
    const plugins = [onceRead(/a\.vue\?.*script/, () => app.move('src/spare.vue', 'src/one/pages/a.vue'))]
    const { until } = await app.watch({ ...config, plugins })
    await until(shows({ '/a': 'spare' }))
  })

  testWithLinks('the link above the pages gives way to a folder', async () => {
    const app = linkedApp()
    const replace = () => {
      app.remove('src/shop')
      app.move('src/two', 'src/shop')
    }
    // A folder that is only moments old would count as a change by itself.
    await sleep(100)
    const { until } = await app.watch({ ...config, plugins: [onceRead(/b\.vue$/, replace)] })
    await until(shows({ '/a': 'second', '/b': '' }))
  })
})
