// With lazyCompilation on, a tab shows what it shows with the option off, and reloads no more often.
const { installFor } = require('../support/dev-hosts')
const { player, randomSession } = require('./random-app')
const { eventually } = require('../support/waiting')

const SEEDS = (process.env.SEEDS ?? '1,2').split(',').map(Number)

describe.each(['webpack 4, dev server 3', 'the newest webpack, dev server 5', 'Rspack 2'])('%s', (name) => {
  let installation
  beforeAll(() => void (installation = installFor(name)))

  test.each(SEEDS)('seed %i', async (seed) => {
    const session = randomSession(seed)
    const [on, off] = await Promise.all(
      [true, false].map((lazyCompilation) => player(installation, session, lazyCompilation, seed % 2)),
    )
    for (const [index, step] of session.steps.entries()) {
      await Promise.all([on.next(step, index + 1), off.next(step, index + 1)])
      const history = session.steps.slice(0, index + 1).map(({ action, n }) => `${action} ${n}`)
      await eventually(async () => {
        expect({ history, ...(await on.look()) }).toEqual({ history, ...(await off.look()) })
        expect({ history, moreReloads: Math.max(0, on.reloads() - off.reloads()) }).toEqual({ history, moreReloads: 0 })
      }, 10_000)
    }
  })
})
