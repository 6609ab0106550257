import { problems } from '../diagnostics/catalogue'
import { attempt, lineAt, type Warn } from '../diagnostics/diagnostic'
import { DEFAULT_MARKERS } from '../options/normalize'
import type { Settings } from '../options/settings'
import { readText } from '../scan/read-file'
import { Marker, TRACE_START } from './marker'
import { findPlaces } from './places'

/** Warns of each default marker that no rule has filled. `code` is the file after all of its rules have run. */
export function warnOfUnfilledMarkers(code: string, file: string, settings: Settings, warn: Warn): void {
  if (!code.includes(TRACE_START)) return
  for (const [type, text] of Object.entries(DEFAULT_MARKERS) as [Settings['type'], string][]) {
    const marker = new Marker(text)
    if (code.includes(marker.trace) || !marker.mayBeIn(code)) continue
    // The lines are those of the user's own text.
    const source = readText(file) ?? ''
    const marked = attempt(() => findPlaces(source, file, { ...settings, type, marker: text, followsTarget: false }))
    for (const { start, end } of marked?.flatMap(({ places }) => places) ?? []) {
      // With no rule to say so, a sentence that starts with `<component>` is about Vue's tag.
      if (marker.likenessOf(source.slice(start + 2, end).replace(/\*\/$/, '')) === 'exact')
        warn(problems.unfilledMarker(text, type), { file, line: lineAt(source, start) })
    }
  }
}
