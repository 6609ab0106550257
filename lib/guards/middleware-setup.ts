import { lineAt } from '../diagnostics/diagnostic'
import type { Extract } from '../scan/read-file'
import { programsOf } from '../syntax/parse'
import { declaredBy, freeVariables } from '../syntax/scopes'

const REQUEST = 'virtual:generated-middleware'

/**
 * Finds where a file imports `setupMiddleware`, and whether it uses it. Only an `import` whose names appear nowhere
 * else counts as unused.
 */
export const extractMiddlewareSetup: Extract<{ isUsed: boolean; line: number } | undefined> = ({ text }, file) => {
  if (!text.includes(REQUEST)) return undefined
  const statements = programsOf(text, file)?.flatMap(({ body }) => body)
  const imports = statements?.filter((each) => each.type === 'ImportDeclaration' && each.source.value === REQUEST) ?? []
  const others = statements?.filter((each) => !imports.includes(each))
  const names = imports.flatMap(declaredBy)
  const isUsed = others?.some(
    (each) =>
      text.slice(each.start!, each.end!).includes(REQUEST) ||
      freeVariables(each).some(
        ({ identifier, parent }) => names.includes(identifier.name) && parent?.type !== 'ExpressionStatement',
      ),
  )
  return imports.length || isUsed !== false
    ? { isUsed: isUsed ?? true, line: lineAt(text, imports[0]?.start ?? 0) }
    : undefined
}
