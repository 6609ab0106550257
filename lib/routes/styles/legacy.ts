import { parameterName, type PartContext, type RouteStyle, type Token } from './segments'

/** The older plugin handed names to the router as they were, so a colon starts a parameter. */
function tokensOf(segment: string, context: PartContext): Token[] {
  return segment.split(/:(\w+)/).flatMap((piece, index): Token[] => {
    if (index % 2) return [{ kind: 'param', name: parameterName(piece, context), modifier: '' }]
    return piece ? [{ kind: 'text', text: piece }] : []
  })
}

/** The addresses of vueglobalregistration-webpack-plugin: as `classic`, but only a file's name is split at `_`. */
export const legacy: RouteStyle = {
  keepsCase: true,
  parse(name, context) {
    if (!context.isFile)
      return name.startsWith('@') ? { segments: [], group: true } : { segments: [tokensOf(name, context)] }
    if (name.startsWith('_')) return undefined
    const [text, ...parameters] = name.split('_')
    const segments = [...(text === 'index' ? [] : [text]), ...parameters.map((parameter) => `:${parameter}`)]
    return { segments: segments.map((segment) => tokensOf(segment, context)) }
  },
}
