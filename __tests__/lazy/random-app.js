// A random app, a random session of work on it, and what a tab shows after each step.
const fc = require('fast-check')
const { openPage } = require('../support/browser')
const { serveApp, withoutHostLaziness } = require('./served-app')
const { eventually, sleep } = require('../support/waiting')

const PAGES = 6
const PARTS = 3
const EXPORTS = ['a', 'b', 'c']

const pageShape = fc.record({
  isScript: fc.constantFrom(false, false, true),
  isChild: fc.constantFrom(false, false, true),
  isComputed: fc.boolean(),
  hasStyle: fc.boolean(),
  hasLazyPart: fc.boolean(),
  parts: fc.subarray([...Array(PARTS).keys()]),
  exports: fc.subarray(EXPORTS),
})
const step = fc.record({
  action: fc.constantFrom('visit', 'visit', 'visit', 'edit', 'edit', 'edit part', 'break and mend'),
  n: fc.nat(PAGES - 1),
})

/** The rest of an app's toolchain. Each seed has two of the three, so that any two seeds in a row have all. */
const surroundingsOf = (seed) => ({ hasMock: seed % 3 !== 0, hasSecondEntry: seed % 3 !== 1, hasTheme: seed % 3 !== 2 })

function randomSession(seed) {
  const sized = (item, length) => fc.array(item, { minLength: length, maxLength: length })
  const [session] = fc.sample(fc.record({ pages: sized(pageShape, PAGES), steps: sized(step, 14) }), {
    seed,
    numRuns: 1,
    unbiased: true,
  })
  return { ...session, ...surroundingsOf(seed) }
}

const fileOf = ({ isScript }, n) => `src/views/page${n}.${isScript ? 'js' : 'vue'}`

function pageText({ isScript, hasStyle, hasLazyPart, parts, exports }, n, version, vue) {
  const lazy = "() => import('../Lazy.vue')"
  const head = [
    vue === 2 ? "import { h } from 'vue'" : "import { h, defineAsyncComponent, resolveComponent } from 'vue'",
    "import { runs } from '../store'",
    "import '../shared.css'",
    `import { ${['own', ...exports]} } from 'kit'`,
    ...parts.map((part) => `import Part${part} from '../parts/Part${part}.vue'`),
    `const Lazy = ${vue === 2 ? lazy : `defineAsyncComponent(${lazy})`}`,
    `const text = ['page ${n} version ${version}', runs === window.runs, own === window.own, ${exports}].join(' ')`,
  ].join('\n')
  const tags = [...parts.map((part) => `Part${part}`), ...(hasLazyPart ? ['Lazy'] : [])]
  const outlet = vue === 2 ? "h('router-view')" : "h(resolveComponent('router-view'))"
  if (isScript)
    return `${head}\nexport default { render: () => h('div', [text, ${tags.map((tag) => `h(${tag}), `).join('')}${outlet}]) }`
  return `<template><div class="page${n}">{{ text }}${tags.map((tag) => `<${tag} />`).join('')}<router-view /></div></template>
<script>${head}\nexport default { components: { ${tags} }, data: () => ({ text }) }</script>
${hasStyle ? `<style>.page${n} { color: rgb(${n + 1}, 0, 0) }</style>` : ''}`
}

// Large enough for splitChunks to move it.
const partText = (n, version) =>
  `<template><b>part ${n} version ${version}</b></template><script>export default { padding: '${'x'.repeat(25_000)}' }</script>`

const isChild = (pages, n) => n > 0 && pages[n].isChild && !isChild(pages, n - 1)
const addressOf = (pages, n) => (isChild(pages, n) ? `/page${n - 1}/page${n}` : `/page${n}`)

/** It answers every request itself, but for those of hot updates, which the option off needs too. */
const MOCK = `const { open } = XMLHttpRequest.prototype
XMLHttpRequest.prototype.open = function (method, url, ...rest) {
  open.call(this, method, /hot-update|sockjs/.test(url) ? url : 'data:,mocked', ...rest)
}`

// Large enough for splitChunks to move it. A page's own rule has to win over it.
const SHARED_STYLES = `${Array.from({ length: PAGES }, (_, n) => `.page${n}`)} { color: rgb(0, 0, 255) }\n${'.padding { margin: 0 }\n'.repeat(1500)}`

