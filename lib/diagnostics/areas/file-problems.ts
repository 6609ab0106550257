import { MAX_DEPTH, MAX_FILES } from '../../limits'
import { problem } from '../problem'

type Folders = { dir: string }[]

const listOf = (folders: Folders): string => folders.map(({ dir }) => dir).join(', ')

/** What each option needs to take a file. */
const HINTS: Record<string, (file: string) => string> = {
  extensions: (file) => `To take that file, list '${file.replace(/.*\./, '')}' in \`extensions\`.`,
  test: (file) => `\`test\` is a regular expression, not a glob, and is matched against "/${file}".`,
  naming: (file) => `A \`naming\` function gets "/${file}". Otherwise, files that start with "_" are skipped.`,
}

export const files = {
  takesNoFile: (folders: Folders, examples: [option: string, file: string][]) =>
    problem(
      `No file is taken from ${listOf(folders)}: ${examples.map(([option, file]) => `\`${option}\` leaves out ${file}`).join(', and ')}.`,
      ['Correct that option.', ...examples.flatMap(([option, file]) => HINTS[option]?.(file) ?? [])].join(' '),
    ),
  missingRow: (row: string, folders: Folders, nearest: string | undefined) =>
    problem(
      `The \`naming\` table lists ${row}, but there is no such file in ${listOf(folders)}.`,
      `${nearest ? `Did you mean ${nearest}? ` : ''}Write the path below the folder, with its extension, or remove the row.`,
    ),
  subfoldersAlone: (glob: string) =>
    problem(
      `The glob ${glob} matches each subfolder, so the files beside those are left out.`,
      `Write ${glob.slice(0, -5)}, or end the glob with an extension, as in ${glob}.vue.`,
    ),
  missingFolder: (folder: string) =>
    problem(
      `The folder ${folder} does not exist.`,
      "Create it, or correct the path, which starts at webpack's context.",
    ),
  notAFolder: () => problem('The options name this as a folder, but it is a file.', 'Use the folder that contains it.'),
  unreadable: (reason: string) =>
    problem(`This cannot be read (${reason}).`, 'Correct its permissions, or leave it out with `exclude`.'),
  tooManyFiles: (kind: 'files' | 'folders') =>
    problem(
      `The scan is over the limit of ${MAX_FILES.toLocaleString('en')} ${kind}.`,
      'Name a narrower folder, or leave subfolders out with `exclude`.',
    ),
  foldersTooDeep: () =>
    problem(`Folders nest past the limit of ${MAX_DEPTH} levels.`, 'Flatten them, or leave them out with `exclude`.'),
  unusablePath: (character: string) =>
    problem(
      `The path contains "${character}", which is a special character in a webpack request, so the file cannot be imported.`,
      'Rename the file or folder. A route block can still give a page any address.',
    ),
  undecodableName: () => problem('The name is not valid UTF-8.', 'Rename the file or folder.'),
  wrongEncoding: (found: string) => problem(`The file is ${found}.`, 'Save it as UTF-8.'),
  tooLarge: (what: string) => problem(`${what} is over the limit of 1 MB.`, 'Move the data to a module and import it.'),
  tooDeep: (what: string) =>
    problem(
      `${what} nests past the limit of ${MAX_DEPTH} levels.`,
      'Use fewer levels, or move the data to a module and import it.',
    ),
}
