const fs = require('node:fs')
const fc = require('fast-check')
const { createApp, MARKER, PAGES } = require('../support/app')
const { block, sfc, tree } = require('../support/files')
const { sleep } = require('../support/waiting')
const { HAS_LINKS, testOutsideWine } = require('../support/system')
const { runsOf } = require('../support/matrix')

const register = { type: 'routing', folder: 'src/shop/pages', routeStyle: 'brackets' }
const pages = { dirs: register.folder }
const ROOT = register.folder
const SEED = Number(process.env.SEED ?? 11)
const RUNS = runsOf({ quick: 30, long: 150 })

const change = fc.record({
  kind: fc.oneof(
    {
      weight: 40,
      arbitrary: fc.constantFrom(
        'add',
        'add',
        'add',
        'edit',
        'edit',
        'rename',
        'delete',
        'move folder',
        'delete folder',
      ),
    },
    { weight: 3, arbitrary: fc.constantFrom('replace parent', 'point link', 'delete cache') },
  ),
  folder: fc.array(fc.constantFrom('a', 'b', '[id]'), { maxLength: 2 }).map((parts) => [ROOT, ...parts].join('/')),
  name: fc.constantFrom('index', 'a', 'b', 'c', 'd'),
  pick: fc.nat(),
  // Most changes follow at once, as in a branch switch.
  pause: fc.constantFrom(0, 0, 0, 0, 3, 15, 40, 150),
})

/** Puts a copy with one more page in the place of the folder above the pages: by moving it, or as a link where there are any. */
function replaceParent(app, step, asLink) {
  fs.cpSync(fs.realpathSync(app.at('src/shop')), app.at(`copy${step}`), { recursive: true })
  app.write({ [`copy${step}/pages/copied${step}.vue`]: sfc('copied') })
  app.move('src/shop', `old${step}`)
  if (asLink && HAS_LINKS) app.link('src/shop', app.at(`copy${step}`))
  else app.move(`copy${step}`, 'src/shop')
}

function apply(app, step, { kind, folder, name, pick }) {
  const files = fs
    .readdirSync(app.at(ROOT), { recursive: true })
    .filter((file) => file.endsWith('.vue'))
    .sort()
  const existing = `${ROOT}/${files[pick % files.length]}`
  const isSubfolder = folder !== ROOT && fs.existsSync(app.at(folder))
  const text = sfc(`page ${step}`, pick % 3 ? block(`{ meta: { step: ${step} } }`) : '')
  if (kind === 'replace parent' || kind === 'point link') replaceParent(app, step, kind === 'point link')
  else if (kind === 'delete cache') app.remove('node_modules/.cache')
  else if (kind === 'move folder' && isSubfolder) app.move(folder, `${ROOT}/moved${step}`)
  else if (kind === 'delete folder' && isSubfolder) app.remove(folder)
  else if (kind === 'edit' && files.length) app.write({ [existing]: text })
  else if (kind === 'rename' && files.length) app.move(existing, `${folder}/${name}.vue`)
  else if (kind === 'delete' && files.length) app.remove(existing)
  else app.write({ [`${folder}/${name}.vue`]: text })
}

/** The routes, each with the id that its page has in the bundle. */
async function summaryOf(built) {
  const read = async ({ component, children = [], ...fields }) => ({
    ...fields,
    id: (typeof component === 'function' ? (await component()).default : component).id,
    children: await Promise.all(children.map(read)),
  })
  return Promise.all(built.run().routes.map(read))
}

testOutsideWine.each([
  ['the loader alone', MARKER, { register }],
  ['a marker with chokidar', MARKER, { register, plugin: { watch: 'chokidar' } }],
  ['pages with context dependencies', PAGES, { plugin: { pages, watch: 'context' } }],
  ['pages with chokidar', PAGES, { plugin: { pages, watch: 'chokidar' } }],
])('%s: after random changes, the app is that of a clean build, and the builds stop', async (_, main, config) => {
  const app = createApp({ ...tree(ROOT, ['index.vue']), 'src/main.js': main })
  app.enter()
  const { until, idle, builds } = await app.watch(config)
  async function catchUp() {
    // The watcher gets its turn first, since reading a config puts a deleted loader file back.
    await sleep(100)
    const output = { path: app.at('clean'), library: { type: 'commonjs2' } }
    const clean = await summaryOf(await app.build({ ...config, output }))
    await until(async (built) => expect(await summaryOf(built)).toEqual(clean))
    return clean
  }
  for (const [step, next] of fc.sample(change, { seed: SEED, numRuns: RUNS, unbiased: true }).entries()) {
    apply(app, step, next)
    if (next.pause) await sleep(next.pause)
    // A later change would cover up one that was missed.
    if (step % 20 === 10) await catchUp()
  }

  const clean = await catchUp()
  expect(clean.length).toBeGreaterThan(3)
  await idle()
  expect(await summaryOf(builds.at(-1))).toEqual(clean)
})
