import { createHash } from 'node:crypto'
import path from 'node:path'
import { loadProject } from '../config/project'
import { resolveNames } from '../config/resolved-names'
import { presentable } from '../lib/diagnostics/diagnostic'
import { chainMaps, type Spliced } from '../lib/inject/splice'
import { withSlashes } from '../lib/paths'
import { homeOf } from '../lib/project/home'
import { delegateFor, delegateForGenerated, type Delegate, type Transformer, type TransformOptions } from './delegates'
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

/** What the user's transformer is to get. A virtual module goes by the name of a script in the app. */
function inputOf(
  build: TestBuild,
  source: string,
  file: string,
  options: TransformOptions,
): { code: string; name: string; steps?: Spliced[]; delegate?: Delegate } {
  const kind = kindOfStub(file)
  if (!kind)
    return { ...build.before(source, withSlashes(file)), name: file, delegate: delegateFor(file, options, __filename) }
  return {
    code: build.virtualModule(kind, withSlashes(path.dirname(file))),
    ...delegateForGenerated(path.join(homeOf(build.project), `~registration-${kind}`), options, __filename),
  }
}

async function createTransformer(settings: TransformerSettings): Promise<Transformer> {
  const key = JSON.stringify(settings)
  if (!builds.has(key)) builds.set(key, load(settings))
  const build = await builds.get(key)!
  build.lookAgain()
  const { version } = require('../../package.json') as { version: string }

  return {
    // It covers the generated code, so that Jest's cache notices a new page.
    getCacheKey(source, file, options) {
      const { code, name, delegate: [delegate, passed] = [] } = inputOf(build, source, file, options)
      const parts = [version, code, file, options.configString, options.instrument, build.answersFor(withSlashes(file))]
      return createHash('sha256')
        .update([...parts, delegate?.getCacheKey?.(code, name, passed!)].join('\0'))
        .digest('hex')
        .slice(0, 32)
    },
    process(source, file, options) {
      const { code, name, steps = [], delegate: [delegate, passed] = [] } = inputOf(build, source, file, options)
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

export default { createTransformer }
