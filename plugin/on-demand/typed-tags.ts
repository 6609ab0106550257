import { keepAsyncChunksWhole } from '../../host/chunks'
import { sendJoinedModules, type Joining } from '../../host/joined-modules'
import { moduleKeyOf } from '../../host/module-identity'
import type { Compiler, LoaderContext } from '../../host/bundler-types'
import { chunkNameOf } from '../../lib/codegen/chunk-names'
import { deliveryIdOf } from '../../lib/codegen/write-on-demand'
import type { Global } from '../../lib/components/on-demand/answers'

/** Makes typing a global's tag into a template a hot update. Under `lazyCompilation`, that option's own code does. */
export class TypedTags {
  /** Set once a marker's globals are part of a build with hot updates. */
  isOn = false
  /** For each module, the ids of its deliveries. */
  private readonly delivered = new Map<string, string[]>()
  private readonly send: (modules: Joining) => void

  /** Create it in `afterEnvironment`. */
  constructor(compiler: Compiler) {
    const isOn = (): boolean => this.isOn
    keepAsyncChunksWhole(compiler, isOn, (chunk) => isOn() && !chunk.canBeInitial())
    this.send = sendJoinedModules(compiler, isOn)
  }

  note(loader: LoaderContext, globals: Global[]): void {
    const key = moduleKeyOf(loader)
    const byId = new Map(globals.map(({ globalName, file }) => [deliveryIdOf(globalName, file), file]))
    for (const [id, file] of byId)
      if (!this.delivered.get(key)?.includes(id)) this.send({ chunk: chunkNameOf(file, 'file')!, idEnd: `${id}.js` })
    this.delivered.set(key, [...byId.keys()])
  }
}
