// node build-once.js <options as JSON>, in an app's folder: a cold build, and then some saves if asked for.
const fs = require('node:fs')
const path = require('node:path')
const { setTimeout: sleep } = require('node:timers/promises')
const { median } = require('./sampling')

const {
  entry,
  host = 'webpack',
  mode = 'development',
  saves = 0,
  plugin,
  chunkName,
  lazy,
} = JSON.parse(process.argv[2])
const bundler = host === 'rspack' ? require('@rspack/core').rspack : require('webpack')
const { VueLoaderPlugin } = require('vue-loader')

function createConfig() {
  const rules = [
    { test: /\.vue$/, loader: 'vue-loader', options: { experimentalInlineMatchResource: host === 'rspack' } },
  ]
  const plugins = [new VueLoaderPlugin()]
  if (entry === 'marker' || entry === 'virtual') {
    const { Register, VueRegistrationPlugin } = require('..')
    const routing = { type: 'routing', folder: 'src/pages', routeStyle: 'brackets', chunkName }
    if (entry === 'marker') rules.push({ enforce: 'pre', test: /marker\.js$/, loader: Register(routing) })
    plugins.push(new VueRegistrationPlugin({ pages: entry === 'virtual' ? { chunkName } : undefined, ...plugin }))
  }
  // With lazy compilation, the page that is saved stands for the one that is open in the browser.
  const experiments = lazy
    ? { lazyCompilation: { entries: false, test: (module) => !module.nameForCondition()?.endsWith(SAVED) } }
    : {}
  if (lazy) plugins.push(new bundler.HotModuleReplacementPlugin())
  return {
    mode,
    entry: `./src/${entry}.js`,
    cache: mode === 'development',
    module: { rules },
    plugins,
    experiments,
    performance: false,
  }
}

const SAVED = path.normalize('src/pages/section0/folder0/page1.vue')

async function main() {
  fs.rmSync('dist', { recursive: true, force: true })
  let onBuild
  const nextBuild = () => new Promise((resolve) => (onBuild = resolve))
  const done = (error, stats) => {
    const end = performance.now()
    if (error || stats.hasErrors()) throw error ?? new Error(stats.toString('errors-only'))
    onBuild(end)
  }

  const first = nextBuild()
  const start = performance.now()
  const compiler = bundler(createConfig())
  if (saves) compiler.watch({ aggregateTimeout: 5 }, done)
  else compiler.run(done)
  const cold = (await first) - start
  const bytes = fs.readdirSync('dist').reduce((sum, file) => sum + fs.statSync(`dist/${file}`).size, 0)

  const original = fs.readFileSync(SAVED, 'utf8')
  const times = []
  for (let count = 0; count < saves; count++) {
    await sleep(count ? 250 : 1500)
    const built = nextBuild()
    const saved = performance.now()
    fs.writeFileSync(SAVED, original.replace('</h1>', ` ${count}</h1>`))
    times.push((await built) - saved)
  }
  if (saves) fs.writeFileSync(SAVED, original)
  // The first saves warm the code of a rebuild up.
  console.log(JSON.stringify({ cold, bytes, save: median(times.slice(2)) }))
  process.exit()
}

main()
