import { problems } from '../diagnostics/catalogue'
import { describe } from '../diagnostics/diagnostic'
import type { Position } from '../options/marker-kinds'
import type { Settings } from '../options/settings'
import type { RoutesModel } from '../project/model'
import type { Piece } from './pieces'
import { writeFragments } from './write-fragments'
import { writeSetupLayouts } from './write-layouts'
import { quote } from './literal'
import { writeRecords } from './write-records'
import type { Scope } from './scope'

const RECORDS_OF =
  '(value, message) => [].concat(value).map((record) => { if (!record || typeof record.path !== "string") throw new Error(message); return record; })'

function writeItems(routes: RoutesModel, settings: Settings, scope: Scope): Piece[] {
  if (routes.source === 'pages') return writeRecords(routes.table, settings, scope)
  if (routes.source === 'fragments') return writeFragments(routes.fragments, scope)
  return routes.files.map((file) => {
    const message = describe(settings.context, problems.unusableRouteModule(), { file: file.path })
    return `...${scope.constant(RECORDS_OF, 'recordsOf')}(${scope.reference({ file, lazy: false }, false)}, ${quote(message)})`
  })
}

export function writeRoutes(routes: RoutesModel, position: Position, settings: Settings, scope: Scope): Piece[] {
  const items = writeItems(routes, settings, scope)
  const push = `${settings.target}.push`
  const listed = (): Piece[] => items.map((item) => (typeof item === 'string' ? `${item},` : item))
  if (routes.layouts) {
    const open = `...${writeSetupLayouts(routes.layouts, scope)}([`
    return position === 'array' ? [open, ...listed(), ']),'] : [`${push}(${open}`, ...listed(), ']));']
  }
  if (position === 'array') return listed()
  return items.flatMap((item) => (typeof item === 'string' ? `${push}(${item});` : [`${push}(`, item, ');']))
}
