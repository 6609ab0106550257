const { openPage } = require('../support/browser')
const { hostApp, install } = require('../support/hosts')
const { eventually } = require('../support/waiting')

let app
beforeAll(() => {
  app = hostApp(install('@vue/cli-service@5 @vue/cli-plugin-babel@5 core-js@3 vue@3 vue-router@4'))
  app.write({ 'babel.config.js': "module.exports = { presets: ['@vue/cli-plugin-babel/preset'] }" })
})

function configure(options = '') {
  const config = `{ parallel: true, publicPath: './', configureWebpack: require('./config').registration(${options}) }`
  app.write({ 'vue.config.js': `module.exports = ${config}` })
}

test('builds with parallel: true, and runs in a browser', async () => {
  configure()
  expect(app.mustRun('npx vue-cli-service build 2>&1')).not.toContain('vue-registration]')
  const page = await openPage('about:blank')
  let report
  page.on('console', (message) => (report = message.text()))
  await page.goto(`file://${app.at('dist/index.html')}`)
  await eventually(() => expect(JSON.parse(report)).toEqual(app.expected))
})

test('says that a function cannot reach a worker', () => {
  configure("{ routing: { importMode: () => 'async' } }")
  expect(app.shell('npx vue-cli-service build')).toMatchObject({
    status: 1,
    output: expect.stringContaining('`parallel: false`'),
  })
})

test('the command line reads vue.config.js', () => {
  configure()
  const { files } = JSON.parse(app.mustRun('npx vue-registration which /users/5 --json'))
  expect(files.at(-1).file).toBe('src/pages/users/[id].vue')
})
