const noticed = new Set<string>()

/** Warns once that an undocumented field of the bundler or of Vue is missing. */
export function warnOfMissing(field: string, consequence: string): void {
  if (noticed.size < noticed.add(field).size)
    console.warn(`[vue-registration] This build has no ${field}, so ${consequence}.`)
}
