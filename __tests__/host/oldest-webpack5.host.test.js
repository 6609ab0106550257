const { followsChanges, followsChangesThroughCache } = require('./host-stories')
const { appIn } = require('../support/hosts')
const { install } = require('../support/installations')
const { testInMatrix } = require('../support/matrix')

let host
beforeAll(() => {
  host = install('webpack@5.20.0 vue@3 vue-router@4 vue-loader@17')
})
// Its hash function is one that Node has retired.
const createApp = () => appIn(host, { nodeFlags: '--openssl-legacy-provider' })

test.each(['development', 'production'])('builds and runs in %s mode', (mode) => {
  const app = createApp()
  expect(app.buildAndRun(`mode: '${mode}'`)).toEqual(app.expected)
})

testInMatrix.each(['context', 'chokidar'])('watch mode with %s', (watch) => followsChanges(createApp(), watch))

testInMatrix('the disk cache', () =>
  followsChangesThroughCache(createApp(), "cache: { type: 'filesystem', cacheDirectory: __dirname + '/.cache' }"),
)

testInMatrix.each(['3', '5.0.0'])('webpack %s gets one clear message', (version) => {
  const app = install(`webpack@${version}`)
  app.write({ 'main.js': '//<ROUTING>' })
  function run(config) {
    // In a file: the minifier's workers would inherit `node -e`, and each run it again.
    app.write({
      'build.js': `const { Register, VueRegistrationPlugin } = require('vue-registration-webpack-plugin')
        try { require('webpack')({ entry: './main.js', ${config} }, (error, stats) => console.log(error?.stack ?? stats.toString('errors-only'))) }
        catch (error) { console.log(error.stack) }`,
    })
    return app.shell('node --openssl-legacy-provider build.js').output
  }
  const rule = "module: { rules: [{ test: /main/, loader: Register({ type: 'routing', folder: 'src' }) }] }"
  for (const config of [rule, `${rule}, plugins: [new VueRegistrationPlugin()]`])
    expect(run(config).match(/not supported\.\nFix: Use webpack 4\.47, webpack 5\.20/g)).toHaveLength(1)
})
