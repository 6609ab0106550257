import { MAX_YAML_TOKENS } from '../../limits'
import { problem } from '../problem'

export const pages = {
  brokenBlock: (lang: string, reason: string) =>
    problem(`The route block is not valid ${lang}: ${reason}`, 'Correct it, or set `lang` to its language.'),
  unknownBlockLang: (lang: string) =>
    problem(`The route block has the unknown lang "${lang}".`, 'Use json5, json, yaml or yml.'),
  blockNotObject: () => problem('The route block is not an object.', "Write fields, such as { name: 'home' }."),
  unclosedBlock: () => problem('The route block is not closed.', 'Add </route>.'),
  secondBlock: () => problem('The file has a second route block.', 'Merge the two.'),
  externalBlock: () => problem('A route block cannot have `src`.', 'Write its fields between the tags.'),
  tooManyTokens: () =>
    problem(
      `The YAML in the route block is over the limit of ${MAX_YAML_TOKENS.toLocaleString('en')} tokens.`,
      'Move the data to a module and import it.',
    ),
  tooManyAliases: () =>
    problem('The YAML aliases in the route block expand past the limit (100 uses, 1 MB).', 'Use fewer aliases.'),
  unparsablePage: (reason: string) =>
    problem(`definePage cannot be read, because the page does not parse: ${reason}`, 'Correct the syntax.'),
  misplacedDefinePage: () =>
    problem(
      'definePage is read at build time, and only as a call of its own.',
      "Call it at the top level of the page's script.",
    ),
  secondDefinePage: () => problem('The page calls definePage a second time.', 'Merge the two.'),
  definePageArgument: () =>
    problem('definePage takes one object literal, with no spread and no computed key.', 'Write each field out.'),
  computedField: (field: string) =>
    problem(`definePage's "${field}" is no literal, and the build has to know it.`, 'Write its value out.'),
  pageVariable: (name: string) =>
    problem(
      `definePage uses "${name}", a variable of the page. Its values go into the route table, and run before the page is loaded.`,
      `Move "${name}" to a module of its own, and import it.`,
    ),
  uncompiledValue: () =>
    problem(
      'definePage holds JSX or an enum, which cannot be moved into the route table.',
      'Move it to a module of its own, and import it.',
    ),
  definePageInScriptFile: () =>
    problem(
      'definePage is not read from a file in <script src>.',
      'Call it in the .vue file, or use a route block there.',
    ),
  indirectDefinePage: () =>
    problem(
      'definePage is not read through a namespace, a re-export or a require, so its fields and guards have no effect.',
      'Call it by its own name, with no import.',
    ),
  definePageOutsidePage: () =>
    problem(
      'definePage is not read here, because this file is no page.',
      "Move the call to the page's own file, or let the options take this file as a page.",
    ),
  definePageLeftIn: () =>
    problem(
      'The bundler knows this page by a path outside the folder of pages, so definePage stays in it, and throws.',
      'Name the folder by that path in the options.',
    ),
}
