const { execFileSync } = require('node:child_process')
const fc = require('fast-check')
const { createApp } = require('../support/app')
const { REPO, block, tree } = require('../support/files')
const { generate, pagesFolder, routesOf } = require('../support/generate')
const { ROUTERS, createRouter, expectVisits, go } = require('../support/routers')
const { runsOf } = require('../support/matrix')

/** The modules that the installed vue-router/unplugin generates, for folders of pages. It is an ES module, so it runs apart. */
function referenceFor(roots) {
  const script = `import { createRoutesContext, resolveOptions } from 'vue-router/unplugin'
    const codes = []
    for (const root of ${JSON.stringify(roots)}) {
      const context = createRoutesContext(resolveOptions({ root, routesFolder: root + '/pages', dts: false, watch: false }))
      await context.scanPages(false)
      codes.push(context.generateRoutes())
    }
    console.log(JSON.stringify(codes))`
  const output = execFileSync(process.execPath, ['--input-type=module'], {
    cwd: REPO,
    input: script,
    stdio: 'pipe',
    maxBuffer: 1e8,
  })
  return JSON.parse(String(output).trim().split('\n').at(-1)).map((code) => {
    const list = /export const routes = (\[[^]*?\n\])/.exec(code)[1]
    return new Function(`return ${list.replace(/\(\) => import\('.*?\/pages\/(.*)'\)/g, "{ id: '$1' }")}`)()
  })
}

// For each name: the shape of the addresses that it takes, and one of them.
const FOLDERS = {
  a: ['/a', '/a'],
  Big: ['/big', '/Big'],
  '(g)': ['', ''],
  '[p]': ['/:', '/7'],
  'a.b': ['/a/b', '/a/b'],
}
const NAMES = {
  ...FOLDERS,
  index: ['', ''],
  _parent: ['', ''],
  '(home)': ['', ''],
  'c.[p]': ['/c/:', '/c/7'],
  'v1[x+2E]0': ['/v1.0', '/v1.0'],
  'd[x+2F]e': ['/d/e', '/d/e'],
  'files-[...rest]': ['/files-*', '/files-x/y'],
  '[...rest]': ['/*', '/x/y/z/w/v/u'],
}
const joined = (parts, at) => parts.map((part) => NAMES[part][at]).join('')
const fileOf = (parts) => `${parts.map((part, depth) => part.replace('[p]', `[p${depth}]`)).join('/')}.vue`
const trees = fc.uniqueArray(
  fc
    .tuple(fc.array(fc.constantFrom(...Object.keys(FOLDERS)), { maxLength: 2 }), fc.constantFrom(...Object.keys(NAMES)))
    .map(([folders, name]) => [...folders, name])
    .filter((parts) => parts.join() !== '_parent'),
  // Two pages with one address are the one case in which the order of records decides.
  { minLength: 3, maxLength: 14, size: 'max', selector: (parts) => joined(parts, 0) },
)

test("random trees have the names, pages and parameters of Vue Router's own generator", async () => {
  const samples = fc
    .sample(trees, { seed: Number(process.env.SEED ?? 8), numRuns: runsOf({ quick: 30, long: 120 }) })
    .map((files) => {
      // An index page beside its folder's file is the common case of a shared address.
      const indexes = files.filter((parts) => /^(?:a|_parent)$/.test(parts.at(-1)) && parts.length === 2)
      return [...files, ...indexes.map((parts) => [...parts.filter((part) => part !== '_parent'), 'index'])]
    })
  const folders = samples.map((files) => pagesFolder(files.map(fileOf)))
  const references = referenceFor(folders.map(({ root }) => root))
  const namesOf = (router) =>
    router
      .getRoutes()
      .flatMap(({ name, aliasOf }) => (aliasOf ? [] : (name ?? [])))
      .sort()
  for (const [at, files] of samples.entries()) {
    const reference = createRouter(5, references[at])
    for (const routerVersion of ROUTERS) {
      const ours = createRouter(
        routerVersion,
        routesOf(folders[at], { routeStyle: 'vue-router', routerVersion }).routes,
      )
      const label = { files: files.map(fileOf), routerVersion }
      if (routerVersion > 3) expect([label, namesOf(ours)]).toEqual([label, namesOf(reference)])
      for (const address of [...files.map((parts) => joined(parts, 1) || '/'), '/', '/a', '/7/7']) {
        const visit = async (router) => {
          const { shown, params, name } = await go(router, address)
          return { ...label, address, shown, params: { ...params }, name: name ?? undefined }
        }
        expect(await visit(ours)).toEqual(await visit(reference))
      }
    }
  }
})

