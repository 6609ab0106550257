import path from 'node:path'
import type { Conditions } from '../lib/project/conditions'
import type { ConfiguredRule } from '../lib/project/project'
import { findRegistration, registeredLoader } from '../loader/register'

const LOADER_NAMES = ['vue-registration-webpack-plugin', path.join(__dirname, '..', 'index.js')]

type Entry = Record<string, unknown>

/**
 * Finds the config's rules that use the loader, and gives a copy of the config's rules in which each of
 * them has the form that `Register` gives. That form shows its options to a disk cache, and reports
 * functions that a worker would otherwise lose in silence.
 */
export function adoptRules(configRules: unknown[]): { rewritten: unknown[]; rules: ConfiguredRule[] } {
  const rules = new Map<string, ConfiguredRule>()

  function note(loaders: string, chain: Conditions[]): void {
    for (const loader of loaders.split('!')) {
      const found = findRegistration(loader)
      if (!found) continue
      if (!rules.has(found.name)) rules.set(found.name, { ...found, chains: [] })
      rules.get(found.name)!.chains.push(chain)
    }
  }

  /** Takes a rule, an entry of its `use`, or a list of either. What holds no change stays the same object. */
  function adopt(value: unknown, outer: Conditions[]): unknown {
    if (typeof value === 'string') note(value, outer)
    if (Array.isArray(value)) {
      const items = value.map((item) => adopt(item, outer))
      return items.some((item, index) => item !== value[index]) ? items : value
    }
    if (typeof value !== 'object' || value === null) return value

    let entry = value as Entry
    const chain = [...outer, entry]
    if (LOADER_NAMES.includes(entry.loader as string) && typeof entry.options === 'object') {
      const { options, ident: _, ...rest } = entry
      entry = { ...rest, loader: registeredLoader(options) }
    }
    for (const key of ['loader', 'loaders', 'use', 'oneOf', 'rules']) {
      const adopted = adopt(entry[key], chain)
      if (adopted !== entry[key]) entry = { ...entry, [key]: adopted }
    }
    return entry
  }

  return { rewritten: adopt(configRules, []) as unknown[], rules: [...rules.values()] }
}
