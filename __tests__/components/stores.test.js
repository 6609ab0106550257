// Markers for stores, run in a real Vuex.
const { createStore } = require('vuex')
const { transform } = require('../..')
const { createApp } = require('../support/app')
const { temporaryFolder } = require('../support/files')

const store = (name, more = '') =>
  `export default { namespaced: true, state: () => ({ name: '${name}' }), getters: { name: (state) => state.name }, ${more} }`
const NAMED = `export const namespaced = true
  export const state = () => ({ name: 'named' })
  export const getters = { name: (state) => state.name }`

const inFolder = (files) => Object.fromEntries(Object.entries(files).map(([name, text]) => [`src/store/${name}`, text]))

async function modulesOf(
  files,
  options,
  { mode = 'development', main = 'export const modules = {\n// <modules>\n}' } = {},
) {
  const app = createApp({ ...inFolder(files), 'src/main.js': main })
  const built = await app.build({ mode, register: { type: 'modules', folder: 'src/store', ...options } })
  expect(built.warnings).toBe('')
  return built.run().modules
}

const gettersOf = (modules) => {
  const { getters } = createStore({ modules })
  return Object.fromEntries(Object.keys(getters).map((key) => [key, getters[key]]))
}

describe.each(['development', 'production'])('in %s', (mode) => {
  test.each(['export const modules = {\n// <modules>\n}', "require('vue')\nexports.modules = {\n// <modules>\n}"])(
    'a store with no default export is an object of its exports, in %j',
    async (main) => {
      const files = {
        'a.js': store('a'),
        'b.js': NAMED,
        'c.js': store('c').replace('export default', 'module.exports ='),
      }
      const modules = await modulesOf(files, {}, { mode, main })
      expect(gettersOf(modules)).toEqual({ 'a/name': 'a', 'b/name': 'named', 'c/name': 'c' })
      const live = createStore({ modules })
      live.hotUpdate({ modules: { b: { ...modules.b, getters: { name: () => 'updated' } } } })
      expect(live.getters['b/name']).toBe('updated')
    },
  )

  test('nested makes folders the modules of their stores', async () => {
    const files = {
      'shop.js': store('shop', "modules: { own: { namespaced: true, getters: { name: () => 'own' } } }"),
      'shop/basket.js': store('basket'),
      'shop/own.js': store('hidden by the entry above'),
      'shop/orders/index.js': NAMED,
      'shop/orders/open.js': store('open'),
      'admin/users/roles.js': store('roles'),
      'admin/_shared.js': store('private'),
    }
    expect(gettersOf(await modulesOf(files, { nested: true }, { mode }))).toEqual({
      'shop/name': 'shop',
      'shop/basket/name': 'basket',
      'shop/own/name': 'own',
      'shop/orders/name': 'named',
      'shop/orders/open/name': 'open',
      'admin/users/roles/name': 'roles',
    })
  })
})

test('without nested, a folder is a part of the name', async () => {
  const modules = await modulesOf({ 'shop.js': store('shop'), 'shop/basket.js': store('basket') })
  expect(gettersOf(modules)).toEqual({ 'shop/name': 'shop', 'shop-basket/name': 'basket' })
})

test('nested takes its keys from a table, and an entry beside the marker wins', async () => {
  const files = { 'shop.js': store('shop'), 'shop/my-basket.js': store('basket'), 'user.js': store('user') }
  const naming = { 'shop.js': 'Shop', 'shop/my-basket.js': 'myBasket', 'user.js': 'user' }
  const main = 'export const modules = { user: {},\n// <modules>\n}'
  expect(gettersOf(await modulesOf(files, { nested: true, naming }, { main }))).toEqual({
    'Shop/name': 'shop',
    'Shop/myBasket/name': 'basket',
  })
})

test.each([
  [['shop.js', 'shop/index.js'], {}, /shop\/index\.js: .*shop\.js both get the name "shop"/],
  [['shop/a.js', 'shop/a.ts'], {}, /shop\/a\.ts: .*shop\/a\.js both get the name "a"/],
  [['shop.js'], { importMode: 'async' }, /shop\.js: .*Vuex takes no lazy import/],
])('nested with %j and %j is an error', (names, options, error) => {
  const folder = temporaryFolder(inFolder(Object.fromEntries(names.map((name) => [name, store(name)]))))
  const given = { type: 'modules', folder: folder.at('src/store'), nested: true, ...options }
  expect(() => transform('x = {/* <modules> */}', folder.at('main.js'), given)).toThrow(error)
})
