const fs = require('node:fs')
const webpack = require('webpack')
const { Register, VueRegistrationPlugin } = require('../..')
const { createApp, LAYOUTS, MARKER, PAGES } = require('../support/app')
const { onCleanup } = require('../support/cleanup')
const { block, sfc, tree } = require('../support/files')
const { expectVisits } = require('../support/routers')
const { eventually, sleep } = require('../support/waiting')
const { testOutsideWine, testWithLinks } = require('../support/system')

const register = { type: 'routing', folder: 'src/pages', routeStyle: 'brackets' }
const SETUPS = [
  ['the loader alone', MARKER, { register }],
  ['a marker with context dependencies', MARKER, { register, plugin: { watch: 'context' } }],
  ['a marker with chokidar', MARKER, { register, plugin: { watch: 'chokidar' } }],
  ['pages with context dependencies', PAGES, { plugin: { watch: 'context' } }],
  ['pages with chokidar', PAGES, { plugin: { watch: 'chokidar' } }],
]
const shows = (visits) => (built) => expectVisits(built.router(), visits)

function spyOn(object, method) {
  const spy = jest.spyOn(object, method)
  onCleanup(() => spy.mockRestore())
  return spy
}

describe.each(SETUPS)('%s', (_, main, config) => {
  testOutsideWine('follows a folder from before it exists, through a broken block, to its replacement', async () => {
    const app = createApp({ 'src/main.js': main })
    const { until } = await app.watch(config)
    app.write({ 'src/pages/x/a.vue': sfc('a') })
    await until(shows({ '/x/a': 'a' }))
    app.write({ 'src/pages/x/a.vue': sfc('a', block('{ path: ')) })
    await until(({ errors }) => expect(errors).toMatch(/x\/a\.vue:3/))
    app.write({ 'src/pages/x/a.vue': sfc('a', block("{ path: '/b' }")) })
    await until(shows({ '/b': 'a', '/x/a': '' }))
    app.remove('src/pages')
    app.write({ 'src/pages/x/c.vue': sfc('c') })
    await until(shows({ '/b': '', '/x/c': 'c' }))
    app.write({ 'src/pages/x/d.vue': sfc('d') })
    await until(shows({ '/x/d': 'd' }))
  })

  testWithLinks('follows a folder that is linked in', async () => {
    const app = createApp({ 'src/main.js': main, 'src/pages/a.vue': sfc('a'), 'outside/l.vue': sfc('l') })
    const { until } = await app.watch(config)
    app.link('src/pages/linked', '../../outside')
    await until(shows({ '/linked/l': 'l' }))
    app.write({ 'outside/m.vue': sfc('m') })
    await until(shows({ '/linked/m': 'm' }))
  })

  test('follows a subfolder whose parent was moved away and made again', async () => {
    const app = createApp({ ...tree('src/pages', ['x/y/a.vue']), 'src/main.js': main })
    const { until, idle } = await app.watch(config)
    await idle()
    app.move('src/pages/x', 'src/pages/old')
    app.write({ 'src/pages/x/y/b.vue': sfc('b') })
    await until(shows({ '/old/y/a': 'x/y/a.vue', '/x/y/b': 'b' }))
    await idle()
    app.write({ 'src/pages/x/y/c.vue': sfc('c') })
    await until(shows({ '/x/y/c': 'c' }))
    await idle()
    app.write({ 'src/pages/x/y/b.vue': sfc('edited') })
    await until(shows({ '/x/y/b': 'edited' }))
  })

  testOutsideWine('a file that left the app, and returns in a replaced folder, is read anew', async () => {
    const importer = "<script>import id from './id.js'\nexport default { id }</script>"
    const files = (top, id) => ({ [`${top}/pages/a.vue`]: importer, [`${top}/pages/id.js`]: `export default '${id}'` })
    const app = createApp({ ...files('src', 'old'), 'src/main.js': main })
    const { until, idle } = await app.watch(config)
    const hasId = (id) => async (built) => {
      const [{ component }] = built.run().routes
      expect((await component()).default.id).toBe(id)
    }
    await until(hasId('old'))
    app.write({ 'src/pages/a.vue': sfc('alone') })
    await until(hasId('alone'))
    app.write({ ...files('next', 'new'), 'next/main.js': main })
    await idle()
    app.move('src', 'old')
    app.move('next', 'src')
    await until(hasId('new'))
  })

  test('a save re-reads one file, and changes no generated text', async () => {
    const app = createApp({
      ...tree('src/pages', ['a.vue', 'b.vue']),
      'src/pages/c.vue': sfc('c', block('{ meta: { n: 1 } }')),
      'src/main.js': main,
    })
    await sleep(100)
    const { until, idle } = await app.watch(config)
    await idle()
    const before = app.bundles()['main.js']
    const read = spyOn(fs, 'readFileSync')
    app.write({ 'src/pages/c.vue': `\n\n${sfc('changed', block('{ meta: { n: 1 } }'))}` })
    await until(shows({ '/c': 'changed' }))
    const pagesRead = read.mock.calls.map(([file]) => String(file)).filter((file) => file.includes('src/pages/'))
    expect(new Set(pagesRead)).toEqual(new Set([app.at('src/pages/c.vue').replaceAll('\\', '/')]))
    expect(app.bundles()['main.js']).toBe(before)
  })
})

