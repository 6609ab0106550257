// Each test takes an undocumented field away from a real webpack, as a later version might.
const { NormalModule } = require('webpack')
const { createApp, MARKER } = require('../support/app')
const { tree } = require('../support/files')

/** Has `change` see each loader's context. */
const inLoaders = (change) => (compiler) =>
  compiler.hooks.compilation.tap('test', (compilation) =>
    NormalModule.getCompilationHooks(compilation).loader.tap('test', change),
  )

const without = (object, key) => new Proxy(object, { get: (target, name) => (name === key ? undefined : target[name]) })

async function watchWith(change) {
  const lines = []
  const warn = jest.spyOn(console, 'warn').mockImplementation((line) => lines.push(line))
  const listen = ({ hooks }) =>
    hooks.infrastructureLog.tap('test', (_, level, [text]) => (level === 'warn' && lines.push(text), true))
  const app = createApp({ 'src/main.js': MARKER, ...tree('src/pages', ['a.vue']) })
  const register = { type: 'routing', folder: 'src/pages' }
  const { until } = await app.watch({ register, plugin: {}, plugins: [listen, change] })
  app.write(tree('src/pages', ['b.vue']))
  await until(({ run }) => expect(run().routes.map(({ path }) => path)).toEqual(['/a', '/b']))
  warn.mockRestore()
  return lines
}

test('this webpack lacks nothing', async () => {
  expect(await watchWith(() => {})).toEqual([])
})

test.each([
  ['loader._compiler', inLoaders((loader) => (loader._compiler = undefined))],
  [
    'loader._module',
    inLoaders((loader, module) => /main/.test(module.resource) && (loader._module = without(module, 'type'))),
  ],
  [
    'way to have one module built again',
    inLoaders((loader, module) => (loader._module = without(module, 'invalidateBuild'))),
  ],
  [
    'compiler.modifiedFiles',
    (compiler) => compiler.hooks.watchRun.tap({ name: 'test', stage: -1000 }, () => delete compiler.modifiedFiles),
  ],
])('with no %s, the log says so once, and a new page still arrives', async (field, change) => {
  expect(await watchWith(change)).toEqual([expect.stringContaining(`has no ${field}`)])
})
