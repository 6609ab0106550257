const fs = require('node:fs')
const path = require('node:path')
const { parse } = require('@babel/parser')
const fc = require('fast-check')
const { createApp, PAGES } = require('../support/app')
const { onCleanup } = require('../support/cleanup')
const { block, tree } = require('../support/files')
const { generate, pagesFolder, routesOf } = require('../support/generate')
const { expectVisits } = require('../support/routers')
const { testWithAnyName, testWithLinks } = require('../support/system')
const { fromSource } = require('../support/from-source')

const { literal } = fromSource('lib/codegen/literal')
const { absolutePath, relativePath, requestPath } = fromSource('lib/paths')

const pathsIn = (folder, options) => routesOf(folder, options).routes.map((route) => route.path)

/** Makes one call of `fs` fail for paths with a given end. Tests may run as root, whom permissions do not stop. */
function failOn(method, ending, code) {
  const original = fs[method]
  const spy = jest.spyOn(fs, method).mockImplementation((file, ...rest) => {
    if (String(file).endsWith(ending)) throw Object.assign(new Error(code), { code })
    return original(file, ...rest)
  })
  onCleanup(() => spy.mockRestore())
}

testWithAnyName.each([3, 5])('odd names survive webpack and vue-loader (Router %i)', async (router) => {
  const names = ['日本語', 'a b', "it's", 'q"$&`${x}', 'a*b', '100%', 'a&b=c', 'a,b', '{a}', 'x:y']
  const app = createApp(
    {
      ...tree(
        'src/pages',
        names.map((name) => `${name}.vue`),
      ),
      'src/main.js': PAGES,
    },
    { router },
  )
  const visits = Object.fromEntries(names.map((name) => [encodeURI(`/${name}`), `${name}.vue`]))
  await expectVisits((await app.build({ plugin: {} })).router(), visits)
})

testWithAnyName.each(['a!b.vue', 'x!/a.vue', 'a?b.vue', 'a#b.vue', 'a\\b.vue'])('%s is refused by name', (name) => {
  expect(() => generate([name])).toThrow(`${name}: The path contains`)
})

test('a # works where vue-loader does not have to request the name', async () => {
  const files = {
    'src/pages/c#.js': "export default { id: 'c' }",
    ...tree('src/pages', ['f#/a.vue']),
    'src/main.js': PAGES,
  }
  await expectVisits((await createApp(files).build({ plugin: {} })).router(), { '/c%23': 'c', '/f%23/a': 'f#/a.vue' })
})

testWithAnyName('a name that is not UTF-8 is refused', () => {
  const folder = pagesFolder(['a.vue'])
  fs.writeFileSync(Buffer.concat([Buffer.from(folder.at('pages/')), Buffer.from('caf\xe9.vue', 'latin1')]), '')
  expect(() => pathsIn(folder)).toThrow(/caf.\.vue: The name is not valid UTF-8/)
})

test('litter is no page', () => {
  const litter = [
    '._a.vue',
    '.#a.vue',
    '#a.vue#',
    'a.vue~',
    'a.vue.orig',
    '.git/a.vue',
    '__tests__/a.vue',
    'node_modules/a.vue',
  ]
  expect(pathsIn(pagesFolder(['a.vue', ...litter]))).toEqual(['/a'])
})

testWithLinks('links are followed, except in a circle, upwards or to nowhere', () => {
  const folder = pagesFolder(['en/a.vue', '../outside/b.vue'])
  const links = {
    fr: 'en',
    'en/loop': '..',
    up: '..',
    out: '../outside',
    'c.vue': 'en/a.vue',
    'dead.vue': 'none',
    'self.vue': 'self.vue',
  }
  for (const [name, target] of Object.entries(links)) folder.link(`pages/${name}`, target)
  folder.link('outside/back', '../pages')
  expect(pathsIn(folder)).toEqual(['/c', '/en/a', '/fr/a', '/out/b'])
})

test('a file or folder that vanishes during the scan is left out', () => {
  const folder = pagesFolder(['a.vue', 'gone.vue', 'away/b.vue'])
  failOn('readFileSync', 'gone.vue', 'ENOENT')
  failOn('readdirSync', 'away', 'ENOENT')
  expect(pathsIn(folder)).toEqual(['/a'])
})

test('an unreadable folder is an error, unless it is excluded', () => {
  const folder = pagesFolder(['a.vue', 'locked/b.vue'])
  failOn('readdirSync', 'locked', 'EACCES')
  expect(() => pathsIn(folder)).toThrow(/pages\/locked: This cannot be read \(EACCES\)/)
  expect(pathsIn(folder, { exclude: 'locked/**' })).toEqual(['/a'])
})

test('Windows paths', () => {
  const { win32 } = path
  expect(absolutePath('C:\\app', 'src\\views/..\\pages', win32)).toBe('C:/app/src/pages')
  expect(relativePath('c:\\app', 'C:/app/src/a.vue', win32)).toBe('src/a.vue')
  expect(requestPath('C:/app/src', 'C:\\app\\src\\pages', win32)).toBe('./pages')
  expect(requestPath('C:/app/src', 'C:/app/..pages', win32)).toBe('../..pages')
  expect(requestPath('C:/app/src', 'D:/shared/pages', win32)).toBe('D:\\shared\\pages')
  expect(requestPath('//host/share/app', '\\\\host\\share\\pages', win32)).toBe('../pages')
})

describe('what users write stays data', () => {
  const text = fc.string({
    unit: fc.oneof(
      fc.constantFrom(...'"\'`\\$&{}*/<>\n\u2028', '${', '*/', '__proto__'),
      fc.string({ unit: 'binary', maxLength: 1 }),
    ),
  })

  test('any value evaluates to itself', () => {
    const value = fc.anything({
      key: text,
      values: [text, fc.double(), fc.boolean(), fc.constantFrom(null, undefined)],
      withDate: true,
      withBigInt: true,
    })
    fc.assert(
      fc.property(value, (given) => {
        expect(new Function(`return ${literal(given, 'value')}`)()).toEqual(given)
      }),
      { seed: 3, numRuns: 1000 },
    )
  })

  testWithAnyName('any file name, rule and block gives code that parses and holds the same values', () => {
    const name = text.map((given) => `n${given.replace(/[/\\!?#[\]@\0]/g, '')}n`)
    const data = fc.dictionary(text, fc.oneof(text, fc.array(text)), { maxKeys: 3, noNullPrototype: true })
    fc.assert(
      fc.property(name, data, data, fc.constantFrom('sync', 'async'), (stem, fromBlock, fromRule, importMode) => {
        const json = JSON.stringify({ meta: { fromBlock } }).replace(/</g, '\\u003c')
        const options = { importMode, rules: [{ meta: { fromRule } }], chunkName: () => stem }
        const { code, routes } = generate({ [`${stem}.vue`]: block(json, ' lang="json"') }, options)
        parse(code, { sourceType: 'module' })
        expect(routes).toMatchObject([{ name: stem.normalize(), component: { id: `${stem}.vue` } }])
        expect(JSON.stringify(routes[0].meta)).toBe(JSON.stringify({ fromRule, fromBlock }))
      }),
      { seed: 4, numRuns: 300 },
    )
  })
})
