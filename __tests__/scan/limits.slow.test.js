const { spawnSync } = require('node:child_process')
const fs = require('node:fs')
const { REPO, block } = require('../support/files')
const { generate, pagesFolder } = require('../support/generate')
const { testWithLinks } = require('../support/system')

/** In a process of its own, where running out of a 512 MB heap fails the test. */
function refusal(folder, options) {
  const script = `try {
    require(${JSON.stringify(REPO)}).transform('const routes = []', 'main.js', ${JSON.stringify({ type: 'routing', folder: 'pages', ...options })})
  } catch (error) { console.log(error.message) }`
  return spawnSync(process.execPath, ['--max-old-space-size=512', '-e', script], { cwd: folder.root, encoding: 'utf8' })
    .stdout
}

const nest = (depth) => '['.repeat(depth) + ']'.repeat(depth)
const yaml = (text) => block(text, ' lang="yaml"')
const laughs = Array.from({ length: 9 }, (_, n) => `a${n + 1}: &a${n + 1} [${Array(9).fill(`*a${n}`)}]`).join('\n')

test.each([
  ['deep JSON5', block(`{ a: ${nest(400_000)} }`), /a\.vue:1: .*limit of 64 levels/],
  ['deep JSON', block(`{ "a": ${nest(400_000)} }`, ' lang="json"'), /64 levels/],
  ['deep YAML', yaml(`a: ${nest(400_000)}`), /64 levels/],
  ['deep YAML lists', yaml(`a:\n ${'- '.repeat(400_000)}`), /64 levels/],
  ['a YAML alias of itself', yaml('a: &a [*a]'), /64 levels/],
  ['YAML aliases of aliases', yaml(`a0: &a0 x\n${laughs}`), /aliases .* past the limit/],
  [
    'YAML aliases of a long text',
    yaml(`a: &a ${'x'.repeat(500_000)}\nb: [${Array(50).fill('*a')}]`),
    /aliases .* past the limit/,
  ],
  ['a long YAML list', yaml(`a: [${'1,'.repeat(450_000)}]`), /limit of 200,000 tokens/],
  ['a large block', block(`{ a: '${'é'.repeat(600_000)}' }`), /a\.vue:1: .*limit of 1 MB/],
])('%s', (_, text, message) => expect(refusal(pagesFolder({ 'a.vue': text }))).toMatch(message))

test.each([
  ['a large fragment', `{ a: '${'x'.repeat(1_100_000)}' }`, /a\.route:1: .*limit of 1 MB/],
  ['a deep fragment', `{ a: ${nest(400_000)} }`, /a\.route:1: .*64 levels/],
])('%s', (_, text, message) =>
  expect(refusal(pagesFolder({ 'a.route': text }), { source: 'fragments' })).toMatch(message),
)

test.each([block, yaml])('64 levels in a block are fine, and 65 are not (%#)', (write) => {
  expect(generate({ 'a.vue': write(`{ a: ${nest(63)} }`) }).routes).toHaveLength(1)
  expect(() => generate({ 'a.vue': write(`{ a: ${nest(64)} }`) })).toThrow(/64 levels/)
})

test('64 levels of folders are fine, and 65 are not', () => {
  expect(generate([`${'d/'.repeat(64)}a.vue`]).routes).toHaveLength(1)
  expect(() => generate([`${'d/'.repeat(65)}a.vue`])).toThrow(/limit of 64 levels/)
})

testWithLinks('more than 100,000 files', () => {
  const folder = pagesFolder(Array.from({ length: 1001 }, (_, n) => `../shared/${n}.vue`))
  for (let n = 0; n < 100; n++) folder.link(`pages/${n}`, '../shared')
  expect(refusal(folder)).toMatch(/pages: .*limit of 100,000 files/)
})

testWithLinks('links that fan out into a billion folders', () => {
  const folder = pagesFolder(['a.vue'])
  fs.mkdirSync(folder.at('30'))
  for (let n = 0; n < 30; n++) for (const name of 'ab') folder.link(`${n || 'pages'}/${name}`, `../${n + 1}`)
  expect(refusal(folder)).toMatch(/limit of 100,000 folders/)
})
