// Random apps with kept pages and middleware, against the same apps on plain `beforeEach` and Vue's own <KeepAlive>.
const { openWithRuntime } = require('./runtime-in-browser')
const { randomSessions } = require('./random-routing')
const { ROUTERS } = require('../support/routers')
const { runsOf } = require('../support/matrix')

const SEED = Number(process.env.SEED ?? 1)
const RUNS = runsOf({ quick: 40, long: 100 })

const pagesOf = (app) => app.pages.flatMap((page) => [page, ...(page.children ?? [])])

const isHolder = (id, app) => id in app.layouts || id === 'shop'
const isHook = ({ event }) => /^(?:created|mounted|unmounted|entered)$/.test(event)

/** What has to be the same in both apps. With `hooksInOrder` off, only the order of the guards counts. */
function comparable({ log, shown, madeAt, fading, ...same }, app, hooksInOrder) {
  // Two paths of a kept page are two instances, so one may fade into the other.
  const rest = { ...same, fading: [...new Set(fading)].sort() }
  const kept = pagesOf(app).flatMap(({ id, keepAlive }) => (keepAlive ? id : []))
  // A kept page has a route of its own.
  const events = log.filter(({ id, event }) => !(kept.includes(id) && event.startsWith('sees')))
  const apart = (list, test, write) => [list.filter((each) => !test(each)).map(write), list.filter(test).map(write)]
  if (app.fitsKeepAlive) {
    // Vue 2's <keep-alive> renders after the rest of its layout, so a named view's turn says nothing.
    const write = ({ id, event, number }) => `${id} ${number} ${event}`
    return { ...rest, shown, log: apart(events, ({ id }) => id.endsWith('-side'), write) }
  }
  // Where nothing is kept, these are made anew. The guards of all pages are asked all the same.
  const stays = (id) => kept.includes(id) || isHolder(id, app)
  // <Suspense> does not wait again for a page that comes back, so the last one is gone sooner.
  const waitsLess = app.pages.some(({ keepAlive, waits }) => keepAlive && waits)
  const isRenewed = /keyed|wrapped/.test(app.layouts[app.pages.at(-1).layout ?? 'default'])
  // Router 4 by itself forgets the guards of a page that a key has renewed.
  const forgets = (id) => app.renewsPages || (id === 'shop' && isRenewed)
  const isAsked = (id, event) => /^(?:enter|update|leave)$/.test(event) && !forgets(id)
  const others = events.filter(({ id, event }) =>
    stays(id) ? isAsked(id, event) : !(waitsLess && /^sees/.test(event)),
  )
  // Under <Suspense>, the router hands `entered` the page that is being left.
  const write = ({ id, event, number }) => `${id} ${stays(id) || event === 'entered' ? '' : number} ${event}`
  const [ordered, unordered] = apart(others, (each) => (!hooksInOrder || waitsLess) && isHook(each), write)
  // A parent stays with its kept page. For any other page, a key renews it.
  const showsKept = shown.some(([id]) => kept.includes(id))
  const fresh = Object.entries(madeAt).filter(([id]) => !stays(id) || (id === 'shop' && isRenewed && !showsKept))
  return { ...rest, fresh, log: [ordered, unordered.sort()] }
}

/** What a kept page promises in any app. Gives the number of returns to one. */
function expectPagesKept({ seen, last }, app, router) {
  const pages = new Map(pagesOf(app).map((page) => [page.id, page]))
  const [numbers, states] = [new Map(), new Map()]
  let returns = 0
  let droppedAt
  for (const { address, shown, log, drops } of seen) {
    if (drops) numbers.clear()
    // The page on the screen goes when it is left.
    droppedAt = drops || address === droppedAt ? address : undefined
    for (const { id, event, number } of log.filter(({ id }) => pages.get(id)?.keepAlive)) {
      const name = `${id} ${number}`
      if (event === 'entered' && router === 3) expect(shown).toContainEqual([id, number])
      if (event === 'leave') expect([name, states.get(name)]).toEqual([name, 'activated'])
      if (event.startsWith('sees'))
        expect(event).toMatch(`sees ${id.startsWith('child') ? '/shop/' : ''}${pages.get(id).path.split(':')[0]}`)
      if (event === 'unmounted') states.delete(name)
      if (!/activated/.test(event)) continue
      expect([name, event]).not.toEqual([name, states.get(name) ?? 'deactivated'])
      if (states.has(name) && event === 'activated') returns++
      states.set(name, event)
    }
    const visible = shown.map((each) => each.join(' '))
    const active = [...states.keys()].filter((name) => states.get(name) === 'activated')
    expect(active).toEqual(visible.filter((name) => pages.get(name.split(' ')[0])?.keepAlive))

    const [id, number] = shown.at(-1) ?? []
    const { pathname, searchParams } = new URL(address, 'http://localhost')
    searchParams.sort()
    const { keepAlive, waits } = pages.get(id) ?? {}
    // Under <Suspense>, the page on the screen may still be the last one.
    if (!keepAlive || droppedAt || waits || Object.values(app.layouts).includes('suspense')) continue
    const key = pathname + (keepAlive === 'query' ? searchParams : '')
    expect([key, number]).toEqual([key, numbers.get(key) ?? number])
    numbers.set(key, number)
  }
  // In the end, each instance is unmounted, and once.
  const all = [...seen.flatMap(({ log }) => log), ...last]
  const named = (wanted) => all.flatMap(({ id, event, number }) => (event === wanted ? `${id} ${number}` : [])).sort()
  expect(named('unmounted')).toEqual(expect.arrayContaining(named('mounted')))
  expect(named('unmounted')).toEqual([...new Set(named('unmounted'))])
  return returns
}

/** Under its own <keep-alive>, Router 3 may hand `entered` the instance of another path, so that is no reference. */
function withoutEntered({ seen }, app) {
  const kept = pagesOf(app).flatMap(({ id, keepAlive }) => (keepAlive ? id : []))
  return seen.map((each) => ({
    ...each,
    log: each.log.filter(({ id, event }) => !kept.includes(id) || event !== 'entered'),
  }))
}

test.each(ROUTERS)(
  'on Router %i, random sessions show, log and guard the same as with no runtime of ours',
  async (router) => {
    const page = await openWithRuntime('session.js', router)
    const play = (app, steps, isOurs) => page.evaluate((values) => window.play(...values), [app, steps, isOurs])
    let returns = 0
    for (const { app, steps } of randomSessions(router > 3, SEED, RUNS)) {
      const plain = await play(app, steps, false)
      const plainProblems = page.problems.splice(0)
      const ours = await play(app, steps, true)
      try {
        const [own, expected] = [ours, plain].map((each) => (router === 3 ? withoutEntered(each, app) : each.seen))
        for (const [at, seen] of own.entries()) {
          // The views of a layout or parent that comes back are updated, where those of a new one are mounted.
          const inOrder = !seen.log.some(({ id, event }) => isHolder(id, app) && event === 'activated')
          expect({ at, ...comparable(seen, app, inOrder) }).toEqual({ at, ...comparable(expected[at], app, inOrder) })
        }
        expect(page.problems.splice(0).filter((problem) => !plainProblems.includes(problem))).toEqual([])
        returns += expectPagesKept(ours, app, router)
      } catch (error) {
        throw new Error(
          `${error.message}\n${JSON.stringify(app).replace(/"\w+":(?:false|\[\]),?|"/g, '')}\n${steps.map(({ action, to, holds }) => `${action} ${to}${holds ? '…' : ''}`).join(', ')}`,
          { cause: error },
        )
      }
    }
    expect(returns).toBeGreaterThan(RUNS / 2)
  },
)
