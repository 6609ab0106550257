import { MAX_DEPTH, MAX_FILES } from '../../limits'
import { problem } from '../problem'

export const files = {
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
