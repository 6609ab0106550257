import nodePath from 'node:path'

// Inside lib/, every path has forward slashes. `path` is a parameter so that tests can pass `path.win32`.
type PathModule = typeof nodePath

export function withSlashes(file: string, path: PathModule = nodePath): string {
  return path.sep === '/' ? file : file.replace(/\\/g, '/')
}

export function absolutePath(base: string, file: string, path: PathModule = nodePath): string {
  return withSlashes(path.resolve(base, file), path)
}

export function relativePath(base: string, file: string, path: PathModule = nodePath): string {
  return withSlashes(path.relative(base, file), path)
}

/** The request that imports `file` from a module in `directory`. Only a file on another drive stays absolute. */
export function requestPath(directory: string, file: string, path: PathModule = nodePath): string {
  const relative = relativePath(directory, file, path)
  if (path.isAbsolute(relative)) return path.normalize(relative)
  return relative === '..' || relative.startsWith('../') ? relative : relative ? `./${relative}` : '.'
}

export function childPath(directory: string, name: string): string {
  return directory.endsWith('/') ? directory + name : `${directory}/${name}`
}

export function isWithin(directory: string, file: string): boolean {
  return file === directory || file.startsWith(childPath(directory, ''))
}

/** Whether the file lies in a `node_modules` folder, other than one that holds the project itself. */
export function isInPackage(context: string, file: string): boolean {
  return file.includes('/node_modules/') && /(?:^|\/)node_modules\//.test(relativePath(context, file))
}
