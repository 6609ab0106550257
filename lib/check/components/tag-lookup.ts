import path from 'node:path'
import { fileNameOf } from '../../components/file-name'
import { lookupKeysOf } from '../../components/spellings'
import { Values } from '../../app/source/expression-values'
import type { AppProject, AppRoutes } from '../../app/app-routes'
import { addTo } from '../../maps'
import type { Job } from '../../scan/job'
import { wordsIn } from '../links/template-code'
import { ConfiguredComponents } from './configured'
import { GlobalRegistry } from './global-registry'
import { Libraries, plainName } from './libraries'
import { fileOfVariable, LocalRegistry } from './local-registry'
import { otherToolsOf, type OtherTools } from './other-tools'
import { usedFilesOf, type UsedFiles } from './used-files'

/** Everything that may supply a tag to the whole app. */
export class TagLookup {
  readonly values: Values
  readonly libraries = new Libraries()
  readonly configured: ConfiguredComponents
  readonly tools: OtherTools
  readonly used: UsedFiles
  readonly globals: GlobalRegistry
  private readonly byName = new Map<string, string[]>()
  private readonly byImportedWord = new Map<string, string[]>()

  constructor(
    project: AppProject,
    private readonly app: AppRoutes,
    private readonly vue: number,
    job: Job,
  ) {
    this.values = new Values(app.modules, false)
    this.configured = new ConfiguredComponents(project, this.values, job)
    this.tools = otherToolsOf(project, app)
    this.used = usedFilesOf(app, this.configured, this.tools, vue)
    this.globals = new GlobalRegistry(this.values, this.used.blindAt ? app.surveys.keys() : this.used.files)
    for (const file of app.surveys.keys()) {
      if (file.endsWith('.vue')) addTo(this.byName, plainName(fileNameOf(file)), file)
      const imports = app.modules.textOf(file)?.match(/\bimport\b[^;'"]*/g) ?? []
      for (const word of new Set(imports.flatMap(wordsIn))) addTo(this.byImportedWord, word, file)
    }
  }

  /** The app's .vue files that have the tag's name, or else that some file imports under it. */
  filesNamed(tag: string): string[] {
    const { modules, surveys } = this.app
    const isVue = (file: string): boolean => file.endsWith('.vue') && surveys.has(file)
    const imported = (name: string): string[] =>
      (this.byImportedWord.get(name) ?? []).flatMap(
        (file) => fileOfVariable(name, modules.get(file)!, this.values) ?? [],
      )
    return this.byName.get(plainName(tag)) ?? [...new Set(lookupKeysOf(tag).flatMap(imported))].filter(isVue)
  }

  /** The file of the component that a tag means in a file. Where no registration shows it, the tag's name decides. */
  fileFor(tag: string, file: string): string | undefined {
    const module = this.app.modules.get(file)
    const local = module && new LocalRegistry(module, this.values, this.vue)
    const [registry] = [local, this.globals].filter((each) => each?.nameFor(tag))
    const registered = registry
      ? registry.byName.get(registry.nameFor(tag)!)!()
      : this.configured.find(tag, [file])?.file
    const [named, other] = this.filesNamed(tag)
    return registered ?? (other ? undefined : named)
  }

  /** The props of a tag, if a package that the app installs lists them. */
  declaredPropsOf(tag: string): string[] | undefined {
    return [...this.globals.packages]
      .map(
        ([request, { file }]) =>
          this.libraries.find(request, path.posix.dirname(file))?.tags.get(plainName(tag))?.props,
      )
      .find(Boolean)
  }
}
