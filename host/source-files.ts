import fs from 'node:fs'
import path from 'node:path'
import { hostOf } from './identify'
import type { Compiler } from './types'

/** Reads a file that the host is about to build. webpack keeps what its file system has read, so one read serves both. */
export function readBeforeBuild(compiler: Compiler, file: string): string {
  const shared = compiler.inputFileSystem
  // Rspack reads natively. webpack keeps nothing under another spelling of the path, or where an encoding is given.
  if (hostOf(compiler) === 'rspack' || !shared?.readFileSync) return fs.readFileSync(file, 'utf8')
  return shared.readFileSync(path.normalize(file)).toString()
}
