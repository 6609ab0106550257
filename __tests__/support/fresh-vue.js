const fs = require('node:fs')
const path = require('node:path')
const { STACKS } = require('./routers')

const loaders = {}

/** Vue 2 has one registry, so each run takes a Vue of its own. `build` is `dev` or `prod`. */
function freshVue2(build) {
  const [module, file] = [{}, path.join(STACKS[3].vue, `dist/vue.runtime.common.${build}.js`)]
  loaders[build] ??= new Function('module', fs.readFileSync(file, 'utf8'))
  loaders[build](module)
  return module.exports
}

module.exports = { freshVue2 }
