import { attempt } from '../../lib/diagnostics/diagnostic'
import { pagesSettings, pluginLayoutSettings } from '../../lib/options/normalize'
import type { FileSettings } from '../../lib/options/settings'
import { ownFile } from '../../lib/own-files'
import { settingsOf, type Project } from '../../lib/project/project'
import { fixedFolder } from '../../lib/scan/globs'
import { realPathOf } from '../../lib/scan/listing'
import { escapeRegExp } from '../../lib/syntax/regexp'

const LOADER = ownFile('plugin/define-page/removal-loader.js')

export const realOrGiven = (file: string): string => attempt(() => realPathOf(file)) ?? file

/** Takes `definePage` out of the scripts below the folders of pages and layouts. */
export class DefinePageRemoval {
  /** The host may spell a path as the options do or as the disk does, and on Windows and macOS in any case. */
  readonly paths?: RegExp

  constructor(project: Project) {
    const { plugin = {}, context, rules } = project
    const all = [() => pagesSettings(plugin, context), ...rules.map((rule) => () => settingsOf(rule, project))]
    const pages = all.flatMap((read) => attempt(read) ?? []).filter(({ findsFolderFiles }) => findsFolderFiles)
    const layouts = [attempt(() => pluginLayoutSettings(plugin, context)), ...pages.map((each) => each.layouts)]
    const folders = [...pages, ...layouts]
      .flatMap((settings: FileSettings | undefined) => settings?.folders ?? [])
      .map(({ dir }) => fixedFolder(context, dir))
      .flatMap((folder) => [folder, realOrGiven(folder)])
    const patterns = [...new Set(folders)].map((folder) => folder.split('/').map(escapeRegExp).join('[\\\\/]'))
    if (patterns.length) this.paths = new RegExp(`^(?:${patterns.join('|')})[\\\\/]`, 'i')
  }

  /**
   * The rules that add the removal loader. It is kept off a .vue file's other blocks, where vue-loader would take it
   * for that block's loader.
   */
  get rules(): object[] {
    const removal = { enforce: 'post', use: [{ loader: LOADER }] }
    const oneOf = [
      { resourceQuery: /^\?vue&type=script/, ...removal },
      // With `experimentalInlineMatchResource`, a template has the name of a script too.
      { resourceQuery: /^\?vue&type=/ },
      { test: /\.[cm]?[jt]sx?$/, ...removal },
    ]
    return this.paths ? [{ include: this.paths, oneOf }] : []
  }

  covers(file: string): boolean {
    return !!this.paths?.test(realOrGiven(file))
  }
}
