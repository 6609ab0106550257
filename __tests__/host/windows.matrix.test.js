const { ITS_PATCH, SMALL_LIST } = require('../adopt/small-list')
const { DEV_HOSTS } = require('../support/dev-hosts')
const { sfc } = require('../support/files')
const { visitsKeepState } = require('../lazy/first-visit-stories')
const { appIn } = require('../support/hosts')
const { setUpWindows } = require('./wine')

/** As in a terminal of VS Code: the package comes from `C:`, and the project lies in `c:`. */
const CONTEXT = "'c' + __dirname.slice(1)"

let installation, system
beforeAll(() => {
  const { install, ...rest } = setUpWindows()
  system = rest
  installation = install(`${DEV_HOSTS['the newest webpack, dev server 5'].packages} @rspack/core@1 @rspack/cli@1`)
})

describe.each([
  { host: 'webpack', script: 'webpack/bin/webpack.js' },
  { host: '@rspack/core', script: '@rspack/cli/bin/rspack.js' },
])("$host under Windows' Node, from c: and a folder with a space in its name", ({ host, script }) => {
  test('builds, with options that path.join made', () => {
    const app = appIn(installation, { host, ...system })
    app.write({
      'src/pages/drafts/a.vue': sfc('draft'),
      'src/pages/users/[old].vue': sfc('old'),
      'src/more/b.vue': sfc('b'),
    })
    const join = "require('path').join"
    const pages = `{ dirs: ['src/pages', { dir: ${join}('src', 'more'), baseRoute: ${join}('shop', 'more') }],
      exclude: [${join}('drafts', '**'), ${join}('users', '\\\\[old\\\\].vue')] }`
    const routing = `{ rules: [{ test: ${join}('views', '@connected'), meta: { note: 'rule' } }] }`
    const visits = { ...app.expected.visits, '/shop/more/b': 'layout > b' }
    expect(app.buildAndRun(`context: ${CONTEXT}, plugin: { pages: ${pages} }, routing: ${routing}`)).toEqual({
      ...app.expected,
      visits,
    })
  })

  test.each(['context', 'chokidar'])('watches, with %s', async (watch) => {
    const app = appIn(installation, { host, ...system })
    const { until } = app.watch(`context: ${CONTEXT}, plugin: { watch: '${watch}' }`)
    const shows = (address, text) =>
      until(({ errors, warnings }) => expect([errors, warnings, app.report().visits[address]]).toEqual(['', '', text]))
    await shows('/', 'layout > index')
    app.write({ 'src/pages/new/a.vue': sfc('a') })
    await shows('/new/a', 'layout > a')
    app.remove('src/pages/new')
    await shows('/new/a', undefined)
    app.write({ 'src/pages/users/late.vue': sfc('late') })
    await shows('/users/late', 'layout > users > late')
  })

  test('serves, with pages compiled on their first visit', () =>
    visitsKeepState(
      { ...installation, ...system, host, parent: installation.root, script: `../../node_modules/${script}` },
      // With such a context, mini-css-extract-plugin does not find its own plugin.
      { setup: '', edit: `config.context = ${CONTEXT}; config.resolve.alias['@'] = config.context + '/src'` },
    ))
})

test('Register() gives the same loader as on Linux', () => {
  const script = (end) =>
    `const { basename, join } = require('path')
    const extendRoute = function (route) {\nreturn route\n}
    console.log(basename(require('vue-registration-webpack-plugin').Register({
      type: 'routing', folder: join('src', 'views'), exclude: join('old', '**'), extendRoute,
      rules: [{ test: join(__dirname, 'src', 'admin'), meta: {} }] })))`.replaceAll('\n', end)
  installation.write({ 'linux.js': script('\n'), 'windows.js': script('\r\n') })
  expect(installation.mustRun(`"${system.node}" windows.js`).trim()).toBe(installation.mustRun('node linux.js').trim())
})

test('adopt prints a patch with forward slashes', () => {
  installation.write(SMALL_LIST)
  const cli = '../node_modules/vue-registration-webpack-plugin/dist/cli/main.js'
  expect(installation.mustRun(`cd list && "${system.node}" ${cli} adopt`)).toMatch(ITS_PATCH)
})
