const path = require('node:path')
const HtmlWebpackPlugin = require('html-webpack-plugin')
const { DefinePlugin } = require('webpack')

/** What any Vue app on webpack needs. Each example adds only the parts that concern this package. */
module.exports = ({ context, rules = [], plugins = [], devServer = {} }) => {
  // The Vue 2 example has a vue-loader of its own.
  const { VueLoaderPlugin } = require(require.resolve('vue-loader', { paths: [context] }))
  return {
    context,
    entry: './src/app.js',
    output: { path: path.join(context, 'dist'), publicPath: '/', clean: true },
    module: {
      rules: [
        { test: /\.vue$/, loader: 'vue-loader' },
        { test: /\.css$/, use: ['vue-style-loader', { loader: 'css-loader', options: { esModule: false } }] },
        ...rules,
      ],
    },
    plugins: [
      new VueLoaderPlugin(),
      new HtmlWebpackPlugin({ template: path.join(__dirname, 'index.html') }),
      // Vue 3 asks every bundler for these.
      new DefinePlugin({
        __VUE_OPTIONS_API__: true,
        __VUE_PROD_DEVTOOLS__: false,
        __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: false,
      }),
      ...plugins,
    ],
    devServer: { host: 'localhost', historyApiFallback: true, static: false, ...devServer },
    stats: 'minimal',
  }
}
