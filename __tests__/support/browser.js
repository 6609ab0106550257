const fs = require('node:fs')
const path = require('node:path')
const { chromium } = require('playwright-core')
const { onCleanup } = require('./cleanup')
const { eventually } = require('./waiting')

function findChromium() {
  // Nearly every test starts a browser, and the headless shell starts with a quarter of the work.
  const names = ['chromium-headless-shell', 'chromium', 'chromium-browser', 'google-chrome']
  const folders = process.env.PATH.split(path.delimiter)
  const candidates = names.flatMap((name) => folders.map((folder) => path.join(folder, name)))
  const found = candidates.find((file) => fs.existsSync(file))
  if (!found) throw new Error('The browser tests need Chromium on PATH. On Debian: apt-get install chromium')
  return found
}

/** A page, with `problems`: what it has thrown, or logged as an error or a warning. */
async function openPage(url) {
  const browser = await chromium.launch({ executablePath: findChromium(), args: ['--disable-gpu', '--disable-quic'] })
  onCleanup(() => browser.close())
  const page = await browser.newPage()
  page.setDefaultTimeout(15_000)
  const problems = []
  page.on('pageerror', (error) => problems.push(error.message))
  page.on('console', (message) => {
    if (/error|warning/.test(message.type())) problems.push(message.text())
  })
  await page.goto(url)
  const shows = (text, selector = 'body') =>
    eventually(async () => expect(await page.innerText(selector)).toMatch(text))
  return Object.assign(page, { problems, shows })
}

module.exports = { openPage }
