const fs = require('node:fs')
const path = require('node:path')
const { configFilesSuite } = require('./config-files-story')
const { folderAt, sfc } = require('../support/files')
const { PACKED, copyOfSource, hostApp, scratchFolder } = require('../support/hosts')
const { install } = require('../support/installations')

const TOOLS = 'webpack@5 webpack-cli@6 vue@3 vue-router@5 vue-loader@17 typescript@5 ts-node@10 @types/node@20'

/** A repository with the working tree's files, so that uncommitted work is tested too. */
function gitUrl() {
  const copy = copyOfSource()
  copy.mustRun('git init -q && git add -A && git -c user.name=test -c user.email=test@example.com commit -qm test')
  return `git+file://${copy.root}`
}

describe('installed from a git URL', () => {
  let host
  beforeAll(() => {
    host = install(TOOLS, gitUrl())
  })

  configFilesSuite(() => host)

  test('Register() names its loader as in the tarball, which was built in another folder', () => {
    const script = "require('vue-registration-webpack-plugin').Register({ type: 'routing', folder: 'src' })"
    const nameIn = (folder) => path.basename(folder.mustRun(`node -p "${script}"`))
    expect(nameIn(host)).toBe(nameIn(install('')))
  })
})

test('a pnpm workspace, with pages in a sibling package', () => {
  const pnpm = install('pnpm@10').at('node_modules/.bin/pnpm')
  const workspace = scratchFolder()
  const dependencies = {
    webpack: '5',
    vue: '3',
    'vue-router': '5',
    'vue-loader': '17',
    shop: 'workspace:*',
    'vue-registration-webpack-plugin': `file:${PACKED}`,
  }
  workspace.write({
    'package.json': '{ "private": true }',
    'pnpm-workspace.yaml': "packages: ['app', 'shop']",
    'app/package.json': JSON.stringify({ name: 'app', dependencies }),
    'shop/package.json': JSON.stringify({ name: 'shop', dependencies: { vue: '3' } }),
    'shop/pages/cart.vue': sfc('cart'),
  })
  workspace.mustRun(`${pnpm} install --no-frozen-lockfile`)
  const app = hostApp({
    ...folderAt(workspace.at('app')),
    mustRun: (command) => workspace.mustRun(`cd app && ${command}`),
  })
  const dirs = "['src/pages', '../shop/pages', { dir: 'node_modules/shop/pages', baseRoute: 'linked' }]"
  expect(app.buildAndRun(`plugin: { pages: { dirs: ${dirs} } }`).visits).toEqual({
    ...app.expected.visits,
    '/cart': 'layout > cart',
    '/linked/cart': 'layout > cart',
  })
})

test("Yarn's Plug'n'Play gives the same files in two folders, from a loader file in the project", () => {
  const yarn = install('@yarnpkg/cli-dist@4').at('node_modules/.bin/yarn')
  const dependencies = { webpack: '5', vue: '3', 'vue-router': '4', 'vue-loader': '17' }
  const outputs = [0, 1].map(() => {
    const folder = scratchFolder()
    const registry = folder.mustRun('npm config get registry').trim()
    const settings = `YARN_NPM_REGISTRY_SERVER=${registry} YARN_UNSAFE_HTTP_WHITELIST=${new URL(registry).hostname}`
    const run = (command) => folder.mustRun(`${settings} ${yarn} ${command}`)
    fs.copyFileSync(PACKED, folder.at('package.tgz'))
    folder.write({
      'package.json': JSON.stringify({
        dependencies: { ...dependencies, 'vue-registration-webpack-plugin': 'file:./package.tgz' },
      }),
      'yarn.lock': '',
      '.yarnrc.yml': 'enableGlobalCache: false\nenableTelemetry: false\nenableImmutableInstalls: false\n',
    })
    run('install')
    const app = hostApp({ ...folder, mustRun: run })
    expect(app.buildAndRun("mode: 'production', routing: { folder: __dirname + '/src/views' }")).toEqual(app.expected)
    expect(fs.readdirSync(app.at('.yarn/.cache/vue-registration'))).toHaveLength(5)
    return fs
      .readdirSync(app.at('dist'))
      .flatMap((file) => (file.endsWith('.js') ? [file, app.read(`dist/${file}`)] : []))
  })
  expect(outputs[0]).toEqual(outputs[1])
})
