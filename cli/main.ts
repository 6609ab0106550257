import { describeAll, plainError, presentable } from '../lib/diagnostics/diagnostic'
import { ownFile } from '../lib/own-files'
import { runOnce } from '../lib/scan/job'
import { readArguments, refuse } from './arguments'
import { adopt } from './commands/adopt'
import { check } from './commands/check'
import { components } from './commands/components'
import { routes } from './commands/routes'
import { show } from './commands/show'
import { types } from './commands/types'
import { which } from './commands/which'
import { loadProject } from '../config/load-project'
import type { Command } from './report'
import { resolveNames } from '../config/resolved-names'

const HELP = `Usage: vue-registration <command> [options]

Reads the webpack, Rspack, Rsbuild, Vue CLI or Laravel Mix config, and builds nothing.

Commands:
  adopt [files]       a patch that turns hand-written lists into markers: adopt | git apply
  check               dead links, missing parameters, and pages that never show
  routes              the tree of routes: path, name, layout and file
  components          the components: name and file
  which <address>     the files that show an address, and its parameters
  show <file>         a file as the loader rewrites it, or a virtual module
  types               write the plugin's dts file

Options:
  -c, --config <file>     default: webpack.mix.js, webpack.config.*, rspack.config.*, rsbuild.config.* or vue.config.*
  --config-name <name>    which of several configs; default: the first that uses this package
  --mode <mode>           for a config that is a function; default: development
  --env <key[=value]>     the same; may be repeated
  --components            for check: also find unknown tags, unused .vue files and late refs
  --ignore <glob>         for check: addresses to pass over; may be repeated
  --exclude <glob>        for check: files to leave out; may be repeated
  --verbose               for check: list each link and tag that was passed over, with the reason
  --json                  print JSON
  -v, --version           print the version
  -h, --help              print this text

The exit code is 1 on an error, when check finds something, and when no route matches.`

interface Entry {
  run: Command
  argument?: string
  takesFiles?: boolean
  asksResolvers?: boolean
  takesAnyApp?: boolean
}

const COMMANDS = new Map<string, Entry>([
  ['adopt', { run: adopt, takesFiles: true, takesAnyApp: true }],
  ['check', { run: check, takesAnyApp: true }],
  ['routes', { run: routes, takesAnyApp: true }],
  ['components', { run: components, asksResolvers: true, takesAnyApp: true }],
  ['which', { run: which, argument: 'an address', takesAnyApp: true }],
  ['show', { run: show, argument: 'a file' }],
  ['types', { run: types, asksResolvers: true }],
])

async function main(): Promise<void> {
  const { values: flags, positionals } = readArguments()
  if (flags.help) return console.log(HELP)
  if (flags.version) return console.log((require(ownFile('../package.json')) as { version: string }).version)
  const [name = refuse('No command was given.'), ...rest] = positionals
  const { run, argument, takesFiles, asksResolvers, takesAnyApp } =
    COMMANDS.get(name) ?? refuse(`There is no command "${name}".`)
  if (!takesFiles && rest.length !== (argument ? 1 : 0)) refuse(`"${name}" takes ${argument ?? 'no argument'}.`)

  // What the config logs must not end up in the JSON.
  console.log = console.info = console.error
  const project = await loadProject(flags, process.cwd(), !takesAnyApp)
  if (asksResolvers || flags.components) await resolveNames(project)
  const outcome = runOnce((job) => run(project, job, rest, flags))
  if (!outcome.value) throw plainError(describeAll(project.context, outcome.errors).join('\n\n'))
  const warnings = describeAll(project.context, outcome.warnings)
  const { text, json, notes = [], failed } = outcome.value
  if (failed) process.exitCode = 1
  const output = flags.json ? JSON.stringify({ ...(json as object), notes, warnings }, null, 2) : text
  if (output) process.stdout.write(`${output}\n`)
  if (!flags.json) for (const remark of [...warnings, ...notes]) console.error(remark)
}

// A reader such as `head` may close the pipe early.
process.stdout.on('error', () => process.exit())

function flushed(stream: NodeJS.WriteStream): Promise<unknown> {
  return new Promise((resolve) => stream.write('', resolve))
}

main()
  .catch((error: unknown) => {
    console.error(presentable(error, process.cwd()).stack)
    process.exitCode = 1
  })
  // The config may have left a timer, a watcher or a server open.
  .then(() => Promise.all([process.stdout, process.stderr].map(flushed)))
  .then(() => process.exit())
