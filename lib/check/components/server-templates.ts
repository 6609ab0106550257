// Apps on Laravel, Rails and the like use their globals in HTML that the bundler never sees.
import type { Place } from '../../app/source/located-code'
import { attempt, lineAt } from '../../diagnostics/diagnostic'
import { filesBelow } from '../../project/source-files'
import { readText } from '../../scan/read-file'

const SERVER_TEMPLATE =
  /\.(?:html?|php|twig|pug|jade|ejs|erb|haml|slim|hbs|njk|jinja2?|j2|liquid|cshtml|jsp|edge|md|json)$/
/** The start of a tag, in HTML or in a language of indents, with its attributes. These may hold PHP's `->`. */
const OPENING_TAG = /<([a-z][\w-]*)((?:"[^"]*"|'[^']*'|->|[^<>"'])*)|^[ \t]*%?([a-z][\w-]*)[\w.#-]*(\([^)]*)/gim

export function* serverTemplates(folder: string, output?: string): Generator<{ file: string; text: string }> {
  const enters = (each: string): boolean =>
    each !== output && !/(?<!\/views)\/(?:vendor|dist|storage|coverage)$/.test(each)
  for (const file of filesBelow(folder, enters, (name) => SERVER_TEMPLATE.test(name)))
    yield { file, text: attempt(() => readText(file)) ?? '' }
}

/** The tags that have a `ref` there. It is empty in `mounted` unless the component is `sync`. */
export function tagsWithRefs(folder: string, output?: string): (Place & { tag: string })[] {
  return [...serverTemplates(folder, output)].flatMap(({ file, text }) => {
    const tags = /\bref\s*=/.test(text) && !/\.(?:md|json)$/.test(file) ? [...text.matchAll(OPENING_TAG)] : []
    return tags.flatMap(({ 1: html, 2: attributes, 3: tag = html, 4: rest = attributes, index }) =>
      /[\s(,:]ref\s*=/.test(rest) ? { file, line: lineAt(text, index!), tag } : [],
    )
  })
}
