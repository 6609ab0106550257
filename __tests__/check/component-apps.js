// Apps for `check --components`.
const { places } = require('../support/cli')
const { ownApp } = require('./own-app')
const { says } = require('../support/render')

const ROUTES = "[{ path: '/', component: () => import(`@/views/${name}`) }]"
const script = (code, attributes = '') => `\n<script${attributes}>${code}</script>`
const config = (more) => ({
  'webpack.config.js': `const { Register, VueRegistrationPlugin } = require('vue-registration-webpack-plugin')
    module.exports = { entry: './src/main', resolve: { alias: { '@': __dirname + '/src' } }, ${more} }`,
})

/** The entry runs `main` and imports `Nav.vue`. Router 3 comes with Vue 2. */
function appWith(main, files, router = 4) {
  return ownApp(
    ROUTES,
    { 'src/main.js': `import './router'\nimport './Nav.vue'\n${main}`, 'src/Nav.vue': says(''), ...files },
    { router },
  )
}

/** There is a finding at each line that says DEAD, and no other. */
function expectMarked(app) {
  const report = app.json('check', '--components')
  expect([places(report), report.unread]).toEqual([app.dead, []])
  return report
}

module.exports = { appWith, config, expectMarked, script }
