const path = require('node:path')
const { REPO } = require('./files')
const { IS_MATRIX } = require('./matrix')

const installed = (name, from = '.') => path.join(REPO, from, 'node_modules', name)

/** The packages of an app on each router. */
const STACKS = {
  3: Object.fromEntries(['vue', 'vue-router', 'vue-loader'].map((name) => [name, installed(name, 'examples/vue2')])),
  4: { vue: installed('vue'), 'vue-router': installed('vue-router4'), 'vue-loader': installed('vue-loader') },
  5: { vue: installed('vue'), 'vue-router': installed('vue-router'), 'vue-loader': installed('vue-loader') },
}
// Router 3.0 stands for the versions before 3.5.
STACKS['3.0'] = { ...STACKS[3], 'vue-router': installed('vue-router30') }
const ROUTERS = [3, 4, 5]
/** For tests that start a dev server for each router. The runtime has one path for Routers 4 and 5. */
const SERVED_ROUTERS = IS_MATRIX ? ROUTERS : [3, 5]

function createRouter(version, routes) {
  const Router = require(STACKS[version]['vue-router'])
  if (version > 3) return Router.createRouter({ history: Router.createMemoryHistory(), routes })
  const Vue = require(STACKS[3].vue)
  Object.assign(Vue.config, { productionTip: false, devtools: false })
  // One Vue takes one router, and the tests of a worker share their Vue.
  if (version === '3.0') Router.install(Object.assign(Vue.extend(), { config: Vue.config, util: Vue.util }))
  else Vue.use(Router)
  const router = new Router({ mode: 'abstract', routes })
  if (version === '3.0')
    router.push = (to) =>
      new Promise((resolve, reject) =>
        Router.prototype.push.call(router, to, resolve, (error) => (error ? reject(error) : setTimeout(resolve))),
      )
  return router
}

/** The router's location, with the ids of the components that show it: `parent > child`. */
function locationOf(router) {
  const route = router.currentRoute.value ?? router.currentRoute
  const ids = route.matched.map((record) => record.components?.default?.id).filter(Boolean)
  return { ...route, shown: ids.join(' > ') }
}

async function go(router, address) {
  // The routers remark on every address that matches nothing.
  const { warn } = console
  console.warn = () => {}
  try {
    await router.push(address)
  } catch (error) {
    // Router 3 rejects when it is there already, or is redirected, and then the new navigation has only begun.
    if (!error._isRouter) throw error
    await new Promise(setImmediate)
  } finally {
    console.warn = warn
  }
  return locationOf(router)
}

/** Checks `{ address: 'parent > child' }`, where an empty string is no match. */
async function expectVisits(router, visits) {
  const found = {}
  for (const address of Object.keys(visits)) found[address] = (await go(router, address)).shown
  expect(found).toEqual(visits)
}

module.exports = { STACKS, ROUTERS, SERVED_ROUTERS, createRouter, locationOf, go, expectVisits }
