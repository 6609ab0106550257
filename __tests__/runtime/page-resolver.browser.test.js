const { openPage } = require('../support/browser')
const { serveFixture } = require('../support/browser-app')
const { ROUTERS } = require('../support/routers')
const { eventually, sleep } = require('../support/waiting')

const pageType = (name) => `<template><div>${name} {{ text }}
  <router-link v-for="to in ['/a', '/b', '/c', '/slow', '/failing', '/split/Post/Topic']" :key="to" :to="to" :id="to" />
</div></template><script>export default { props: ['text'] }</script>`

const ANSWERS = {
  '/api/a': { page: 'Topic', props: { text: 'one' } },
  '/api/b': { page: 'Topic', props: { text: 'two' } },
  '/api/c': 'Post',
  '/api/slow': { page: 'Post', props: { text: 'slow' } },
}

test.each(ROUTERS)('the page resolver on Router %i', async (router) => {
  const options = "{ type: 'modules', folder: 'src/types', extensions: ['vue'], importMode: 'async' }"
  const types = Object.fromEntries(['Topic', 'Post', 'Lost'].map((name) => [`src/types/${name}.vue`, pageType(name)]))
  const { url } = await serveFixture(
    'resolver.js',
    router,
    `rules: [{ enforce: 'pre', test: /app.js$/, loader: Register(${options}) }]`,
    types,
  )

  const page = await openPage('about:blank')
  let answerSlow
  await page.route('**/api/**', async (route) => {
    const { pathname } = new URL(route.request().url())
    if (pathname === '/api/slow') await new Promise((resolve) => (answerSlow = resolve))
    await route.fulfill(
      pathname === '/api/failing'
        ? { status: 500 }
        : { contentType: 'application/json', body: JSON.stringify(ANSWERS[pathname] ?? null) },
    )
  })
  const follow = (to) => page.dispatchEvent(`main [id="${to}"]`, 'click')
  const isAt = async (address, text) => {
    await page.shows(text, 'main')
    await eventually(() => expect(page.url()).toBe(url + address))
  }

  await page.goto(`${url}/a?x=1#top`)
  await isAt('/a?x=1#top', 'Topic one')
  await follow('/b')
  await isAt('/b', 'Topic two')
  await follow('/b')
  await follow('/c')
  await isAt('/c', /^Post\s*$/)
  await page.goBack()
  await isAt('/b', 'Topic two')
  await page.goBack()
  await isAt('/a?x=1#top', 'Topic one')
  await page.goForward()
  await isAt('/b', 'Topic two')

  await follow('/slow')
  await eventually(() => expect(answerSlow).toBeDefined())
  await isAt('/b', 'Topic two')
  await follow('/a')
  await isAt('/a', 'Topic one')
  const late = page.waitForResponse('**/api/slow')
  answerSlow()
  await late
  await sleep(200)
  await isAt('/a', 'Topic one')

  await follow('/split/Post/Topic')
  await isAt('/split/Post/Topic', 'Post main')
  await page.shows('Topic side', 'aside')
  await follow('/a')
  await page.shows(/^\s*$/, 'aside')
  expect(page.problems).toEqual([])

  await follow('/failing')
  await eventually(async () => expect(await page.evaluate(() => window.errors)).toEqual(['status 500']))
  await isAt('/a', 'Topic one')
  await page.goto(`${url}/nowhere`)
  await isAt('/nowhere', 'Lost')
})
