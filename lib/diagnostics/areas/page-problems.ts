import { MAX_YAML_TOKENS } from '../../limits'
import { problem } from '../problem'

const SYNTAX_HINTS = {
  JSON5: 'Check the commas, quotes and brackets on this line and the one above it.',
  JSON: 'Put keys and text in double quotes, and remove comments and trailing commas.',
  YAML: 'Check the indentation of this line, and put quotes around text that has ":" or "#" in it.',
}

/** The end of a fix that applies to route blocks, and not to `_folder` files. */
export const OTHER_LANG = ' If the block is in another language, set its `lang`.'

export const pages = {
  brokenBlock: (lang: keyof typeof SYNTAX_HINTS, reason: string) =>
    problem(`The route block is not valid ${lang}: ${reason}`, `${SYNTAX_HINTS[lang]}${OTHER_LANG}`),
  tabInYaml: () => problem('This line is indented with a tab, which YAML does not allow.', 'Indent it with spaces.'),
  oddSpaceInYaml: (character: string) =>
    problem(
      `This line has ${character === '\u00a0' ? 'a no-break space' : 'a special space'} (U+${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}), which YAML reads as text. Copying from a web page or a chat often adds one.`,
      'Replace it with an ordinary space.',
    ),
  colonWithoutSpace: (text: string) =>
    problem(
      `YAML reads "${text}" as one key with no value, because no space follows the colon.`,
      `Write "${text.replace(/[:：]\s*/, ': ')}". If it is meant as a key, put it in quotes.`,
    ),
  unknownBlockLang: (lang: string) =>
    problem(`The route block has the unknown lang "${lang}".`, 'Use json5, json, yaml or yml.'),
  blockNotObject: () => problem('The route block is not an object.', "Write fields, such as { name: 'home' }."),
  unclosedBlock: () => problem('The route block is not closed.', 'Add </route>.'),
  secondBlock: () => problem('The file has a second route block.', 'Merge them into one block.'),
  externalBlock: () => problem('A route block cannot have `src`.', 'Write its fields between the tags.'),
  tooManyTokens: () =>
    problem(
      `The YAML in the route block is over the limit of ${MAX_YAML_TOKENS.toLocaleString('en')} tokens.`,
      'Move the data to a module and import it.',
    ),
  tooManyAliases: () =>
    problem('The YAML aliases in the route block expand past the limit (100 uses, 1 MB).', 'Use fewer aliases.'),
  unparsablePage: (reason: string) =>
    problem(
      `definePage cannot be read, because the page does not parse: ${reason}`,
      'Correct the syntax error on this line.',
    ),
  misplacedDefinePage: () =>
    problem(
      'definePage is read at build time, so it must be a statement of its own, outside any function or condition.',
      "Call it at the top level of the page's script.",
    ),
  secondDefinePage: () => problem('The page calls definePage a second time.', 'Merge them into one call.'),
  definePageArgument: () =>
    problem(
      'definePage takes one object literal, with no spread and no computed key.',
      "Write the fields in the call, as in definePage({ name: 'home' }).",
    ),
  computedField: (field: string) =>
    problem(
      `definePage's "${field}" is not a literal, but the build needs its value.`,
      'Write the value as a string, or a list of strings, in the call.',
    ),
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
      'definePage is not read here, because this file is not a page.',
      "Move the call to the page's own file, or change `dirs` or `extensions` so that this file is a page.",
    ),
  definePageLeftIn: () =>
    problem(
      'The bundler reaches this page by a path outside the pages folder, such as a link, so definePage stays in it and will throw.',
      'In `dirs` or `folder`, use the same path as the bundler does.',
    ),
}
