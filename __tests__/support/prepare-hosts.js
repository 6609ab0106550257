const { execFileSync } = require('node:child_process')
const fs = require('node:fs')
const os = require('node:os')
const path = require('node:path')
const startBrowsers = require('./start-browsers')

/** Packs the package once for all host tests, into a folder outside the checkout that they also install into. */
function pack() {
  const scratch = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'registration-hosts-')))
  // Node's own `rmSync` takes most of a minute for this many files.
  process.once('exit', () => execFileSync('rm', ['-rf', scratch]))
  execFileSync('npm', ['pack', '--ignore-scripts', '--pack-destination', scratch], {
    cwd: path.join(__dirname, '../..'),
    stdio: 'pipe',
  })
  process.env.PACKED_PACKAGE = path.join(scratch, fs.readdirSync(scratch)[0])
}

module.exports = (config) => (pack(), startBrowsers(config))
