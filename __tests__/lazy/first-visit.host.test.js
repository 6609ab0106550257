const { DEV_HOSTS, installFor } = require('./dev-hosts')
const { visitsKeepState } = require('./first-visit-stories')

test.each(Object.keys(DEV_HOSTS))('%s', (name) => {
  const installation = installFor(name)
  // webpack 4 bakes a table of such names into the bundle.
  const edit = installation.vue === 2 ? "config.output.chunkFilename = 'js/[name].[chunkhash:8].js'" : ''
  return visitsKeepState(installation, { edit })
})
