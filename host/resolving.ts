import path from 'node:path'
import type { ShortNames } from '../lib/lazy/folder-keys'
import { withSlashes } from '../lib/paths'
import { isPlainObject } from '../lib/plain-data'
import { appliesTo, type Conditions } from '../lib/project/conditions'
import { statOf } from '../lib/scan/listing'
import { probe } from './log'
import type { Compiler, ResolveOptions } from './bundler-types'

function resolveAs(
  compiler: Compiler,
  type: 'normal' | 'context',
  options: object,
  directory: string,
  request: string,
): Promise<string | undefined> {
  return new Promise((resolve) =>
    compiler.resolverFactory
      .get(type, options)
      .resolve({}, directory, request, {}, (error, found) =>
        resolve(error || !found ? undefined : withSlashes(found.replace(/(?:\0|\u200b)#/g, '#'))),
      ),
  )
}

const [ESM, COMMON_JS] = [{ dependencyType: 'esm' }, { dependencyType: 'commonjs' }]
const FOLDERS = { ...ESM, resolveToContext: true }

/** What the config's aliases put in place of the start of a request. */
function aliasTargetsOf({ options: { resolve } }: Compiler, request: string): unknown[] {
  const { alias = {} } = resolve
  const pairs = Array.isArray(alias) ? alias.map((each) => [each.name, each.alias] as const) : Object.entries(alias)
  return [pairs.find(([name]) => `${request}/`.startsWith(`${name}/`))?.[1] ?? []].flat()
}

/** The `resolve` options that the config's rules set for a file's requests. `fullySpecified` only refuses requests. */
function ruleOptionsFor(file: string, rules: unknown, outer: Conditions[] = []): object[] {
  // vue-loader gives a script block the rules of its language.
  const names = file.endsWith('.vue') ? [file, `${file}.js`, `${file}.ts`] : [file]
  return (Array.isArray(rules) ? rules : []).filter(isPlainObject).flatMap((rule) => {
    const chain = [...outer, rule]
    const { fullySpecified: _, ...options } = (rule.resolve ?? {}) as Record<string, unknown>
    const counts = Object.keys(options).length && names.some((name) => appliesTo(chain, name))
    return [
      ...(counts ? [options] : []),
      ...[rule.rules, rule.oneOf].flatMap((inner) => ruleOptionsFor(file, inner, chain)),
    ]
  })
}

/** Whether a `ContextReplacementPlugin` changes what a computed request for this folder finds. */
function isReplaced(compiler: Compiler, names: string[]): boolean {
  return (compiler.options.plugins ?? []).some((plugin) => {
    if (plugin?.constructor?.name !== 'ContextReplacementPlugin') return false
    const { resourceRegExp, _args } = plugin as { resourceRegExp?: RegExp; _args?: RegExp[] }
    const pattern = resourceRegExp ?? _args?.[0]
    const without = 'the views behind a computed request are compiled at the start'
    return (
      !probe(compiler, pattern, 'pattern in its ContextReplacementPlugin', without) ||
      names.some((name) => name.search(pattern!) >= 0)
    )
  })
}

/**
 * Resolves the lazy requests of one file as the bundler would. A page is later loaded by another module, with both
 * `import` and `require`, so there is no answer where that could lead to another file.
 * A loader's own `resolve` would add a dependency, and rebuild the route table on each save of a page.
 */
export class RequestResolver {
  readonly directory: string
  private readonly ruleOptions: object[]

  constructor(
    private readonly compiler: Compiler,
    importer: string,
  ) {
    this.directory = path.posix.dirname(importer)
    this.ruleOptions = ruleOptionsFor(importer, compiler.options.module.rules)
  }

  async file(request: string): Promise<string | undefined> {
    const { compiler, directory, ruleOptions } = this
    const isPath =
      request[0] === '.' || aliasTargetsOf(compiler, request).some((target) => path.isAbsolute(String(target)))
    // A package's `exports` may give `require` another file.
    const ways = [ESM, ...(isPath ? [] : [COMMON_JS]), ...ruleOptions.map((options) => ({ ...options, ...ESM }))]
    const [file, ...others] = await Promise.all(
      ways.map((way) => resolveAs(compiler, 'normal', way, directory, request)),
    )
    return others.every((other) => other === file) ? file : undefined
  }

  /** Resolves the folder of a computed request, if the bundler would look in just that one. */
  async folder(request: string): Promise<string | undefined> {
    const { compiler, directory } = this
    const targets = aliasTargetsOf(compiler, request)
    const roots = request[0] === '.' || targets.length ? [] : (compiler.options.resolve.modules ?? [])
    const holders = roots.filter((root) => statOf(path.resolve(compiler.context, root, request)))
    if (this.ruleOptions.length || targets.length > 1 || holders.length > 1) return undefined
    const folder = await resolveAs(compiler, 'context', FOLDERS, directory, request)
    return folder && !isReplaced(compiler, [request, path.resolve(folder)]) ? folder : undefined
  }
}

export function shortNamesOf({ options: { resolve } }: Compiler): ShortNames {
  function listOf(key: keyof ResolveOptions & keyof ShortNames, defaults: string[]): string[] {
    const expand = (list: string[] | undefined, base: string[]): string[] =>
      list?.length ? list.flatMap((entry) => (entry === '...' ? base : entry)) : base
    return expand(resolve.byDependency?.esm?.[key], expand(resolve[key], defaults))
  }
  return { extensions: listOf('extensions', ['.js', '.json', '.wasm']), mainFiles: listOf('mainFiles', ['index']) }
}
