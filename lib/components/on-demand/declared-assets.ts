import { SCRIPT } from '../../scan/scan'
import { findBlocks } from '../../sfc/blocks'
import { defaultExportOf, optionsIn } from '../../syntax/default-export'
import { keyOf, programsOf } from '../../syntax/parse'
import { questionOf, type Question } from './answers'
import { ownNameIn } from '../own-name'

/** What a component registers in its own `components` and `directives`, as far as its source shows. */
export interface OwnAssets {
  known: Set<Question>
  /** Whether it may have others: through a mixin, a spread, a marker, or one that extends it. Then only the browser can tell. */
  mayHaveMore: boolean
  /** The `name` that it declares. */
  name?: string
}

export function findOwnAssets(source: string, file: string): OwnAssets {
  const known = new Set<Question>()
  const isVue = file.endsWith('.vue')
  const scripts = isVue ? findBlocks(source).filter(({ tag }) => tag === 'script') : []
  const isSetupAlone = scripts.length === 1 && scripts[0].attributes.has('setup') && !source.includes('defineOptions')
  if (isSetupAlone || !/\b(?:components|directives|name|class)\b/.test(source))
    return { known, mayHaveMore: !isSetupAlone }

  const programs = ((isVue || SCRIPT.test(file)) && programsOf(source, file)) || []
  const exported = programs.map(defaultExportOf).find(Boolean)
  const options = optionsIn(exported)
  for (const option of options?.properties ?? []) {
    const kind = keyOf(option)?.slice(0, -1)
    if ((kind !== 'component' && kind !== 'directive') || option.type !== 'ObjectProperty') continue
    for (const entry of optionsIn(option.value)?.properties ?? []) known.add(questionOf(kind, keyOf(entry) ?? ''))
  }
  const names = programs.map(ownNameIn).map((own) => own?.declared ?? own?.className)
  return { known, mayHaveMore: true, name: names.find(Boolean) }
}