test.each(ROUTERS)(
  'on Router %i, vue-router/auto-routes is served, and a script beside the pages is none',
  async (router) => {
    const app = createApp(
      {
        ...tree('src/pages', ['(shop).vue', '(shop)/cart.vue', 'index.vue', 'users/[id].vue']),
        'src/pages/helper.js': '',
        'src/main.js': "export { routes, handleHotUpdate } from 'vue-router/auto-routes'",
      },
      { router },
    )
    const built = await app.build({ plugin: { pages: { routeStyle: 'vue-router' } } })
    await expectVisits(built.router(), { '/': 'index.vue', '/cart': '(shop).vue > (shop)/cart.vue', '/helper': '' })
    const { routes, handleHotUpdate } = built.run()
    expect([routes.some(({ props }) => props), handleHotUpdate(built.router()), built.warnings]).toEqual([
      false,
      undefined,
      '',
    ])
  },
)

test('_parent wins over a file beside its folder, and cannot stand at the top', () => {
  const { routes, warnings } = generate(['a.vue', 'a/_parent.vue', 'a/b.vue'], { routeStyle: 'vue-router' })
  expect([routes.map(({ component }) => component.id), warnings]).toEqual([
    ['a/_parent.vue'],
    expect.stringMatching(/a\.vue: This page is hidden/),
  ])
  expect(() => generate(['_parent.vue'], { routeStyle: 'vue-router' })).toThrow(/no folder to be the parent of/)
  const alone = generate(['a/_parent.vue', 'b.vue'], { routeStyle: 'vue-router' })
  expect(alone.warnings).toMatch(/_parent\.vue: This file would wrap the pages of its folder/)
})

test("a page's relative path and alias, and an empty name, mean what they mean to Vue Router's own generator", async () => {
  const folder = pagesFolder({
    'org/[org]/edit.vue': block("{ path: 'change/:tab?', alias: ['amend', '/top/:org/:tab?'] }"),
    'org/[org]/start.vue': block("{ path: '' }"),
    'shop.vue': '',
    'shop/deep/item.vue': block("{ path: ':id' }"),
    'blank.vue': block("{ name: '' }"),
    'blank-too.vue': block("{ name: '' }"),
  })
  const reference = createRouter(5, referenceFor([folder.root])[0])
  const addresses = [
    '/org/7/change/a',
    '/org/7/amend',
    '/top/7',
    '/org/7',
    '/shop/deep/1',
    '/shop/1',
    '/change',
    '/blank',
  ]
  for (const routerVersion of ROUTERS) {
    const ours = createRouter(routerVersion, routesOf(folder, { routeStyle: 'vue-router', routerVersion }).routes)
    for (const address of addresses) {
      const [found, expected] = await Promise.all([ours, reference].map((router) => go(router, address)))
      expect([address, found.shown, found.name || undefined]).toEqual([
        address,
        expected.shown,
        expected.name || undefined,
      ])
    }
  }
})

describe.each(ROUTERS)('on Router %i, a catch-all does not hide the index page beside it', (routerVersion) => {
  const routerFor = (files, options) =>
    createRouter(routerVersion, generate(files, { routeStyle: 'vue-router', routerVersion, ...options }).routes)

  test.each([
    ['docs', ['/docs', '/Docs', '/docs/'], '/docs'],
    ['users/[id]', ['/users/7', '/users/7/'], '/users/7'],
    ['[[lang]]', ['/', '/fr', '/fr/'], '/fr'],
    ['[[lang=locale]]', ['/', '/fr', '/fr/'], '/fr'],
    ['docs/[[lang]]', ['/docs', '/docs/', '/docs/fr'], '/docs/fr'],
  ])('in %s/', async (folder, addresses, base) => {
    for (const rest of ['[...rest]', '[[...rest]]']) {
      for (const parents of [[], [`${folder}.vue`]]) {
        const [index, all, about] = ['index', rest, 'about'].map((name) => `${folder}/${name}.vue`)
        const router = routerFor([...parents, index, all, about], { paramTypes: { locale: /en|fr/ } })
        const shown = (file) => [...parents, file].join(' > ')
        await expectVisits(router, {
          ...Object.fromEntries(addresses.map((address) => [address, shown(index)])),
          [`${base}/about`]: shown(about),
          [`${base}/no/such`]: shown(all),
        })
        expect((await go(router, `${base}/no/such/page`)).params.rest).toBe('no/such/page')
      }
    }
  })

  test("and the index page hides none of an optional folder's pages", async () => {
    const router = routerFor(['index', '[...rest]', 'about'].map((name) => `[[lang]]/${name}.vue`))
    await expectVisits(router, { '/about': '[[lang]]/about.vue' })
  })
})
