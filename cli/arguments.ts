import type { ConfigFlags } from '../config/load-project'
import { problems } from '../lib/diagnostics/catalogue'
import { Diagnostic, reasonOf } from '../lib/diagnostics/diagnostic'
import type { CommandFlags } from './report'

interface Arguments {
  values: ConfigFlags & CommandFlags & { version?: boolean; json?: boolean; help?: boolean }
  positionals: string[]
}

const FLAGS: Record<keyof Arguments['values'], object> = {
  config: { type: 'string', short: 'c' },
  'config-name': { type: 'string' },
  mode: { type: 'string' },
  env: { type: 'string', multiple: true },
  ignore: { type: 'string', multiple: true },
  exclude: { type: 'string', multiple: true },
  components: { type: 'boolean' },
  verbose: { type: 'boolean' },
  version: { type: 'boolean', short: 'v' },
  json: { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
}

export function refuse(reason: string): never {
  throw new Diagnostic(problems.usage(reason))
}

export function readArguments(): Arguments {
  // Node has its own only from 16.17.
  const { parseArgs } = require('@pkgjs/parseargs') as { parseArgs(config: object): Arguments }
  try {
    return parseArgs({ options: FLAGS, allowPositionals: true })
  } catch (error) {
    return refuse(`${reasonOf(error).split('. ')[0]}.`)
  }
}
