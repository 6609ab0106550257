import { problem } from '../problem'

export const components = {
  duplicateEntry: (name: string, other: string) =>
    problem(`This file and ${other} both get the name "${name}".`, 'Rename one of them, or change `naming`.'),
  replacedComponent: (name: string, other: string) =>
    problem(
      `This file and ${other} are both registered as "${name}", so this one replaces the other.`,
      'Give one of them another `name`.',
    ),
  refusedName: (name: string) =>
    problem(
      `Vue refuses "${name}" as the name of a component, or no tag can be written so.`,
      'Rename the file or folder: start with a letter, and use letters, digits, "-", "_" and ".". Or leave it out with `exclude`.',
    ),
  hiddenByName: (name: string, first: string) =>
    problem(
      `This file and ${first} both get the name "${name}", so this one is never used.`,
      "Rename one of them. For components, naming: 'path' tells folders apart.",
    ),
  resolverThrew: (use: string, reason: string) =>
    problem(
      `A resolver threw when it was asked for ${use}: ${reason}`,
      'Correct the resolver in `components.resolvers`.',
    ),
  unusableAnswer: (use: string, answer: string) =>
    problem(
      `A resolver answered ${answer} when it was asked for ${use}.`,
      'Have it return nothing, a request, or { from, name, sideEffects }.',
    ),
  displacedGlobal: (name: string, from: string) =>
    problem(
      `A marker registers this file as the global "${name}", but a resolver answers for that tag first, with ${from}.`,
      'Add the name to `components.excludeNames`, or rename the component.',
    ),
  elementName: (name: string) =>
    problem(
      `The component's name "${name}" is an HTML or SVG element, so Vue renders the element in its place.`,
      'Rename the file, or give an eager global component a `name` of its own.',
    ),
}
