// What the system that runs the tests can do.
const fs = require('node:fs')
const os = require('node:os')
const path = require('node:path')

/** Windows makes links only for an administrator or in developer mode. Wine makes none, and does not say so. */
function makesLinks(type) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'registration-links-'))
  try {
    fs.mkdirSync(path.join(folder, 'target'))
    fs.symlinkSync(path.join(folder, 'target'), path.join(folder, 'link'), type)
    return fs.lstatSync(path.join(folder, 'link')).isSymbolicLink()
  } catch {
    return false
  } finally {
    fs.rmSync(folder, { recursive: true, force: true })
  }
}

const IS_WINDOWS = process.platform === 'win32'
const HAS_LINKS = makesLinks('dir')
const HAS_JUNCTIONS = makesLinks('junction')

/** A `test` that is skipped where the condition does not hold, with the reason in its name. */
function testWhere(holds, reason) {
  const skipped =
    (define) =>
    (name, ...rest) =>
      define(`${name} (skipped: ${reason})`, ...rest)
  return holds ? test : Object.assign(skipped(test.skip), { each: (table) => skipped(test.skip.each(table)) })
}

module.exports = {
  IS_WINDOWS,
  HAS_JUNCTIONS,
  HAS_LINKS,
  takesName: (name) => !IS_WINDOWS || !/[<>:"|?*]/.test(name),
  testWhere,
  testWithLinks: testWhere(HAS_LINKS, 'this system makes no symbolic links'),
  // It cannot delete a folder above one that is watched, and a folder's birth time moves with each change in it.
  testOutsideWine: testWhere(HAS_JUNCTIONS, "Wine's folders do not behave as those of Windows"),
  testWithLinkedPackages: testWhere(HAS_JUNCTIONS, 'it needs a link to a package, and this system makes none'),
  testWithAnyName: testWhere(!IS_WINDOWS, 'Windows refuses such file names'),
}
