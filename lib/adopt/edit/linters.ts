// What the app's linters ask of a patch, as far as their configs say it in plain words.
import type { SourceModule } from '../../app/source/source-module'
import { childPath } from '../../paths'
import { readText } from '../../scan/read-file'

const PRETTIER_FILES = ['.prettierrc', '.eslintrc', 'prettier.config'].flatMap((name) =>
  ['', '.js', '.cjs', '.mjs', '.json', '.yml', '.yaml'].map((extension) => name + extension),
)

const textIn = (context: string, name: string): string => readText(childPath(context, name)) ?? ''

const isTyped = ({ file, text }: SourceModule): boolean =>
  /\.[cm]?tsx?$/.test(file) || /<script[^>]*lang=.ts/.test(text)

export function lineWidthIn(context: string): number {
  const texts = ['package.json', ...PRETTIER_FILES].map((name) => textIn(context, name)).join()
  return Number(/printWidth\W+(\d+)/.exec(texts)?.[1] ?? (texts.includes('prettier') ? 80 : 100))
}

/** The ESLint rule that would report a variable which only a marker uses. */
export function unusedRuleFor(module: SourceModule, context: string): string | undefined {
  const packages = textIn(context, 'package.json')
  if (!/eslint|"standard"/.test(packages)) return undefined
  const hasTypedRules = isTyped(module) && /typescript-eslint|eslint-config-typescript/.test(packages)
  return `${hasTypedRules ? '@typescript-eslint/' : ''}no-unused-vars`
}

/** Whether TypeScript would report such a variable. */
export function refusesUnused(module: SourceModule, context: string): boolean {
  return (
    isTyped(module) &&
    /"noUnused(?:Locals|Parameters)"\s*:\s*true/.test(textIn(context, 'tsconfig.json').replace(/^\s*\/\/.*/gm, ''))
  )
}
