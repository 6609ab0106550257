const { createRequire } = require('node:module')
const path = require('node:path')
const { buildSync } = require('esbuild')

const REPO = path.join(__dirname, '../..')

/** Compiles one of the source's modules, which the built package does not expose. Returns a function that loads it. */
function compiled(name) {
  const options = { bundle: true, packages: 'external', platform: 'node', write: false }
  const [{ text }] = buildSync({ ...options, entryPoints: [path.join(REPO, `${name}.ts`)] }).outputFiles
  return () => {
    const module = {}
    new Function('module', 'require', text)(module, createRequire(path.join(REPO, 'package.json')))
    return module.exports
  }
}

const fromSource = (name) => compiled(name)()

module.exports = { compiled, fromSource }
