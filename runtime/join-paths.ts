/** A record's full path, with no slash at its end unless `keepsSlash`. */
export function fullPath(parent: string, path: string, keepsSlash = false): string {
  const joined = (path[0] === '/' ? path : `${parent}/${path}`).replace(/\/+/g, '/')
  return keepsSlash ? joined : joined.replace(/(.)\/$/, '$1')
}
