// Apps that are built by real webpack, and whose bundles are run.
const fs = require('node:fs')
const path = require('node:path')
const { createFsFromVolume, Volume } = require('memfs')
const webpack = require('webpack')
const { Register, VueRegistrationPlugin } = require('../..')
const { onCleanup } = require('./cleanup')
const { REPO, temporaryFolder } = require('./files')
const { STACKS, createRouter } = require('./routers')
const { HAS_JUNCTIONS } = require('./system')
const { eventually } = require('./waiting')

const MARKER = 'export const routes = []\n//<ROUTING>\n'
const PAGES = "export { default as routes } from '~pages'\n"
const LAYOUTS = `import pages from 'virtual:generated-pages'
import { setupLayouts } from 'virtual:generated-layouts'
export { pages, setupLayouts }
export const routes = setupLayouts(pages)\n`

function runBundle(file, stack, output) {
  const module = { exports: {} }
  const load = (request) =>
    stack[request.split('/')[0]]
      ? require(request.replace(/^[^/]+/, (name) => stack[name]))
      : runBundle(path.join(path.dirname(file), request), stack, output)
  new Function('module', 'exports', 'require', output.readFileSync(file, 'utf8'))(module, module.exports, load)
  return module.exports
}

/** webpack writes no disk cache while Node lists a loaded module whose file is gone, such as an earlier test's loader. */
function unloadDeletedModules() {
  const gone = new Set(Object.values(require.cache).filter(({ filename }) => !fs.existsSync(filename)))
  for (const [key, loaded] of Object.entries(require.cache)) {
    if (gone.has(loaded)) delete require.cache[key]
    else loaded.children = loaded.children.filter((child) => !gone.has(child))
  }
}

function createApp(files, { router = 5, name } = {}) {
  const stack = STACKS[router]
  const folder = temporaryFolder({ 'package.json': '{}', ...files }, name)
  for (const [module, target] of Object.entries({ ...stack, 'vue-registration-webpack-plugin': REPO })) {
    folder.addPackage(`node_modules/${module}`, target)
  }

  const memory = createFsFromVolume(new Volume())

  /** Its bundles stay in memory. */
  function compiler(options) {
    return Object.assign(webpack(config(options)), { outputFileSystem: memory })
  }

  /** `register` gives a rule for src/main.js for each set of options. */
  const config = ({ register = [], rules = [], vueOptions, plugin, plugins = [], ...rest } = {}) => ({
    mode: 'development',
    devtool: false,
    target: 'node',
    context: folder.root,
    entry: './src/main.js',
    output: { path: folder.at('dist'), library: { type: 'commonjs2' } },
    externals: {
      vue: 'commonjs vue',
      'vue-router': 'commonjs vue-router',
      'vue/server-renderer': 'commonjs vue/server-renderer',
    },
    module: {
      rules: [
        {
          test: /\.vue$/,
          // It knows itself by its path, which a package that passes it on does not have.
          loader: HAS_JUNCTIONS ? 'vue-loader' : require.resolve(stack['vue-loader']),
          options: {
            ...(router === 3 ? { optimizeSSR: false, prettify: false } : { isServerBuild: false }),
            ...vueOptions,
          },
        },
        ...[register].flat().map((options) => ({ enforce: 'pre', test: /main\.js$/, loader: Register(options) })),
        ...rules,
      ],
    },
    plugins: [
      new (require(stack['vue-loader']).VueLoaderPlugin)(),
      ...(plugin ? [new VueRegistrationPlugin(plugin)] : []),
      ...plugins,
    ],
    ...rest,
  })

  function resultOf(stats) {
    const output = stats.compilation.compiler.outputFileSystem
    const report = stats.toJson({ all: false, errors: true, warnings: true })
    const [errors, warnings] = [report.errors, report.warnings].map((list) =>
      list.map(({ message }) => message).join('\n'),
    )
    const run = (entry = 'main') => {
      expect(errors).toBe('')
      return runBundle(path.join(stats.compilation.outputOptions.path, `${entry}.js`), stack, output)
    }
    return { stats, errors, warnings, run, router: () => createRouter(router, run().routes) }
  }

  function build(options) {
    if (options?.cache) unloadDeletedModules()
    const once = compiler(options)
    return new Promise((resolve, reject) => {
      // webpack only logs this, and a test of the cache would then pass with none.
      once.hooks.infrastructureLog.tap(
        'test',
        (_, level, [text]) => void (/^Caching failed/.test(text) && reject(new Error(text))),
      )
      once.run((error, stats) => once.close(() => (error ? reject(error) : resolve(resultOf(stats)))))
    })
  }

  async function watch(options) {
    const builds = []
    const watching = compiler(options).watch({ aggregateTimeout: 20, ...options.watchOptions }, (error, stats) =>
      builds.push(error ?? resultOf(stats)),
    )
    const close = () => new Promise((resolve) => watching.close(resolve))
    onCleanup(close)
    const until = (check) => eventually(() => check(builds.at(-1)))
    await until((latest) => expect(latest).toBeDefined())
    /** Waits for a second with no build. */
    async function idle() {
      let [count, since] = [builds.length, Date.now()]
      await eventually(() => {
        if (builds.length !== count || watching.running) [count, since] = [builds.length, Date.now()]
        expect(Date.now() - since).toBeGreaterThan(1000)
      })
    }
    return { builds, until, idle, close }
  }

  /** The texts of the files in dist, by name. */
  const bundles = () =>
    Object.fromEntries(
      memory
        .readdirSync(folder.at('dist'))
        .map((name) => [name, memory.readFileSync(folder.at(`dist/${name}`), 'utf8')]),
    )

  return {
    ...folder,
    bundles,
    clearBundles: () => memory.rmSync(folder.at('dist'), { recursive: true }),
    config,
    resultOf,
    build,
    watch,
  }
}

module.exports = { createApp, MARKER, PAGES, LAYOUTS }
