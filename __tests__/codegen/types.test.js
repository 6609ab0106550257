const fs = require('node:fs')
const { createApp, PAGES } = require('../support/app')
const { tree } = require('../support/files')
const { expectVisits } = require('../support/routers')

const dts = 'src/registration.d.ts'

test.each(['context', 'chokidar'])(
  'with %s, the file follows the pages, is written only on a change, and starts no loop',
  async (watch) => {
    const app = createApp({ ...tree('src', ['a.vue']), 'src/main.js': PAGES })
    const { until, idle } = await app.watch({ plugin: { dts, watch, pages: { dirs: 'src' } } })
    app.write(tree('src', ['b.vue']))
    await until(() => expect(app.read(dts)).toContain('"/b"'))
    await idle()
    const written = fs.statSync(app.at(dts)).mtimeMs
    app.write({ 'src/b.vue': app.read('src/a.vue') })
    await until((built) => expectVisits(built.router(), { '/b': 'a.vue' }))
    await idle()
    expect(fs.statSync(app.at(dts)).mtimeMs).toBe(written)
  },
)

test("a file of the user's is not overwritten", async () => {
  const app = createApp({ [dts]: 'declare const mine: 1', 'src/main.js': '' })
  expect((await app.build({ plugin: { dts } })).errors).toMatch(
    /registration\.d\.ts: `dts` names a file that this plugin did not write/,
  )
  expect(app.read(dts)).toBe('declare const mine: 1')
})
