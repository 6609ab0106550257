const fs = require('node:fs')
const { HotModuleReplacementPlugin } = require('webpack')
const { VueRegistrationPlugin } = require('../..')
const { createApp, LAYOUTS, PAGES } = require('../support/app')
const { tree } = require('../support/files')
const { fromSource } = require('../support/from-source')

const { folderKeys } = fromSource('lib/lazy/folder-keys')
const { plainDisk } = fromSource('lib/scan/disk')
const { readLazyCalls } = fromSource('lib/lazy/rewrite-calls')

const files = {
  ...tree('src/pages', ['index.vue', 'a.vue']),
  ...tree('src/layouts', ['default.vue']),
  ...tree('src/views', ['b.vue']),
  'src/main.js':
    `${LAYOUTS}export const own = [() => import('./views/b.vue'), (name) => import(` + '`./views/${name}`)]',
}

function logged(lines) {
  return {
    apply: ({ hooks }) =>
      hooks.infrastructureLog.tap('test', (name, _, [text]) => (name === 'vue-registration' && lines.push(text), true)),
  }
}

test('a production bundle is the same with the option on and off, and nothing is logged', async () => {
  const [app, lines, outputs] = [createApp(files), [], []]
  for (const lazyCompilation of [true, false]) {
    await app.build({ mode: 'production', target: 'web', plugin: { lazyCompilation }, plugins: [logged(lines)] })
    outputs.push(app.bundles())
    app.clearBundles()
  }
  expect([outputs[0], lines]).toEqual([outputs[1], []])
})

test.each([
  ['build', 'web', /no dev server/],
  ['watch', 'node', /not for a browser/],
  ['watch', 'web', /plugin\.middleware/],
])('a %s for %s holds no trace of it, and logs why once', async (run, target, reason) => {
  const [app, lines] = [createApp(files), []]
  await app[run]({
    target,
    plugin: { lazyCompilation: true },
    plugins: [logged(lines), new HotModuleReplacementPlugin()],
  })
  expect(lines).toEqual([expect.stringMatching(reason)])
  expect(app.bundles()['main.js']).toContain('pages/a.vue')
  expect(app.bundles()['main.js']).not.toMatch(/lazy-?pages|__vue_registration__/i)
})

describe('the search for lazy requests', () => {
  afterEach(() => jest.restoreAllMocks())

  function useDisk(compiler, disk) {
    const cached = new compiler.inputFileSystem.constructor(disk, 60_000)
    compiler.inputFileSystem = compiler.watchFileSystem.inputFileSystem = cached
  }

  function serve(app, lines, other) {
    const plugin = new VueRegistrationPlugin({ lazyCompilation: true })
    // As a dev server does.
    void plugin.middleware
    return app.watch({ target: 'web', plugins: [plugin, logged(lines), new HotModuleReplacementPlugin(), other] })
  }

  test('shares its read of a file with webpack, and a later edit still shows', async () => {
    const [lines, reads] = [[], []]
    const app = createApp({
      ...tree('src/views', ['b.vue']),
      'src/plain.js': "export default 'before'",
      'src/main.js': "export { default } from './plain.js'\nexport const load = () => import('./views/b.vue')",
    })
    const ownReads = jest.spyOn(fs, 'readFileSync')
    const countHostReads = (compiler) => {
      const disk = { ...fs, readFile: (file, ...rest) => (reads.push(file), fs.readFile(file, ...rest)) }
      useDisk(compiler, disk)
    }
    const { until } = await serve(app, lines, countHostReads)
    expect(lines).toEqual(['lazyCompilation: 1 page waits for its first visit'])
    expect(
      [...reads, ...ownReads.mock.calls.map(([file]) => file)].filter((file) => /plain\.js$/.test(file)),
    ).toHaveLength(1)
    app.write({ 'src/plain.js': "export default 'after'" })
    await until(() => expect(app.bundles()['main.js']).toContain("'after'"))
  })

  test("leaves to the host a text that another plugin's file system gives", async () => {
    const app = createApp({ ...tree('src/views', ['b.vue']), 'src/main.js': '' })
    const text = Buffer.from("export const load = () => import('./views/b.vue')")
    const overlay = (compiler) => {
      const disk = {
        ...fs,
        readFile: (file, ...rest) =>
          /src.main\.js$/.test(file) ? rest.at(-1)(null, text) : fs.readFile(file, ...rest),
        readFileSync: (file, ...rest) => (/src.main\.js$/.test(file) ? text : fs.readFileSync(file, ...rest)),
      }
      useDisk(compiler, disk)
    }
    await serve(app, [], overlay)
    expect(Object.keys(app.bundles())).toContain('src_views_b_vue.js')
  })
})

test.each([
  '`./v/${name}`',
  "'./v/' + name + '.vue'",
  '`./v/${name}/index`',
  '`./v/a${name}`',
  '/* webpackInclude: /\\.vue$/ */ /* webpackExclude: /old/ */ `./v/${name}`',
])('import(%s) has the keys and the files that webpack gives it', async (request) => {
  const names = ['a.vue', 'a.js', 'a/index.vue', 'b/index.js', 'b/index.vue', '__old__/c.vue', '.hidden.vue', 'a.b.vue']
  const source = `export const load = (name) => import(${request})`
  const app = createApp({
    ...Object.fromEntries(names.map((name) => [`src/v/${name}`, '<template />'])),
    'src/main.js': source,
  })
  const shortNames = { extensions: ['.vue', '.js'], mainFiles: ['index'] }
  const { compilation } = (await app.build({ resolve: shortNames })).stats
  const { blocks } = [...compilation.modules].find((module) => module.constructor.name === 'ContextModule')
  const expected = blocks.map(({ dependencies: [each] }) => [
    each.userRequest,
    compilation.moduleGraph.getModule(each).resource.replaceAll('\\', '/'),
  ])
  const { target } = readLazyCalls(source, 'main.js').calls[0].requests[0]
  expect(expected).not.toEqual([])
  expect(Object.fromEntries(folderKeys(app.at('src/v').replaceAll('\\', '/'), target, shortNames, plainDisk))).toEqual(
    Object.fromEntries(expected),
  )
})

test.each([
  "import(/* webpackIgnore: true */ './a.vue')",
  "import(/* webpackMode: 'eager' */ './a.vue')",
  "import('raw-loader!./a.vue')",
  'import(name)',
  'import(`${base}/a.vue`)',
  "require.context('./views', true, /\\.vue$/) // not 'lazy'",
  "require.ensure([], () => (wide ? require('./a.vue') : require('./b.vue')))",
  "window.require(['./a.vue'], done)",
  "// import('./a.vue')\nconst text = `import('./a.vue')`",
  "import('./a.vue') does not parse",
])('%s is left to the host', (source) => expect(readLazyCalls(source, 'table.js')).toBeUndefined())

test('where the host cannot build one module again, the routes stay current, and the log says so once', async () => {
  const [app, lines] = [createApp({ ...files, 'src/main.js': PAGES }), []]
  const withoutField = {
    apply: ({ hooks }) =>
      hooks.compilation.tap('test', (compilation) =>
        compilation.hooks.buildModule.tap('test', (module) => void (module.invalidateBuild = undefined)),
      ),
  }
  const { until } = await app.watch({ plugin: { watch: 'chokidar' }, plugins: [withoutField, logged(lines)] })
  app.write(tree('src/pages', ['new.vue']))
  await until(({ run }) => expect(run().routes.map(({ path }) => path)).toContain('/new'))
  expect(lines).toEqual([expect.stringContaining('built on every save')])
})
