// The tests run the built package, because webpack loads loaders from files.
const project = (name, testRegex) => ({
  displayName: name,
  roots: ['<rootDir>/__tests__'],
  testRegex,
  transform: { '\\.test\\.js$': '<rootDir>/__tests__/support/environment.js' },
  testEnvironment: '<rootDir>/__tests__/support/environment.js',
})

module.exports = {
  projects: [
    project('unit', '(?<!\\.browser|\\.host)\\.test\\.js$'),
    project('browser', '\\.browser\\.test\\.js$'),
    { ...project('hosts', '\\.host\\.test\\.js$'), globalSetup: '<rootDir>/__tests__/support/pack.js' },
  ],
  testTimeout: 660_000,
  // `npm test` takes a third, since the tests of watching mostly wait.
  maxWorkers: 2,
  // With nothing left open, a worker still takes over the default half second to free the heap of its builds.
  workerGracefulExitTimeout: 10_000,
}
