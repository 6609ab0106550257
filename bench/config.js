const { VueLoaderPlugin } = require('vue-loader')

/** A config for one of the apps in apps.js. `plugin` holds the options of this package's plugin, if it is to be used. */
module.exports = async function createConfig({
  entry,
  host = 'webpack',
  mode = 'development',
  plugin,
  unplugin,
  hostLazy,
  library,
  importMode,
}) {
  const rules = [
    { test: /\.vue$/, loader: 'vue-loader', options: { experimentalInlineMatchResource: host === 'rspack' } },
  ]
  const plugins = [new VueLoaderPlugin()]
  if (plugin) {
    const { Register, VueRegistrationPlugin } = require('..')
    const routing = { type: 'routing', folder: 'src/pages', routeStyle: 'brackets' }
    if (entry === 'marker') rules.push({ enforce: 'pre', test: /marker\.js$/, loader: Register(routing) })
    const globals = { type: 'component', folder: 'src/globals', importMode }
    if (entry === 'globals') rules.push({ enforce: 'pre', test: /globals\.js$/, loader: Register(globals) })
    plugins.push(new VueRegistrationPlugin(plugin))
  }
  if (unplugin) plugins.push((await import('unplugin-vue-components/webpack')).default({ dts: false }))
  const lazyCompilation = hostLazy ? { entries: false } : false
  return {
    mode,
    entry: [...(library ? ['./src/library.js'] : []), `./src/${entry}.js`],
    module: { rules },
    plugins,
    performance: false,
    ...(host === 'rspack' ? { lazyCompilation } : { experiments: { lazyCompilation } }),
  }
}
