// Puts many small apps into one project, runs `adopt | git apply` on it, and builds and runs each app before and after.
const { spawnSync } = require('node:child_process')
const { createRequire } = require('node:module')
const path = require('node:path')
const { transformSync } = require('esbuild')
const { cliProject } = require('../support/cli')
const { freshVue2 } = require('../support/fresh-vue')

const configOf = (ids) => `const { VueLoaderPlugin } = require('vue-loader')

module.exports = {
  context: __dirname,
  entry: Object.fromEntries(${JSON.stringify(ids).replace(/"/g, "'")}.map((id) => [id, './src/' + id + '/main'])),
  resolve: { extensions: ['.js', '.ts', '.vue'] },
  module: {
    rules: [
      { test: /\\.vue$/, loader: 'vue-loader', options: { prettify: false } },
      { test: /\\.ts$/, loader: __dirname + '/ts-loader.js' },
      { test: /\\.css$/, loader: __dirname + '/css-loader.js' },
    ],
  },
  plugins: [new VueLoaderPlugin()],
}
`

const PROJECT = {
  'package.json': '{ "devDependencies": { "eslint": "*" } }',
  'ts-loader.js': 'module.exports = (code) => globalThis.withoutTypes(code)',
  'css-loader.js': 'module.exports = (css) => `globalThis.seen.styles.push(${JSON.stringify(css.trim())})`',
  'node_modules/kit/index.js': `exports.Slider = { id: 'kit slider', name: 'Slider' }
    exports.isMobile = false
    exports.install = (app) => app.component('Modal', { id: 'kit modal' })`,
  'node_modules/vuex/index.js': `const listOf = ({ modules = {} }, above = '') => Object.entries(modules).flatMap(([name, each]) =>
      [[above + name, each], ...listOf(each, above + name + '/')])
    exports.createStore = (options) => void (globalThis.seen.stores = listOf(options))`,
}

/** A component that says which one it is. */
const part = (id, options = '', rest = '') =>
  `<script>export default { id: ${JSON.stringify(id)}, ${options} }</script>\n${rest}`

/** Components in `parts/`. An entry may be `[file, own name]`. */
const parts = (...files) =>
  Object.fromEntries(
    files.map((each) => [each].flat()).map(([file, name]) => [`parts/${file}`, part(file, name && `name: '${name}'`)]),
  )

async function describeValue(value, kind) {
  const load =
    kind === 'components' && (value.__asyncLoader ?? (typeof value === 'function' && !value.options && value))
  if (!load) return value.id ?? value.options?.id ?? (kind === 'filters' ? value() : undefined)
  const loaded = await new Promise((resolve) => load(resolve)?.then(resolve))
  return `lazy ${(loaded.default ?? loaded).id}`
}

/** Runs an entry. Returns what it registers, its styles in their order, and what its modules noted. */
async function observe(vue, run) {
  const [seen, registered, apps] = [{ styles: [], notes: [], stores: [] }, {}, []]
  const createApp = (root) => (
    apps.push(Object.assign(require('vue').createApp(root), { mount: () => seen.notes.push('mounted') })),
    apps[0]
  )
  const Vue = vue === 2 ? freshVue2('prod') : { ...require('vue'), createApp }
  Object.assign(globalThis, { seen, testedVue: Vue, window: {} })
  const warn = jest.spyOn(console, 'warn').mockImplementation(() => {})
  try {
    run()
    const registries = vue === 2 ? Vue.options : (apps[0]?._context ?? {})
    for (const kind of ['components', 'directives', 'filters'])
      for (const [name, value] of Object.entries(registries[kind] ?? {})) {
        const id = await describeValue(value, kind)
        if (id) registered[`${kind} ${name}`] = id
      }
    for (const [name, { id }] of seen.stores) registered[`stores ${name}`] = id
    return { registered, styles: seen.styles, notes: seen.notes.sort() }
  } finally {
    warn.mockRestore()
    for (const name of ['seen', 'testedVue', 'window', 'Vue']) delete globalThis[name]
  }
}

function applyPatch(root, patch) {
  const { status, stderr } = spawnSync('git', ['apply'], { cwd: root, input: patch, encoding: 'utf8' })
  if (status) throw new Error(`${stderr}\n${patch}`)
}

/** `apps` has the files of each app by its id. Returns, by id, what it did before and after, and its new texts. */
async function adoptAll(apps, vue, mode = 'development') {
  const ids = Object.keys(apps)
  const files = ids.flatMap((id) => Object.entries(apps[id]).map(([file, text]) => [`src/${id}/${file}`, text]))
  const project = cliProject(
    { ...PROJECT, 'webpack.config.js': configOf(ids), ...Object.fromEntries(files) },
    { router: vue === 2 ? 3 : 5 },
  )
  const load = createRequire(project.at('webpack.config.js'))
  project.addPackage('node_modules/lodash', path.dirname(require.resolve('lodash/package.json')))

  async function observeAll() {
    const module = {}
    new Function('module', 'require', '__dirname', project.read('webpack.config.js'))(module, load, project.root)
    const { plugins, module: rules, ...config } = module.exports
    globalThis.withoutTypes = (code) => transformSync(code, { loader: 'ts' }).code
    const built = await project.build({
      ...config,
      mode,
      module: rules,
      // `build` brings vue-loader's own.
      plugins: plugins.slice(1),
      externals: { vue: 'var globalThis.testedVue' },
      optimization: { minimize: false },
    })
    delete globalThis.withoutTypes
    expect(built.errors + built.warnings).toBe('')
    const results = {}
    for (const id of ids) results[id] = await observe(vue, () => built.run(id))
    return results
  }

  const before = await observeAll()
  const { status, stdout: patch, stderr: summary } = project.run('adopt')
  expect([status, summary]).toEqual([0, expect.any(String)])
  applyPatch(project.root, patch)
  const after = await observeAll()
  const textsOf = (id) =>
    Object.fromEntries(Object.keys(apps[id]).map((file) => [file, project.read(`src/${id}/${file}`)]))
  const results = Object.fromEntries(
    ids.map((id) => [id, { before: before[id], after: after[id], texts: textsOf(id) }]),
  )
  return { results, summary, config: project.read('webpack.config.js'), secondPatch: project.run('adopt').stdout }
}

/** A marker also registers each name in PascalCase, where nothing else has that. */
function withoutSecondSpellings({ registered, ...rest }, before) {
  const plain = (key) => key.replace(/[-_.]/g, '').toLowerCase()
  const isSpelling = ([key, id]) =>
    !(key in before.registered) &&
    Object.entries(before.registered).some(([old, same]) => plain(old) === plain(key) && same === id)
  return { ...rest, registered: Object.fromEntries(Object.entries(registered).filter((each) => !isSpelling(each))) }
}

module.exports = { adoptAll, applyPatch, part, parts, withoutSecondSpellings }
