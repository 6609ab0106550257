import fs from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'
import type { VersionOptions } from './public-options'

export interface Versions {
  vue: number
  router: number
  /** Typed routes need Router 4.4. */
  typedRouter: boolean
  /** Nuxt 2 loads lazy pages itself, and takes what it gets for the component. */
  isNuxt: boolean
  /** Not so where the page takes Vue from a script tag. */
  isVueInstalled: boolean
}

export function installedVersion(name: string, directories: string[]): number[] {
  for (const directory of directories) {
    try {
      const manifest = createRequire(path.join(directory, 'package.json')).resolve(`${name}/package.json`)
      return (JSON.parse(fs.readFileSync(manifest, 'utf8')) as { version: string }).version.split('.').map(Number)
    } catch {
      // Not installed for this directory.
    }
  }
  return []
}

/**
 * Finds the major versions of Vue and vue-router. Vue 2 and Router 3 work only with each other, so either one implies
 * the other.
 */
export function findVersions({ vueVersion, routerVersion }: VersionOptions, directories: string[]): Versions {
  const [major, minor] = installedVersion('vue-router', directories)
  const vueFor = (router: number | undefined): number | undefined => router && (router === 3 ? 2 : 3)
  const [installed] = installedVersion('vue', directories)
  const vue = vueVersion ?? vueFor(routerVersion) ?? installed ?? vueFor(major) ?? 3
  const router = routerVersion ?? (vue === 2 ? 3 : Math.max(major ?? 4, 4))
  const isNuxt = vue === 2 && ['nuxt', 'nuxt-edge'].some((name) => installedVersion(name, directories)[0] === 2)
  return { vue, router, isNuxt, isVueInstalled: !!installed, typedRouter: router > 3 && !(major === 4 && minor < 4) }
}
