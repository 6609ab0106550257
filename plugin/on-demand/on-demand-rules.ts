import path from 'node:path'
import type { OnDemandSettings } from '../../lib/options/on-demand-settings'
import { ownFile } from '../../lib/own-files'
import { isInPackage, withSlashes } from '../../lib/paths'
import { fixedFolder } from '../../lib/scan/globs'
import { realPathOf } from '../../lib/scan/listing'
import { mayList, SCRIPT } from '../../lib/scan/scan'
import { outsidePackages } from '../../config/adopt-rules'

export const TAGS_LOADER = ownFile('plugin/on-demand/tags-loader.js')

/**
 * Returns the rules that add the tags loader. As a post-loader, it sees compiled code and runs outside cache-loader and
 * thread-loader.
 */
export function onDemandRules({ vue, globals, components }: OnDemandSettings, context: string): object[] {
  const use = [{ loader: TAGS_LOADER }]
  // On Vue 3, any script may hold a template or call `resolveComponent`. Each loader costs, so on Vue 2 only JSX gets one.
  const blocks = vue > 2 ? /^\?vue&type=(?:template|script)/ : /^\?vue&type=(?:template|script.*&lang=[jt]sx)/
  const folders = components.folders.map(({ dir }) => fixedFolder(context, dir))
  const packages = folders.filter((folder) => isInPackage(context, folder))
  const include = packages.flatMap((folder) => [folder, realPathOf(folder) ?? folder]).map(path.normalize)
  const places = [outsidePackages(context), ...(include.length ? [{ include }] : [])]
  const scripts = vue > 2 ? places.map((place) => ({ test: SCRIPT, ...place })) : [{ test: /\.[jt]sx$/ }]
  const mayBeGlobal = (file: string): boolean =>
    file.endsWith('.vue') && globals.some(({ settings }) => mayList(settings, withSlashes(file)))
  // With `experimentalInlineMatchResource`, a block has the name of a script too.
  return [
    {
      oneOf: [
        { enforce: 'post', resourceQuery: blocks, use },
        { resourceQuery: /^\?vue&type=/ },
        ...scripts.map((each) => ({ enforce: 'post', ...each, use })),
        ...(vue === 2 && globals.length ? [{ enforce: 'post', resource: mayBeGlobal, use }] : []),
      ],
    },
  ]
}
