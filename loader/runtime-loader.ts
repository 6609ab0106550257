// A loader that supplies the text of a runtime module, so that the user's rules compile it like the app's own source.
import fs from 'node:fs'
import path from 'node:path'
import { leaveOutLinters } from '../host/loader-chain'
import type { LoaderContext } from '../host/bundler-types'
import { ownFile } from '../lib/own-files'

export function readRuntime(loader: LoaderContext, name: string): string {
  const file = ownFile(`esm/entries/${path.basename(name)}.js`)
  loader.addDependency(file)
  return fs.readFileSync(file, 'utf8')
}

export function pitch(this: LoaderContext): string {
  leaveOutLinters(this)
  return readRuntime(this, String(this.query).slice(1).split('&')[0])
}
