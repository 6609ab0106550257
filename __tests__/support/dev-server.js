const { spawn } = require('node:child_process')
const { once } = require('node:events')
const fs = require('node:fs')
const path = require('node:path')
const { onCleanup } = require('./cleanup')
const { REPO, folderAt, temporaryFolder } = require('./files')
const { freePort } = require('./free-port')
const { OFFLINE, SHORT_LIVED } = require('./quick-node')
const { eventually } = require('./waiting')

/** A copy of an example that a test may change, with the repository's packages. */
function copyExample(name) {
  const copy = temporaryFolder()
  const examples = path.join(REPO, 'examples')
  fs.cpSync(examples, copy.root, {
    recursive: true,
    filter: (file) => !/^(node_modules|dist)$/.test(path.basename(file)),
  })
  copy.link('node_modules', path.join(REPO, 'node_modules'))
  copy.link('vue2/node_modules', path.join(examples, 'vue2/node_modules'))
  return folderAt(copy.at(name))
}

const webpackServe = (root, mode) => (port) => [
  require.resolve('webpack/bin/webpack.js', { paths: [root] }),
  'serve',
  '--mode',
  mode,
  '--port',
  port,
]

/** No supported host lacks a field that we probe for, except early webpack 5, which cannot rebuild one module. */
function expectNoMissingField(output) {
  expect(output).not.toMatch(/version of the bundler has no (?!needBuild hook|way to have one module built again)/)
}

function launchNode(node, words, options) {
  const child = spawn(node, words, options)
  const closed = once(child, 'close')
  let output = ''
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text))
  return { stop: () => (child.kill('SIGKILL'), closed), output: () => output }
}

/** Runs a dev server in a folder, and waits for the first build. `command` gives Node's arguments for a port. */
async function serve(
  { root },
  {
    mode = 'development',
    command = webpackServe(root, mode),
    ready = /compiled successfully/,
    port,
    env,
    node = process.execPath,
    launch = launchNode,
  } = {},
) {
  port ??= await freePort('localhost')
  const { stop, output } = launch(node, [SHORT_LIVED, ...command(port)], {
    cwd: root,
    env: { ...process.env, ...OFFLINE, NODE_ENV: undefined, FORCE_COLOR: undefined, NO_COLOR: '1', ...env },
  })
  onCleanup(stop)
  onCleanup(() => expectNoMissingField(output()))
  await eventually(() => expect(output()).toMatch(ready), 90_000)
  return { url: `http://localhost:${port}`, port, stop, output }
}

module.exports = { copyExample, expectNoMissingField, launchNode, serve }
