import type { ModuleId } from '../runtime/lazy/bundle'
import type { Move } from '../runtime/lazy/updates'

export interface ChunkView {
  id: ModuleId
  hash: string
  isInitial: boolean
  moduleIds(): ModuleId[]
}

/**
 * Follows which modules join and leave chunks. webpack 4 and Rspack send no module that has only joined a chunk,
 * and webpack 4 drops one that has left a chunk, though another still has it.
 */
export class ChunkMoves {
  private emitted = new Map<ModuleId, { hash: string; isInitial: boolean; modules: Set<ModuleId> }>()
  private latest = this.emitted

  /** The moves since the latest build that was emitted. */
  movesIn(chunks: ChunkView[]): Move[] {
    const { emitted } = this
    const now = (this.latest = new Map(
      chunks.map(({ id, hash, isInitial, moduleIds }) => {
        const before = emitted.get(id)
        return [id, before?.hash === hash ? before : { hash, isInitial, modules: new Set(moduleIds()) }]
      }),
    ))
    const moves: Move[] = []
    for (const [chunk, { modules }] of now) {
      const before = emitted.get(chunk)?.modules ?? modules
      if (before === modules) continue
      const joined = [...modules].filter((module) => !before.has(module))
      for (const module of [...joined, ...[...before].filter((each) => !modules.has(each))]) {
        const hasJoined = modules.has(module)
        const homes = [...now].filter(
          ([id, other]) => other.modules.has(module) && (!hasJoined || (emitted.get(id)?.modules.has(module) ?? true)),
        )
        const home = homes.some(([, { isInitial }]) => isInitial) ? undefined : homes[0]?.[0]
        if (homes.length) moves.push({ chunk, module, hasJoined, home })
      }
    }
    return moves
  }

  /** The ids of all modules in the latest build. */
  get moduleIds(): ModuleId[] {
    return [...this.latest.values()].flatMap(({ modules }) => [...modules])
  }

  markEmitted(): void {
    this.emitted = this.latest
  }
}
