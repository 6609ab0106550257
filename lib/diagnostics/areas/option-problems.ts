import { problem } from '../problem'

export const options = {
  invalidOptions: (details: string) => problem(details, 'Correct the option in the webpack config.'),
  invalidPattern: (option: string, reason: string) =>
    problem(`The option ${option} is not a valid regular expression: ${reason}.`, 'Escape its special characters.'),
  invalidResult: (option: string, expected: string) =>
    problem(`The ${option} function returned an invalid value.`, `Return ${expected}.`),
  functionThrew: (option: string, reason: string) =>
    problem(`The ${option} function threw: ${reason}`, 'Correct the function in the webpack config.'),
  functionInWorker: (option: string) =>
    problem(
      `The option ${option} holds a function, or another value that cannot be sent to a worker, and this file is built in a worker.`,
      'Add VueRegistrationPlugin to the config, which builds this file outside the workers.',
    ),
  patternInWorker: () =>
    problem(
      "A RegExp in the loader's options was lost on the way to a worker.",
      'Give the options to Register(), or add VueRegistrationPlugin to the config.',
    ),
  unusedOption: (option: string, source: string) =>
    problem(`The option ${option} has no effect with source: '${source}'.`, 'Set the fields in the route files.'),
  unwritableValue: (where: string, kind: string) =>
    problem(
      `${where} is ${kind}, which cannot be written as code.`,
      'Use plain objects, arrays, primitives, dates, RegExps or self-contained functions.',
    ),
  configVariable: (where: string, name: string) =>
    problem(
      `The function in the route's ${where} uses the variable "${name}". Only its text reaches the browser, where that would throw.`,
      `Put the value into the route's meta and read it from there. If it is a global of the app, write globalThis.${name} or test it with typeof.`,
    ),

  ignoredOption: (option: string, winner: string) =>
    problem(`The option ${option} has no effect beside ${winner}.`, 'Keep one of them.'),
  excludeFromProject: (glob: string, right: string) =>
    problem(
      `The \`exclude\` glob "${glob}" starts at the project root, but it is matched against paths below the scanned folder.`,
      `Write "${right}".`,
    ),
  unusableExtension: (extension: string) =>
    problem(`No file has the extension "${extension}".`, "List each one on its own, as in ['vue', 'js']."),
  secondPlugin: (options: string[]) =>
    problem(
      `The config has a second VueRegistrationPlugin, which takes the place of the first one's ${options.join(' and ')}.`,
      'Give one plugin all options. If entries need different pages, give each its own config or its own marker.',
    ),
  nearMiss: (what: string, right: string) => problem(`${what} has no effect.`, `Write ${right}.`),
}
