const { chromium } = require('playwright-core')
const { onCleanup } = require('./cleanup')
const { eventually } = require('./waiting')

/** A page, with `problems`: what it has thrown, or logged as an error or a warning. */
async function openPage(url) {
  // The browser is the worker's. Each connection has its own contexts, which end with it.
  const browser = await chromium.connect(process.env.BROWSER_ENDPOINTS.split(' ')[process.env.JEST_WORKER_ID - 1])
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
