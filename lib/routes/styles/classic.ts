import { literalPart, openParameter, type RouteStyle } from './segments'

/** `@connected/view_id_user.vue` is `/view/:id/:user`. */
export const classic: RouteStyle = {
  parse(name, context) {
    if (context.isFile && name.startsWith('_')) return undefined
    if (!context.isFile && name.startsWith('@')) return { segments: [], group: true }
    const [text, ...parameters] = name.split('_')
    const start = text ? literalPart(text).segments : []
    return { segments: [...start, ...parameters.map((parameter) => openParameter(parameter, '', context))] }
  },
}
