const fs = require('node:fs')
const path = require('node:path')
const { REPO } = require('../support/files')
const { textOf } = require('../support/manual')
const { fromSource } = require('../support/from-source')

const { loaderSchema, pluginSchema } = fromSource('lib/options/schema')
const { conforms } = fromSource('lib/options/validate')

const PAGES = ['README.md', 'CONTRIBUTING.md', ...fs.readdirSync(`${REPO}/docs`).map((name) => `docs/${name}`)]
const prose = (page) => textOf(page).replace(/```[^]*?```/g, '')

const anchorsOf = (page) =>
  [...prose(page).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  )

test.each(PAGES)('each link in %s leads to a file and a heading', (page) => {
  const dead = [...prose(page).matchAll(/\]\((?!http)([^)#]*)#?([^)]*)\)/g)].filter(([, file, anchor]) => {
    const target = file ? path.join(path.dirname(page), file) : page
    return !fs.existsSync(path.join(REPO, target)) || (anchor && !anchorsOf(target).includes(anchor))
  })
  expect(dead.map(([link]) => link)).toEqual([])
})

const optionsOf = (schema) => schema.properties ?? schema.anyOf.find((each) => each.properties).properties
const [LOADER, PLUGIN] = [loaderSchema, pluginSchema].map(optionsOf)

test.each([
  ['## Loader options', '### Chunk names', LOADER, {}],
  ['## Plugin options', '###', PLUGIN, {}],
  ...['pages', 'layouts', 'components', 'lazyCompilation'].map((name) => [
    `### \`${name}\``,
    '##',
    optionsOf(PLUGIN[name]),
    LOADER,
  ]),
])('"%s" has each option, with an example that is valid', (start, end, options, shared) => {
  const [section] = textOf('docs/options.md').split(start)[1].split(`\n${end}`)
  const rows = section.split('\n').map((line) => line.split(/(?<!\\)\|/).map((cell) => cell.trim().slice(1, -1)))
  const examples = new Map(
    rows.filter((cells) => cells.length === 7 && cells[1] in options).map((cells) => [cells[1], cells[4]]),
  )
  expect(Object.keys(options).filter((name) => !examples.has(name) && !(name in shared))).toEqual([])
  for (const [name, code] of examples)
    expect([name, conforms(new Function(`return ${code}`)(), options[name])]).toEqual([name, true])
})
