const { spawnSync } = require('node:child_process')
const { createApp } = require('./app')
const { REPO } = require('./files')

/** The command line, in a folder. */
function cliIn(cwd) {
  const run = (...words) =>
    spawnSync(process.execPath, [`${REPO}/dist/cli/main.js`, ...words], { cwd, encoding: 'utf8' })
  return { run, json: (...words) => JSON.parse(run(...words, '--json').stdout) }
}

function cliProject(files, options) {
  const app = createApp(files, options)
  return { ...app, ...cliIn(app.root) }
}

module.exports = { cliIn, cliProject }
