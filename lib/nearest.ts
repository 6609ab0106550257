import { firstPassing } from './binary-search'

/** Beyond this many comparisons, each further search looks only at its neighbours in the alphabet. */
const BUDGET = 1_000_000
const NEIGHBOURS = 10

/** Suggests what a dead link, an unknown tag or a missing file may have meant. */
export class Nearest {
  private readonly choices: string[]
  private spent = 0

  constructor(choices: Iterable<string>) {
    this.choices = [...new Set(choices)].sort()
  }

  to(wanted: string, formOf = (choice: string): string => choice): string | undefined {
    const { distance } = require('fastest-levenshtein') as typeof import('fastest-levenshtein')
    let [best, least] = [undefined as string | undefined, Infinity]
    for (const choice of (this.spent += this.choices.length) > BUDGET ? this.around(wanted) : this.choices) {
      // Of two that are as near, the one with fewer parameters says more.
      const score = distance(wanted, formOf(choice)) + choice.split(':').length * 1.5
      if (score < least) [best, least] = [choice, score]
    }
    return best
  }

  /** Returns the nearest choice, if it is only a typo or two away. */
  within(wanted: string, formOf: (choice: string) => string): string | undefined {
    const { distance } = require('fastest-levenshtein') as typeof import('fastest-levenshtein')
    const best = this.to(formOf(wanted), formOf)
    return best !== undefined && distance(formOf(wanted), formOf(best)) <= Math.max(2, wanted.length / 4)
      ? best
      : undefined
  }

  private around(wanted: string): string[] {
    const at = firstPassing(this.choices.length, (index) => this.choices[index] >= wanted)
    return this.choices.slice(Math.max(0, at - NEIGHBOURS), at + NEIGHBOURS)
  }
}
