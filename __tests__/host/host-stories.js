// What every host has to get right, told once.
const fs = require('node:fs')
const { openPage } = require('../support/browser')
const { block, sfc } = require('../support/files')
const { eventually, sleep } = require('../support/waiting')

/** One for the plugin's `components`, and one for a marker's globals on demand. */
const addLatePart = (app) =>
  app.write({
    'src/parts/x/LatePart.vue': app.read('src/parts/UsedPart.vue').replace('used', 'late'),
    'src/globals/late/global.vue': app.read('src/globals/used/global.vue').replace('used', 'late'),
  })
const WITH_LATE_PARTS = ['used', 'late', 'late global', 'used global']

const WORD_PAGE = sfc('word').replace(
  'export default { id: "word" }',
  "import id from './word.json'\nexport default { id }",
)

/** As a copy step does it: the files are older than the build that is running. */
async function replaceSource(app) {
  fs.cpSync(app.at('src'), app.at('next'), { recursive: true })
  app.write({ 'next/pages/swapped.vue': sfc('swapped'), 'next/pages/index.vue': sfc('other index') })
  app.write({ 'next/pages/word.vue': WORD_PAGE, 'next/pages/word.json': '"new"' })
  await sleep(500)
  app.move('src', 'old')
  app.move('next', 'src')
}

async function followsChanges(app, watch) {
  const { until, builds } = app.watch(`plugin: { watch: '${watch}' }`)
  const shows = (visits) =>
    until(({ errors }) => {
      expect(errors).toBe('')
      const found = app.report().visits
      expect(Object.keys(visits).map((address) => found[address])).toEqual(Object.values(visits))
    })
  await shows({ '/': 'layout > index' })
  app.write({ 'src/pages/new/a.vue': sfc('a'), 'src/views/b.vue': sfc('b') })
  await shows({ '/new/a': 'layout > a', '/b': 'b' })
  app.write({ 'src/pages/new/a.vue': sfc('a', block('{ path: ')) })
  await until(({ errors }) => expect(errors).toMatch(/src\/pages\/new\/a\.vue:3: /))
  app.write({ 'src/pages/new/a.vue': sfc('a', block("{ path: '/moved' }")) })
  await shows({ '/moved': 'layout > a', '/new/a': undefined })
  app.remove('src/pages/new')
  app.move('src/views/b.vue', 'src/views/c.vue')
  await shows({ '/moved': undefined, '/b': undefined, '/c': 'b' })
  const imports = (parts) => until(({ errors }) => expect([errors, app.report().parts]).toEqual(['', parts]))
  addLatePart(app)
  await imports(WITH_LATE_PARTS)
  app.remove('src/parts/x')
  app.remove('src/globals/late')
  await imports(app.expected.parts)
  // word.json leaves the app and stays in the host's cache, to return with the new folder.
  app.write({ 'src/pages/word.json': '"old"', 'src/pages/word.vue': WORD_PAGE })
  await shows({ '/word': 'layout > old' })
  app.write({ 'src/pages/word.vue': sfc('alone') })
  await shows({ '/word': 'layout > alone' })
  await replaceSource(app)
  await shows({ '/swapped': 'layout > swapped', '/word': 'layout > new', '/': 'layout > other index' })
  await sleep(1500)
  app.write({ 'src/pages/users/late.vue': sfc('late'), 'src/pages/index.vue': sfc('edited') })
  await shows({ '/users/late': 'layout > users > late', '/': 'layout > edited' })
  await sleep(1500)
  // A save outside the scanned folders, which the host has not acted on yet when the new page starts a build.
  app.write({ 'src/main.js': app.read('src/main.js').replace('visits,', "visits: { ...visits, main: 'saved' },") })
  await sleep(50)
  app.write({ 'src/pages/users/last.vue': sfc('last') })
  await shows({ '/users/last': 'layout > users > last', main: 'saved' })
  await sleep(2500)
  const count = builds().length
  await sleep(1500)
  expect(builds()).toHaveLength(count)
}

/** Each build is a process of its own. */
function followsChangesThroughCache(app, cache) {
  const run = (options = '') => app.buildAndRun(`${cache}, ${options}`)
  expect([run(), run()]).toEqual([app.expected, app.expected])
  app.write({ 'src/pages/a.vue': sfc('a'), 'src/views/b.vue': sfc('b') })
  addLatePart(app)
  expect(run()).toMatchObject({ parts: WITH_LATE_PARTS, visits: { '/a': 'layout > a', '/b': 'b' } })
  app.write({
    'src/pages/a.vue': sfc('a', block("{ path: '/x' }")),
    'src/views/b.vue': sfc('b', block("{ path: '/y' }")),
  })
  expect(run().visits).toMatchObject({ '/x': 'layout > a', '/y': 'b' })
  const excluded = run("routing: { exclude: 'b.vue' }, plugin: { pages: { exclude: 'a.vue' } }").visits
  expect(excluded).toEqual(app.expected.visits)
  for (const prefix of ['/one', '/two']) {
    const extendRoute = `extendRoute: (route) => ({ ...route, path: route.path.replace(/^\\/(?=[xy])/, '${prefix}-') })`
    const { visits } = run(`routing: { ${extendRoute} }, plugin: { pages: { ${extendRoute} } }`)
    expect(visits).toMatchObject({ [`${prefix}-x`]: 'layout > a', [`${prefix}-y`]: 'b' })
  }
}

/** Opens the built app in a browser. `logged` is what it prints. */
async function openBuilt(app) {
  const page = await openPage('about:blank')
  const logged = []
  page.on('console', (message) => message.type() === 'log' && logged.push(message.text()))
  await page.route('http://localhost/**', (route) =>
    route.fulfill({ path: app.at(`dist${new URL(route.request().url()).pathname}`) }),
  )
  await page.goto('http://localhost/index.html')
  return Object.assign(page, { logged })
}

async function reportOf(app) {
  const { problems, logged } = await openBuilt(app)
  await eventually(() => expect([problems, logged.length]).toEqual([[], 1]))
  return JSON.parse(logged[0])
}

module.exports = { WITH_LATE_PARTS, addLatePart, openBuilt, reportOf, followsChanges, followsChangesThroughCache }
