import { createHash } from 'node:crypto'
import path from 'node:path'
import { loadProject } from '../cli/config'
import { resolveNames } from '../cli/resolved-names'
import { presentable } from '../lib/diagnostics/diagnostic'
import { chainMaps, type Spliced } from '../lib/inject/splice'
import { withSlashes } from '../lib/paths'
import { homeOf } from '../lib/project/home'
import { delegateFor, type Transformer, type TransformOptions } from './delegates'
import { kindOfStub } from './stubs'
import { TestBuild } from './test-build'

export interface TransformerSettings {
  root: string
  config?: string
}

const builds = new Map<string, Promise<TestBuild>>()

async function load({ root, config }: TransformerSettings): Promise<TestBuild> {
  // Vue CLI and Rsbuild set NODE_ENV and more, which the tests must not see.
  const env = { ...process.env }
  try {
    const project = await loadProject({ config }, root)
    await resolveNames(project)
    return new TestBuild(project)
  } catch (error) {
    throw presentable(error, root)
  } finally {
    for (const name of Object.keys(process.env)) if (!(name in env)) delete process.env[name]
    Object.assign(process.env, env)
  }
}

/** What the user's transformer is to get. A virtual module goes by the name of a script in the app, in a language that it takes. */
function inputOf(
  build: TestBuild,
  source: string,
  file: string,
  options: TransformOptions,
): { code: string; name: string; steps?: Spliced[] } {
  const kind = kindOfStub(file)
  if (!kind) return { ...build.before(source, withSlashes(file)), name: file }
  const name = path.join(homeOf(build.project), `~registration-${kind}`)
  const extension = delegateFor(`${name}.js`, options, __filename) ? 'js' : 'ts'
  return {
    code: `// @ts-nocheck\n${build.virtualModule(kind, withSlashes(path.dirname(file)))}`,
    name: `${name}.${extension}`,
  }
}

export async function createTransformer(settings: TransformerSettings): Promise<Transformer> {
  const key = JSON.stringify(settings)
  if (!builds.has(key)) builds.set(key, load(settings))
  const build = await builds.get(key)!
  build.lookAgain()
  const { version } = require('../../package.json') as { version: string }

  return {
    // It covers the generated code, so that Jest's cache notices a new page.
    getCacheKey(source, file, options) {
      const { code, name } = inputOf(build, source, file, options)
      const [delegate, passed] = delegateFor(name, options, __filename) ?? []
      const parts = [version, code, file, options.configString, options.instrument, build.answersFor(withSlashes(file))]
      return createHash('sha256')
        .update([...parts, delegate?.getCacheKey?.(code, name, passed!)].join('\0'))
        .digest('hex')
        .slice(0, 32)
    },
    process(source, file, options) {
      const { code, name, steps = [] } = inputOf(build, source, file, options)
      const [delegate, passed] = delegateFor(name, options, __filename) ?? []
      const compiled = delegate?.process(code, name, passed!) ?? { code }
      const own = withSlashes(file)
      const filling = steps.reduce((map: unknown, step) => chainMaps(step.createMap(), own, map), undefined)
      return {
        code: build.after(compiled.code, source, own),
        map: compiled.map ? chainMaps(compiled.map, own, filling) : undefined,
      }
    },
  }
}
