// Most stories run on the main hosts, and the first on the older one. The matrix runs them all everywhere.
const { globalsWaitForTheirUse } = require('../components/globals-stories')
const { MAIN_HOSTS, installFor } = require('../support/dev-hosts')
const { testInMatrix, testInMatrixUnless } = require('../support/matrix')
const {
  requestsMeanWhatTheHostSays,
  savesWhileChunkLoads,
  visitsBesideOthers,
  visitsKeepState,
  visitsWhileBusy,
} = require('./first-visit-stories')
const {
  childWinsOverSlowParent,
  movedStylesFollowEdits,
  movedStylesWithHashes,
  sharedStylesGoAhead,
  stylesKeepTheirOrder,
} = require('./style-stories')

function firstVisitSuite(name) {
  let installation
  beforeAll(() => {
    installation = installFor(name)
  })

  test("first visits keep the app's state", () => {
    // webpack 4 bakes a table of such names into the bundle.
    const edit = installation.vue === 2 ? "config.output.chunkFilename = 'js/[name].[chunkhash:8].js'" : ''
    return visitsKeepState(installation, { edit })
  })

  const story = testInMatrixUnless(name in MAIN_HOSTS)
  const storyOn = (host) => testInMatrixUnless(name in MAIN_HOSTS && host.test(name))

  story('a first visit works beside a mock, other entries and a shared stylesheet', () =>
    visitsBesideOthers(installation),
  )

  testInMatrix('extracted styles have this order with the option off', () => stylesKeepTheirOrder(installation, false))

  story('extracted styles have the same order with it on, and follow edits', () => movedStylesFollowEdits(installation))

  storyOn(/webpack 4/)('extracted styles move between files with hashes in their names', () =>
    movedStylesWithHashes(installation),
  )

  testInMatrix('a named cache group and a layout put shared styles ahead with the option off', () =>
    sharedStylesGoAhead(installation, false),
  )

  storyOn(/rspack/i)('they do so with it on', () => sharedStylesGoAhead(installation, true))

  storyOn(/webpack 4/)("a child's extracted styles come after those of a parent that arrives later", () =>
    childWinsOverSlowParent(installation),
  )

  storyOn(/newest/)("a rule's own alias and a ContextReplacementPlugin still decide which file shows", () =>
    requestsMeanWhatTheHostSays(installation),
  )

  story('a first visit just after a save, or during a build, loses nothing', () => visitsWhileBusy(installation))

  story('hot updates go on after a save while the chunk of a page loads', () => savesWhileChunkLoads(installation))

  story('a global component on demand is compiled once it is used', () => globalsWaitForTheirUse(installation))
}

module.exports = { firstVisitSuite }
