// The user's own transformers, which get each file once it is filled.
import { createRequire } from 'node:module'
import path from 'node:path'

export interface TransformOptions {
  config: { rootDir: string; transform: [pattern: string, path: string, config: unknown][] }
  configString: string
  instrument: boolean
  transformerConfig?: unknown
}

export interface Transformed {
  code: string
  map?: unknown
}

export interface Transformer {
  process(source: string, file: string, options: TransformOptions): Transformed
  getCacheKey?(source: string, file: string, options: TransformOptions): string
}

type Loaded = Transformer & { createTransformer?(config: unknown): Transformer; default?: Loaded }

const loaded = new Map<string, Transformer>()

/** Jest adds this one only to a config that names no transformer. */
function babelJest(root: string): [string, string, unknown] {
  const fromJest = ['jest', 'jest-cli', 'jest-config'].reduce(
    (from, name) => createRequire(from).resolve(name),
    path.join(root, 'package.json'),
  )
  return ['\\.[jt]sx?$', createRequire(fromJest).resolve('babel-jest'), {}]
}

/** The transformer that Jest would pick for the file without ours, and the options to call it with. */
export function delegateFor(
  file: string,
  options: TransformOptions,
  own: string,
): [Transformer, TransformOptions] | undefined {
  const { rootDir, transform } = options.config
  const others = transform.filter(([, module]) => module !== own)
  const entry = (others.length ? others : [babelJest(rootDir)]).find(([pattern]) => new RegExp(pattern).test(file))
  if (!entry) return undefined
  const [, module, transformerConfig] = entry
  const key = JSON.stringify([rootDir, ...entry])
  if (!loaded.has(key)) {
    const exported = require(module) as Loaded
    const transformer = exported.default ?? exported
    loaded.set(key, transformer.createTransformer?.(transformerConfig) ?? transformer)
  }
  // Jest instruments the result itself.
  return [loaded.get(key)!, { ...options, transformerConfig, instrument: false }]
}
