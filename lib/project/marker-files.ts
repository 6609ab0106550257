import { findPlaces, type Place } from '../markers/places'
import type { Settings } from '../options/settings'
import { attempt } from '../diagnostics/diagnostic'
import { readText } from '../scan/read-file'
import { mayList } from '../scan/scan'
import { appliesTo } from './conditions'
import type { ConfiguredRule } from './project'
import { sourceFiles } from './source-files'

/** Reads a file from disk, and returns the places of a rule's markers in it. */
export function placesIn(file: string, settings: Settings): Place[] {
  return findPlaces(readText(file) ?? '', file, settings).flatMap(({ places }) => places)
}

export function fillsFile(rule: ConfiguredRule, settings: Settings, file: string): boolean {
  return rule.chains.some((chain) => appliesTo(chain, file)) && !!attempt(() => placesIn(file, settings))?.length
}

/** Searches the project for the files that a rule fills. */
export function markedFiles(rule: ConfiguredRule, settings: Settings): string[] {
  return [...sourceFiles(settings.context)].filter((file) => fillsFile(rule, settings, file))
}

const markerFiles = new WeakMap<ConfiguredRule, string[]>()

/** What the place of a component rule's marker decides. */
export interface ComponentMarker {
  /** The file with the marker, which is no component of its own rule. */
  file?: string
  isGlobal: boolean
  hasSpellings: boolean
}

/**
 * Finds a component rule's marker, and what its position implies. It searches the project once, and again only if the
 * files found have lost their markers.
 */
export function markerOf(rule: ConfiguredRule, settings: Settings): ComponentMarker {
  const placesOf = (file: string): Place[] => attempt(() => placesIn(file, settings)) ?? []
  let places = markerFiles.get(rule)?.flatMap(placesOf)
  if (!places?.length) {
    const files = markedFiles(rule, settings)
    markerFiles.set(rule, files)
    places = files.flatMap(placesOf)
  }
  // A marker outside the context is not found, and most markers are global.
  const isGlobal = !places.length || places.some(({ position }) => position === 'statements')
  const hasSpellings = isGlobal || places.some(({ registryStart }) => registryStart !== undefined)
  return { file: markerFiles.get(rule)!.find((file) => mayList(settings, file)), isGlobal, hasSpellings }
}
