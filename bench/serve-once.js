// node serve-once.js <options as JSON>, in an app's folder: what a developer waits for, as seen in Chromium.
const { execFileSync, spawn } = require('node:child_process')
const fs = require('node:fs')
const path = require('node:path')
const { setTimeout: sleep } = require('node:timers/promises')
const { pathToFileURL } = require('node:url')
const { chromium } = require('playwright-core')
const { freePort } = require('../__tests__/support/free-port')
const { median } = require('./sampling')

const options = JSON.parse(process.argv[2])
const { host = 'webpack' } = options
const addressOf = (n) => `/section0/folder0/page${n}`
const SAVED = `src/pages${addressOf(5)}.vue`

/** Gives the command that serves the app. */
function configure(port) {
  const server = { host: '127.0.0.1', port }
  for (const file of ['src/types.d.ts', '.vite']) fs.rmSync(file, { recursive: true, force: true })
  const from = (request) => JSON.stringify(pathToFileURL(require.resolve(request)).href)
  fs.writeFileSync(
    `${host}.config.mjs`,
    host === 'vite'
      ? `import vue from ${from('@vitejs/plugin-vue')}\nimport router from 'vue-router/vite'
        export default { cacheDir: '.vite', plugins: [router(), vue()], server: ${JSON.stringify(server)} }`
      : `import createConfig from ${from('./config')}
        export default { ...(await createConfig(${JSON.stringify(options)})), devServer: ${JSON.stringify(server)} }`,
  )
  return [path.join(__dirname, host === 'webpack' ? '..' : '.', 'node_modules/.bin', host), 'serve']
}

async function timed(action) {
  const start = performance.now()
  await action()
  return performance.now() - start
}

async function main() {
  const port = await freePort('127.0.0.1')
  const command = configure(port)
  const browser = await chromium.launch({
    executablePath: execFileSync('which', ['chromium'], { encoding: 'utf8' }).trim(),
  })
  const page = await browser.newPage()
  page.setDefaultTimeout(180_000)
  const shown = (text) =>
    page.waitForFunction(`document.querySelector('h1')?.textContent === '${text}'`, null, { polling: 5 })
  const original = fs.readFileSync(SAVED, 'utf8')
  const server = spawn(process.execPath, command, { stdio: 'ignore' })
  try {
    const url = `http://127.0.0.1:${port}/`
    const start = await timed(async () => {
      while (!(await fetch(url).catch(() => false))) {
        if (server.exitCode !== null) throw new Error(`${command.join(' ')} failed`)
        await sleep(20)
      }
      await page.goto(`${url}#${addressOf(0)}`, { waitUntil: 'commit' })
      await shown('Page 0')
    })
    const [visits, saves] = [[], []]
    for (let n = 1; n <= 5; n++) {
      await sleep(500)
      visits.push(
        await timed(() => page.evaluate(`void router.push('${addressOf(n)}')`).then(() => shown(`Page ${n}`))),
      )
    }
    for (let n = 0; n < 7; n++) {
      await sleep(500)
      saves.push(
        await timed(() => (fs.writeFileSync(SAVED, original.replace('Page 5<', `Edit ${n}<`)), shown(`Edit ${n}`))),
      )
    }
    const mb = Number(execFileSync('ps', ['-o', 'rss=', '-p', server.pid])) / 1024
    console.log(JSON.stringify({ start, visit: median(visits), save: median(saves), mb }))
  } finally {
    server.kill('SIGKILL')
    fs.writeFileSync(SAVED, original)
    fs.utimesSync(SAVED, 1e9, 1e9)
    await browser.close()
  }
}

main()
