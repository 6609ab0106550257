// Which component a name stands for, where several could answer to it.
const fs = require('node:fs')
const { createApp } = require('../support/app')
const { renderText, says } = require('../support/render')
const { STACKS } = require('../support/routers')
const { fromSource } = require('../support/from-source')

const { isTakenByVue } = fromSource('lib/components/on-demand/taken-names')
const { isNativeTag } = fromSource('lib/sfc/native-tags')
const { findUses } = fromSource('lib/components/on-demand/uses')

const resolvers = [(name) => name === 'Tree' && 'kit/Tree.vue']
const KIT = { 'node_modules/kit/Tree.vue': says('kit'), 'src/components/Other.vue': says('other') }
const script = (options, head = '') => `<script>${head}\nexport default { ${options} }</script>`

describe.each([
  [3, 'development'],
  [3, 'production'],
  [5, 'development'],
  [5, 'production'],
])('on Router %i, in %s', (router, mode) => {
  async function textOf(template, files, components = { resolvers }) {
    const app = createApp(
      {
        ...KIT,
        'src/main.js': "export { default as Root } from './Root.vue'",
        'src/Root.vue': says(template),
        ...files,
      },
      { router },
    )
    const built = await app.build({ mode, plugin: { components }, optimization: { minimize: false } })
    expect(built.warnings).toBe('')
    return renderText(router, built.run().Root)
  }
  const nesting = (options) =>
    says('{{ depth }}<Tree v-if="depth" :depth="depth - 1"/>', script(`${options}props: ['depth']`))

  test("a component's own name means itself", async () => {
    expect(await textOf('<Mine :depth="2"/>', { 'src/components/Mine.vue': nesting("name: 'Tree', ") })).toBe('210')
  })

  test("an index file wraps a library's component of its folder's name, and with none uses itself", async () => {
    const files = { 'src/components/Tree/index.vue': nesting('') }
    expect(await textOf('<Tree :depth="2"/>', files)).toBe('2kit')
    expect(await textOf('<Tree :depth="2"/>', files, true)).toBe('210')
  })

  test('a components entry wins in a template that is inherited', async () => {
    const files = {
      'src/Base.vue': says('<Other/>', script('')),
      'src/Mine.vue': says('mine'),
      'src/components/Child.vue': script(
        'extends: Base, components: { Other }',
        "import Base from '../Base.vue'\nimport Other from '../Mine.vue'",
      ),
    }
    expect(await textOf('<Child/><Other/>', files)).toBe('mineother')
  })

  if (router === 3) {
    test('a vnode keeps its tag, also in a functional template, and where Vue 2 takes the tag for an element', async () => {
      const shown = says('{{ $vnode.componentOptions.tag }},')
      const files = {
        'src/components/TabPane.vue': shown,
        'src/components/Switch.vue': shown,
        'src/components/Plain.vue': '<template functional><p><TabPane/></p></template>',
      }
      expect(await textOf('<tab-pane/><Plain/><Switch/>', files)).toBe('tab-pane,TabPane,Switch,')
    })

    test('a tag that only Vue 3 calls an element is imported', async () => {
      expect(
        await textOf('<math/><stop/>', {
          'src/components/Math.vue': says('math'),
          'src/components/Stop.vue': says('stop'),
        }),
      ).toBe('mathstop')
    })
  } else {
    test("resolveComponent finds a component in any script, unless the name is the user's own", async () => {
      const render = (head, call) => `${head}\nexport default { render: () => h(${call}) }`
      const files = {
        'src/components/A.vue': `<script>${render("import { h, resolveComponent } from 'vue'", "resolveComponent('Other')")}</script>`,
        'src/components/B.js': render("import { h, resolveComponent as find } from 'vue'", "find('Tree')"),
        'src/components/C.js': render(
          "import { h } from 'vue'\nconst resolveComponent = () => () => 'own'",
          "resolveComponent('Other')",
        ),
      }
      expect(await textOf('<A/><B/><C/>', files, { resolvers, extensions: ['vue', 'js'] })).toBe('otherkitown')
    })
  }
})

async function withGlobals(template, components, files) {
  const app = createApp({
    ...KIT,
    'src/main.js': `import { createSSRApp } from 'vue'\nimport { renderToString } from 'vue/server-renderer'\nimport Root from './Root.vue'
      const app = createSSRApp(Root)\n//<component>\nexport const html = () => renderToString(app)`,
    'src/Root.vue': says(template),
    'src/global/Tree.vue': says('global tree'),
    'src/global/Other.vue': says('global other'),
    ...files,
  })
  const built = await app.build({ plugin: { components }, register: { type: 'component', folder: 'src/global' } })
  return { warnings: built.warnings, text: (await built.run().html()).replace(/<[^>]*>/g, '') }
}

test.each([[['Tree', 'other']], [/^(?:Tree|Other)$/g], [(name) => name.length > 0]])(
  'excludeNames: %s leaves tags to Vue',
  async (excludeNames) =>
    expect(await withGlobals('<Tree/>,<other/>,<Tree/>', { resolvers, excludeNames })).toEqual({
      warnings: '',
      text: 'global tree,global other,global tree',
    }),
)

test("a resolver that displaces a marker's global component gets a warning", async () =>
  expect(await withGlobals('<Tree/>', { resolvers })).toEqual({
    warnings: expect.stringMatching(/global\/Tree\.vue: .*kit\/Tree\.vue/),
    text: 'kit',
  }))

test("an index file wraps a global component of its folder's name", async () => {
  const files = { 'src/components/Tree/index.vue': says('wrapped <Tree/>') }
  expect((await withGlobals('<Tree/>', true, files)).text).toBe('wrapped global tree')
})

test('a ! entry in dirs leaves components out', async () => {
  const files = { 'src/components/old/Tree.vue': says('old') }
  expect((await withGlobals('<Tree/>,<Other/>', { dirs: ['src/components', '!src/components/old'] }, files)).text).toBe(
    'global tree,other',
  )
})

test("on Vue 2, the elements are Vue 2's", () => {
  const { isReservedTag } = require(STACKS[3].vue).config
  const source = fs.readFileSync(require.resolve('@vue/shared/dist/shared.cjs.js'), 'utf8')
  const tags = [...source.matchAll(/(?:HTML|SVG|MATH)_TAGS = "(.*?)"/g)].flatMap(([, list]) => list.split(','))
  expect(tags.length).toBeGreaterThan(200)
  expect(tags.filter((tag) => isTakenByVue('component', tag, 2) !== !!isReservedTag(tag))).toEqual([])
  const words = fs.readFileSync(require.resolve(`${STACKS[3].vue}/dist/vue.runtime.js`), 'utf8').match(/[a-z][\w-]*/gi)
  const spellings = [...tags, ...words].flatMap((tag) => [tag, tag.toUpperCase()])
  expect(spellings.filter((tag) => isNativeTag(tag, 2) !== (isReservedTag(tag) === true))).toEqual([])
})

test.each([
  '<Tree v-focus/><price-tag/><Self/>',
  '<Tree/><p>\nconst _component_a = _resolveComponent("Text")</p>',
  '<Tree/><component is="Other"/>',
  '<a.b/><Tree :text="`x`"/>',
])('the quick reading of %j finds what the parser finds', (source) => {
  const { code } = require('@vue/compiler-sfc').compileTemplate({ source, filename: 'Self.vue', id: 'a' })
  // A backtick sends the code to the parser.
  expect(findUses(code, 3)).toEqual(findUses(`${code}\n// \``, 3))
  expect(findUses(code, 3).uses.map(({ name }) => name)).toContain('Tree')
})
