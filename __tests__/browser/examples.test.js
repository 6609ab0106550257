const { openPage } = require('../support/browser')
const { copyExample, serve } = require('../support/dev-server')
const { eventually } = require('../support/waiting')

describe.each(['vue3', 'vue2'])('examples/%s', (name) => {
  test('has its components, its routes and a guard', async () => {
    const { url, output } = await serve(copyExample(name))
    expect(output()).toContain(url)
    const page = await openPage(`${url}/trail/ridge`)
    await page.shows('Trail: ridge', '.card h2')
    await page.click('text=Account')
    await page.click('button:text("Sign in")')
    await page.shows('Your account')
    expect(page.problems).toEqual([])
  })

  test('follows a view that is created, edited and deleted, by reloading itself', async () => {
    const app = copyExample(name)
    const { url, output } = await serve(app)
    const page = await openPage(url)
    await page.shows('/account')
    app.write({ 'src/views/new/fresh.vue': '<template><ui-card title="Fresh" /></template>' })
    await page.shows('/new/fresh')
    app.write({
      'src/views/new/fresh.vue': '<template><ui-card title="Fresh" /></template><route>{ path: "/moved" }</route>',
    })
    await page.shows('/moved')
    await page.goto(`${url}/moved`)
    await page.shows('Fresh', '.card h2')
    await page.click('text=Home')
    app.remove('src/views/new')
    await page.shows(/^(?![^]*\/moved)[^]*\/account/)
    await eventually(() => expect(output().trim()).toMatch(/compiled successfully.*$/))
    expect(output()).not.toContain('ERROR')
    expect(await page.locator('#webpack-dev-server-client-overlay').count()).toBe(0)
  })
})

test('examples/pages has nested pages, two layouts, blocks and a 404', async () => {
  const { url } = await serve(copyExample('pages'))
  const page = await openPage(url)
  await page.click('text=Layout state')
  await page.click('text=Users')
  await page.click('text=User 2')
  await page.shows(/Layout state: 1[^]*Users[^]*Profile of user 2/)
  await page.click('text=About')
  await eventually(async () => expect([page.url(), await page.title()]).toEqual([`${url}/about-us`, 'About us']))
  await page.click('text=Admin')
  await page.shows('Back office', 'header')
  await page.goto(`${url}/no/such`)
  await page.shows(/Layout state[^]*There is no page at \/no\/such/)
  expect(page.problems).toEqual([])
})

test('examples/features has a menu, a fragment, a form and pages from a server', async () => {
  const { url } = await serve(copyExample('features'))
  const page = await openPage(`${url}/news/opening`)
  await page.shows('We are open')
  await page.shows(/Home\s+Shop:\s+Products\s+Order\s+Help/, 'nav')
  await page.click('nav >> text=Help')
  await page.shows('help.route')
  await page.click('nav >> text=Order')
  await page.fill('input', 'Ann')
  await page.selectOption('select', 'L')
  await page.shows('{"name":"Ann","size":"L"}', 'output')
  await page.click('nav >> text=Home')
  await page.click('text=A campaign')
  await page.shows('20% off')
  await page.goto(`${url}/nowhere`)
  await page.shows('Not found')
  expect(page.problems).toEqual([])
})

test('examples/login guards its admin folder, and keeps a page alive in its layout', async () => {
  const app = copyExample('login')
  const { url } = await serve(app)
  const page = await openPage(`${url}/ADMIN/orders/7`)
  await page.shows(/Shop[^]*Who are you/)
  expect(await page.title()).toBe('Sign in')
  await page.click('button')
  await page.shows(/Back office[^]*Order 7/)
  await page.click('text=Next')
  await page.shows('Order 8')
  await page.click('text=Notes')
  await page.fill('input', 'kept')
  await page.click('nav >> text=Order')
  await page.shows('Order 41')
  await page.click('text=Notes')
  expect(await page.inputValue('input')).toBe('kept')

  // A guard that is edited reaches the open app, which is still signed in.
  app.write({
    'src/pages/login.vue': app.read('src/pages/login.vue').replace("? '/admin' :", "? '/admin/orders/99' :"),
  })
  await eventually(async () => {
    await page.evaluate(
      () => void document.querySelector('#app').__vue_app__.config.globalProperties.$router.push('/sign-in'),
    )
    expect(await page.innerText('body')).toMatch('Order 99')
  })
  expect(page.problems).toEqual([])
})
