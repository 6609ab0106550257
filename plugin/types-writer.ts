import path from 'node:path'
import { isDeepStrictEqual } from 'node:util'
import { TAP_NAME, type Compilation, type Compiler } from '../host/bundler-types'
import { writeTypes } from '../lib/codegen/write-types'
import { presentable } from '../lib/diagnostics/diagnostic'
import { saveTypes } from '../lib/inject/types-file'
import { absolutePath } from '../lib/paths'
import type { Project } from '../lib/project/project'
import { typesModelOf, type TypesModel } from '../lib/project/types-model'
import { statOf } from '../lib/scan/listing'
import { sessionOf } from '../watch/session'

/** One `dts` file, which holds the types of every compiler that the plugin serves with it. */
class TypesFile {
  private readonly sources: (() => TypesModel | undefined)[] = []
  private written?: { models: TypesModel[]; modified?: number }

  constructor(private readonly file: string) {}

  add(source: () => TypesModel | undefined): void {
    this.sources.push(source)
  }

  update(): void {
    const models = this.sources.map((source) => source())
    // Faults in the pages are reported by their modules, and the last good types stay.
    if (!models.every((model) => model !== undefined)) return
    const state = (): TypesFile['written'] => ({ models, modified: statOf(this.file)?.mtimeMs })
    // A table that has not changed is the same object, so this is quick.
    if (isDeepStrictEqual(this.written, state())) return
    saveTypes(this.file, writeTypes(models, path.dirname(this.file)))
    this.written = state()
  }
}

/** By the plugin's options, and then by path. */
const typesFiles = new WeakMap<object, Map<string, TypesFile>>()

/** Writes the types before any module is built, so that a type checker in the same build sees them. */
export function keepTypesCurrent(compiler: Compiler, project: Project, dts: string): void {
  const file = absolutePath(project.context, dts)
  const byPath = typesFiles.get(project.plugin!) ?? new Map<string, TypesFile>()
  const types = byPath.get(file) ?? new TypesFile(file)
  typesFiles.set(project.plugin!, byPath.set(file, types))

  let model: TypesModel | undefined
  const read = (): TypesModel | undefined =>
    (model = sessionOf(compiler).read('types', (job) => typesModelOf(project, job)).value)
  // Another compiler's build takes this one's latest model.
  types.add(() => model ?? read())
  let resolvedCount: number | undefined
  function update(compilation: Compilation): void {
    resolvedCount = project.resolved?.size
    try {
      if (read()) types.update()
    } catch (error) {
      compilation.errors.push(presentable(error, project.context))
    }
  }
  compiler.hooks.thisCompilation.tap(TAP_NAME, update)
  // The build may have come upon new tags for the resolvers.
  compiler.hooks.afterCompile.tap(TAP_NAME, (compilation) => {
    if (compilation.compiler === compiler && project.resolved?.size !== resolvedCount) update(compilation)
  })
}
