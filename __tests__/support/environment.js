const { TestEnvironment } = require('jest-environment-node')

/** Gives tests Node's own `require`: Jest's cannot load the ES modules that Router 5 depends on. */
module.exports = class extends TestEnvironment {
  async setup() {
    await super.setup()
    this.global.nativeRequire = require
  }
}
