export interface Problem {
  cause: string
  fix: string
  /** Set for what `check` reports. */
  kind?:
    'dead-link' | 'missing-parameter' | 'unreachable-page' | 'hidden-pages' | 'unknown-tag' | 'unused-file' | 'late-ref'
}

export const problem = (cause: string, fix: string, kind?: Problem['kind']): Problem => ({ cause, fix, kind })
