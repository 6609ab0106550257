import path from 'node:path'

/** Set by the build: a hash of all the code that ships. Unlike the version, it differs between any two releases. */
declare const BUILD_ID: string

export const buildId = (): string => BUILD_ID

/** Returns the path of a file in `dist/`. This code runs from `dist/core.js`, wherever its source lies. */
export function ownFile(name: string): string {
  return path.join(__dirname, name)
}
