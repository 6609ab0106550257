// Finds the user's own transformers, which get each file after its markers are filled.
import { createRequire } from 'node:module'
import type TypeScript from 'typescript'
import type { Call, Entry } from './calls'

export interface Transformed {
  code: string
  map?: unknown
}

export interface Transformer {
  process(source: string, file: string, ...rest: unknown[]): Transformed | string
  getCacheKey?(source: string, file: string, ...rest: unknown[]): string
}

type Loaded = Transformer & { createTransformer?(config: unknown): Transformer; default?: Loaded }

/** A transformer, and the further arguments to call it with. */
export type Delegate = [Transformer, unknown[]]

const loaded = new Map<string, Transformer>()

/** ts-jest refuses a file that is not on disk, so its compiler is called without it. */
function typeScriptOf(tsJest: string): Transformer {
  const ts = createRequire(tsJest)('typescript') as typeof TypeScript
  const compilerOptions = { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2019, esModuleInterop: true }
  return { process: (source) => ts.transpileModule(source, { compilerOptions }).outputText }
}

export class Delegates {
  constructor(
    /** The path under which Jest knows our transformer. */
    private readonly own: string,
    /** Jest adds this one only to a config that names no transformer. */
    private readonly babelJest: string | undefined,
  ) {}

  /** The transformer that Jest would pick for the file without ours. */
  forFile(file: string, call: Call): Delegate | undefined {
    const entry = this.entryFor(file, call)
    if (!entry) return undefined
    const [, module, transformerConfig] = entry
    const key = JSON.stringify([call.config.rootDir, ...entry])
    if (!loaded.has(key)) {
      const exported = require(module) as Loaded
      const transformer = exported.default ?? exported
      loaded.set(key, transformer.createTransformer?.(transformerConfig) ?? transformer)
    }
    return [loaded.get(key)!, call.argumentsFor(transformerConfig)]
  }

  /**
   * Returns the transformer for generated code, whose `name` has no extension. The code is JavaScript, which a
   * TypeScript transformer accepts too.
   */
  forGenerated(name: string, call: Call): { name: string; delegate?: Delegate } {
    const file = this.entryFor(`${name}.js`, call) ? `${name}.js` : `${name}.ts`
    const [, module = ''] = this.entryFor(file, call) ?? []
    const isTsJest = /[\\/]ts-jest[\\/]/.test(module)
    return { name: file, delegate: isTsJest ? [typeScriptOf(module), []] : this.forFile(file, call) }
  }

  private entryFor(file: string, { config }: Call): Entry | undefined {
    const others = config.transform.filter(([, module]) => module !== this.own)
    if (!others.length && this.babelJest) others.push(['\\.[jt]sx?$', this.babelJest, {}])
    return others.find(([pattern]) => new RegExp(pattern).test(file))
  }
}
