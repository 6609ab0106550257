import { Diagnostic, type Finding, type Warn } from '../diagnostics/diagnostic'
import { plainDisk, type Disk } from './disk'

/** The surroundings of one step of the generator. */
export interface Job {
  disk: Disk
  parts: Parts
  warn: Warn
  /** Reports an error and goes on, so that one build can name every bad file. The job then gives no result. */
  fail: Warn
  /** The file that the code goes into. It never imports itself. */
  file?: string
}

export interface Outcome<Value> {
  /** Unset where there are errors. */
  value?: Value
  errors: Finding[]
  warnings: Finding[]
}

export type Build<Value> = (job: Job) => Value

/** Gives the part of the model with that key, and builds it only if no current one is known. */
export type Parts = <Value>(key: string, build: Build<Value>) => Outcome<Value>

/** Ends a job whose errors are reported already. */
class Stopped {}

export function runJob<Value>(build: Build<Value>, { disk, parts }: Pick<Job, 'disk' | 'parts'>): Outcome<Value> {
  const errors: Finding[] = []
  const warnings: Finding[] = []
  const job: Job = {
    disk,
    parts,
    warn: (problem, location) => void warnings.push({ problem, location }),
    fail: (problem, location) => void errors.push({ problem, location }),
  }
  const value = orReport(job, () => build(job))
  return { value: errors.length ? undefined : value, errors, warnings }
}

/**
 * Runs a step and reports its diagnostic as an error. It then returns `undefined`, so that the job can go on with other
 * files.
 */
export function orReport<Value>(job: Job, step: () => Value): Value | undefined {
  try {
    return step()
  } catch (error) {
    if (error instanceof Diagnostic) job.fail(error.problem, error.location)
    else if (!(error instanceof Stopped)) throw error
    return undefined
  }
}

/** Returns a cached part of the model, and reports its findings to the job. Do not change the value: it is shared. */
export function sharedPart<Value>(job: Job, key: string, build: Build<Value>): Value {
  const { file } = job
  const { value, errors, warnings } = job.parts(key, (own) => build({ ...own, file }))
  for (const { problem, location } of warnings) job.warn(problem, location)
  for (const { problem, location } of errors) job.fail(problem, location)
  if (errors.length) throw new Stopped()
  return value as Value
}

/** Runs a step and drops its findings, because another module reports them. Returns `undefined` if it had errors. */
export function quietly<Value>(job: Job, build: Build<Value>): Value | undefined {
  return runJob(build, job).value
}

/** Runs a job in a process that reads the disk only once. Each part of the model is built on first use, and cached. */
export function runOnce<Value>(build: Build<Value>): Outcome<Value> {
  const built = new Map<string, Outcome<unknown>>()
  const parts: Parts = <Part>(key: string, buildPart: Build<Part>) => {
    if (!built.has(key)) built.set(key, runJob(buildPart, { disk: plainDisk, parts }))
    return built.get(key) as Outcome<Part>
  }
  return runJob(build, { disk: plainDisk, parts })
}
