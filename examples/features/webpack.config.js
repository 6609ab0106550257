const { Register, VueRegistrationPlugin } = require('vue-registration-webpack-plugin')
const baseConfig = require('../webpack.base')
const cms = require('./cms')

const fill = (test, options) => ({ enforce: 'pre', test, loader: Register(options) })

module.exports = baseConfig({
  context: __dirname,
  rules: [
    fill(/src[\\/]router\.js$/, { type: 'routing', source: 'modules', folder: 'src/features' }),
    fill(/src[\\/]router\.js$/, {
      type: 'routing',
      source: 'fragments',
      folder: 'src/features',
      replace: '// <FRAGMENTS>',
    }),
    fill(/src[\\/]router\.js$/, {
      type: 'modules',
      folder: 'src/page-types',
      extensions: ['vue'],
      importMode: 'async',
    }),
    fill(/SchemaForm\.vue$/, { type: 'component', folder: 'src/fields', naming: 'file', importMode: 'async' }),
  ],
  plugins: [new VueRegistrationPlugin()],
  devServer: { setupMiddlewares: (middlewares) => [{ path: '/api/page', middleware: cms }, ...middlewares] },
})
