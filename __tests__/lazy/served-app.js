// An app with a table of its own, under a real dev server.
const { once } = require('node:events')
const fs = require('node:fs')
const http = require('node:http')
const path = require('node:path')
const { onCleanup } = require('../support/cleanup')
const { serve } = require('../support/dev-server')
const { REPO, temporaryFolder } = require('../support/files')
const { openApp, view } = require('./lazy-app')

const fixture = (name) => fs.readFileSync(path.join(REPO, 'fixtures', name), 'utf8')

/** `table` is the text of a module that exports `routes`. */
const filesOf = (table, vue) => ({
  'src/main.js': `import App from './App.vue'
import Home from './Home.vue'
import { routes } from './table'
import { createRouter, mount } from './start'
const router = (window.router = createRouter([{ path: '/', component: Home }, ...routes]))
window.errors = []
router.onError((error) => window.errors.push([error.code, error.message].filter(Boolean).join(' ')))
mount(App, router)\n`,
  'src/table.js': table,
  'src/start.js': fixture(`browser/start-vue${vue}.js`),
  'src/App.vue': '<template><main><router-view /></main></template>',
  'src/Home.vue': view('home'),
})

/** A table that loads these files of src/views with `import()`. */
const tableOf = (...names) =>
  `export const routes = [\n${names.map((name) => `{ path: '/${name}', component: () => import('@/views/${name}') },\n`).join('')}]\n`

/** An `edit` that keeps `rspack serve` from compiling lazily by itself. */
const withoutHostLaziness = ({ host }) => (host ? 'config.lazyCompilation = false' : '')

/** The repository's own packages. */
const LOCAL = { root: REPO }

function commandOf({ root, script, host = 'webpack', bin = host === 'webpack' ? 'webpack serve' : 'rspack serve' }) {
  const [name, ...words] = bin.split(' ')
  return (port) => [
    script ?? path.join(root, 'node_modules/.bin', name),
    ...words,
    '--config',
    'test.config.js',
    '--port',
    port,
  ]
}

/**
 * `setup` is source text for the options of fixtures/served/config.js, and `edit` code that changes the result, `config`.
 * An installation has a `root`, and may have a `host`, `vue`, `bin`, `node` and `env`.
 * For another system, it also has the `script` behind `bin`, a way to `launch` it, and a `parent` for the app's folder.
 */
async function serveApp(installation, { table, files, setup = '', edit = '' }) {
  const { root, host = 'webpack', vue = 3, node, env, launch, parent } = installation
  const app = temporaryFolder(
    {
      'package.json': '{ "name": "app" }',
      'config.js': fixture('served/config.js'),
      'test.config.js': `const { Register } = require('vue-registration-webpack-plugin')
      let config = require('./config')({ host: '${host}', ${setup} })\n${edit}\nmodule.exports = config`,
      ...filesOf(table, vue),
      ...files,
    },
    'app',
    parent,
  )
  if (!parent) app.link('../node_modules', path.join(root, 'node_modules'))
  if (root === REPO) app.link('node_modules/vue-registration-webpack-plugin', REPO)
  app.backdate()
  const served = { ...app }
  served.start = async () => {
    const options = { command: commandOf(installation), ready: /^built: .*\n/m, port: served.port, node, env, launch }
    return Object.assign(served, await serve(app, options))
  }
  const builds = () => served.output().match(/(?<=^built: ).*(?=\n)/gm)
  const latestFiles = () => JSON.parse(builds().at(-1))
  return Object.assign(await served.start(), {
    builds: () => builds().length,
    files: latestFiles,
    /** Those in src/views. */
    views: () =>
      latestFiles()
        .flatMap((file) => /^src.views.([^~]*)$/.exec(file)?.[1].replaceAll('\\', '/') ?? [])
        .sort(),
    said: () => served.output().replace(/^built: .*/gm, ''),
    open: (address = '/', text = 'home') => openApp(served.url + address, text),
  })
}

async function otherServer(handler) {
  const server = http.createServer(handler).listen(0, 'localhost')
  await once(server, 'listening')
  onCleanup(() => (server.closeAllConnections(), server.close()))
  return `http://localhost:${server.address().port}`
}

module.exports = { LOCAL, filesOf, otherServer, serveApp, tableOf, withoutHostLaziness }