describe.each(['context', 'chokidar'])('with %s', (watch) => {
  test('modules, fragments, hashes, indexes and globs are followed', async () => {
    const app = createApp({
      'src/features/a/notes.txt': '',
      'src/main.js': `${MARKER}export const parts = { /* <component> */ }, index = [ /* <index> */ ], stores = [ /* <modules> */ ]`,
    })
    const folder = 'src/features/*'
    const { until } = await app.watch({
      plugin: { watch },
      register: [
        ...['modules', 'fragments'].map((source) => ({ type: 'routing', source, folder })),
        ...['component', 'index'].map((type) => ({ type, folder })),
        { type: 'modules', test: /store/, folder },
      ],
    })
    const holds = (expected) => (built) => {
      const { routes, parts, index, stores } = built.run()
      expect([routes.map(({ path }) => path), Object.keys(parts), index.length, stores]).toEqual(expected)
    }
    app.write({
      'src/features/b/routes.js': "export default { path: '/m' }",
      'src/features/b/b.route': "{ path: '/f' }",
      'src/features/b/Part.vue': sfc('part'),
      'src/features/b/store.js': 'export default 1',
    })
    await until(holds([['/m', '/f'], ['Part'], 5, [1]]))
    app.write({ 'src/features/b/b.route': "{ path: '/g' }" })
    await until(holds([['/m', '/g'], ['Part'], 5, [1]]))
    app.remove('src/features/b')
    await until(holds([[], [], 1, []]))
  })

  test('a folder under node_modules is followed', async () => {
    const app = createApp({
      'node_modules/theme/package.json': '{ "name": "theme", "version": "1.0.0" }',
      ...tree('node_modules/theme/pages', ['a.vue']),
      'src/main.js': PAGES,
    })
    const { until, idle } = await app.watch({ plugin: { watch, pages: { dirs: 'node_modules/theme/pages' } } })
    await idle()
    app.write(tree('node_modules/theme/pages', ['b.vue']))
    await until(shows({ '/a': 'a.vue', '/b': 'b.vue' }))
  })

  test('an unknown layout is mended by adding it', async () => {
    const app = createApp({ 'src/pages/a.vue': sfc('a'), 'src/layouts/default.vue': sfc('D'), 'src/main.js': LAYOUTS })
    const { until } = await app.watch({ plugin: { watch } })
    app.write({ 'src/pages/a.vue': sfc('a', block("{ meta: { layout: 'wide' } }")) })
    await until(({ errors }) => expect(errors).toMatch(/no layout "wide"/))
    app.write({ 'src/layouts/wide.vue': sfc('W') })
    await until(shows({ '/a': 'W > a' }))
  })
})

describe('watchers', () => {
  const files = { ...tree('src/pages', ['a.vue']), 'src/main.js': PAGES }
  const chokidar = require('chokidar')

  test('a one-off build starts none, and they close with the compiler', async () => {
    const started = spyOn(chokidar, 'watch')
    const app = createApp(files)
    await app.build({ plugin: { watch: 'chokidar' } })
    expect(started).not.toHaveBeenCalled()
    const { close } = await app.watch({ plugin: { watch: 'chokidar' } })
    const states = () => started.mock.results.map(({ value }) => value.closed)
    expect(states()).toEqual([false])
    await close()
    expect(states()).toEqual([true])
  })

  test.each([
    ['a small app', 1, {}, false],
    ['a large app', 120, {}, true],
    ['a large app that polls', 120, { poll: 200 }, false],
  ])("'auto' in %s", async (_, size, watchOptions, usesChokidar) => {
    const started = spyOn(chokidar, 'watch')
    const pages = Array.from({ length: size }, (_, n) => [`src/pages/p${n}.js`, 'export default {}'])
    const app = createApp({ ...Object.fromEntries(pages), 'src/main.js': PAGES })
    const { until } = await app.watch({ plugin: {}, watchOptions })
    app.write(tree('src/pages', ['new.vue']))
    await until(shows({ '/new': 'new.vue' }))
    expect(started.mock.calls.length > 0).toBe(usesChokidar)
  })

  test('when chokidar fails, webpack takes over', async () => {
    const started = spyOn(chokidar, 'watch')
    const app = createApp(files)
    const { until } = await app.watch({ plugin: { watch: 'chokidar' } })
    started.mock.results[0].value.emit('error', Object.assign(new Error(), { code: 'ENOSPC' }))
    await until(({ warnings }) => expect(warnings).toMatch(/chokidar cannot watch the folders \(ENOSPC\)/))
    app.write(tree('src/pages', ['new.vue']))
    await until(shows({ '/new': 'new.vue' }))
  })

  test('two compilers share a plugin, keep their own options, and close on their own', async () => {
    const app = createApp({ ...files, 'src/main.js': MARKER })
    const plugins = [new VueRegistrationPlugin({ watch: 'chokidar' })]
    const sides = ['client', 'server'].map((side) => {
      const loader = Register({ ...register, extendRoute: (route) => ({ ...route, meta: { side } }) })
      const output = { path: app.at(side), library: { type: 'commonjs2' } }
      const state = {}
      state.watching = webpack(
        app.config({ plugins, output, rules: [{ enforce: 'pre', test: /main/, loader }] }),
      ).watch({}, (_, stats) => (state.built = app.resultOf(stats)))
      state.close = () => new Promise((resolve) => state.watching.close(resolve))
      state.sides = () => state.built.run().routes.map(({ meta }) => meta.side)
      onCleanup(state.close)
      return state
    })
    await eventually(() => expect(sides.map((state) => state.sides())).toEqual([['client'], ['server']]))
    await sides[0].close()
    app.write(tree('src/pages', ['b.vue']))
    await eventually(() => expect(sides[1].sides()).toEqual(['server', 'server']))
  })
})
