// What a rule needs to know of where its marker is: the file, the comment and the app.
import { reasons } from '../diagnostics/reasons-to-stay'
import { relativePath } from '../paths'
import { versionsOf } from '../project/project'
import type { Draft } from './draft'
import type { Objection } from './proof'
import type { Site } from './read/site'
import { patternOf, type Options } from './rules'

/** The `test` of the rule for a file. */
export function testFor(file: string, context: string): string {
  const parts = relativePath(context, file)
    .split('/')
    .filter((each) => each !== '..')
  return `${parts.length > 1 ? '' : '[\\\\/]'}${parts.map(patternOf).join('[\\\\/]')}$`
}

/** The marker's text, and the options that go with its place. */
export function markerPlaceOf(
  [{ type, module, target }]: Site[],
  draft: Draft,
): { marker: string; options: Options } | Objection {
  const { project, style, app } = draft
  const taken = [module.text, ...draft.markersIn(module).map(({ marker }) => marker)].join('\n')
  let marker = `<${type}>`
  for (let count = 2; new RegExp(`/[/*]\\s*${marker}`).test(taken); count++) marker = `<${type} ${count}>`
  // With no `replace`, a rule also fills any other file that its `test` matches, and that has an app.
  const test = new RegExp(testFor(module.file, project.context))
  const isPlain = marker === `<${type}>` && [...app.surveys.keys()].filter((file) => test.test(file)).length === 1
  const options: Options = isPlain ? {} : { replace: style.string(`// ${marker}`) }
  if (!target) return { marker, options }

  const [name] = target.split('.')
  const isDeclared = /^(?:this|window|self|global(?:This)?|app|vueApp)$/.test(name) || module.scopes.declared.has(name)
  if (
    !isDeclared &&
    /ProvidePlugin|autoload/.test(project.config.text) &&
    new RegExp(`['"]${name}['"]|\\b${name}\\s*:`).test(project.config.text)
  )
    return { reason: reasons.providedVue(name), sites: [] }
  const holder = new RegExp(`\\b(global(?:This)?)\\.${name}\\s*=`).exec(module.text)?.[1] ?? 'window'
  const given = isDeclared ? target : `${holder}.${target}`
  return {
    marker,
    options:
      given === (versionsOf(project).vue === 2 ? 'Vue' : 'app') ? options : { ...options, app: style.string(given) },
  }
}
