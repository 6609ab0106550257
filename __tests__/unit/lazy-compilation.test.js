const { HotModuleReplacementPlugin } = require('webpack')
const { createApp, LAYOUTS } = require('../support/app')
const { tree } = require('../support/files')

const files = {
  ...tree('src/pages', ['index.vue', 'a.vue']),
  ...tree('src/layouts', ['default.vue']),
  'src/main.js': LAYOUTS,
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
  expect(app.bundles()['main.js']).not.toMatch(/lazy-pages|__vue_registration__/)
})
