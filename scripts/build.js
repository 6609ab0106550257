const { spawnSync } = require('node:child_process')
const fs = require('node:fs')
const path = require('node:path')

const root = path.join(__dirname, '..')
const dist = path.join(root, 'dist')

fs.rmSync(dist, { recursive: true, force: true })
for (const project of ['.', 'runtime']) {
  const tsc = [require.resolve('typescript/bin/tsc'), '--project', project]
  if (spawnSync(process.execPath, tsc, { cwd: root, stdio: 'inherit' }).status !== 0) process.exit(1)
}
fs.writeFileSync(path.join(dist, 'esm/package.json'), JSON.stringify({ type: 'module', sideEffects: false }))
fs.chmodSync(path.join(dist, 'cli/main.js'), 0o755)
