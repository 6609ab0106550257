const { appIn } = require('../support/hosts')

const BODY = `{
  mode: 'development', target: 'node', entry: './src/main.js',
  externals: { vue: 'commonjs vue', 'vue-router': 'commonjs vue-router' },
  module: { rules: [
    { test: /\\.vue$/, loader: 'vue-loader', options: { isServerBuild: false } },
    { enforce: 'pre', test: /main\\.js$/, loader: Register({ type: 'component', folder: 'src/components' }) },
    { enforce: 'pre', test: /main\\.js$/, loader: Register({ type: 'component', folder: 'src/globals', importMode: 'on-demand' }) },
    { enforce: 'pre', test: /main\\.js$/, loader: Register({ type: 'directive', folder: 'src/marks' }) },
    { enforce: 'pre', test: /main\\.js$/, loader: Register({ type: 'modules', folder: 'src/stores', nested: true }) },
    { enforce: 'pre', test: /router\\.js$/, use: Register({ type: 'routing', folder: 'src/views', rules: [{ meta: { note: 'rule' } }] }) },
  ] },
  plugins: [new VueLoaderPlugin(), new VueRegistrationPlugin({ components: { dirs: 'src/parts' } })],
}`
const IMPORTS =
  "import { VueLoaderPlugin } from 'vue-loader'\nimport { Register, VueRegistrationPlugin } from 'vue-registration-webpack-plugin'"
const CONFIGS = {
  cjs: `${IMPORTS.replace(/import (.*) from (.*)/g, 'const $1 = require($2)')}\nmodule.exports = ${BODY}`,
  mjs: `${IMPORTS}\nexport default ${BODY}`,
  ts: `${IMPORTS}\nconst config: import('webpack').Configuration = ${BODY}\nexport default config`,
}

/** Has webpack-cli build with a config in each language. `hostOf` gives an installation with ts-node. */
function configFilesSuite(hostOf) {
  test.each(Object.keys(CONFIGS))('webpack.config.%s', (extension) => {
    const app = appIn(hostOf())
    const compilerOptions = { strict: true, module: 'node16', target: 'es2022', skipLibCheck: true }
    app.write({
      [`webpack.config.${extension}`]: CONFIGS[extension],
      'tsconfig.json': JSON.stringify({ compilerOptions }),
    })
    app.mustRun('npx webpack')
    expect(app.report()).toEqual(app.expected)
  })
}

module.exports = { configFilesSuite }
