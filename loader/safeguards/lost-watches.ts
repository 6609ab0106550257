import { attempt } from '../../lib/diagnostics/diagnostic'
import { statOf } from '../../lib/scan/listing'
import { TAP_NAME, type Compilation, type Compiler } from '../../host/types'
import type { Generated } from './install'

const CHECK_MS = 1000

/** The compilers that wait for a change, each with the build whose files it watches. */
const waiting = new Map<Compiler, Compilation>()

/** The compilers of a process share their watches, and one is dropped only when none of them holds it. */
function restartWatchers(): void {
  const idle = [...waiting].filter(([{ watching }]) => watching?.watcher)
  for (const [{ watching }] of idle) watching!.watcher!.close()
  for (const [{ watching }, built] of idle) {
    watching!.watch!(built.fileDependencies, built.contextDependencies, built.missingDependencies)
  }
}

/** A value for each scanned folder that changes when another folder takes its path. */
function identitiesOf(generated: Generated): string[] {
  const folders = [...generated.values()].flatMap(({ disk }) => [...disk.footprint.folders])
  return folders.flatMap((folder) => {
    const stats = attempt(() => statOf(folder))
    return stats ? `${folder} ${stats.ino} ${stats.birthtimeMs}` : []
  })
}

/**
 * On Linux a watch stays with a folder that is moved, and webpack never hears from one that then takes its path.
 * No event tells of this, so the folders are looked at between builds, and watched anew if one of them is new.
 */
export function renewLostWatches(compiler: Compiler, generated: Generated): void {
  let watched: Set<string> | undefined
  let timer: NodeJS.Timeout | undefined

  function check(): void {
    const identities = identitiesOf(generated)
    if (identities.every((identity) => watched?.has(identity))) return
    watched = new Set(identities)
    restartWatchers()
    const stale = [...generated.values()].filter(({ disk }) => disk.isStale())
    for (const { module } of stale) module.invalidateBuild?.()
    if (stale.length) compiler.watching?.invalidate()
  }

  function pause(): void {
    clearInterval(timer)
    waiting.delete(compiler)
  }

  const { afterDone, invalid, watchRun, watchClose } = compiler.hooks
  for (const hook of [invalid, watchRun, watchClose]) hook.tap(TAP_NAME, pause)
  afterDone?.tap(TAP_NAME, (stats) => {
    pause()
    const { watching } = compiler
    if (!stats || !watching || watching.closed || watching.watchOptions?.poll) return
    watched ??= new Set(identitiesOf(generated))
    waiting.set(compiler, stats.compilation)
    timer = setInterval(check, CHECK_MS).unref()
  })
}
