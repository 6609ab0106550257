import { adoptApp, type AdoptedList, type Adoption } from '../../lib/adopt/adopt-app'
import { wrapped } from '../../lib/adopt/edit/code-style'
import { optionsDoc } from '../../lib/adopt/rules'
import { shownPlace } from '../../lib/app/source/located-code'
import { plainName } from '../../lib/check/components/libraries'
import { tagsWithRefs } from '../../lib/check/components/server-templates'
import { problems } from '../../lib/diagnostics/catalogue'
import { Diagnostic } from '../../lib/diagnostics/diagnostic'
import { absolutePath, childPath, relativePath } from '../../lib/paths'
import { statOf } from '../../lib/scan/listing'
import { readText } from '../../lib/scan/read-file'
import type { LoadedProject } from '../../config/load-project'
import { count, printable, type Command } from '../report'

const NOUNS = { component: 'component', directive: 'directive', filter: 'filter', modules: 'store module' }

const indented = (text: string): string => text.replace(/\r/g, '').replace(/^(?=.)/gm, '  ')

/** The patch has the long options in full. */
function shownRule({ options }: AdoptedList, { style }: Adoption): string {
  const short = Object.entries(options).map(([name, value]) => {
    const isLong = typeof value !== 'string' && style.print(value).includes('\n')
    return [name, isLong ? `${value.open} …${count(value.items.length, 'file')} ${value.close}` : style.print(value)]
  })
  return style.print(wrapped('Register(', optionsDoc(Object.fromEntries(short)), ')'))
}

function shownList(list: AdoptedList, adoption: Adoption): string {
  const { type, names, removedLines, keptImports } = list
  const details = [
    [...names.keys()]
      .join(', ')
      .replace(/(.{1,98})(?: |$)/g, '$1\n')
      .trimEnd(),
    shownRule(list, adoption),
    ...(list.losesNewFiles
      ? ['Unlike the loop, this table does not find new files: give each a row, or keep the loop.']
      : []),
    ...[...keptImports].map(
      ([file, reason]) => `The import of ${relativePath('.', file)} stays, with no variable. ${reason}`,
    ),
  ]
  const heading = `${count(names.size, NOUNS[type])}, ${count(removedLines, 'line')} ${removedLines === 1 ? 'goes' : 'go'}`
  return `${shownPlace('.', list)}: ${heading}\n${indented(details.join('\n'))}`
}

function shownStaying({ staying }: Adoption): string[] {
  const lines = staying.map(
    (each) => `${shownPlace('.', each)}: ${each.names.length ? `${each.names.join(', ')}: ` : ''}${each.reason}`,
  )
  return lines.length ? [`Stays by hand:\n${indented(lines.join('\n'))}`] : []
}

function shownEditsByHand({ byHand, patch }: Adoption): string[] {
  if (!byHand) return []
  const imports = "const { Register, VueRegistrationPlugin } = require('vue-registration-webpack-plugin')"
  return [
    `There is no patch, as ${relativePath('.', byHand.file)} cannot be edited. ${byHand.reason} Add this to the bundler's config by hand:`,
    indented(`${imports}\n\n${byHand.code}`),
    'Then make these edits:',
    indented(patch.trimEnd()),
  ]
}

/** Whatever else compiles the marked files has to fill the markers too. */
function shownOtherTools({ otherConfigs }: Adoption, context: string): string[] {
  const packages = readText(childPath(context, 'package.json')) ?? ''
  const guide = 'node_modules/vue-registration-webpack-plugin/docs'
  return [
    ...otherConfigs.map(
      (file) => `${relativePath('.', file)} is not edited. If it builds these files too, give it the same rules.`,
    ),
    ...(/"[^"]*\bjest"\s*:/.test(packages)
      ? [`If Jest's tests import these files, wrap its config in withRegistration: ${guide}/unit-tests.md`]
      : []),
    ...(/"(?:@storybook\/|vite)/.test(packages)
      ? [`If Storybook or Vite imports these files, give it the rules too: ${guide}/marker-recipes.md`]
      : []),
  ]
}

function shownNextStep({ lists }: Adoption, { context, output }: LoadedProject): string[] {
  const names = lists.flatMap(({ type, names }) => (type === 'component' ? [...names] : []))
  if (!names.length) return []
  const refs = tagsWithRefs(context, output)
  const needed = names.flatMap(([name, isLazy]) => {
    const ref = !isLazy && refs.find(({ tag }) => plainName(tag) === plainName(name))
    return ref ? `\n  ${name} (${shownPlace('.', ref)})` : []
  })
  const exception = ` Keep these 'sync': a server's template has a ref to them, which would be empty in mounted.${needed.join('')}`
  return [
    `Next: set importMode: 'on-demand' in the rules for components, so that each loads only with the pages that use it.${needed.length ? exception : ''}`,
  ]
}

export const adopt: Command = (project, job, given) => {
  const only = given.map((each) => absolutePath('.', each))
  for (const file of only) if (!statOf(file)) throw new Diagnostic(problems.noSuchFile(), { file })
  const adoption = adoptApp(project, only, job)
  const { lists, staying, byHand, style } = adoption
  const patch = byHand ? '' : adoption.patch
  const paragraphs = [
    ...(lists.length ? lists.map((list) => shownList(list, adoption)) : ['There is no list to move to a marker.']),
    ...shownStaying(adoption),
    ...shownEditsByHand(adoption),
    ...(lists.length ? shownOtherTools(adoption, project.context) : []),
    ...shownNextStep(adoption, project),
  ]
  const json = {
    patch,
    lists: lists.map(({ file, line, type, names, removedLines, options }) => ({
      ...{ file: relativePath('.', file), line, type, names: [...names.keys()], removedLines },
      rule: style.print(optionsDoc(options)),
    })),
    staying: staying.map((each) => ({ ...each, file: relativePath('.', each.file) })),
  }
  return { text: patch.replace(/\n$/, ''), json, notes: [printable(paragraphs.join('\n\n'))] }
}
