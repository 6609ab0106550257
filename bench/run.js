// node bench/run.js [section ...]
const assert = require('node:assert')
const os = require('node:os')
const { createApp } = require('./apps')
const { median, sample, samplePairs } = require('./sampling')

const SAVES = 11
const round = (value, digits = 0) => Number(value.toFixed(digits))

const rangeOf = (values, digits) => `${round(Math.min(...values), digits)} to ${round(Math.max(...values), digits)}`

function print(title, results, columns) {
  console.log(`\n${title}`)
  console.table(Object.fromEntries(Object.entries(results).map(([label, result]) => [label, columns(result, label)])))
}

async function generate(size, names, rounds, shape) {
  const results = await sample(
    'generate-once.js',
    Object.fromEntries(names.map((name) => [name, [createApp(size, shape), name]])),
    rounds,
  )
  for (const [name, { pages }] of Object.entries(results)) assert.equal(pages, size, `${name} lost pages`)
  return results
}

/** The first contender is the one that the others are compared with. */
async function build(title, size, contenders, rounds, shared = { saves: SAVES }) {
  const runs = Object.entries(contenders).map(([label, options]) => {
    const handWritten = options.entry === 'table' || options.entry === 'unnamed'
    return [label, [createApp(size, { handWritten }), JSON.stringify({ ...shared, ...options })]]
  })
  const results = await sample('build-once.js', Object.fromEntries(runs), rounds)
  const [base] = Object.values(results)
  const measures =
    shared.mode === 'production' ? { bytes: 'bytes' } : { cold: 'cold ms', ...(shared.saves && { save: 'save ms' }) }
  print(title, results, (result) =>
    Object.fromEntries(
      Object.entries(measures).flatMap(([key, heading]) => [
        [heading, round(result[key])],
        ...(rounds > 1 ? [[`${key} range`, rangeOf(result.runs.map((run) => run[key]))]] : []),
        [`${key} ratio`, round(result[key] / base[key], 3)],
      ]),
    ),
  )
}

const DEFAULTS = {
  'hand-written': { entry: 'table' },
  marker: { entry: 'marker' },
  'virtual module': { entry: 'virtual' },
}

const sections = {
  async peers() {
    for (const size of [100, 1000]) {
      const results = await generate(size, ['routes', 'Vue Router 5', 'vite-plugin-pages'], 7)
      print(`Generating ${size} routes`, results, ({ ms }) => ({
        ms: round(ms),
        ratio: round(ms / results.routes.ms, 1),
      }))
    }
  },

  async growth() {
    for (const flat of [false, true]) {
      const names = ['list and read', 'routes', 'routes for Router 3', 'components']
      const small = await generate(1000, names, 11, { flat })
      const large = await generate(10_000, names, 11, { flat })
      print(`From 1,000 to 10,000 files, ${flat ? 'in one folder' : 'ten to a folder'}`, large, ({ ms, mb }, name) => ({
        '1,000 ms': round(small[name].ms),
        '10,000 ms': round(ms),
        growth: round(ms / small[name].ms, 1),
        'to list and read': round(ms / large['list and read'].ms, 2),
        'extra MB': round(mb),
      }))
    }
  },

  builds: () => build('Development builds of 1,000 pages', 1000, DEFAULTS, 9),

  // On a shared machine, builds taken in turn differ by more than the few percent that are in question.
  async pairs() {
    const run = (options, shape) => [createApp(1000, shape), JSON.stringify({ ...options, saves: 1 })]
    const base = run(DEFAULTS['hand-written'], { handWritten: true })
    const results = {}
    for (const [label, options] of Object.entries(DEFAULTS)) {
      const other = run(options, { handWritten: options.entry === 'table', copy: 1 })
      results[label] = await samplePairs('build-once.js', [base, other], 'cold', 7)
    }
    print('Cold builds of 1,000 pages, each at the same moment as a hand-written one', results, (ratios) => ({
      ratio: round(median(ratios), 3),
      range: rangeOf(ratios, 3),
    }))
  },

  size() {
    const contenders = {
      ...DEFAULTS,
      'hand-written, no chunk names': { entry: 'unnamed' },
      'chunkName: false': { entry: 'virtual', chunkName: false },
    }
    return build('Production bundles of 1,000 pages', 1000, contenders, 1, { mode: 'production' })
  },

  async watchers() {
    const modes = ['context', 'chokidar'].map((watch) => [watch, { entry: 'virtual', plugin: { watch } }])
    for (const size of [10, 30, 100, 300]) {
      await build(
        `Watching ${size} pages`,
        size,
        { 'hand-written': { entry: 'table' }, ...Object.fromEntries(modes) },
        3,
      )
    }
  },

  options() {
    const variants = {
      "chunkName: 'folder'": { chunkName: 'folder' },
      lazyCompilation: { lazy: true },
      Rspack: { host: 'rspack' },
    }
    const contenders = Object.entries(variants).flatMap(([label, options]) =>
      ['marker', 'virtual'].map((entry) => [`${label}, ${entry}`, { entry, ...options }]),
    )
    const bases = { 'hand-written': { entry: 'table' }, 'Rspack, hand-written': { entry: 'table', host: 'rspack' } }
    return build('Options for a large app, 1,000 pages', 1000, { ...bases, ...Object.fromEntries(contenders) }, 3)
  },
}

async function main(asked) {
  for (const name of asked) assert(name in sections, `The sections are: ${Object.keys(sections).join(', ')}`)
  console.log(`${os.cpus()[0].model}, ${os.availableParallelism()} cores, Node ${process.version}, ${os.type()}`)
  for (const name of asked.length ? asked : Object.keys(sections)) await sections[name]()
}

main(process.argv.slice(2))
