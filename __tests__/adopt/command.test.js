const { spawnSync } = require('node:child_process')
const { cliIn, cliProject } = require('../support/cli')
const { textOf } = require('../support/manual')
const { applyPatch, parts } = require('./adopted-apps')

const list = (...names) =>
  `${names.map((name) => `import ${name} from './parts/${name}.vue'\n`).join('')}export default (app) => {\n${names.map((name) => `  app.component('${name}', ${name})\n`).join('')}}\n`

const FILES = {
  ...parts('ToastList.vue', 'Card.vue', 'Row.vue'),
  'webpack.config.js': "console.log('loading')\nmodule.exports = { entry: './main.js' }\n",
  'main.js':
    "import './my list'\nimport './latin'\nimport './broken'\nimport { Slider } from 'kit'\napp.component('kit-slider', Slider)\napp.directive('focus', {})\n",
  'my list.js': list('ToastList', 'Card'),
  'latin.js': Buffer.from(`// é\n${list('Row')}`, 'latin1'),
  'broken.js': "\napp.component('A', A",
  'unused.js': list('Row'),
  'resources/views/vendor/frame.blade.php':
    '<card></card>\n<toast-list :for="{{ $user->id }}"\n  ref="toasts"></toast-list>',
}

test('says what goes, what stays and why, and what to do next; its patch applies in a subfolder of a repository', () => {
  const project = cliProject(FILES)
  const written = ({ components, directives }) =>
    [...components, ...directives].map(({ name, file }) => `${name} ${file}`).sort()
  const before = written(project.json('components'))
  expect(before).toEqual([
    'Card parts/Card.vue',
    'Row parts/Row.vue',
    'ToastList parts/ToastList.vue',
    'kit-slider kit',
    'v-focus main.js',
  ])

  const { status, stdout, stderr } = project.run('adopt')
  expect([status, project.read('my list.js')]).toEqual([0, FILES['my list.js']])
  expect(stderr.split('\n')).toEqual([
    'loading',
    'my list.js:4: 2 components, 4 lines go',
    '  ToastList, Card',
    "  Register({ type: 'component', folder: 'parts', naming: { …2 files } })",
    '',
    'Stays by hand:',
    expect.stringMatching(/^ {2}broken.js:2: It does not parse/),
    '  latin.js:4: Row: The file is not UTF-8, so a patch could damage it.',
    '  main.js:5: kit-slider: It comes from the package kit.',
    '  main.js:6: focus: It is written in place. Move it into a file of its own.',
    '  unused.js:3: No entry point of the config leads to this file.',
    '',
    expect.stringMatching(/^Next: set importMode: 'on-demand'.* Keep these 'sync'/),
    '  ToastList (resources/views/vendor/frame.blade.php:2)',
    '',
  ])
  spawnSync('git', ['init', '-q', '..'], { cwd: project.root })
  applyPatch(project.root, stdout)
  expect(project.read('my list.js')).toBe('export default (app) => {\n  // <component>\n}\n')
  expect(written(project.json('components'))).toEqual(before)
})

test('looks only at the files that it is given', () => {
  const project = cliProject(FILES)
  expect(project.json('adopt', 'unused.js')).toMatchObject({
    lists: [{ file: 'unused.js', line: 3, names: ['Row'] }],
    staying: [],
  })
  expect(project.run('adopt', 'parts')).toMatchObject({
    status: 0,
    stdout: '',
    stderr: expect.stringContaining('no list'),
  })
  expect(project.run('adopt', 'gone.js')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('gone.js: There is no such file'),
  })
})

test('prints no patch that would leave a marker without its rule', () => {
  const project = cliProject({
    ...FILES,
    'webpack.config.js': "module.exports = Object.assign({ context: __dirname, entry: './main.js' })",
  })
  const { status, stdout, stderr } = project.run('adopt')
  expect([status, stdout]).toEqual([0, ''])
  expect(stderr).toMatch(/webpack.config.js cannot be edited[^]*'Card.vue': 'Card'[^]*\n {2}\+ {2}\/\/ <component>/)
  expect(cliIn(project.at('parts')).run('adopt', '-c', '../webpack.config.js').stderr).toMatch(
    /list.js:4: ToastList: `git apply` cannot reach/,
  )
})

test('writes a vue.config.js for Vue CLI, in the style of the entry', () => {
  const project = cliProject({
    ...parts('Card.vue'),
    'package.json': '{ "devDependencies": { "@vue/cli-service": "5" } }',
    'node_modules/@vue/cli-service/webpack.config.js': "module.exports = { entry: './main.js' }",
    'main.js': list('Card').replace(/'/g, '"'),
  })
  applyPatch(project.root, project.run('adopt').stdout)
  expect(project.read('vue.config.js')).toMatch(
    /^const .*"\)\n\nmodule.exports = \{\n {2}configureWebpack: [^]*folder: "parts"/,
  )
})

test('does not take a config that only describes a Nuxt app for the one that builds it', () => {
  const { stdout, stderr } = cliProject({ ...FILES, 'nuxt.config.js': '' }).run('adopt')
  expect([stdout, stderr]).toEqual(['', expect.stringContaining('nuxt.config.js cannot be edited')])
})

test("prints the README's patch and rule", () => {
  const [, patch, rule] = /```diff\n([^]*?)```[^]*?```js\n(.*)/.exec(textOf('README.md'))
  const main = patch.replace(/^(?:[+@]|---).*\n|^[- ]/gm, '')
  const files = ['App', 'components/Pagination', 'components/shop/PriceTag'].map((name) => [
    `src/${name}.vue`,
    '<template/>',
  ])
  const config = "module.exports = { entry: './src/main.js' }"
  const { stdout } = cliProject({ ...Object.fromEntries(files), 'src/main.js': main, 'webpack.config.js': config }).run(
    'adopt',
  )
  expect(stdout.replace(/^ $/gm, '')).toContain(patch.replace(/^ $/gm, ''))
  expect(stdout).toContain(rule)
})
