// node check-once.js, in an app's folder: the whole command, with the start of its process.
const { execFileSync } = require('node:child_process')
const fs = require('node:fs')
const path = require('node:path')

const own = JSON.stringify(path.join(__dirname, '..'))
fs.writeFileSync('webpack.config.js', `module.exports = { plugins: [new (require(${own}).VueRegistrationPlugin)()] }`)
const start = performance.now()
const output = execFileSync(process.execPath, [path.join(__dirname, '../dist/cli/main.js'), 'check', '--json'])
console.log(JSON.stringify({ ms: performance.now() - start, links: JSON.parse(output).checked }))
