import type { LoaderOptions } from '../lib/options/public-options'
import { registeredLoader } from './registered-loaders'

/** Returns a loader path that carries the options. Use it as a rule's `loader` or `use`. */
export function Register(options: LoaderOptions, previous?: string): string
/** Returns an inline loader chain, for a bundler that accepts `!` in a rule's `loader`. */
export function Register(next: string, options: LoaderOptions, previous?: string): string
export function Register(...parts: (string | LoaderOptions | undefined)[]): string {
  const [next, options, previous] =
    typeof parts[0] === 'string' || (!parts[0] && parts[1]) ? parts : [undefined, ...parts]
  return [next, registeredLoader(options), previous].filter(Boolean).join('!')
}
