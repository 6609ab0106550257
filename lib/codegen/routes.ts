import { problems } from '../diagnostics/catalogue'
import { describe } from '../diagnostics/diagnostic'
import type { Job } from '../scan/job'
import type { Settings } from '../options/normalize'
import { checkLayoutNames, listLayouts } from '../routes/layouts'
import { listRouteModules } from '../routes/colocated/route-modules'
import { buildRouteTable, type RouteTable } from '../routes/table/table'
import type { Piece, Position } from './code'
import { writeFragments } from './fragments'
import { writeSetupLayouts } from './layouts'
import { quote } from './literal'
import { writeRecords } from './records'
import type { Scope } from './scope'

const RECORDS_OF =
  '(value, message) => [].concat(value).map((record) => { if (!record || typeof record.path !== "string") throw new Error(message); return record; })'

function writeRouteModules(settings: Settings, scope: Scope, job: Job): string[] {
  return listRouteModules(settings, job).map((file) => {
    const message = describe(settings.context, problems.unusableRouteModule(), { file: file.path })
    return `...${scope.constant(RECORDS_OF)}(${scope.reference({ file, lazy: false }, false)}, ${quote(message)})`
  })
}

function warnOfUnusedOptions({ source, rules, extendRoute }: Settings, job: Job): void {
  if (rules.length) job.warn(problems.unusedOption('rules', source))
  if (extendRoute) job.warn(problems.unusedOption('extendRoute', source))
}

export function writeRoutes(position: Position, settings: Settings, scope: Scope, job: Job): Piece[] {
  let table: RouteTable | undefined
  let items: Piece[]
  if (settings.source === 'pages') {
    table = buildRouteTable(settings, job)
    items = writeRecords(table, settings, scope)
  } else {
    warnOfUnusedOptions(settings, job)
    items =
      settings.source === 'modules' ? writeRouteModules(settings, scope, job) : writeFragments(settings, scope, job)
  }

  const push = `${settings.target}.push`
  const listed = (): Piece[] => items.map((item) => (typeof item === 'string' ? `${item},` : item))
  if (settings.layouts) {
    const layouts = listLayouts(settings.layouts, job)
    if (table) checkLayoutNames(table, layouts)
    const open = `...${writeSetupLayouts(layouts, settings.layouts, scope)}([`
    return position === 'array' ? [open, ...listed(), ']),'] : [`${push}(${open}`, ...listed(), ']));']
  }
  if (position === 'array') return listed()
  return items.flatMap((item) => (typeof item === 'string' ? `${push}(${item});` : [`${push}(`, item, ');']))
}
