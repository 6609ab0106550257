import { isPlainObject } from '../../plain-data'

/**
 * Normalizes a `middleware` value to a list of names. Returns `undefined` if it is neither a name nor a list of names.
 */
export function middlewareNames(value: unknown): string[] | undefined {
  const names = value === undefined ? [] : [value].flat()
  return names.every((name) => typeof name === 'string') ? names : undefined
}

/** Moves a top-level `middleware`, where Nuxt has it, into `meta.middleware`. */
export function withMiddlewareInMeta<Given extends Record<string, unknown>>(fields: Given): Given {
  const meta = fields.meta ?? {}
  const beside = middlewareNames(fields.middleware)
  const inside = isPlainObject(meta) && middlewareNames(meta.middleware)
  if (!beside?.length || !inside) return fields
  return { ...fields, meta: { ...meta, middleware: [...new Set([...beside, ...inside])] } }
}
