import path from 'node:path'
import { fileNameOf } from '../../components/file-name'
import { lookupKeysOf } from '../../components/spellings'
import { Values } from '../../app/source/expression-values'
import type { AppProject, AppRoutes } from '../../app/app-routes'
import type { Job } from '../../scan/job'
import { escapeRegExp } from '../../syntax/regexp'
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
  private readonly named = new Map<string, string[]>()

  constructor(
    project: AppProject,
    private readonly app: AppRoutes,
    private readonly vue: number,
    job: Job,
  ) {
    this.values = new Values(app.modules, false)
    this.configured = new ConfiguredComponents(project, job)
    this.tools = otherToolsOf(project, app)
    this.used = usedFilesOf(app, this.configured, this.tools, vue)
    this.globals = new GlobalRegistry(this.values, this.used.blindAt ? app.surveys.keys() : this.used.files)
  }

  /** The app's .vue files that have the tag's name, or else that some file imports under it. */
  filesNamed(tag: string): string[] {
    if (!this.named.has(tag)) {
      const isVue = (file: string): boolean => file.endsWith('.vue') && this.app.surveys.has(file)
      const files = [...this.app.surveys.keys()].filter(
        (file) => isVue(file) && plainName(fileNameOf(file)) === plainName(tag),
      )
      const imported = (name: string): string[] =>
        this.app.modules
          .withText(new RegExp(`\\bimport\\b[^;'"]*\\b${escapeRegExp(name)}\\b`))
          .flatMap((module) => fileOfVariable(name, module, this.values) ?? [])
          .filter((file, at, all) => isVue(file) && all.indexOf(file) === at)
      this.named.set(tag, files.length ? files : lookupKeysOf(tag).flatMap(imported))
    }
    return this.named.get(tag)!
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
