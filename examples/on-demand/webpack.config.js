const { VueRegistrationPlugin } = require('vue-registration-webpack-plugin')
const baseConfig = require('../webpack.base')

module.exports = async () => {
  const { ElementPlusResolver } = await import('unplugin-vue-components/resolvers')
  const plugin = new VueRegistrationPlugin({
    components: { resolvers: [ElementPlusResolver()] },
    lazyCompilation: true,
  })
  return baseConfig({ context: __dirname, plugins: [plugin] })
}
