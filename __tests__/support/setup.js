const { runCleanups } = require('./cleanup')

afterEach(runCleanups)
