const fc = require('fast-check')
const { fromSource } = require('../support/from-source')
const { runsOf } = require('../support/matrix')

const { readLazyCalls } = fromSource('lib/lazy/rewrite-calls')
const { findLazyCalls, lazyCallAt } = fromSource('lib/lazy/call-forms')
const { programsOf } = fromSource('lib/syntax/parse')
const { plainImportsIn } = fromSource('lib/lazy/plain-imports')

const CALL = "import('./a.vue')"
const TABLE = `\uFEFFimport Vue, { ref as keep } from 'vue'
import * as guards from "./guards"
import './side-effect'

/* Don't forget: ${CALL} */
export const routes = [
  { path: '/one', component: () => import(/* webpackChunkName: "one" */ '@/views/one'), meta: { title: '首页' } },
  // { path: '/old', component: () => import('@/views/old') },
  { path: \`\${base}/two\`, component: () => import("./two.js"), meta: { help: 'https://example.com/it\\'s' } },
]
const later = () => import('./later.js')
export { later }
export default routes
`

test("a usual table needs no parser, and a script in it is still known as a route's component", () => {
  const requests = ['@/views/one', './two.js', './later.js']
  expect(plainImportsIn(TABLE).map(({ source }) => source.value)).toEqual(requests)
  const { calls, isForRoute } = readLazyCalls(TABLE, 'table.js')
  expect(calls.map(isForRoute)).toEqual([true, true, false])
})

test.each([
  `const text = <p>${CALL}</p>`,
  `let page: typeof ${CALL}`,
  `loader.${CALL}`,
  `loader. /* of ours */\n${CALL}`,
  `const pattern = /${CALL}/`,
  `const text = \`\${${CALL}}\``,
  `${CALL}; require(['./b.vue'], done)`,
  `${CALL}; import('./' + name)`,
  `const routes = [{ component: () => ${CALL} ]`,
])('%j is left to the parser', (source) => expect(plainImportsIn(source)).toBeUndefined())

test('reading a table runs none of it', () => expect(plainImportsIn(`throw 1; ${CALL}`)).toHaveLength(1))

test('a huge token loses no call', () => {
  expect(readLazyCalls(`a.${' '.repeat(20_000_000)}b; ${CALL}`, 'table.js').calls).toHaveLength(1)
})

test('the quick reading finds the calls that the parser finds', () => {
  const noise = fc
    .array(fc.constantFrom(CALL, ...'\'"`\\/*$ {}\n\r\u2028.', '//', '/*', '*/', '${', 'export ', '<!--'), {
      maxLength: 3,
    })
    .map((parts) => parts.join(''))
  const around = (...ends) =>
    fc.tuple(fc.constantFrom(...ends), noise).map(([[open, close], text]) => open + text + close)
  const gap = fc.oneof(
    fc.constantFrom('', ' ', '\n', '\u00a0', '/* webpackIgnore: true */'),
    around(['/*', '*/'], ['//', '\n']),
  )
  const string = around(["'", "'"], ['"', '"'], ['`', '`'], ["'./b", "'"], ["'raw!", "'"], ['/a', '/'])
  const prefix = fc.constantFrom('', '', '', '() => ', 'a.', 'a?.', '$', 'é', '1 + ', '4 / ', 'a < ')
  const call = fc.tuple(prefix, gap, gap, string, gap).map(([a, b, c, d, e]) => `${a}${b}import(${c}${d}${e})`)
  const start = fc.constantFrom('', 'x = ', 'export default ', "import a from 'a';", 'export var b = ')
  const statement = fc.tuple(start, gap, fc.oneof(call, call, string)).map((parts) => parts.join(''))
  const shown = (calls) =>
    calls.map(({ node, requests: [request] }) => [
      node.start,
      node.end,
      request.node.start,
      request.node.end,
      request.target,
    ])
  const numRuns = runsOf({ quick: 3000, long: 10_000 })
  let read = 0
  fc.assert(
    fc.property(fc.array(statement, { minLength: 1, maxLength: 3 }), (statements) => {
      const source = statements.join(';\n')
      const quick = plainImportsIn(source)?.flatMap((node) => lazyCallAt(node, source))
      if (!quick) return
      expect([source, shown(quick)]).toEqual([source, shown(findLazyCalls(programsOf(source, 'a.js')[0], source))])
      read += quick.length
    }),
    { seed: 3, numRuns },
  )
  expect(read).toBeGreaterThan(numRuns * 0.03)
})
