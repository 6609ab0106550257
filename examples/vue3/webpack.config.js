const { Register, VueRegistrationPlugin } = require('vue-registration-webpack-plugin')
const baseConfig = require('../webpack.base')

module.exports = baseConfig({
  context: __dirname,
  rules: [
    {
      enforce: 'pre',
      test: /src[\\/]app\.js$/,
      loader: Register({ type: 'component', folder: 'src/components', importMode: 'on-demand' }),
    },
    {
      enforce: 'pre',
      test: /src[\\/]router\.js$/,
      loader: Register({
        type: 'routing',
        folder: 'src/views',
        rules: [{ test: /@connected/, meta: { connected: true } }],
      }),
    },
  ],
  plugins: [new VueRegistrationPlugin()],
})
