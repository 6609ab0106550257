import { problems } from '../diagnostics/catalogue'
import { lineAt } from '../diagnostics/diagnostic'
import type { Settings } from '../options/settings'
import type { Job } from '../scan/job'
import { programsOf } from '../syntax/parse'
import { declaresAnywhere } from '../syntax/scopes'
import type { MarkedScript } from './places'

const ALWAYS_THERE = /^(?:this|window|self|globalThis|global|module|exports)$/

/**
 * Warns if the generated statements would call a method on an `app` or `array` variable that the file does not have.
 */
export function warnOfUndeclaredTarget(
  marked: MarkedScript[],
  source: string,
  file: string,
  { target, type }: Settings,
  job: Job,
): void {
  const [name] = target.split('.')
  const place = marked.flatMap(({ places }) => places).find(({ position }) => position === 'statements')
  if (!place || ALWAYS_THERE.test(name) || marked.some(({ program }) => declaresAnywhere(program, name))) return
  // The other script of a .vue file shares its top level.
  if (file.endsWith('.vue') && programsOf(source, file)?.some((program) => declaresAnywhere(program, name))) return
  const option = type === 'routing' ? 'array' : 'app'
  job.warn(problems.undeclaredTarget(name, option), { file, line: lineAt(source, place.start) })
}
