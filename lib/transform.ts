import path from 'node:path'
import { describe, presentable } from './diagnostics/diagnostic'
import { inject } from './inject/inject'
import { splice, type SourceMap } from './inject/splice'
import type { Job } from './scan/job'
import { loaderSettings } from './options/normalize'
import type { LoaderOptions } from './options/types'
import { absolutePath } from './paths'
import { plainDisk } from './scan/disk'

export interface TransformResult {
  code: string
  map: SourceMap
  warnings: string[]
}

/** The loader without webpack. Relative folders start at the working directory. */
export function transform(source: string, file: string, options: LoaderOptions): TransformResult {
  const context = absolutePath('.', '.')
  const target = absolutePath(context, file)
  const warnings: string[] = []
  const job: Job = { disk: plainDisk, warn: (problem, location) => warnings.push(describe(context, problem, location)) }
  try {
    const settings = loaderSettings(options, context, path.dirname(target))
    const { code, createMap } = inject(source, target, settings, job) ?? splice(source, target, [])
    return { code, map: createMap(), warnings }
  } catch (error) {
    throw presentable(error, context)
  }
}
