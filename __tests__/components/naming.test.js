// Tables, Nuxt's names and folders with a prefix, for markers and for the plugin's `components` alike.
const { transform } = require('../..')
const { temporaryFolder, tree } = require('../support/files')
const { evaluate } = require('../support/generate')
const { says } = require('../support/render')
const { globalsApp, named } = require('./globals')

/** The files that a marker in an object lists, by their names. */
function listed(files, options, source = 'const value = {\n// <component>\n}') {
  const folder = temporaryFolder(Array.isArray(files) ? tree('parts', files) : files)
  folder.enter()
  const { code, warnings } = transform(source, folder.at('main.js'), { type: 'component', folder: 'parts', ...options })
  const names = Object.entries(evaluate(code, 'value', './parts/')).map(([name, { id }]) => [name, id])
  return { names: Object.fromEntries(names), warnings: warnings.join('\n') }
}

describe.each([
  [2, 'sync'],
  [2, 'plugin'],
  [3, 'async'],
  [3, 'on-demand'],
  [3, 'plugin'],
])('on Vue %i, with %s', (vue, way) => {
  function textOf(parts, template, { folder = 'src/parts', ...options }) {
    const app = globalsApp(vue, parts, template)
    return way === 'plugin'
      ? app.text(null, { plugin: { components: { dirs: folder, ...options } } })
      : app.text({ folder, importMode: way, ...options })
  }

  test('a table takes its files alone, of any extension', async () => {
    const parts = {
      'form/Input.vue': named('Other', 'a'),
      '_up.js': "export { default } from './_inner.vue'",
      '_inner.vue': says('b'),
      'Spare.vue': '<template><p></template',
    }
    const naming = { 'form/Input.vue': 'FormInput', '/_up.js': ['UploadImg', 'image-upload'] }
    expect(await textOf(parts, '<form-input/><upload-img/><ImageUpload/>', { naming })).toBe('abb')
  })

  test("naming: 'nuxt' drops what a name repeats", async () => {
    const parts = { 'base/BaseButton.vue': says('a'), 'base/(inputs)/Select.vue': says('b') }
    expect(await textOf(parts, '<BaseButton/><base-select/>', { naming: 'nuxt' })).toBe('ab')
  })

  test("a folder's prefix takes the place of the rule's, and a function gets the folder", async () => {
    const parts = { 'shop/Card.vue': says('a'), 'blog/Card.vue': says('b') }
    const folder = [{ dir: 'src/parts/shop', prefix: 'Shop' }, 'src/parts/blog']
    expect(await textOf(parts, '<shop-card/><MyCard/>', { folder, prefix: 'My' })).toBe('ab')
    const naming = (file, { folder }) => `${folder}${file}`.replace(/^\/|\.vue$/g, '').replaceAll('/', '-')
    const template = '<src-parts-shop-card/><SrcPartsBlogCard/>'
    expect(await textOf(parts, template, { folder: 'src/parts/*', naming })).toBe('ab')
  })

  test('a glob of files takes those files', async () => {
    const parts = { 'BaseCard.vue': says('a'), 'Spare.vue': '<template><p></template' }
    expect(await textOf(parts, '<base-card/>', { folder: 'src/parts/Base*.vue' })).toBe('a')
  })
})

test.each([
  ['base/BaseButton.vue', 'BaseButton'],
  ['base/(inputs)/Button.vue', 'BaseButton'],
  ['base/foo/Button.vue', 'BaseFooButton'],
  ['base/foo/FooButton.vue', 'BaseFooButton'],
  ['base/foo/BaseFooButton.vue', 'BaseFooButton'],
  ['base/foo/BaseButton.vue', 'BaseFooBaseButton'],
  ['user-card/user-card-avatar.vue', 'UserCardAvatar'],
  ['base/Baseline.vue', 'BaseBaseline'],
  ['cart/index.vue', 'Cart'],
  ['cart/Cart.vue', 'Cart'],
  ['ui/UIButton.vue', 'UIButton'],
])("with naming: 'nuxt', %s is %s", (file, name) => {
  expect(listed([file], { naming: 'nuxt' }).names).toEqual({ [name]: file })
})

