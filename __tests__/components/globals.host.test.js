const { DEV_HOSTS, MAIN_HOSTS, installFor } = require('../support/dev-hosts')
const { testInMatrixUnless } = require('../support/matrix')
const { testWhere } = require('../support/system')
const {
  importedGlobalsHaveTheirName,
  shownGlobalsKeepTheirState,
  stylesComeBeforeTheirUser,
  typedTagsAreHot,
} = require('./globals-stories')

describe.each(Object.keys(DEV_HOSTS))('globals on demand on %s', (name) => {
  const story = (title, run, isAlwaysRun = true) =>
    testInMatrixUnless(name in MAIN_HOSTS && isAlwaysRun)(title, () => run(installFor(name)))

  const typing = 'typing and deleting tags are hot updates'
  if (name.endsWith('dev server 6'))
    testWhere(false, 'its client reloads when a module changes chunks')(typing, () => {})
  else story(typing, typedTagsAreHot)

  story('one that is shown keeps its state when a page delivers it', shownGlobalsKeepTheirState, !/Rspack/.test(name))

  if (DEV_HOSTS[name].vue === 2) story('one that is imported by hand has its name', importedGlobalsHaveTheirName)

  for (const mode of ['development', 'production'])
    for (const extractsStyles of [false, true])
      story(
        `${extractsStyles ? 'extracted styles' : 'style elements'} come before those of their user, in ${mode}`,
        (installation) => stylesComeBeforeTheirUser(installation, { mode, extractsStyles }),
        mode === 'production',
      )
})
