import path from 'node:path'
import type { Bundling } from '../codegen/pieces'
import { deliverGlobals, writeUse } from '../codegen/write-tag-imports'
import { Scope } from '../codegen/scope'
import { askedIn, type Answer, type Question } from '../components/on-demand/answers'
import { findUses, type Use } from '../components/on-demand/uses'
import { lookupKeysOf, pascalCase } from '../components/spellings'
import { extractFacts } from '../importable/component-facts'
import { readCachedFact, readText } from '../scan/read-file'

/** A compiled module whose tags and directives are yet to be imported. */
export interface Demand {
  uses: Use[]
  /** The code with an import for each use that has an answer. Every line stays where it is, and so does the source map. */
  fill(answerTo: (question: Question) => Answer | undefined, bundling: Bundling): string
}

/**
 * The imports come first, on the first line. A template is a module of its own in development, which runs before the
 * script, and a part of the script in production. So this gives styles the same order in both.
 */
function withImports(code: string, { header, bundling }: Scope): string {
  // Under Jest, the start of the code has to stay with the calls of `jest.mock`.
  if (bundling.lacksImportCalls) return `${code}\n${header.join('\n')}\n`
  return code.replace(/^(?:\s*(['"])use strict\1;)?/, (directive) => directive + header.join(' '))
}

export function findDemand(code: string, file: string, mayHoldJsx: boolean, vue: number): Demand | undefined {
  const found = findUses(code, vue, mayHoldJsx ? (readText(file) ?? '') : undefined)
  if (!found) return undefined
  const own = readCachedFact(file, extractFacts)
  const ownName = own?.name?.declared ?? own?.name?.className
  const isRegistered = ({ kind, name }: Use): boolean =>
    lookupKeysOf(name).some((key) => own?.registered[kind].includes(key))
  // Vue finds a component by its own name, in these spellings.
  const isItself = ({ kind, name }: Use): boolean =>
    kind === 'component' && [...lookupKeysOf(name), pascalCase(name)].includes(ownName!)
  const uses = found.uses
    .filter((use) => !isRegistered(use) && !isItself(use))
    .map((use) => ({ ...use, question: askedIn(use.question, file, use.name) }))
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
    const answers = new Map(uses.map(({ question }) => [question, answerTo(question)]))
    deliverGlobals([...answers.values()], vue, scope)
    let [filled, at] = ['', 0]
    let text: string | undefined
    for (const [index, use] of uses.entries()) {
      const answer = answers.get(use.question)
      const replaced = code.slice(use.start, use.end)
      text = (answer && writeUse(use, text ?? replaced, answer, !own?.isSetupAlone, vue, scope)) ?? text
      // On Vue 2, the names of one `:is` each wrap its `_c`.
      if (!text || uses[index + 1]?.start === use.start) continue
      filled += code.slice(at, use.start) + text.padEnd(replaced.length) + replaced.replace(/[^\n]/g, '')
      ;[at, text] = [use.end, undefined]
    }
    return scope.header.length ? withImports(filled + code.slice(at), scope) : code
  }
  return { uses, fill }
}
