const fs = require('node:fs')
const path = require('node:path')
const { copyExample, serve } = require('./dev-server')
const { REPO } = require('./files')
const { STACKS } = require('./routers')

const fixture = (name) => fs.readFileSync(path.join(REPO, 'fixtures/browser', name), 'utf8')

const fixtureFiles = (entry, vue) => ({
  'src/app.js': fixture(entry),
  'src/start.js': fixture(`start-vue${vue}.js`),
  'src/App.vue': fixture('App.vue'),
  ...Object.fromEntries(
    ['package.json', 'index.js', 'late.js'].map((name) => [`src/kit/${name}`, fixture(`kit/${name}`)]),
  ),
})

/** Serves one of the apps in fixtures/browser on a router. `config` is the source of options for the examples' base config; `more` in it goes on top. */
async function serveFixture(entry, router, config, files, serverOptions) {
  const app = copyExample(router === 3 ? 'vue2' : 'vue3')
  if (router === 4) app.link('node_modules/vue-router', STACKS[4]['vue-router'])
  app.remove('src')
  app.write({
    'webpack.config.js': `const { Register, VueRegistrationPlugin } = require('vue-registration-webpack-plugin')
      const own = { context: __dirname, ${config} }
      module.exports = Object.assign(require('../webpack.base')(own), own.more)`,
    ...fixtureFiles(entry, router === 3 ? 2 : 3),
    ...files,
  })
  return { ...app, ...(await serve(app, serverOptions)) }
}

module.exports = { fixtureFiles, serveFixture }
