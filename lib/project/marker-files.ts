import { findPlaces, type Position } from '../markers/places'
import type { Settings } from '../options/settings'
import { attempt } from '../diagnostics/diagnostic'
import { readText } from '../scan/read-file'
import { appliesTo } from './conditions'
import type { ConfiguredRule } from './project'
import { sourceFiles } from './source-files'

/** Where a file on disk has places for a rule's code. */
export function positionsIn(file: string, settings: Settings): Position[] {
  const marked = findPlaces(readText(file)?.text ?? '', file, settings)
  return marked.flatMap(({ places }) => places.map(({ position }) => position))
}

/** Searches the project for the files that a rule fills. */
export function markedFiles(rule: ConfiguredRule, settings: Settings): string[] {
  const isMarked = (file: string): boolean =>
    rule.chains.some((chain) => appliesTo(chain, file)) && !!attempt(() => positionsIn(file, settings))?.length
  return [...sourceFiles(settings.context)].filter(isMarked)
}

const markerFiles = new WeakMap<ConfiguredRule, string[]>()

/**
 * Whether a component rule registers globally, which only the place of its marker shows. The project
 * is searched once, and again when the files that were found have lost their markers.
 */
export function registersGlobally(rule: ConfiguredRule, settings: Settings): boolean {
  const positionsOf = (file: string): Position[] => attempt(() => positionsIn(file, settings)) ?? []
  let positions = markerFiles.get(rule)?.flatMap(positionsOf)
  if (!positions?.length) {
    const files = markedFiles(rule, settings)
    markerFiles.set(rule, files)
    positions = files.flatMap(positionsOf)
  }
  // A marker outside the context is not found, and most markers are global.
  return !positions.length || positions.includes('statements')
}
