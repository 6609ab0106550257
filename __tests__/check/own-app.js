// An app that writes its own table of routes, and does not use the package.
const { cliProject, marked, places } = require('../support/cli')
const { tree } = require('../support/files')
const { says } = require('../support/render')

const view = (name) => `component: () => import('@/views/${name}')`
const links = (...addresses) => says(addresses.map((to) => `<router-link to="${to}"/>`).join('\n'))

function ownApp(routes, files, { router = 4, head = '' } = {}) {
  const all = {
    'webpack.config.js':
      "module.exports = { entry: { app: ['./src/main'] }, resolve: { alias: { '@': __dirname + '/src' } } }",
    'src/main.js': "import './router'",
    'src/router/index.js': `import Router, { createRouter } from 'vue-router'; ${head}
      export default ${router === 3 ? 'new Router' : 'createRouter'}({ routes: ${routes} })`,
    ...tree('src/views', ['Home.vue', 'User.vue', 'Shell/index.vue']),
    ...files,
  }
  return { ...cliProject(all, { router }), dead: marked(all) }
}

function expectMarked(app, ...flags) {
  const report = app.json('check', ...flags)
  expect([places(report), report.unread]).toEqual([app.dead, []])
  return report
}

const flat = (routes) => routes.flatMap((route) => [route, ...flat(route.children)])

module.exports = { expectMarked, flat, links, ownApp, view }
