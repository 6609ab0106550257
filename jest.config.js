// The tests run the built package, because webpack loads loaders from files.
const project = (name) => ({
  displayName: name,
  roots: [`<rootDir>/__tests__/${name}`],
  testMatch: ['**/*.test.js'],
  transform: {},
  testEnvironment: '<rootDir>/__tests__/support/environment.js',
  setupFilesAfterEnv: ['<rootDir>/__tests__/support/setup.js'],
})

module.exports = {
  projects: [
    project('unit'),
    project('browser'),
    { ...project('hosts'), globalSetup: '<rootDir>/__tests__/support/pack.js' },
  ],
  testTimeout: 660_000,
  // `npm test` takes a third, since the tests of watching mostly wait.
  maxWorkers: 2,
  // With nothing left open, a worker still takes over the default half second to free the heap of its builds.
  workerGracefulExitTimeout: 10_000,
}
