import { literalPart, openParameter, type RouteStyle } from './segments'

/** `users/_id.vue` is `/users/:id`, and `_.vue` takes every other address. */
export const nuxt2: RouteStyle = {
  parse(name, context) {
    if (name === '_') return { segments: [[{ kind: 'catchAll' }]], label: 'all' }
    if (!name.startsWith('_')) return literalPart(name)
    const label = name.slice(1)
    return { segments: [openParameter(label, context.isFile && !context.besideIndex ? '?' : '', context)], label }
  },
}
