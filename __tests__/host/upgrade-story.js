// Bundlers take an installed package for unchanged while its version is, and ours is the same in every commit.
const fs = require('node:fs')
const { REPO } = require('../support/files')
const { copyOfSource } = require('../support/hosts')

const PACKAGE = 'node_modules/vue-registration-webpack-plugin'

/** What the later release adds to each of these files. Each reaches the bundle in another way. */
const NEWS = {
  'runtime/recipes/menu.ts': 'a later helper',
  'runtime/entries/layouts.ts': 'a later runtime',
}

function buildLaterRelease() {
  const source = copyOfSource()
  source.link('node_modules', `${REPO}/node_modules`)
  for (const [file, text] of Object.entries(NEWS))
    source.write({ [file]: `${source.read(file)}console.debug('${text}')\n` })
  source.mustRun('node scripts/build.js')
  return source.at('dist')
}

function followsAnUpgrade(app, host, cache) {
  fs.cpSync(host.at(PACKAGE), app.at(PACKAGE), { recursive: true })
  app.backdate()
  const alone =
    "entry: './src/router.js', routing: { layouts: true }, plugins: [new (require('vue-loader').VueLoaderPlugin)()]"
  function newsIn(options) {
    expect(app.build(options).errors).toBe('')
    return Object.values(NEWS).filter((text) => app.read('dist/main.js').includes(text))
  }
  const look = () => ({
    plugin: newsIn(cache),
    alone: newsIn(`${cache.replace('/.cache', '/.cache-alone')}, ${alone}`),
    loaders: fs.readdirSync(app.at('node_modules/.cache/vue-registration')).filter((name) => name.endsWith('.cjs'))
      .length,
  })
  const before = look()
  expect(before).toMatchObject({ plugin: [], alone: [] })
  fs.cpSync(buildLaterRelease(), app.at(`${PACKAGE}/dist`), { recursive: true })
  expect(look()).toEqual({ plugin: Object.values(NEWS), alone: ['a later runtime'], loaders: before.loaders * 2 })
}

module.exports = { followsAnUpgrade }
