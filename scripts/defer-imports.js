const fs = require('node:fs')
const path = require('node:path')

/** What tsc writes for a named import from a file of this package. */
const IMPORT = /^const (\w+_\d+) = (require\("\.[^"]+"\));$/gm
/** The first use puts the module in the proxy's place, so later ones cost nothing. */
const DEFERRED = 'let $1 = new Proxy({}, { get: (_, name) => ($1 = $2)[name] });'

/**
 * Has the compiled files below a folder load each other on first use. A dev server needs under half of them for
 * a hand-written table, and would wait for all. `forBrowsers` names the subfolders to leave alone.
 */
function deferImportsIn(root, forBrowsers) {
  for (const name of fs.readdirSync(root, { recursive: true })) {
    if (!name.endsWith('.js') || forBrowsers.includes(name.split(path.sep)[0])) continue
    const file = path.join(root, name)
    fs.writeFileSync(file, fs.readFileSync(file, 'utf8').replace(IMPORT, DEFERRED))
  }
}

module.exports = { deferImportsIn }
