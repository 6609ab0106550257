import { createHash } from 'node:crypto'
import path from 'node:path'
import { toCommonJs } from '../config/compiling'
import { chainMaps } from '../lib/inject/splice'
import { buildId } from '../lib/own-files'
import { isWithin, withSlashes } from '../lib/paths'
import { buildInWorker } from './build-in-worker'
import { callOf, type Call } from './calls'
import { Delegates, type Delegate, type Transformer } from './delegates'
import { kindOfStub } from './stubs'
import { loadTestBuild, type BuildSettings, type Filling } from './test-build'

export interface TransformerSettings extends BuildSettings {
  babelJest?: string
  /** The packages to compile to CommonJS, whatever the user's transformers would do. */
  esmFolders: string[]
}

const ESM_TRANSFORMER: Delegate = [{ process: toCommonJs }, []]
/** By the transformer's file. */
const [loading, inWorkers] = [new Map<string, Promise<Filling>>(), new Map<string, Filling>()]

function transformerFor(own: string, settings: TransformerSettings, buildOf: () => Filling): Transformer {
  const delegates = new Delegates(own, settings.babelJest)
  let current: Filling | undefined
  function build(): Filling {
    if (!current) (current = buildOf()).lookAgain()
    return current
  }

  /**
   * Returns the file name and text for the user's transformer. A virtual module gets the name of a script in the app.
   */
  function inputOf(
    source: string,
    file: string,
    call: Call,
    hasMap: boolean,
  ): { code: string; name: string; map?: unknown; delegate?: Delegate } {
    const [kind, slashed] = [kindOfStub(file), withSlashes(file)]
    if (settings.esmFolders.some((folder) => isWithin(withSlashes(folder), slashed)))
      return { code: source, name: file, delegate: ESM_TRANSFORMER }
    if (!kind)
      return { ...build().before(source, slashed, hasMap), name: file, delegate: delegates.forFile(file, call) }
    return {
      code: build().virtualModule(kind, path.posix.dirname(slashed)),
      ...delegates.forGenerated(path.join(build().home(), `~registration-${kind}`), call),
    }
  }

  return {
    // It covers the generated code, so that Jest's cache notices a new page.
    getCacheKey(source, file, ...rest) {
      const call = callOf(rest)
      const { code, name, delegate: [delegate, passed = []] = [] } = inputOf(source, file, call, false)
      const parts = [buildId(), code, file, call.configString, call.instrument, build().answersFor(withSlashes(file))]
      return createHash('sha256')
        .update([...parts, delegate?.getCacheKey?.(code, name, ...passed)].join('\0'))
        .digest('hex')
        .slice(0, 32)
    },
    process(source, file, ...rest) {
      const { code, name, map, delegate: [delegate, passed = []] = [] } = inputOf(source, file, callOf(rest), true)
      const result = delegate?.process(code, name, ...passed) ?? code
      const compiled = typeof result === 'string' ? { code: result } : result
      return {
        code: build().after(compiled.code, source, withSlashes(file)),
        map: compiled.map ? chainMaps(compiled.map, withSlashes(file), map) : undefined,
      }
    },
  }
}

/**
 * Creates the transformer. Loading the config is asynchronous, so a Jest that awaits the result gets one with the
 * config loaded. An older Jest uses the result at once, and that blocks on a worker which holds the config.
 */
export function createTransformer(own: string, settings: TransformerSettings): Transformer & PromiseLike<Transformer> {
  function inWorker(): Filling {
    if (!inWorkers.has(own)) inWorkers.set(own, buildInWorker(settings))
    return inWorkers.get(own)!
  }
  return {
    ...transformerFor(own, settings, inWorker),
    then(resolve, reject) {
      if (!loading.has(own)) loading.set(own, loadTestBuild(settings))
      return loading
        .get(own)!
        .then((build) => transformerFor(own, settings, () => build))
        .then(resolve, reject)
    },
  }
}
