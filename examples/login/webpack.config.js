const { VueRegistrationPlugin } = require('vue-registration-webpack-plugin')
const baseConfig = require('../webpack.base')

module.exports = baseConfig({
  context: __dirname,
  plugins: [
    new VueRegistrationPlugin({ layouts: { keepAlive: { max: 10 } }, middleware: true, lazyCompilation: true }),
  ],
})
