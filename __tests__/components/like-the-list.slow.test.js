// A marker, eager or on demand, makes an app render and warn as it does with the hand-written list.
const fc = require('fast-check')
const { Register } = require('../..')
const { createApp } = require('../support/app')
const { runsOf } = require('../support/matrix')
const { freshVue2 } = require('../support/fresh-vue')
const { filesOf, randomApp } = require('./random-apps')

const seed = Number(process.env.SEED ?? 1)
const APPS = fc.sample(randomApp, { seed, numRuns: runsOf({ quick: 12, long: 60 }) })
const idOf = (n) => `a${n}`

/** Runs an entry, and renders its pages: first with the tags that templates name, then with computed names too. */
async function observe(vue, run) {
  const Vue = vue === 2 ? freshVue2('dev') : require('vue')
  const [seen, state] = [[], { made: [], showsComputed: false }]
  let page
  const root = { render: (h) => (vue === 2 ? h(page, { props: { depth: 2 } }) : Vue.h(page, { depth: 2 })) }
  root.beforeCreate = function () {
    Object.assign(this, state)
  }
  Object.assign(globalThis, { testedVue: Vue, root })
  for (const method of ['warn', 'error'])
    jest.spyOn(console, method).mockImplementation((text) => seen.push(String(text).split('\n')[0]))
  try {
    const { app, routes } = run()
    const render = () =>
      vue === 2
        ? require('vue-server-renderer/build.dev.js').createRenderer().renderToString(new Vue(root))
        : require('vue/server-renderer').renderToString(app)
    for (state.showsComputed of [false, true]) {
      for (const route of routes) {
        page = typeof route === 'function' ? (await route()).default : route
        state.made = []
        const html = render()
        if (!state.showsComputed) seen.push(`at the first render: ${state.made}`)
        seen.push(await html)
      }
    }
    // Vue 3 remarks on each render of an app after the first.
    return seen.filter((text) => !text.includes('App already provides'))
  } finally {
    jest.restoreAllMocks()
    for (const name of ['testedVue', 'root', 'setup']) delete globalThis[name]
  }
}

describe.each([
  [2, 'development'],
  [2, 'production'],
  [3, 'development'],
  [3, 'production'],
])(`on Vue %i, in %s, with the seed ${seed}`, (vue, mode) => {
  const files = APPS.flatMap((app, n) =>
    Object.entries(filesOf(app, idOf(n), vue)).map(([file, text]) => [`src/${idOf(n)}/${file}`, text]),
  )

  /** Builds all apps at once, and returns what each entry does. */
  async function observeAll(entries, importMode) {
    const app = createApp(Object.fromEntries(files), { router: vue === 2 ? 3 : 5 })
    const names = entries.flatMap((entry) => APPS.map((_, n) => [idOf(n), entry]))
    const built = await app.build({
      mode,
      entry: Object.fromEntries(names.map(([id, entry]) => [`${id}-${entry}`, `./src/${id}/${entry}.js`])),
      externals: { vue: 'var globalThis.testedVue' },
      optimization: { minimize: false },
      plugin: importMode === 'on-demand' ? {} : undefined,
      rules: APPS.map((_, n) => ({
        enforce: 'pre',
        test: new RegExp(`${idOf(n)}[\\\\/]marked`),
        loader: Register({ type: 'component', folder: `src/${idOf(n)}/parts`, replace: '//<component>', importMode }),
      })),
    })
    expect(built.warnings).toBe('')
    const observed = Object.fromEntries(entries.map((entry) => [entry, {}]))
    for (const [id, entry] of names)
      observed[entry][id] = await observe(vue, () => built.run(`${id}-${entry}`)).catch((error) => `threw ${error}`)
    return observed
  }

  test('`sync` and `on-demand` are like the list', async () => {
    const { list, marked } = await observeAll(['list', 'marked'], 'sync')
    expect(Object.values(list).filter((seen) => !Array.isArray(seen))).toEqual([])
    const { marked: onDemand } = await observeAll(['marked'], 'on-demand')
    expect({ sync: marked, onDemand }).toEqual({ sync: list, onDemand: list })
  }, 300_000)
})
