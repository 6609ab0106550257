// What a config says about tags that no source file registers.
import { withSlashes } from '../lib/paths'
import type { AppProject } from '../lib/app/app-routes'
import { readText } from '../lib/scan/read-file'
import type { Config } from './config-files'

type Test = (tag: string) => unknown

/** A loader's options may stand at any depth of `oneOf`, `rules` and `use`. */
function customElementTests(rule: unknown): Test[] {
  if (typeof rule !== 'object' || !rule) return []
  if (Array.isArray(rule)) return rule.flatMap(customElementTests)
  const { options, use, oneOf, rules } = rule as Record<string, unknown>
  const test = (options as { compilerOptions?: { isCustomElement?: unknown } } | undefined)?.compilerOptions
    ?.isCustomElement
  return typeof test === 'function' ? [test as Test] : customElementTests([use, oneOf, rules])
}

export function tagSourcesOf({ module, externals }: Config, file: string): AppProject['config'] {
  const tests = customElementTests(module?.rules)
  return {
    file: withSlashes(file),
    text: readText(file) ?? '',
    hasExternalVue: [externals].flat().some((each) => each === 'vue' || !!(each as { vue?: unknown } | undefined)?.vue),
    isCustomElement: (tag) => tests.some((test) => test(tag)),
  }
}
