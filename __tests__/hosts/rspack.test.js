const fs = require('node:fs')
const { followsChanges, followsChangesThroughCache } = require('../support/host-stories')
const { appIn, install } = require('../support/hosts')

let host
beforeAll(() => {
  host = install('@rspack/core@2 vue@3 vue-router@5 vue-loader@17')
})
const createApp = () => appIn(host, { host: '@rspack/core' })

test.each(['development', 'production'])('builds and runs in %s mode', (mode) => {
  const app = createApp()
  expect(app.buildAndRun(`mode: '${mode}'`)).toEqual(app.expected)
})

test('warns of a marker that is found nowhere', () => {
  expect(createApp().build("routing: { replace: '//<TYPO>' }").warnings).toMatch(/TYPO> was found in no file/)
})

test.each(['auto', 'chokidar'])('watch mode with %s', (watch) => followsChanges(createApp(), watch))

test('the persistent cache', () => {
  const app = createApp()
  followsChangesThroughCache(
    app,
    "cache: { type: 'persistent', storage: { type: 'filesystem', directory: __dirname + '/.cache' } }",
  )
  expect(fs.readdirSync(app.at('.cache'))).not.toEqual([])
})
