import { problem } from '../problem'

const MOVES = { statements: 'among statements', array: 'into an array literal', object: 'into an object literal' }

export const markers = {
  unparsableSource: (reason: string) =>
    problem(
      `The marker cannot be placed, because the file does not parse: ${reason}`,
      'Correct the syntax error on this line.',
    ),
  misplacedMarker: (marker: string, type: string, allowed: (keyof typeof MOVES)[]) =>
    problem(
      `The marker ${marker} is in a place where type: '${type}' cannot write its code.`,
      `Move it ${allowed.map((position) => MOVES[position]).join(', or ')}.`,
    ),
  markerNotFound: (marker: string, folders: string) =>
    problem(
      `The marker ${marker} was found in no file, so nothing was generated from ${folders}.`,
      "Add the marker, or correct the rule's `test` or `replace`.",
    ),
  unfilledMarker: (marker: string, type: string) =>
    problem(
      `No rule fills the marker ${marker}, so it stays a comment.`,
      `Add a rule with type: '${type}' for this file, or remove the marker. Laravel Mix keeps only the last of two rules with the same \`test\`: list both loaders in one rule's \`use\`.`,
    ),
  undeclaredTarget: (name: string, option: string) =>
    problem(
      `The code for this marker uses "${name}", which the file neither declares nor imports.`,
      `Declare or import it, or set \`${option}\` to the name that the file uses, or to 'window.${name}' for a global.`,
    ),
}
