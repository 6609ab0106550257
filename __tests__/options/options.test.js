const fs = require('node:fs')
const os = require('node:os')
const fc = require('fast-check')
const { validate } = require('schema-utils')
const pkg = require('../..')
const { createApp, MARKER, PAGES } = require('../support/app')
const { tree } = require('../support/files')
const { generate } = require('../support/generate')
const { IS_WINDOWS, testWhere } = require('../support/system')
const { fromSource } = require('../support/from-source')

const { loaderSchema } = fromSource('lib/options/schema')
const { conforms } = fromSource('lib/options/validate')

const { Register } = pkg
const routing = { type: 'routing', folder: 'src/views' }
const files = { ...tree('src/views', ['a.vue']), 'src/main.js': MARKER }

test('the package exports only its public names', () => {
  expect([typeof pkg, ...Object.keys(pkg).sort()]).toEqual([
    'function',
    'Register',
    'VueRegistrationPlugin',
    'transform',
  ])
  expect(Object.keys(require('../../dist/runtime')).sort()).toEqual([
    'addPageResolver',
    'buildMenu',
    'replaceRoutes',
    'routesFromItems',
  ])
})

test.each([
  [{ recursiv: true }, /unknown property 'recursiv'/],
  [{ recursive: 'yes' }, /options\.recursive should be a boolean/],
  [{ type: undefined }, /misses the property 'type'/],
  [{ rules: [{ metta: {} }] }, /metta/],
  [{ array: 'x; evil()' }, /options\.array/],
  [{ importPrefix: '1st' }, /options\.importPrefix/],
  [{ test: '(' }, /option test is not a valid regular expression/],
  [{ importMode: () => 'lazy' }, /a\.vue: The importMode function returned/],
  [{ chunkName: () => null.name }, /a\.vue: The chunkName function threw/],
])('%j is named in the error', (options, message) => expect(() => generate(['a.vue'], options)).toThrow(message))

test('the quick check of options agrees with schema-utils', () => {
  const atom = fc.constantFrom('sync', 'file', 'a.b', '', ' ', 'é', 3, true, false, null, undefined, /a/, () => {}, {})
  const nested = fc.dictionary(fc.constantFrom('dir', 'baseRoute', 'test', 'meta', 'layoutsDirs', 'other'), atom, {
    maxKeys: 2,
    noNullPrototype: true,
  })
  const value = fc.oneof(atom, nested, fc.array(fc.oneof(atom, nested), { maxLength: 2 }))
  const key = fc.constantFrom(...Object.keys(loaderSchema.properties), 'other')
  const isValid = (options) => {
    try {
      validate(loaderSchema, options)
      return true
    } catch {
      return false
    }
  }
  fc.assert(
    fc.property(key, value, (name, given) => {
      const options = { ...routing, [name]: given }
      expect(conforms(options, loaderSchema)).toBe(isValid(options))
    }),
    { seed: 1, numRuns: 3000 },
  )
})

test.each([
  ['Register', { register: { ...routing, typo: 1 } }],
  ['the plugin', { plugin: { pages: { typo: 1 } } }],
])('a bad option of %s is a compilation error with no stack trace', async (_, config) => {
  const { errors } = await createApp({ ...files, 'src/main.js': config.plugin ? PAGES : MARKER }).build(config)
  expect(errors).toMatch(/'typo'[^]*\nFix: /)
  expect(errors).not.toMatch(/^\s+at /m)
})

describe('Register', () => {
  test('equal options give one loader, and any difference gives another', () => {
    const closing = (mode) => Register({ ...routing, importMode: () => mode })
    expect(Register({ ...routing, test: /a/i })).toBe(Register({ ...routing, test: /a/i }))
    const loaders = [
      Register({ ...routing, test: /a/i }),
      Register({ ...routing, test: /a/ }),
      closing('sync'),
      closing('async'),
    ]
    expect(new Set(loaders).size).toBe(4)
  })

  test('the chain form', () => {
    const own = Register(routing)
    expect([Register('next', routing, 'previous'), Register(routing, 'previous'), Register('next', routing)]).toEqual([
      `next!${own}!previous`,
      `${own}!previous`,
      `next!${own}`,
    ])
  })

  testWhere(!IS_WINDOWS, 'Windows has no file modes')(
    'with a read-only node_modules it uses a private folder',
    async () => {
      const mkdir = jest.spyOn(fs, 'mkdirSync').mockImplementationOnce(() => {
        throw Object.assign(new Error('read-only'), { code: 'EROFS' })
      })
      const loader = Register({ ...routing, rules: [{ meta: { unique: Math.random() } }] })
      mkdir.mockRestore()
      expect(loader.startsWith(os.tmpdir())).toBe(true)
      expect(fs.statSync(`${loader.slice(0, loader.lastIndexOf('/'))}`).mode & 0o077).toBe(0)
      const built = await createApp(files).build({ rules: [{ enforce: 'pre', test: /main/, use: loader }] })
      expect(built.run().routes).toHaveLength(1)
    },
  )
})

test.each([
  [3, {}, '*'],
  [5, {}, '/:pathMatch(.*)*'],
  [5, { vueVersion: 2 }, '*'],
  [3, { routerVersion: 4 }, '/:pathMatch(.*)*'],
])("with Router %i installed and %j, '*' is %s", async (router, versions, path) => {
  const built = await createApp(files, { router }).build({
    register: { ...routing, ...versions, rules: [{ route: { path: '*' } }] },
  })
  expect(built.run().routes[0].path).toBe(path)
})
