// If a chunk arrives while its hot update is on the way, webpack 4 asks for that update again, counts only one answer,
// and applies no update from then on. A first visit loads its chunk between builds, so a save can easily cause this.
import type { Webpack4Compilation } from './chunks'
import { hostOf } from './identify'
import { TAP_NAME, type Compiler } from './bundler-types'

const ASK_ONCE = `
hotEnsureUpdateChunk = (function (ask) {
  return function (chunkId) { if (!hotRequestedFilesMap[chunkId]) ask(chunkId); };
})(hotEnsureUpdateChunk);`

/** While `isNeeded`, keeps webpack 4's runtime from asking for an update that it is already waiting for. */
export function askForUpdatesOnce(compiler: Compiler, isNeeded: () => boolean): void {
  if (hostOf(compiler) !== 'webpack 4') return
  compiler.hooks.thisCompilation.tap(TAP_NAME, (compilation) =>
    (compilation as unknown as Webpack4Compilation).mainTemplate.hooks.bootstrap.tap(
      { name: TAP_NAME, stage: 100 },
      (code) => (isNeeded() && code.includes('function hotEnsureUpdateChunk(') ? code + ASK_ONCE : code),
    ),
  )
}
