const { VueRegistrationPlugin } = require('vue-registration-webpack-plugin')
const baseConfig = require('../webpack.base')

module.exports = baseConfig({
  context: __dirname,
  plugins: [new VueRegistrationPlugin({ pages: { nameComponents: true }, middleware: true, lazyCompilation: true })],
})