function appOf({ pages, hasMock }, vue) {
  const recordOf = (n) => {
    const component = pages[n].isComputed ? `named('page${n}')` : `() => import('@/views/page${n}')`
    const child = n + 1 < PAGES && isChild(pages, n + 1) ? recordOf(n + 1) : ''
    return `{ path: '${addressOf(pages, n)}', component: ${component}, children: [${child}] }`
  }
  const table = `${hasMock ? "import './mock'" : ''}\nimport { a, own } from 'kit'\nimport { runs } from './store'\nObject.assign(window, { a, own, runs })
const named = (name) => () => import('@/views/' + name)
export const routes = [${pages.flatMap((_, n) => (isChild(pages, n) ? [] : recordOf(n)))}]`
  const files = Object.fromEntries([
    ...pages.map((page, n) => [fileOf(page, n), pageText(page, n, 0, vue)]),
    ...Array.from({ length: PARTS }, (_, n) => [`src/parts/Part${n}.vue`, partText(n, 0)]),
    ['src/Lazy.vue', '<template><i>lazy</i></template>'],
    ['src/mock.js', MOCK],
    ['src/second.js', "document.title = 'second'"],
    ['src/shared.css', SHARED_STYLES],
    ['theme/views/other.vue', '<template><i>theme</i></template>'],
    ['src/store.js', 'export const runs = {}'],
    ['node_modules/kit/package.json', '{ "name": "kit", "version": "1.0.0", "sideEffects": false }'],
    [
      'node_modules/kit/index.js',
      `${EXPORTS.map((name) => `export { ${name} } from './${name}.js'\n`).join('')}export const own = {}`,
    ],
    ...EXPORTS.map((name) => [`node_modules/kit/${name}.js`, `export const ${name} = '${name}'`]),
  ])
  return { table, files }
}

/** Plays a session. Each `next` takes one step, and gives what the tab then shows. */
async function player(installation, session, lazyCompilation, extractsStyles) {
  const { pages, hasSecondEntry, hasTheme } = session
  const { vue = 3 } = installation
  const edit = [
    withoutHostLaziness(installation),
    hasSecondEntry && "config.entry = { main: config.entry, second: './src/second.js' }",
    // By itself, the host sends all hot updates to the last of two runtimes. That would be no reference.
    hasSecondEntry && !lazyCompilation && "config.optimization = { ...config.optimization, runtimeChunk: 'single' }",
    // webpack 4 takes one folder for an alias, and Rspack looks for a computed request in the first.
    hasTheme &&
      vue > 2 &&
      !installation.host &&
      "config.resolve.alias['@'] = [__dirname + '/theme', config.resolve.alias['@']]",
  ]
  const setup = `options: { lazyCompilation: ${lazyCompilation} }, extractsStyles: ${extractsStyles}`
  const app = await serveApp(installation, { ...appOf(session, vue), setup, edit: edit.filter(Boolean).join('\n') })
  const tab = await openPage(app.url)
  let [reloads, lastActivity, open] = [0, 0, 0]
  tab.on('load', () => reloads++)
  const note = (change) => (request) => {
    if (/sockjs/.test(request.url())) return
    ;[lastActivity, open] = [Date.now(), request.isNavigationRequest() ? 0 : Math.max(0, open + change)]
  }
  tab.on('request', note(1)).on('requestfinished', note(-1)).on('requestfailed', note(-1))
  const look = () =>
    tab.evaluate(() => ({
      address: location.pathname,
      text: document.querySelector('main').textContent,
      colors: [...document.querySelectorAll('main div')].map((element) => getComputedStyle(element).color),
    }))

  /** Waits until neither the server nor the tab has done anything for a while. */
  async function settle() {
    let builds
    await eventually(() => {
      if (builds !== app.builds()) [builds, lastActivity] = [app.builds(), Date.now()]
      expect([open, Date.now() - lastActivity > 700]).toEqual([0, true])
    }, 60_000)
  }

  async function save(file, text) {
    const [builds, isBuilt] = [app.builds(), app.files().includes(file)]
    app.write({ [file]: text })
    if (isBuilt) await eventually(() => expect(app.builds()).toBeGreaterThan(builds))
    await settle()
  }

  async function visit(n) {
    await eventually(() => tab.evaluate((to) => void window.router.push(to).catch(() => {}), addressOf(pages, n)))
    await sleep(50)
    await settle()
  }

  async function next({ action, n }, version) {
    const file = fileOf(pages[n], n)
    if (action === 'visit') await visit(n)
    if (action === 'edit part') await save(`src/parts/Part${n % PARTS}.vue`, partText(n % PARTS, version))
    if (action === 'break and mend') {
      await save(file, pageText(pages[n], n, version, vue).replace('const text', 'const const'))
      if (version % 2) await visit(n)
    }
    if (action === 'edit' || action === 'break and mend') await save(file, pageText(pages[n], n, version, vue))
    // With the option off, dev server 3 still has the page as it was before it broke.
    if (action === 'break and mend' && version % 2) await visit(n)
  }
  await settle()
  return { next, look, reloads: () => reloads }
}

module.exports = { randomSession, player }
