const { spawnSync } = require('node:child_process')
const fs = require('node:fs')
const path = require('node:path')
const { buildSync } = require('esbuild')
const { deferImportsIn } = require('./defer-imports')

const root = path.join(__dirname, '..')
const dist = path.join(root, 'dist')

fs.rmSync(dist, { recursive: true, force: true })
for (const project of ['.', 'runtime']) {
  const tsc = [require.resolve('typescript/bin/tsc'), '--project', project]
  if (spawnSync(process.execPath, tsc, { cwd: root, stdio: 'inherit' }).status !== 0) process.exit(1)
}

deferImportsIn(dist, ['esm', 'runtime'])

// transform() runs in short-lived processes, where finding a hundred modules takes longer than generating 1,000 routes.
buildSync({
  entryPoints: [path.join(root, 'lib/transform.ts')],
  outfile: path.join(dist, 'lib/transform.js'),
  bundle: true,
  target: 'node14',
  platform: 'node',
  packages: 'external',
})

// What generated code imports is served as the app's own source, so each entry has to stand alone.
// ES2017 is what every Babel parses with no plugin.
buildSync({
  entryPoints: [path.join(dist, 'esm/entries/*.js')],
  outdir: path.join(dist, 'esm/entries'),
  absWorkingDir: dist,
  allowOverwrite: true,
  bundle: true,
  format: 'esm',
  target: 'es2017',
  packages: 'external',
})

fs.writeFileSync(path.join(dist, 'esm/package.json'), JSON.stringify({ type: 'module', sideEffects: false }))
fs.chmodSync(path.join(dist, 'cli/main.js'), 0o755)
