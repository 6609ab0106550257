import { problem } from '../problem'

export const markers = {
  unparsableSource: (reason: string) =>
    problem(`The marker cannot be placed, because the file does not parse: ${reason}`, 'Correct the syntax.'),
  misplacedMarker: (marker: string, type: string, allowed: string) =>
    problem(`The marker ${marker} stands where type: '${type}' can write nothing.`, `Move it ${allowed}.`),
  markerNotFound: (marker: string, folders: string) =>
    problem(
      `The marker ${marker} was found in no file, so nothing was generated from ${folders}.`,
      "Add the marker, or correct the rule's `test` or `replace`.",
    ),
  undeclaredTarget: (name: string, option: string) =>
    problem(
      `The code for this marker uses "${name}", which the file neither declares nor imports.`,
      `Declare or import it, or set \`${option}\` to the name that the file uses.`,
    ),
}
