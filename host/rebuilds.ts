import { diskCacheOf } from './disk-cache'
import { hostOf } from './identify'
import { probe } from './log'
import { moduleKeyOf } from './module-identity'
import { TAP_NAME, type Compiler, type LoaderContext } from './bundler-types'

/** In a module's `buildInfo`, which a disk cache keeps: the module holds generated code. */
const GENERATED = 'vueRegistration'

const NOTE = 'vueRegistrationNote'

const REBUILT_ALWAYS = 'generated modules are built on every save'

/** Makes the bundler rebuild one module although none of its files changed. */
export class Rebuilds {
  /** The modules that this compiler has generated, and that are still current. */
  private readonly fresh = new Set<string>()
  private readonly dueTriggers = new Set<string>()
  private asksBeforeReuse = false

  constructor(private readonly compiler: Compiler) {
    // Late, since other taps of this hook find what is due.
    compiler.hooks.watchRun.tap({ name: TAP_NAME, stage: 10 }, () => {
      if (this.dueTriggers.size)
        compiler.modifiedFiles = new Set([...(compiler.modifiedFiles ?? []), ...this.dueTriggers])
      this.dueTriggers.clear()
    })
  }

  /**
   * Makes webpack 5 rebuild each generated module once in this process, rather than take it from the disk cache. Call
   * it before the first compilation.
   */
  distrustDiskCache(): void {
    const { hooks, webpack } = this.compiler
    if (hostOf(this.compiler) !== 'webpack 5') return
    hooks.compilation.tap(TAP_NAME, (compilation) => {
      const { needBuild } = webpack!.NormalModule.getCompilationHooks(compilation)
      this.asksBeforeReuse = !!needBuild
      if (this.hasDiskCache) probe(this.compiler, needBuild, 'needBuild hook', REBUILT_ALWAYS)
      needBuild?.tap(
        TAP_NAME,
        (module) => (module.buildInfo?.[GENERATED] && !this.fresh.has(module.identifier())) || undefined,
      )
    })
  }

  /**
   * Makes webpack 5 call `isOutdated` before it reuses a module that has a `note`, also from the disk cache. Call it
   * before the first compilation.
   */
  recheckNotes<Note>(isOutdated: (note: Note) => boolean | Promise<boolean>): void {
    const { hooks, webpack } = this.compiler
    if (hostOf(this.compiler) !== 'webpack 5') return
    hooks.compilation.tap(TAP_NAME, (compilation) => {
      webpack!.NormalModule.getCompilationHooks(compilation).needBuild?.tapAsync(TAP_NAME, (module, _, done) => {
        const note = module.buildInfo?.[NOTE] as Note | undefined
        const verdict = note !== undefined && isOutdated(note)
        if (typeof verdict === 'boolean') done(null, verdict || undefined)
        else verdict.then((isDue) => done(null, isDue || undefined), done)
      })
    })
  }

  /**
   * Stores plain data with the module. Returns whether the bundler will pass it to `recheckNotes` before it reuses the
   * module.
   */
  note({ _module }: LoaderContext, note: unknown): boolean {
    if (!this.asksBeforeReuse || !_module?.buildInfo) return false
    _module.buildInfo[NOTE] = note
    return true
  }

  /**
   * Whether a later process could take a module from the disk cache without asking us. It would then miss changed
   * options and closures.
   */
  get outlivesProcess(): boolean {
    return !this.asksBeforeReuse && this.hasDiskCache
  }

  get hasDiskCache(): boolean {
    return !!diskCacheOf(this.compiler)
  }

  /** Registers the module that a loader is building. Returns a function that makes the next build rebuild it. */
  claim(loader: LoaderContext): () => void {
    const host = hostOf(this.compiler)
    if (host === 'rspack') {
      // It builds again what depends on a modified path, and that path need not exist.
      const trigger = `${loader.resourcePath}.generated`
      loader.addMissingDependency!(trigger)
      return () => void this.dueTriggers.add(trigger)
    }
    const { _module: module } = loader
    const canOutdate = module?.buildInfo && (host === 'webpack 4' || module.invalidateBuild)
    if (!probe(this.compiler, canOutdate, 'way to have one module built again', REBUILT_ALWAYS)) {
      loader.cacheable(false)
      return () => {}
    }
    if (host === 'webpack 4') return () => void (module!.buildInfo && (module!.buildInfo.cacheable = false))
    const id = moduleKeyOf(loader)
    module!.buildInfo![GENERATED] = true
    this.fresh.add(id)
    return () => {
      this.fresh.delete(id)
      module!.invalidateBuild!()
    }
  }

  forget(): void {
    this.fresh.clear()
  }
}
