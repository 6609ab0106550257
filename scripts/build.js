const { createHash } = require('node:crypto')
const fs = require('node:fs')
const path = require('node:path')
const { buildSync } = require('esbuild')
const { bin, exports: publicEntries } = require('../package.json')
const { declarationsOf } = require('./declarations')

const root = path.join(__dirname, '..')
const dist = path.join(root, 'dist')

// webpack 4 parses nothing newer than ES2019, and an old Node has to get as far as our message about its version.
const COMMON = { absWorkingDir: root, bundle: true, packages: 'external', target: 'es2019', write: false }
const RUNTIME = ['runtime/index.ts', 'runtime/entries/*.ts']

const BUILDS = [
  // The commands load configs that are ES modules.
  {
    entryPoints: ['core.ts'],
    outdir: 'dist',
    platform: 'node',
    supported: { 'dynamic-import': true },
    sourcemap: true,
  },
  { entryPoints: RUNTIME, outdir: 'dist/runtime', platform: 'node', sourcemap: true },
  { entryPoints: ['runtime/index.ts'], outdir: 'dist/esm', format: 'esm', sourcemap: true },
  // The loaders serve these as the app's own source, which the app's `devtool` maps. Every Babel parses ES2017.
  { entryPoints: ['runtime/entries/*.ts'], outdir: 'dist/esm/entries', format: 'esm', target: 'es2017' },
  {
    entryPoints: ['index.mts', 'plugin/loaders/stand-in.mts'],
    outdir: 'dist',
    outExtension: { '.js': '.mjs' },
    bundle: false,
    format: 'esm',
  },
]

function write(file, text) {
  fs.mkdirSync(path.dirname(path.resolve(dist, file)), { recursive: true })
  fs.writeFileSync(path.resolve(dist, file), text)
}

function bundles(buildId) {
  // The mode is the app's to set.
  const define = { BUILD_ID: JSON.stringify(buildId), 'process.env.NODE_ENV': 'process.env.NODE_ENV' }
  return BUILDS.flatMap((options) => buildSync({ ...COMMON, ...options, define }).outputFiles)
}

/** The file for one of the names in core.ts. */
function entryFile(name, load) {
  const core = path.posix.relative(path.posix.dirname(name), 'core.js').replace(/^(?!\.)/, './')
  const lines = [`module.exports = require('${core}')['${name}']()`]
  if (Object.values(bin).includes(`dist/${name}`)) lines.unshift('#!/usr/bin/env node')
  // Node finds the names that an ES module may import by reading the text.
  if (Object.values(publicEntries).includes(`./dist/${name}`))
    lines.push(`0 && (module.exports = { ${Object.keys(load()).join(', ')} })`)
  return `${lines.join('\n')}\n`
}

fs.rmSync(dist, { recursive: true, force: true })

const hash = createHash('sha256')
for (const { path: file, contents } of bundles('')) if (!file.endsWith('.map')) hash.update(contents)
for (const { path: file, contents } of bundles(hash.digest('hex').slice(0, 16))) write(file, contents)

for (const [name, load] of Object.entries(require('../dist/core.js'))) write(name, entryFile(name, load))
for (const file of Object.values(bin)) fs.chmodSync(path.join(root, file), 0o755)

const TYPED = ['index.ts', 'index.mts', 'runtime/index.ts', 'jest/index.ts', 'tools/vue-cli.ts', 'tools/rsbuild.ts']
for (const [file, text] of declarationsOf(root, TYPED)) write(file, text)
write('esm/index.d.ts', "export * from '../runtime/index.js'\n")
write('esm/package.json', JSON.stringify({ type: 'module', sideEffects: false }))
