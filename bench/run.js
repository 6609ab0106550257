// node bench/run.js [section ...]
const assert = require('node:assert')
const os = require('node:os')
const { createApp } = require('./apps')
const { sample } = require('./sampling')

const SAVES = 11
const round = (value, digits = 0) => Number(value.toFixed(digits))

function print(title, results, columns) {
  console.log(`\n${title}`)
  console.table(Object.fromEntries(Object.entries(results).map(([label, result]) => [label, columns(result, label)])))
}

function generate(size, names, rounds, shape) {
  const results = sample(
    'generate-once.js',
    Object.fromEntries(names.map((name) => [name, [createApp(size, shape), name]])),
    rounds,
  )
  for (const [name, { pages }] of Object.entries(results)) assert.equal(pages, size, `${name} lost pages`)
  return results
}

/** The first contender is the one that the others are compared with. */
function build(title, size, contenders, rounds, shared = { saves: SAVES }) {
  const runs = Object.entries(contenders).map(([label, options]) => {
    const handWritten = options.entry === 'table' || options.entry === 'unnamed'
    return [label, [createApp(size, { handWritten }), JSON.stringify({ ...shared, ...options })]]
  })
  const results = sample('build-once.js', Object.fromEntries(runs), rounds)
  const [base] = Object.values(results)
  const measures =
    shared.mode === 'production' ? { bytes: 'bytes' } : { cold: 'cold ms', ...(shared.saves && { save: 'save ms' }) }
  print(title, results, (result) =>
    Object.fromEntries(
      Object.entries(measures).flatMap(([key, heading]) => [
        [heading, round(result[key])],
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
  peers() {
    for (const size of [100, 1000]) {
      const results = generate(size, ['routes', 'Vue Router 5', 'vite-plugin-pages'], 7)
      print(`Generating ${size} routes`, results, ({ ms }) => ({
        ms: round(ms),
        ratio: round(ms / results.routes.ms, 1),
      }))
    }
  },

  growth() {
    for (const flat of [false, true]) {
      const names = ['list and read', 'routes', 'routes for Router 3', 'components']
      const [small, large] = [1000, 10_000].map((size) => generate(size, names, 11, { flat }))
      print(`From 1,000 to 10,000 files, ${flat ? 'in one folder' : 'ten to a folder'}`, large, ({ ms, mb }, name) => ({
        '1,000 ms': round(small[name].ms),
        '10,000 ms': round(ms),
        growth: round(ms / small[name].ms, 1),
        'to list and read': round(ms / large['list and read'].ms, 2),
        'extra MB': round(mb),
      }))
    }
  },

  builds: () => build('Development builds of 1,000 pages', 1000, DEFAULTS, 7),

  size() {
    const contenders = {
      ...DEFAULTS,
      'hand-written, no chunk names': { entry: 'unnamed' },
      'chunkName: false': { entry: 'virtual', chunkName: false },
    }
    build('Production bundles of 1,000 pages', 1000, contenders, 1, { mode: 'production' })
  },

  watchers() {
    const modes = ['context', 'chokidar'].map((watch) => [watch, { entry: 'virtual', plugin: { watch } }])
    for (const size of [10, 30, 100, 300]) {
      build(`Watching ${size} pages`, size, { 'hand-written': { entry: 'table' }, ...Object.fromEntries(modes) }, 3)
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
    build('Options for a large app, 1,000 pages', 1000, { ...bases, ...Object.fromEntries(contenders) }, 3)
  },
}

console.log(`${os.cpus()[0].model}, ${os.availableParallelism()} cores, Node ${process.version}, ${os.type()}`)
const asked = process.argv.slice(2)
for (const name of asked) assert(name in sections, `The sections are: ${Object.keys(sections).join(', ')}`)
for (const name of asked.length ? asked : Object.keys(sections)) sections[name]()
