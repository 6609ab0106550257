// Components on demand, as their files change.
const fs = require('node:fs')
const fc = require('fast-check')
const { createApp } = require('../support/app')
const { renderText, says } = require('../support/render')
const { sleep } = require('../support/waiting')
const { testOutsideWine } = require('../support/system')
const { parts, readsOn, root } = require('./on-demand-app')

const plugin = { components: true }

describe.each([3, 5])('with Router %i', (router) => {
  const reads = readsOn(router)
  const builtModules = ({ stats }) =>
    stats.toJson({ all: false, modules: true, cachedModules: false }).modules.filter(({ built }) => built)

  beforeEach(() => {
    // Vue remarks on each tag that has no component yet.
    for (const method of ['warn', 'error']) jest.spyOn(console, method).mockImplementation(() => {})
  })
  afterEach(() => jest.restoreAllMocks())

  testOutsideWine.each(['context', 'chokidar'])(
    'with %s, a change builds the files whose imports change, and no others',
    async (watch) => {
      const app = createApp(
        { ...root('<Shell/><Late/>'), ...parts({ Shell: 'shell<Inner/>', Inner: 'inner' }) },
        { router },
      )
      app.backdate()
      const { until, idle, builds } = await app.watch({ plugin: { ...plugin, watch } })
      async function rebuiltBy(change, text) {
        await idle()
        const before = builds.length
        change()
        await until((built) => (expect(builds.length).toBeGreaterThan(before), reads(text)(built)))
        const names = builds
          .slice(before)
          .flatMap(builtModules)
          .map(({ name }) => /(\w+)\.vue[^!]*$/.exec(name)[1])
        return [...new Set(names)].sort()
      }
      expect(await rebuiltBy(() => app.write(parts({ Spare: 'spare' })), 'shellinner')).toEqual([])
      expect(await rebuiltBy(() => app.write(parts({ 'a/Late': 'late' })), 'shellinnerlate')).toEqual(['Late', 'Root'])
      expect(await rebuiltBy(() => app.remove('src/components/Inner.vue'), 'shelllate')).toEqual(['Shell'])
    },
  )

  testOutsideWine('the disk cache follows components and resolvers, and keeps the rest', async () => {
    const app = createApp(
      { ...root('<Shell/><Late/><Kit/>'), ...parts({ Shell: 'shell' }), 'a.vue': says('a'), 'b.vue': says('b') },
      { router },
    )
    const cache = { type: 'filesystem', cacheDirectory: app.at('.cache'), buildDependencies: { defaultWebpack: [] } }
    const build = (kit) =>
      app.build({ cache, plugin: { components: { resolvers: [(name) => name === 'Kit' && app.at(kit)] } } })
    await sleep(50)
    await reads('shella')(await build('a.vue'))
    expect(builtModules(await build('a.vue'))).toEqual([])
    app.write(parts({ Late: 'late' }))
    await reads('shelllatea')(await build('a.vue'))
    await reads('shelllateb')(await build('b.vue'))
  })

  test('after random adds, moves and deletes, the app is that of a clean build', async () => {
    const app = createApp({ ...root('<Aa/>,<Bb/>,<Cc/>,<LazyDd/>'), ...parts({ Other: '' }) }, { router })
    const { until } = await app.watch({ plugin: { ...plugin, watch: router === 3 ? 'context' : 'chokidar' } })
    const change = fc.record({
      kind: fc.constantFrom('add', 'add', 'move', 'delete', 'move folder'),
      folder: fc.constantFrom('', 'x/', 'x/y/', 'z/'),
      name: fc.constantFrom('Aa', 'Bb', 'Cc', 'Dd'),
      pick: fc.nat(),
      pause: fc.constantFrom(0, 0, 5, 40, 150),
    })
    const texts = new Set()
    for (const [step, { kind, folder, name, pick, pause }] of fc
      .sample(change, { seed: Number(process.env.SEED ?? 3), numRuns: 60, unbiased: true })
      .entries()) {
      const files = fs
        .readdirSync(app.at('src/components'), { recursive: true })
        .filter((file) => /[a-d]\.vue$/.test(file))
        .sort()
      const [existing, target] = [`src/components/${files[pick % files.length]}`, `src/components/${folder}${name}.vue`]
      if (kind === 'move folder' && fs.existsSync(app.at('src/components/x')))
        app.move('src/components/x', `src/components/m${step}`)
      else if (kind === 'move' && files.length) app.move(existing, target)
      else if (kind === 'delete' && files.length) app.remove(existing)
      else app.write({ [target]: says(step) })
      await sleep(pause)
      if (step % 10 < 9) continue
      const clean = await app.build({ plugin, output: { path: app.at('clean'), library: { type: 'commonjs2' } } })
      const text = await renderText(router, clean.run().Root)
      await until(reads(text))
      texts.add(text)
    }
    expect(texts.size).toBeGreaterThan(3)
  })
})
