// Runs each test file in the worker's own realm, with Node's own `require`. Jest's sandbox would load webpack anew for
// every file, run it at half the speed, and fail on the ES modules that Router 5 depends on.
const path = require('node:path')
const { jestExpect } = require('@jest/expect')
const { TestEnvironment } = require('jest-environment-node')

const GLOBALS = ['describe', 'test', 'beforeAll', 'beforeEach', 'afterEach', 'afterAll']
const TESTS = path.join(__dirname, '..', path.sep)

module.exports = class extends TestEnvironment {
  async setup() {
    await super.setup()
    this.global.runOutsideSandbox = (file, jest) => {
      Object.assign(globalThis, { jest, expect: jestExpect })
      for (const name of GLOBALS) globalThis[name] = this.global[name]
      // A helper may hold the `test` of an earlier file.
      for (const loaded of Object.keys(require.cache)) if (loaded.startsWith(TESTS)) delete require.cache[loaded]
      afterEach(require('./cleanup').runCleanups)
      // The next file shares the objects that this one has spied on.
      afterAll(() => jest.restoreAllMocks())
      require(file)
    }
  }
}

/** As a Jest transformer, this puts one call in the place of each test file's text. */
module.exports.process = () => ({ code: 'runOutsideSandbox(__filename, jest)' })
