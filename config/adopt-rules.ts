import { pathKey } from '../host/one-copy'
import { ownFile } from '../lib/own-files'
import type { Conditions } from '../lib/project/conditions'
import type { ConfiguredRule } from '../lib/project/project'
import { findRegistration, registeredLoader } from '../loader/registered-loaders'

const LOADER_NAMES = ['vue-registration-webpack-plugin', ownFile('index.js')].map(pathKey)

type Entry = Record<string, unknown>

/** Returns a rule condition that excludes `node_modules`, unless the project itself lies in one. */
export function outsidePackages(context: string): Entry {
  return context.includes('/node_modules/') ? {} : { exclude: /[\\/]node_modules[\\/]/ }
}

/**
 * Returns the rule that makes modules with generated code skip cache-loader and thread-loader. It is a post-loader, so
 * its pitch runs before theirs.
 */
export function bypassRule(): Entry {
  return { enforce: 'post', use: [{ loader: ownFile('plugin/loaders/bypass.js') }] }
}

/**
 * Finds the rules that use our loader, and returns a copy of all rules in which those are rewritten as `Register()`
 * would write them, plus `bypassRule`. In that form, a disk cache notices changed options.
 */
export function adoptRules(configRules: unknown[]): { rewritten: unknown[]; rules: ConfiguredRule[] } {
  const rules = new Map<string, ConfiguredRule>()
  let uses = 0

  function note(loaders: string, chain: Conditions[]): void {
    for (const loader of loaders.split('!')) {
      const found = findRegistration(loader)
      if (!found) continue
      uses++
      if (!rules.has(found.name)) rules.set(found.name, { ...found, chains: [] })
      rules.get(found.name)!.chains.push(chain)
    }
  }

  /** Takes a rule, an entry of its `use`, or a list of either. What holds no change stays the same object. */
  function adopt(value: unknown, outer: Conditions[], isRule: boolean): unknown {
    if (typeof value === 'string') note(value, outer)
    if (Array.isArray(value)) {
      const items = value.map((item) => adopt(item, outer, isRule))
      return items.some((item, index) => item !== value[index]) ? items : value
    }
    if (typeof value !== 'object' || value === null) return value

    let entry = value as Entry
    const chain = [...outer, entry]
    if (LOADER_NAMES.includes(pathKey(String(entry.loader))) && typeof entry.options === 'object') {
      const { options, ident: _, ...rest } = entry
      entry = { ...rest, loader: registeredLoader(options) }
    }
    function adoptKeys(keys: string[], holdRules: boolean): void {
      for (const key of keys) {
        const adopted = adopt(entry[key], chain, holdRules)
        if (adopted !== entry[key]) entry = { ...entry, [key]: adopted }
      }
    }
    adoptKeys(['oneOf', 'rules'], true)
    const usesBefore = uses
    adoptKeys(['loader', 'loaders', 'use'], false)
    return isRule && uses > usesBefore
      ? { ...entry, rules: [bypassRule(), ...((entry.rules as Entry[]) ?? [])] }
      : entry
  }

  return { rewritten: adopt(configRules, [], true) as unknown[], rules: [...rules.values()] }
}
