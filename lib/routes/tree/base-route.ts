import { problems } from '../../diagnostics/catalogue'
import { Diagnostic, reasonOf } from '../../diagnostics/diagnostic'

const PARAMETER = /:(\w+)(?:\(((?:\\.|\[(?:\\.|[^\]])*\]|\((?:\\.|[^()])*\)|[^()])*)\))?([?*+]?)/g

/** Rewrites a `baseRoute` in the `brackets` style. A parameter with a pattern adds a type to `paramTypes`. */
export function inBrackets(baseRoute: string, paramTypes: Record<string, RegExp>): string {
  function typeFor(name: string, pattern: string): string {
    let test: RegExp
    try {
      test = new RegExp(pattern)
    } catch (error) {
      throw new Diagnostic(problems.invalidPattern('baseRoute', reasonOf(error)))
    }
    let type = `${name} in baseRoute`
    while (type in paramTypes && paramTypes[type].source !== test.source) type += "'"
    paramTypes[type] = test
    return type
  }
  return baseRoute.replace(PARAMETER, (_, name: string, pattern: string | undefined, modifier: string) => {
    const inner = pattern ? `${name}=${typeFor(name, pattern)}` : name
    return (/[?*]/.test(modifier) ? `[[${inner}]]` : `[${inner}]`) + (/[*+]/.test(modifier) ? '+' : '')
  })
}
