/** A record's full path, with no slash at its end. */
export function fullPath(parent: string, path: string): string {
  return (path[0] === '/' ? path : `${parent}/${path}`).replace(/\/+/g, '/').replace(/(.)\/$/, '$1')
}
