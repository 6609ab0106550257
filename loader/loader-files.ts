import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'

let temporaryFolder: string | undefined

function projectCacheFolder(directory = process.cwd()): string | undefined {
  const modules = path.join(directory, 'node_modules')
  if (fs.existsSync(modules)) return path.join(modules, '.cache', 'vue-registration')
  return path.dirname(directory) === directory ? undefined : projectCacheFolder(path.dirname(directory))
}

/** Its name cannot be guessed, so no other user of the machine can plant code in it. */
function privateFolder(): string {
  if (!temporaryFolder) {
    const folder = (temporaryFolder = fs.mkdtempSync(path.join(os.tmpdir(), 'vue-registration-')))
    process.once('exit', () => fs.rmSync(folder, { recursive: true, force: true }))
  }
  return temporaryFolder
}

/** Another process may be loading the same file. */
function writeAtomically(file: string, text: string): string {
  if (fs.existsSync(file) && fs.readFileSync(file, 'utf8') === text) return file
  const draft = `${file}.${process.pid}-${Math.random().toString(36).slice(2)}`
  fs.mkdirSync(path.dirname(file), { recursive: true })
  fs.writeFileSync(draft, text)
  fs.renameSync(draft, file)
  return file
}

/** Writes a file where webpack can name it as a loader, and gives its path. */
export function writeCacheFile(name: string, text: string): string {
  const folder = projectCacheFolder()
  if (folder && !/[!?#]/.test(folder)) {
    try {
      return writeAtomically(path.join(folder, name), text)
    } catch {
      // Read-only, as in many containers.
    }
  }
  return writeAtomically(path.join(privateFolder(), name), text)
}
