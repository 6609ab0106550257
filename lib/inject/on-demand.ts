import path from 'node:path'
import type { Bundling } from '../codegen/code'
import { writeUse } from '../codegen/on-demand'
import { Scope } from '../codegen/scope'
import type { Answer, Question } from '../components/on-demand/answers'
import { findOwnAssets } from '../components/on-demand/own-assets'
import { findUses, type Use } from '../components/on-demand/uses'
import { readText } from '../scan/read'

/** A compiled module whose tags and directives are yet to be imported. */
export interface Demand {
  uses: Use[]
  /** The code with an import for each use that has an answer. Every line stays where it is, and so does the source map. */
  fill(answerTo: (question: Question) => Answer | undefined, bundling: Bundling): string
}

export function findDemand(code: string, file: string, mayHoldJsx: boolean, vue: number): Demand | undefined {
  const read = (): string => readText(file)?.text ?? ''
  const source = mayHoldJsx ? read() : undefined
  const found = findUses(code, vue, source)
  if (!found) return undefined
  const own = findOwnAssets(source ?? read(), file)
  const uses = found.uses.filter(({ question }) => !own.known.has(question)).sort((a, b) => a.start - b.start)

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
