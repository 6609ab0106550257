// Apps on Laravel, Rails and the like use their globals in HTML that the bundler never sees.
import type { Place } from '../../app/source/located-code'
import { attempt, lineAt } from '../../diagnostics/diagnostic'
import { filesBelow } from '../../project/source-files'
import { statOf } from '../../scan/listing'
import { readText } from '../../scan/read-file'
import { isSource } from '../../scan/scan'

/** Servers have too many kinds of template to list, so any file may be one, except these. */
const NO_TEMPLATE =
  /\.(?:[sp]?css|sass|less|styl|map|lock|log|snap|sql\w*|csv|patch|diff|svg|png|jpe?g|gif|webp|ico|woff2?|[ot]tf|eot|mp[34]|pdf|zip|t?gz)$/i
const PROSE_OR_DATA = /\.(?:mdx?|markdown|rst|txt|json5?|ya?ml)$|\/[A-Z]+$/
const MAX_BYTES = 1_000_000
const COMMENT = /<!--[^]*?-->|\{\{--[^]*?--\}\}|\{#[^]*?#\}/g
/** The start of a tag, in HTML or in a language of indents, with its attributes. These may hold PHP's `->`. */
const OPENING_TAG = /<([a-z][\w-]*)((?:"[^"]*"|'[^']*'|->|[^<>"'])*)|^[ \t]*%?([a-z][\w-]*)[\w.#-]*(\([^)]*)/gim

export function* serverTemplates(folder: string, output?: string): Generator<{ file: string; text: string }> {
  const enters = (each: string): boolean =>
    each !== output &&
    (/\/(?:views|templates)\//.test(each.slice(folder.length)) || !/\/(?:vendor|dist|storage|coverage|tmp)$/.test(each))
  for (const file of filesBelow(folder, enters, (name) => !NO_TEMPLATE.test(name) && !isSource(name)))
    yield { file, text: attempt(() => (statOf(file)!.size < MAX_BYTES ? readText(file) : '')) ?? '' }
}

const blanked = (text: string): string => text.replace(COMMENT, (comment) => comment.replace(/./g, ' '))

/** The tags that have a `ref` there. It is empty in `mounted` unless the component is `sync`. */
export function tagsWithRefs(folder: string, output?: string): (Place & { tag: string })[] {
  return [...serverTemplates(folder, output)].flatMap(({ file, text }) => {
    const tags = /\bref\s*=/.test(text) && !PROSE_OR_DATA.test(file) ? [...blanked(text).matchAll(OPENING_TAG)] : []
    return tags.flatMap(({ 1: html, 2: attributes, 3: tag = html, 4: rest = attributes, index }) =>
      /[\s(,:]ref\s*=/.test(rest) ? { file, line: lineAt(text, index!), tag } : [],
    )
  })
}
