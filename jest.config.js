// The tests run the built package, because webpack loads loaders from files. CONTRIBUTING.md says which project holds what.
const support = (name) => `<rootDir>/__tests__/support/${name}.js`

const project = (name, testRegex, setup) => ({
  displayName: name,
  roots: ['<rootDir>/__tests__'],
  testRegex,
  testEnvironment: support('environment'),
  transform: { '\\.test\\.js$': support('environment') },
  ...(setup && { globalSetup: support(setup), globalTeardown: support('stop-browsers') }),
})

// The workers inherit these. With more room for young objects, builds spend a sixth less time.
process.execArgv.push('--min-semi-space-size=64', '--max-semi-space-size=64')

module.exports = {
  projects: [
    project('unit', '(?<!\\.slow|\\.browser|\\.host|\\.matrix)\\.test\\.js$'),
    project('slow', '\\.slow\\.test\\.js$'),
    project('browser', '\\.browser\\.test\\.js$', 'start-browsers'),
    project('hosts', '\\.host\\.test\\.js$', 'prepare-hosts'),
    ...(process.env.MATRIX ? [project('matrix', '\\.matrix\\.test\\.js$', 'prepare-hosts')] : []),
  ],
  testSequencer: support('sequencer'),
  testTimeout: 660_000,
  // One more than two cores, since many tests wait for a watcher, a browser or the registry.
  maxWorkers: 3,
  // With nothing left open, a worker still takes over the default half second to free the heap of its builds.
  workerGracefulExitTimeout: 10_000,
}
