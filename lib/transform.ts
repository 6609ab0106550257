import path from 'node:path'
import { nodeBundling } from './codegen/node-runtime'
import { describeAll, plainError } from './diagnostics/diagnostic'
import { inject } from './inject/inject'
import type { SourceMap } from './inject/source-map'
import { splice } from './inject/splice'
import { loaderSettings } from './options/normalize'
import type { LoaderOptions } from './options/public-options'
import { absolutePath } from './paths'
import { runOnce } from './scan/job'

export interface TransformResult {
  code: string
  map: SourceMap
  warnings: string[]
}

/** The loader without webpack. Relative folders start at the working directory. */
export function transform(source: string, file: string, options: LoaderOptions): TransformResult {
  const context = absolutePath('.', '.')
  const target = absolutePath(context, file)
  const directory = path.dirname(target)
  const bundling = nodeBundling(directory)
  const { value, errors, warnings } = runOnce((job) =>
    inject(source, target, loaderSettings(options, context, directory), bundling, job),
  )
  if (errors.length) throw plainError(describeAll(context, errors).join('\n\n'))
  const { code, createMap } = value ?? splice(source, target, [])
  return { code, map: createMap(), warnings: describeAll(context, warnings) }
}
