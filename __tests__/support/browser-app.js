const fs = require('node:fs')
const path = require('node:path')
const { copyExample, serve } = require('./dev-server')
const { REPO } = require('./files')
const { STACKS } = require('./routers')

const fixture = (name) => fs.readFileSync(path.join(REPO, 'fixtures/browser', name), 'utf8')

/** Serves one of the apps in fixtures/browser on a router. `config` is the source of options for the examples' base config. */
async function serveFixture(entry, router, config, files) {
  const app = copyExample(router === 3 ? 'vue2' : 'vue3')
  if (router === 4) app.link('node_modules/vue-router', STACKS[4]['vue-router'])
  app.remove('src')
  app.write({
    'webpack.config.js': `const { Register, VueRegistrationPlugin } = require('vue-registration-webpack-plugin')
      module.exports = require('../webpack.base')({ context: __dirname, ${config} })`,
    'src/app.js': fixture(entry),
    'src/start.js': fixture(router === 3 ? 'start-vue2.js' : 'start-vue3.js'),
    'src/App.vue': fixture('App.vue'),
    ...files,
  })
  return { ...app, ...(await serve(app)) }
}

module.exports = { serveFixture }
