// node build-once.js <options as JSON>, in an app's folder: a cold build, and then some saves if asked for.
const fs = require('node:fs')
const path = require('node:path')
const { setTimeout: sleep } = require('node:timers/promises')
const { gzipSync } = require('node:zlib')
const createConfig = require('./config')
const { median } = require('./sampling')

const options = JSON.parse(process.argv[2])
const { saves = 0, idle, entry, served, host } = options
const bundler = require(host === 'rspack' ? '@rspack/core' : 'webpack')
const SAVED = path.normalize(
  entry === 'parts' ? 'src/components/group0/Part1.vue' : 'src/pages/section0/folder0/page1.vue',
)
const IDLE_MS = 10_000

async function idleShare() {
  await sleep(8000)
  const before = process.cpuUsage()
  await sleep(IDLE_MS)
  const { user, system } = process.cpuUsage(before)
  return (user + system) / 1000 / IDLE_MS
}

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
  const config = await createConfig(options)
  if (served) {
    // As under a dev server, which asks for the middleware.
    void config.plugins.at(-1).middleware
    config.plugins.push(new bundler.HotModuleReplacementPlugin())
  }
  const compiler = bundler(config)
  if (saves || idle || served) compiler.watch({ aggregateTimeout: 5 }, done)
  else compiler.run(done)
  const cold = (await first) - start
  const { user, system } = process.cpuUsage()
  const bytes = fs.readdirSync('dist').reduce((sum, file) => sum + fs.statSync(`dist/${file}`).size, 0)

  const original = saves && fs.readFileSync(SAVED, 'utf8')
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
  console.log(
    JSON.stringify({
      cold,
      cpu: (user + system) / 1000,
      bytes,
      firstLoad: gzipSync(fs.readFileSync('dist/main.js')).length,
      save: median(times.slice(2)),
      idle: idle && (await idleShare()),
    }),
  )
  process.exit()
}

main()
