import path from 'node:path'
import type { Bundling } from '../codegen/pieces'
import { writeUse } from '../codegen/write-tag-imports'
import { Scope } from '../codegen/scope'
import { askedByIndex, type Answer, type Question } from '../components/on-demand/answers'
import { findOwnAssets } from '../components/on-demand/declared-assets'
import { findUses, type Use } from '../components/on-demand/uses'
import { readText } from '../scan/read-file'
import { pascalCase } from '../components/on-demand/index-of-names'

/** A compiled module whose tags and directives are yet to be imported. */
export interface Demand {
  uses: Use[]
  /** The code with an import for each use that has an answer. Every line stays where it is, and so does the source map. */
  fill(answerTo: (question: Question) => Answer | undefined, bundling: Bundling): string
}

const camelCase = (name: string): string => name.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase())

export function findDemand(code: string, file: string, mayHoldJsx: boolean, vue: number): Demand | undefined {
  const read = (): string => readText(file)?.text ?? ''
  const source = mayHoldJsx ? read() : undefined
  const found = findUses(code, vue, source)
  if (!found) return undefined
  const own = findOwnAssets(source ?? read(), file)
  // Vue finds a component by its own name, in these spellings.
  const isItself = ({ kind, name }: Use): boolean =>
    kind === 'component' && [name, camelCase(name), pascalCase(name)].includes(own.name!)
  const uses = found.uses
    .filter((use) => !own.known.has(use.question) && !isItself(use))
    .map((use) => ({ ...use, question: askedByIndex(use.question, file) }))
    .sort((a, b) => a.start - b.start)

  function fill(answerTo: (question: Question) => Answer | undefined, bundling: Bundling): string {
    const { commonJs } = found!
    const scope = new Scope({
      directory: path.dirname(file),
      prefix: '_used',
      source: code,
      commonJs,
      es5: true,
      bundling,
    })
    let [filled, at] = ['', 0]
    for (const use of uses) {
      const answer = answerTo(use.question)
      if (!answer) continue
      const replaced = code.slice(use.start, use.end)
      const text = writeUse(use, answer, own.mayHaveMore, vue, scope)
      filled += code.slice(at, use.start) + text.padEnd(replaced.length) + replaced.replace(/[^\n]/g, '')
      at = use.end
    }
    return at ? `${filled}${code.slice(at)}\n${scope.header.join('\n')}\n` : code
  }
  return { uses, fill }
}
