// node bench/run.js [section ...]
const assert = require('node:assert')
const fs = require('node:fs')
const path = require('node:path')
const os = require('node:os')
const {
  createApp,
  createComponentApp,
  createGlobalsApp,
  createSourceApp,
  createTableApp,
  createViewApp,
} = require('./apps')
const { median, sample, samplePairs } = require('./sampling')
const { INPUTS } = require('./shortcut-once')

const SAVES = 11
const round = (value, digits = 0) => Number(value.toFixed(digits))

const rangeOf = (values, digits) => `${round(Math.min(...values), digits)} to ${round(Math.max(...values), digits)}`

function print(title, results, columns) {
  console.log(`\n${title}`)
  console.table(Object.fromEntries(Object.entries(results).map(([label, result]) => [label, columns(result, label)])))
}

const printRatios = (title, results) =>
  print(title, results, (ratios) => ({ ratio: round(median(ratios), 3), range: rangeOf(ratios, 3) }))

async function generate(size, names, rounds, shape) {
  const results = await sample(
    'generate-once.js',
    Object.fromEntries(names.map((name) => [name, [createApp(size, shape), name]])),
    rounds,
  )
  for (const [name, { pages }] of Object.entries(results)) assert.equal(pages, size, `${name} lost pages`)
  return results
}

function appFor(size, { entry, plugin, unplugin }, copy) {
  if (entry === 'globals' || entry === 'by-hand') return createGlobalsApp(size)
  if (entry === 'parts') return createComponentApp(size, { handWritten: !plugin && !unplugin, copy })
  return createApp(size, { handWritten: entry === 'table' || entry === 'computed', copy })
}

/** Each contender is a size and its options. The first is the one that the others are compared with. */
async function compare(title, script, contenders, rounds, measures) {
  const runs = Object.entries(contenders).map(([label, [size, options]]) => [
    label,
    [appFor(size, options), JSON.stringify(options)],
  ])
  const results = await sample(script, Object.fromEntries(runs), rounds)
  const [base] = Object.values(results)
  print(title, results, (result) =>
    Object.fromEntries(
      measures.flatMap((key) => [
        [key, round(result[key])],
        ...(rounds > 1 && key === measures[0] ? [['range', rangeOf(result.runs.map((run) => run[key]))]] : []),
        [`${key} ratio`, round(result[key] / base[key], 3)],
      ]),
    ),
  )
}

const serve = (title, contenders, rounds) =>
  compare(title, 'serve-once.js', contenders, rounds, ['start', 'visit', 'save', 'mb'])
const each = (size, shared, contenders) =>
  Object.fromEntries(Object.entries(contenders).map(([label, options]) => [label, [size, { ...shared, ...options }]]))

const TYPES = { dts: 'src/types.d.ts' }
const SMALL = { entry: 'table' }
const OWN = { plugin: { lazyCompilation: true } }
const LAZY = { entry: 'virtual', plugin: { ...TYPES, lazyCompilation: true } }
const COMPONENTS = {
  'hand-written': {},
  'on demand': { plugin: { components: true } },
  'unplugin-vue-components': { unplugin: true },
}

