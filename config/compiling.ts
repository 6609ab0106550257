// Compiles TypeScript and ES modules for a Node or a Jest that cannot load them. An older Node gets jiti 1, as it
// cannot parse jiti 2.
interface Jiti {
  import(file: string, options: object): Promise<unknown>
  transform(options: { source: string; filename: string }): string
}

function jitiFor(file: string, isOld: boolean): Jiti {
  return isOld
    ? (require('jiti1') as (file: string, options: object) => Jiti)(file, { cache: false })
    : (require('jiti') as { createJiti(file: string, options: object): Jiti }).createJiti(file, { fsCache: false })
}

export function importTypeScript(file: string): Promise<unknown> {
  return jitiFor(file, parseInt(process.versions.node) < 18).import(file, {})
}

export function toCommonJs(source: string, file: string): string {
  return jitiFor(file, true).transform({ source, filename: file })
}
