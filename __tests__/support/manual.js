const fs = require('node:fs')
const path = require('node:path')
const { REPO } = require('./files')

const textOf = (page) => fs.readFileSync(path.join(REPO, page), 'utf8')

/** The code blocks of a page that start with a comment naming their file, by that name. `pick` narrows the text. */
function filesIn(page, pick = (text) => text) {
  const blocks = pick(textOf(page)).matchAll(/```\w+\n((?:\/\/|<!--|#) ([\w./[\]-]+\.\w+)(?: -->)?\n[^]*?)```/g)
  return Object.fromEntries([...blocks].map(([, text, name]) => [name, text]))
}

module.exports = { textOf, filesIn }
