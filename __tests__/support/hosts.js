const { spawnSync } = require('node:child_process')
const fs = require('node:fs')
const path = require('node:path')
const { onCleanup } = require('./cleanup')
const { expectNoMissingField, launchNode } = require('./dev-server')
const { REPO, folderAt } = require('./files')
const { OFFLINE, SHORT_LIVED } = require('./quick-node')
const { eventually } = require('./waiting')

const PACKED = process.env.PACKED_PACKAGE

/** That of a user's terminal: without Jest's NODE_ENV, and without what `npm run` sets. */
const ENV = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(NODE_ENV|FORCE_COLOR|JEST_.*|npm_(?!config_(registry|cafile)).*)$/.test(name),
  ),
)

function shell(cwd, command, env) {
  const { status, stdout, stderr } = spawnSync(command, {
    cwd,
    shell: true,
    env: { ...ENV, ...env },
    encoding: 'utf8',
    timeout: 600_000,
  })
  return { status, stdout, output: stdout + stderr }
}

function mustRun(cwd, command, env) {
  const { status, stdout, output } = shell(cwd, command, env)
  if (status !== 0) throw new Error(`${command} failed:\n${output}`)
  expectNoMissingField(output)
  return stdout
}

/** A folder that commands can run in. */
const commandFolder = (root) => ({
  ...folderAt(root),
  shell: (command) => shell(root, command),
  mustRun: (command, env) => mustRun(root, command, env),
})

const scratchFolder = (parent = path.dirname(PACKED)) => commandFolder(fs.mkdtempSync(path.join(parent, 'app-')))

/** The working tree's files, with no installation and no build. */
function copyOfSource() {
  const copy = scratchFolder()
  for (const file of mustRun(REPO, 'git ls-files -zco --exclude-standard').split('\0')) {
    if (file && fs.existsSync(path.join(REPO, file))) fs.cpSync(path.join(REPO, file), copy.at(file))
  }
  return copy
}

/** What fixtures/host-app prints. */
const REPORT = {
  card: 'card',
  directive: 'hint',
  store: 'basket',
  menu: [{ name: 'Account', path: '/account/:id', submenu: [] }],
  meta: ['rule'],
  parts: ['used', 'used global'],
  visits: {
    '/': 'layout > index',
    '/account/1': 'account',
    '/from-json': 'layout > json',
    '/from-json5': 'layout > json5',
    '/from-macro': 'layout > macro',
    '/from-script': 'layout > script',
    '/from-yaml': 'layout > yaml',
    '/users': 'layout > users',
    '/users/1': 'layout > users > user',
  },
}

/** Puts fixtures/host-app into a folder. `options` is source text for its `config()`. */
function hostApp(
  folder,
  { host = 'webpack', vue = 3, nodeFlags = '--trace-warnings', node = 'node', launch = launchNode } = {},
) {
  fs.cpSync(path.join(REPO, 'fixtures/host-app'), folder.root, { recursive: true })
  folder.move(`src/vue${vue}.js`, 'src/vue.js')
  // Built for a browser's renderer, though it runs in Node.
  const vueOptions =
    vue === 2
      ? '{ optimizeSSR: false, prettify: false }'
      : `{ isServerBuild: false, experimentalInlineMatchResource: ${host !== 'webpack'} }`
  const configure = (options) =>
    folder.write({
      'test.config.js': `module.exports = require('./config').config({ vueOptions: ${vueOptions}, ${options} })`,
    })
  const report = () => JSON.parse(folder.mustRun('node dist/main.js', OFFLINE).trim().split('\n').at(-1))

  function build(options = '') {
    configure(options)
    return JSON.parse(folder.mustRun(`${node} ${SHORT_LIVED} ${nodeFlags} build.js ${host}`, OFFLINE))
  }

  function buildAndRun(options) {
    expect(build(options)).toEqual({ errors: '', warnings: '' })
    return report()
  }

  function watch(options) {
    configure(options)
    const { stop, output } = launch(node, [SHORT_LIVED, nodeFlags, 'build.js', host, 'watch'], {
      cwd: folder.root,
      env: ENV,
    })
    onCleanup(stop)
    const builds = () => output().match(/^\{"errors".*\}(?=\r?\n)/gm) ?? []
    return { builds, until: (check) => eventually(() => check(JSON.parse(builds().at(-1)))) }
  }

  return { ...folder, build, buildAndRun, watch, report, expected: { ...REPORT, vue: String(vue) } }
}

/** An app in a new folder below an installation, whose packages it finds. */
const appIn = (installation, options) => hostApp(scratchFolder(installation.root), options)

module.exports = { PACKED, ENV, commandFolder, copyOfSource, scratchFolder, hostApp, appIn }
