const { spawnSync } = require('node:child_process')
const { REPO } = require('../support/files')

test.each([
  ['lib/options/public-options.ts', "export type { RouteStyle } from '../routes/styles/segments'", /against the flow/],
  ['watch/part-store.ts', "export const late = (): unknown => require('./session')", /closes a circle: session/],
])('ESLint refuses an import in %s', (file, input, message) => {
  const command = ['node_modules/eslint/bin/eslint.js', '--stdin', '--stdin-filename', file]
  expect(spawnSync(process.execPath, command, { cwd: REPO, input, encoding: 'utf8' }).stdout).toMatch(message)
})
