// Installs each set of packages once in a run, for all workers.
const { createHash } = require('node:crypto')
const fs = require('node:fs')
const path = require('node:path')
const { PACKED, commandFolder } = require('./hosts')
const { IS_MATRIX } = require('./matrix')
const PINNED = require('./pinned-versions.json')
const { sleepSync } = require('./waiting')

/** The matrix takes the newest version that a request allows. Other runs take the same one every time. */
function versionOf(request) {
  if (IS_MATRIX || request.startsWith('--') || /@\d+\.\d+\.\d+/.test(request)) return request
  if (!PINNED[request]) throw new Error(`${request} has no version in pinned-versions.json.`)
  return `${request.replace(/(?<=.)@[^@]*$/, '')}@${PINNED[request]}`
}

/** Runs `work` in the first worker that asks for this folder, and has the others wait for it. */
function once(root, work) {
  const outcome = `${root}.outcome`
  if (fs.mkdirSync(root, { recursive: true })) {
    let failure = ''
    try {
      work()
    } catch (error) {
      failure = error.message
    }
    fs.writeFileSync(`${outcome}.draft`, failure)
    fs.renameSync(`${outcome}.draft`, outcome)
  }
  for (const deadline = Date.now() + 600_000; !fs.existsSync(outcome) && Date.now() < deadline;) sleepSync(200)
  const failure = fs.readFileSync(outcome, 'utf8')
  if (failure) throw new Error(failure)
}

/**
 * A folder with packages from the registry, and this one from `source`. Tests that name the same packages share it, so
 * they put their apps into folders below it.
 */
function install(packages, source = PACKED, parent = path.dirname(PACKED)) {
  const requests = [...packages.split(' ').filter(Boolean).map(versionOf), source].join(' ')
  const name = `host-${createHash('sha256').update(requests).digest('hex').slice(0, 8)}`
  const folder = commandFolder(path.join(parent, name))
  once(folder.root, () => {
    folder.write({ 'package.json': '{ "private": true }' })
    const freshness = IS_MATRIX ? '' : '--prefer-offline'
    folder.mustRun(`npm install --save-dev --no-audit --no-fund ${freshness} ${requests}`)
  })
  return folder
}

module.exports = { install }
