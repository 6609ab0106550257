import { hasOwn } from '../built-ins'
import { problems } from '../diagnostics/catalogue'
import { Diagnostic, reasonOf } from '../diagnostics/diagnostic'
import { tagOf } from '../plain-data'
import { loaderSchema, pluginSchema, type Schema } from './schema'
import type { LoaderOptions, PluginOptions } from './public-options'

/**
 * A quick validation for the usual case of valid options. Loading schema-utils takes longer than generating 1,000
 * routes.
 */
export function conforms(value: unknown, schema: Schema): boolean {
  if (schema.anyOf) return schema.anyOf.some((choice) => conforms(value, choice))
  if (schema.not && conforms(value, schema.not)) return false
  if (schema.enum) return schema.enum.includes(value)
  if (schema.instanceof)
    return schema.instanceof === 'Function' ? typeof value === 'function' : tagOf(value) === 'RegExp'
  if (schema.type === 'boolean') return typeof value === 'boolean'
  if (schema.type === 'integer') return Number.isInteger(value) && (value as number) >= schema.minimum!
  if (schema.type === 'string') return typeof value === 'string' && new RegExp(schema.pattern ?? '', 'u').test(value)
  if (schema.type === 'array') return Array.isArray(value) && [...value].every((item) => conforms(item, schema.items!))
  if (tagOf(value) !== 'Object') return false

  const { properties, required = [], additionalProperties } = schema
  const given = value as Record<string, unknown>
  if (!properties) return true
  return (
    required.every((key) => given[key] !== undefined) &&
    Object.keys(given).every((key) =>
      hasOwn(properties, key)
        ? given[key] === undefined || conforms(given[key], properties[key])
        : additionalProperties !== false && (!additionalProperties || conforms(given[key], additionalProperties)),
    )
  )
}

function validateOptions(options: unknown, schema: Schema, name: string): void {
  if (conforms(options, schema)) return
  const { validate } = require('schema-utils') as typeof import('schema-utils')
  let details = `The options of the ${name} do not match its schema.`
  try {
    validate(schema as Parameters<typeof validate>[0], options as object, { name, baseDataPath: 'options' })
  } catch (error) {
    details = reasonOf(error)
  }
  throw new Diagnostic(problems.invalidOptions(details))
}

export function checkedLoaderOptions(options: unknown): LoaderOptions {
  validateOptions(options, loaderSchema, 'vue-registration loader')
  return options as LoaderOptions
}

export function checkedPluginOptions(options: unknown): PluginOptions {
  validateOptions(options, pluginSchema, 'VueRegistrationPlugin')
  return options as PluginOptions
}
