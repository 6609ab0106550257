const { scratchFolder } = require('../support/hosts')
const { install } = require('../support/installations')
const { textOf } = require('../support/manual')

/** An empty folder, below the packages that the README installs for a new app. */
function newApp(more = '') {
  const [, packages] = /^npm install (vue .*)/m.exec(textOf('README.md'))
  const host = install(packages)
  const app = more ? install(more, '', host.root) : scratchFolder(host.root)
  app.mustRun('npm init -y')
  return { ...app, host }
}

module.exports = { newApp }
