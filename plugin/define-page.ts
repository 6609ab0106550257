import path from 'node:path'
import { attempt } from '../lib/diagnostics/diagnostic'
import { pagesSettings } from '../lib/options/normalize'
import { fixedFolder } from '../lib/scan/globs'
import { isWithin } from '../lib/paths'
import { settingsOf, type Project } from '../lib/project/project'
import { realPathOf } from '../lib/scan/listing'

const LOADER = path.join(__dirname, 'loaders/define-page.js')

/** Takes `definePage` out of the scripts below the folders of pages. */
export class DefinePageRemoval {
  private readonly folders: string[]

  constructor(project: Project) {
    const { plugin = {}, context, rules } = project
    const all = [() => pagesSettings(plugin, context), ...rules.map((rule) => () => settingsOf(rule, project))]
    this.folders = all
      .flatMap((read) => attempt(read) ?? [])
      .filter(({ findsFolderFiles }) => findsFolderFiles)
      .flatMap(({ folders }) => folders.map(({ dir }) => fixedFolder(context, dir)))
      // The host names a module by its real path.
      .map((folder) => attempt(() => realPathOf(folder)) ?? folder)
  }

  /** A post-loader stays out of the requests for a .vue file's other blocks, where vue-loader would take it for their loader. */
  get rules(): object[] {
    const removal = { enforce: 'post', use: [{ loader: LOADER }] }
    const oneOf = [
      { resourceQuery: /^\?vue&type=script/, ...removal },
      // With `experimentalInlineMatchResource`, a template has the name of a script too.
      { resourceQuery: /^\?vue&type=/ },
      { test: /\.[cm]?[jt]sx?$/, ...removal },
    ]
    return this.folders.length ? [{ include: this.folders.map((folder) => path.normalize(folder)), oneOf }] : []
  }

  covers(file: string): boolean {
    const real = attempt(() => realPathOf(file)) ?? file
    return this.folders.some((folder) => isWithin(folder, real))
  }
}