describe('a table', () => {
  test.each([
    [
      { 'form/Imput.vue': 'A' },
      /lists form\/Imput\.vue, but there is no such file in parts.*\nFix: Did you mean form\/Input\.vue/,
    ],
    [{ 'form/input.vue': 'A' }, /Did you mean form\/Input\.vue/],
    [{ 'form/Input': 'A' }, /Did you mean form\/Input\.vue/],
    [{ 'form/Input.vue': 'two words' }, /Input\.vue: The `naming` table has 'two words'/],
    [{ 'form/Input.vue': 'A', 'b.vue': 'A' }, /both get the name "A"/],
  ])('%j is an error', (naming, error) => {
    expect(() => listed(['form/Input.vue', 'b.vue'], { naming })).toThrow(error)
  })

  test('takes its rows as any system writes them, and rules may each take a part of it', () => {
    const naming = { './a/b.vue': 'B', 'a\\c.vue': 'C', 'é.vue': 'E' }
    const files = ['a/b.vue', 'a/c.vue', 'é.vue'.normalize('NFD')]
    expect(Object.keys(listed(files, { naming }).names)).toEqual(['B', 'C', 'E'])
    expect(listed(files, { naming, test: /b\.vue/ })).toEqual({ names: { B: 'a/b.vue' }, warnings: '' })
  })

  test('fails the running build while a file is missing', async () => {
    const app = globalsApp(3, { 'a.vue': says('a'), 'b.vue': says('b') }, '<First/><Second/>')
    const { until } = await app.watch(app.configOf({ naming: { 'a.vue': 'First', 'b.vue': 'Second' } }))
    app.move('src/parts/b.vue', 'src/parts/bb.vue')
    await until(({ errors }) => expect(errors).toMatch(/lists b\.vue[^]*Did you mean bb\.vue/))
    app.move('src/parts/bb.vue', 'src/parts/b.vue')
    await until(async (built) => expect(await app.textOf(built)).toBe('ab'))
  })
})

describe('nothing is dropped in silence', () => {
  test.each([
    [['a.js'], {}, 'extensions'],
    [['a.vue'], { test: /^a/ }, 'test'],
    [['a.vue'], { exclude: '*.vue' }, 'exclude'],
    [['deep/a.vue'], { recursive: false }, 'recursive'],
    [['a.vue'], { naming: (file) => ({ 'a.vue': 'A' })[file] }, 'naming'],
  ])('a rule that takes none of %j with %j names the option', (files, options, option) => {
    expect(listed(files, options).warnings).toMatch(new RegExp(`No file is taken from parts: \`${option}\` leaves out`))
  })

  test('a file in place of a folder is named as such', () => {
    expect(listed(['a.vue'], { folder: 'parts/a.vue' }).warnings).toMatch(/parts\/a\.vue: .* but it is a file/)
  })

  test('an empty folder gets no warning', () => {
    expect(listed({ 'parts/.gitkeep': '' })).toEqual({ names: {}, warnings: '' })
  })

  test('a script with no default export is left out, with a warning', () => {
    const files = {
      'parts/a.js': 'export default {}',
      'parts/b.js': 'module.exports = {}',
      'parts/c.js': 'export let c',
    }
    const { names, warnings } = listed(files, { extensions: ['js'] })
    expect(names).toEqual({ a: 'a.js', b: 'b.js' })
    expect(warnings).toMatch(/^\S+ parts\/c\.js: This script has no default export[^\n]*\nFix: [^\n]*$/)
  })

  test.each([
    ['parts/*.vue', ['a.vue']],
    ['parts/**/*.vue', ['a.vue', 'deep/b.vue']],
    ['parts/**/*.{vue,js}', ['a.vue', 'c.js', 'deep/b.vue']],
  ])('the glob %s takes %j', (folder, files) => {
    const { names, warnings } = listed(['a.vue', 'c.js', 'deep/b.vue'], { folder })
    expect([Object.values(names), warnings]).toEqual([files, ''])
  })

  test('a glob that can only match subfolders says so', () => {
    expect(listed(['a.vue', 'deep/b.vue'], { folder: 'parts/**/*' }).warnings).toMatch(/matches each subfolder/)
  })

  test("an element's name is a fault only where it is a tag", () => {
    expect(listed(['time.vue'])).toEqual({ names: { time: 'time.vue' }, warnings: '' })
    const folder = temporaryFolder(tree('parts', ['time.vue']))
    const options = { type: 'component', folder: folder.at('parts') }
    expect(transform('x = { components: {/* <component> */} }', folder.at('main.js'), options).warnings).toEqual([
      expect.stringMatching(/time\.vue: .*element/),
    ])
  })
})
