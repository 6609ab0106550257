// The user's own transformers, which get each file once it is filled.
import { createRequire } from 'node:module'
import path from 'node:path'
import type TypeScript from 'typescript'

type Entry = [pattern: string, path: string, config: unknown]

export interface TransformOptions {
  config: { rootDir: string; transform: Entry[] }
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
function babelJest(root: string): Entry {
  const fromJest = ['jest', 'jest-cli', 'jest-config'].reduce(
    (from, name) => createRequire(from).resolve(name),
    path.join(root, 'package.json'),
  )
  return ['\\.[jt]sx?$', createRequire(fromJest).resolve('babel-jest'), {}]
}

export type Delegate = [Transformer, TransformOptions]

function entryFor(file: string, { config }: TransformOptions, own: string): Entry | undefined {
  const others = config.transform.filter(([, module]) => module !== own)
  return (others.length ? others : [babelJest(config.rootDir)]).find(([pattern]) => new RegExp(pattern).test(file))
}

/** ts-jest refuses a file that is not on disk, so its compiler is called without it. */
function typeScriptOf(tsJest: string): Transformer {
  const ts = createRequire(tsJest)('typescript') as typeof TypeScript
  const compilerOptions = { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2020, esModuleInterop: true }
  return { process: (source) => ({ code: ts.transpileModule(source, { compilerOptions }).outputText }) }
}

/** For generated code, which goes by `name` with no extension. It is JavaScript, which a TypeScript transformer takes too. */
export function delegateForGenerated(
  name: string,
  options: TransformOptions,
  own: string,
): { name: string; delegate?: Delegate } {
  const file = entryFor(`${name}.js`, options, own) ? `${name}.js` : `${name}.ts`
  const [, module = ''] = entryFor(file, options, own) ?? []
  const isTsJest = /[\\/]ts-jest[\\/]/.test(module)
  return { name: file, delegate: isTsJest ? [typeScriptOf(module), options] : delegateFor(file, options, own) }
}

/** The transformer that Jest would pick for the file without ours, and the options to call it with. */
export function delegateFor(file: string, options: TransformOptions, own: string): Delegate | undefined {
  const entry = entryFor(file, options, own)
  if (!entry) return undefined
  const [, module, transformerConfig] = entry
  const key = JSON.stringify([options.config.rootDir, ...entry])
  if (!loaded.has(key)) {
    const exported = require(module) as Loaded
    const transformer = exported.default ?? exported
    loaded.set(key, transformer.createTransformer?.(transformerConfig) ?? transformer)
  }
  // Jest instruments the result itself.
  return [loaded.get(key)!, { ...options, transformerConfig, instrument: false }]
}
