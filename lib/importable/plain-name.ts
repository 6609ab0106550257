// Most components start with their name. Parsing 300 of them would be a twentieth of a start with `lazyCompilation`.
import type { Extract } from '../scan/read-file'
import { findBlocks } from '../sfc/blocks'
import type { OwnName } from '../syntax/own-name'
import { extractFacts } from './component-facts'

const IMPORT = /import\s[\w$\s,*{}]*(?:'[^'\n\\]*'|"[^"\n\\]*");?\s*/y
const NAME_FIRST = /export default (?:defineComponent\()?\{\s*name: (['"])([\w.-]+)\1\s*(?=[,}])/y
/** A spread, another `name` or a computed key may replace the name, and what follows the options may use them. */
const MAY_REPLACE = /\.\.\.|\\u|\bname['"]?\s*[:(,}/]|\]\s*[:(/]|^\}\)? ?[^\s;)]/m

/** The name in a script that has only imports before `export default { name: '…'`, and nothing that could replace it. */
export function plainNameIn(text: string): string | undefined {
  const [block, other] = findBlocks(text).filter(({ tag }) => tag === 'script')
  if (!block || other) return undefined
  const script = text.slice(block.start, block.end).trimStart()
  let at = 0
  for (IMPORT.lastIndex = 0; IMPORT.test(script);) at = IMPORT.lastIndex
  NAME_FIRST.lastIndex = at
  const name = NAME_FIRST.exec(script)?.[2]
  return name && !MAY_REPLACE.test(script.slice(NAME_FIRST.lastIndex)) ? name : undefined
}

export const extractOwnName: Extract<OwnName | undefined> = (content, file) => {
  const declared = file.endsWith('.vue') && plainNameIn(content.text)
  return declared ? { declared } : extractFacts(content, file).name
}
