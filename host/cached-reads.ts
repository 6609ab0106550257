import path from 'node:path'
import { hostOf } from './identify'
import type { Compiler } from './bundler-types'

/**
 * Reads a file that the host is about to build, where one read can serve both: webpack keeps what its file system has
 * read. Gives nothing on Rspack, which reads natively.
 */
export function readThroughHost(compiler: Compiler, file: string): string | undefined {
  if (hostOf(compiler) === 'rspack') return undefined
  try {
    // webpack keeps nothing under another spelling of the path, or where an encoding is given.
    return compiler.inputFileSystem?.readFileSync?.(path.normalize(file)).toString()
  } catch {
    // The host reports what it cannot read.
    return undefined
  }
}
