const VueGlobalRegistration = require('vue-registration-webpack-plugin')
const baseConfig = require('../webpack.base')

// A config for vueglobalregistration-webpack-plugin, with only the package's name changed.
module.exports = baseConfig({
  context: __dirname,
  rules: [
    {
      enforce: 'pre',
      test: /app.js/,
      loader: 'vue-registration-webpack-plugin',
      options: { type: 'component', folder: __dirname + '/src/components', recursive: true },
    },
    {
      enforce: 'pre',
      test: /router.js/,
      loader: VueGlobalRegistration.Register({
        type: 'routing',
        folder: __dirname + '/src/views',
        array: 'routes',
        replace: '// <ROUTING>',
        rules: [{ test: /@connected/, meta: { connected: true } }],
      }),
    },
  ],
})
