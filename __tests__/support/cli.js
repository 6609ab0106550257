const { spawnSync } = require('node:child_process')
const { createApp } = require('./app')
const { REPO } = require('./files')
const { OFFLINE, SHORT_LIVED } = require('./quick-node')

/** The command line, in a folder. */
function cliIn(cwd, env) {
  const run = (...words) =>
    spawnSync(process.execPath, [SHORT_LIVED, `${REPO}/dist/cli/main.js`, ...words], {
      cwd,
      encoding: 'utf8',
      env: { ...process.env, ...OFFLINE, ...env },
    })
  return { run, json: (...words) => JSON.parse(run(...words, '--json').stdout) }
}

function cliProject(files, options) {
  const app = createApp(files, options)
  return { ...app, ...cliIn(app.root) }
}

const places = ({ findings }) => findings.map(({ file, line }) => `${file}:${line}`).sort()

/** The places of the lines that say DEAD. */
const marked = (files) =>
  Object.entries(files)
    .flatMap(([file, text]) =>
      text.split('\n').flatMap((line, at) => (line.includes('DEAD') ? `${file}:${at + 1}` : [])),
    )
    .sort()

module.exports = { cliIn, cliProject, marked, places }
