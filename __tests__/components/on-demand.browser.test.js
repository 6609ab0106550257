const { openPage } = require('../support/browser')
const { serveFixture } = require('../support/browser-app')
const { copyExample, serve } = require('../support/dev-server')
const { openApp } = require('../lazy/lazy-app')
const { says } = require('../support/render')

test('examples/on-demand has Element Plus with its styles, directives, and a lazy component', async () => {
  const page = await openPage((await serve(copyExample('on-demand'))).url)
  await page.shows('€89.00')
  expect(await page.evaluate(() => document.activeElement.placeholder)).toBe('Size')
  expect(await page.$eval('.el-button', (button) => getComputedStyle(button).backgroundColor)).toBe('rgb(64, 158, 255)')
  await page.click('text=Order')
  await page.waitForSelector('.el-loading-mask')
  await page.click('nav >> text=Sales')
  await page.click('text=Show the chart')
  await page.shows(/40%\s*75%/)
  expect(page.problems).toEqual([])
})

test.each([3, 5])(
  'on Router %i, tags, components and directives reach the open page with no reload',
  async (router) => {
    const directive = (text) => `export default (element) => (element.textContent = '${text}')`
    const app = await serveFixture(
      'lazy.js',
      router,
      'plugins: [new VueRegistrationPlugin({ components: true, lazyCompilation: true })]',
      {
        'src/pages/a.vue': says('page'),
        'src/components/Early.vue': says('early'),
        'src/components/Own.vue': says(
          '<b v-stamp/>',
          "<script>export default { mixins: [{ directives: { stamp: (element) => (element.textContent = 'own') } }] }</script>",
        ),
        'src/components/Plain.vue': `<template${router === 3 ? ' functional' : ''}><u><Early/><b v-stamp/></u></template>`,
        'src/directives/stamp.js': directive('first'),
      },
    )
    const page = await openApp(`${app.url}/a`, 'page')
    app.write({ 'src/pages/a.vue': says('<Early/>,<late-part/>,<b v-stamp/>,<Own/>,<Plain/>') })
    await page.shows('early,,first,own,earlyfirst')
    app.write({ 'src/components/new/LatePart.vue': says('late') })
    await page.shows('early,late,')
    app.write({ 'src/directives/stamp.js': directive('second') })
    await page.shows('late,second,own')
    app.remove('src/components/new')
    await page.shows('early,,')
    expect(await page.hasKeptState()).toBe(true)
  },
)
