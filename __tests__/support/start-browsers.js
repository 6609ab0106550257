const fs = require('node:fs')
const path = require('node:path')
const { chromium } = require('playwright-core')

function findChromium() {
  const names = ['chromium-headless-shell', 'chromium', 'chromium-browser', 'google-chrome']
  const folders = process.env.PATH.split(path.delimiter)
  const candidates = names.flatMap((name) => folders.map((folder) => path.join(folder, name)))
  const found = candidates.find((file) => fs.existsSync(file))
  if (!found) throw new Error('The browser tests need Chromium on PATH. On Debian: apt-get install chromium')
  return found
}

/** Starts a browser for each of Jest's workers, and leaves their addresses in the environment. */
module.exports = async ({ maxWorkers }) => {
  const launch = () =>
    chromium.launchServer({
      executablePath: findChromium(),
      host: '127.0.0.1',
      args: ['--disable-gpu', '--disable-quic'],
    })
  globalThis.browsers ??= await Promise.all(Array.from({ length: maxWorkers }, launch))
  process.env.BROWSER_ENDPOINTS = globalThis.browsers.map((browser) => browser.wsEndpoint()).join(' ')
}
