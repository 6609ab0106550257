const fs = require('node:fs')
const os = require('node:os')
const path = require('node:path')
const { onCleanup } = require('./cleanup')
const { HAS_JUNCTIONS } = require('./system')
const { sleepSync } = require('./waiting')

const REPO = path.join(__dirname, '../..')

/** A component that says which one it is, in its `id` and in what it renders. */
const sfc = (id, extra = '') =>
  `<template><div>[{{ $options.id }}]<router-view/></div></template>\n<script>export default { id: ${JSON.stringify(id)} }</script>\n${extra}`

const block = (text, attributes = '') => `<route${attributes}>${text}</route>`

/** Components whose ids are their names. */
const tree = (folder, names) => Object.fromEntries(names.map((name) => [`${folder}/${name}`, sfc(name)]))

/** In place of a link: a package whose entries pass on those of another. */
function forwardPackage(folder, target) {
  const manifest = path.join(target, 'package.json')
  const { name, version, exports = { '.': '' } } = JSON.parse(fs.readFileSync(manifest, 'utf8'))
  const { write } = folderAt(folder)
  write({ 'package.json': JSON.stringify({ name, version }) })
  const requireIn = `require('module').createRequire(${JSON.stringify(manifest)})`
  for (const entry of Object.keys(exports).filter((key) => /^\.(?:\/[\w-]+)?$/.test(key)))
    write({
      [`${entry}/index.js`]: `module.exports = ${requireIn}('${exports[entry] ? name + entry.slice(1) : './'}')`,
    })
}

/** A folder with helpers that take paths from its root. */
function folderAt(root) {
  const at = (file) => path.join(root, file)
  const prepared = (file) => (fs.mkdirSync(path.dirname(at(file)), { recursive: true }), at(file))
  return {
    root,
    at,
    read: (file) => fs.readFileSync(at(file), 'utf8'),
    write: (files) => Object.entries(files).forEach(([file, text]) => fs.writeFileSync(prepared(file), text)),
    link: (file, target) => fs.symlinkSync(target, prepared(file)),
    /** Puts a package into a `node_modules`, as `file` names it. */
    addPackage: (file, target) =>
      HAS_JUNCTIONS ? fs.symlinkSync(target, prepared(file), 'junction') : forwardPackage(prepared(file), target),
    move: (from, to) => fs.renameSync(at(from), prepared(to)),
    /** webpack takes a file that was written just before a build for changed, and builds it once more. */
    backdate() {
      const past = new Date(Date.now() - 60_000)
      for (const file of fs.readdirSync(at('src'), { recursive: true })) fs.utimesSync(at(`src/${file}`), past, past)
      // To a build that starts within the same millisecond, they would look like files that were moved in during it.
      sleepSync(2)
    },
    /** Makes it the working directory until the test ends. */
    enter() {
      const before = process.cwd()
      onCleanup(() => process.chdir(before))
      process.chdir(root)
    },
    remove: (file) => fs.rmSync(at(file), { recursive: true, force: true }),
  }
}

/** Deleted after the test. */
function temporaryFolder(files = {}, name = 'app', below = os.tmpdir()) {
  const parent = fs.realpathSync(fs.mkdtempSync(path.join(below, 'registration-test-')))
  onCleanup(() => fs.rmSync(parent, { recursive: true, force: true, maxRetries: 5 }))
  const folder = folderAt(path.join(parent, name))
  fs.mkdirSync(folder.root)
  folder.write(files)
  return folder
}

module.exports = { REPO, sfc, block, tree, folderAt, temporaryFolder }
