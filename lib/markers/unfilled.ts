import { problems } from '../diagnostics/catalogue'
import { attempt, lineAt, type Warn } from '../diagnostics/diagnostic'
import { MARKER_KINDS } from '../options/marker-kinds'
import type { Settings } from '../options/settings'
import { readText } from '../scan/read-file'
import { Marker, TRACE_START } from './marker'
import { findPlaces } from './places'

/** Warns of each default marker that no rule has filled. `code` is the file after all of its rules have run. */
export function warnOfUnfilledMarkers(code: string, file: string, settings: Settings, warn: Warn): void {
  if (!code.includes(TRACE_START)) return
  for (const [type, kind] of Object.entries(MARKER_KINDS)) {
    const marker = new Marker(kind.marker)
    if (code.includes(marker.trace) || !marker.mayBeIn(code)) continue
    // The lines are those of the user's own text.
    const source = readText(file) ?? ''
    const marked = attempt(() =>
      findPlaces(source, file, { ...settings, kind, marker: marker.text, followsTarget: false }),
    )
    for (const { start, end } of marked?.flatMap(({ places }) => places) ?? []) {
      // With no rule to say so, a sentence that starts with `<component>` is about Vue's tag.
      if (marker.likenessOf(source.slice(start + 2, end).replace(/\*\/$/, '')) === 'exact')
        warn(problems.unfilledMarker(marker.text, type), { file, line: lineAt(source, start) })
    }
  }
}