const sections = {
  async own() {
    for (const host of ['webpack', 'rspack']) {
      const tables = { 'hand-written': 'table', 'one computed request': 'computed' }
      const contenders = Object.entries(tables).flatMap(([label, entry]) => [
        [`1,000 pages, ${label}`, [1000, { ...OWN, entry, host }]],
        [`1,000 pages, ${label}, the host's own`, [1000, { entry, hostLazy: true, host }]],
      ])
      const small = { '10 pages, hand-written': [10, { ...SMALL, host }] }
      await serve(`lazyCompilation on ${host}`, { ...small, ...Object.fromEntries(contenders) }, 3)
    }
  },

  async lazy() {
    for (const host of ['webpack', 'rspack']) {
      const contenders = { '1,000 pages': [1000, { ...LAZY, host }], '10,000 pages': [10_000, { ...LAZY, host }] }
      await serve(`~pages with lazyCompilation on ${host}`, contenders, 3)
    }
  },

  vite: () => serve('Vite with Vue Router 5', { '1,000 pages': [1000, { host: 'vite' }] }, 3),

  async search() {
    const results = {}
    for (const host of ['webpack', 'rspack']) {
      const run = (plugin, copy) => [
        createSourceApp(5000, copy),
        JSON.stringify({ entry: 'sources', host, plugin, served: true }),
      ]
      results[host] = await samplePairs('build-once.js', [run({}, 0), run(OWN.plugin, 1)], 'cold', 8)
    }
    printRatios(
      'Cold builds of 5,000 source files with lazyCompilation, each at the same moment as one without',
      results,
    )
  },

  async eager() {
    const contenders = {
      'hand-written': SMALL,
      '~pages': { entry: 'virtual', plugin: TYPES },
    }
    for (const host of ['webpack', 'rspack']) await serve(`1,000 pages on ${host}`, each(1000, { host }, contenders), 3)
  },

  library() {
    const contenders = {
      '10 pages, hand-written': [10, { ...SMALL, library: true }],
      '1,000 pages, lazyCompilation': [1000, { ...LAZY, library: true }],
    }
    return serve("One import from Element Plus's index, on webpack", contenders, 3)
  },

  async components() {
    // On a shared machine, builds taken in turn differ by more than the few percent that are in question.
    const run = (options, copy) => [
      appFor(1000, { entry: 'parts', ...options }, copy),
      JSON.stringify({ entry: 'parts', ...options }),
    ]
    const results = {}
    for (const [label, options] of Object.entries(COMPONENTS))
      results[label] = await samplePairs('build-once.js', [run({}), run(options, 1)], 'cold', 5)
    printRatios('Cold builds of 1,000 components, each at the same moment as a hand-written one', results)
    await compare('Saves', 'build-once.js', each(1000, { entry: 'parts', saves: SAVES }, COMPONENTS), 3, [
      'save',
      'cold',
    ])
    await compare('Bundles', 'build-once.js', each(1000, { entry: 'parts', mode: 'production' }, COMPONENTS), 1, [
      'bytes',
    ])
  },

  async globals() {
    const markers = (plugin) => ({
      'on demand': { entry: 'globals', importMode: 'on-demand', plugin },
      eager: { entry: 'globals', importMode: 'sync', plugin },
    })
    const sizes = each(300, { mode: 'production' }, { 'five imports by hand': { entry: 'by-hand' }, ...markers({}) })
    await compare('Gzipped first load with 300 globals, of which five show', 'build-once.js', sizes, 1, ['firstLoad'])
    for (const host of ['webpack', 'rspack']) {
      const contenders = {
        '10 pages, no globals': [10, { ...SMALL, host }],
        ...each(300, { host }, markers(OWN.plugin)),
      }
      await serve(`300 globals with lazyCompilation on ${host}`, contenders, 5)
    }
  },

  async views() {
    const run = (plugin, copy) => [
      createViewApp(500, { handWritten: !plugin, copy }),
      JSON.stringify({ entry: 'views', plugin }),
    ]
    const ratios = await samplePairs('build-once.js', [run(), run({ components: true }, 1)], 'cpu', 5)
    printRatios('CPU time of cold builds of 500 views that each use five of 100 components', { 'on demand': ratios })
  },

  size() {
    const contenders = { 'hand-written': SMALL, '~pages': { entry: 'virtual', plugin: {} } }
    return compare(
      'Production bundles of 1,000 pages',
      'build-once.js',
      each(1000, { mode: 'production' }, contenders),
      1,
      ['bytes'],
    )
  },

  async shortcuts() {
    const results = {}
    for (const input of INPUTS) {
      const ways = ['quick', 'parser'].map((way) => [way, [__dirname, JSON.stringify([input, way])]])
      results[input] = await sample('shortcut-once.js', Object.fromEntries(ways), 5)
      assert.equal(results[input].quick.missed + results[input].parser.missed, 0, `${input}: some were not read`)
    }
    print('Reading without a parser, in ms', results, ({ quick, parser }) => ({
      quick: round(quick.ms),
      parser: round(parser.ms),
    }))
  },

  async watchers() {
    const modes = Object.fromEntries(
      ['context', 'chokidar'].map((watch) => [watch, { entry: 'virtual', plugin: { watch } }]),
    )
    for (const size of [10, 30, 100])
      await compare(
        `Watching ${size} pages`,
        'build-once.js',
        each(size, { saves: SAVES }, { 'hand-written': SMALL, ...modes }),
        3,
        ['save'],
      )
  },

  async idle() {
    const root = createApp(10, { copy: 'idle' })
    for (let n = 0; n < 10_000; n++)
      fs.mkdirSync(path.join(root, `src/pages/empty${n % 100}/${n}`), { recursive: true })
    const runs = ['context', 'chokidar'].map((watch) => [
      watch,
      [root, JSON.stringify({ entry: 'virtual', plugin: { watch }, idle: true })],
    ])
    print(
      'An idle watcher, 10,000 folders',
      await sample('build-once.js', Object.fromEntries(runs), 1),
      ({ idle }) => ({
        '% of a core': round(idle * 100, 2),
      }),
    )
  },

  async peers() {
    for (const [title, names, shape] of [
      ['route blocks', ['routes', 'Vue Router 5', 'vite-plugin-pages'], {}],
      ['definePage', ['routes', 'Vue Router 5'], { defined: true }],
    ]) {
      const results = await generate(1000, names, 7, shape)
      print(`Generating 1,000 routes, with ${title}`, results, ({ ms }) => ({
        ms: round(ms),
        ratio: round(ms / results.routes.ms, 1),
      }))
    }
  },

  async growth() {
    const names = ['list and read', 'routes', 'routes for Router 3', 'components']
    const [small, large] = [await generate(1000, names, 7), await generate(10_000, names, 7)]
    print('From 1,000 to 10,000 files', large, ({ ms, mb }, name) => ({
      '1,000 ms': round(small[name].ms),
      '10,000 ms': round(ms),
      'extra MB': round(mb),
    }))
    const below = await generate(20_000, ['routes', 'routes for Router 3'], 3, { below: '[lang]/' })
    print('20,000 pages below [lang].vue', below, ({ ms }) => ({
      ms: round(ms),
      ratio: round(ms / below.routes.ms, 2),
    }))
    const yaml = await sample('yaml-once.js', { 'one long list': [createApp(1, { copy: 'yaml' }), ''] }, 3)
    print('A YAML block of 0.9 MB', yaml, ({ ms, mb, isRefused }) => ({
      ms: round(ms),
      MB: round(mb),
      refused: !!isRefused,
    }))
  },

  async check() {
    const runs = [
      ...[1000, 10_000].map((size) => [`${size} pages`, [createApp(size, { links: 5 }), '']]),
      ['10000 hand-written records', [createTableApp(10_000, 1), '']],
      ['the same, in a circle of 10000 imports', [createTableApp(10_000, 10_000), '']],
    ]
    print('vue-registration check', await sample('check-once.js', Object.fromEntries(runs), 5), ({ ms, links }) => ({
      ms: round(ms),
      links,
    }))
  },
}

async function main(asked) {
  for (const name of asked) assert(name in sections, `The sections are: ${Object.keys(sections).join(', ')}`)
  console.log(`${os.cpus()[0].model}, ${os.availableParallelism()} cores, Node ${process.version}, ${os.type()}`)
  for (const name of asked.length ? asked : Object.keys(sections)) await sections[name]()
}

main(process.argv.slice(2))
