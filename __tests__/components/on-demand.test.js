const { TraceMap, originalPositionFor } = require('@jridgewell/trace-mapping')
const { createApp } = require('../support/app')
const { renderHtml, renderText, says } = require('../support/render')
const { createRouter } = require('../support/routers')
const { testWithLinkedPackages } = require('../support/system')
const { parts, readsOn, root } = require('./on-demand-app')
const { TEMPLATE_BUILDS } = require('./template-builds')

const plugin = { components: true }
const holding = (app, text) =>
  Object.entries(app.bundles())
    .filter(([, code]) => code.includes(text))
    .map(([name]) => name)
const babel = (options) => ({
  test: /\.jsx?$/,
  exclude: /node_modules/,
  loader: require.resolve('babel-loader'),
  options,
})

describe.each(TEMPLATE_BUILDS)('on Vue %i, in %s %j', (vue, mode, vueOptions) => {
  const router = vue === 2 ? 3 : 5
  async function build(files, config) {
    const app = createApp(files, { router })
    const built = await app.build({ mode, vueOptions, plugin, optimization: { minimize: false }, ...config })
    return { app, ...built, text: await renderText(router, built.run().Root) }
  }

  test.each(['', '<script setup>\nconst a = 1\n</script>', '<script>export default { mixins: [] }</script>'])(
    'each way to name a component imports it, and nothing else is taken %s',
    async (script) => {
      const template = `<PriceTag/><price-tag/><component is="PriceTag"/><component :is="'price-tag'"/><Cart/><LazyChart/><lazy-load/>
        <button>press</button><component is="button">is</component><keep-alive><Cart/></keep-alive>
        <p>_c('spare') _resolveDynamicComponent('Spare')</p>`
      const { app, text, warnings } = await build({
        ...root(template, script),
        ...parts({
          'shop/PriceTag': 'price',
          'cart/index': 'cart',
          Chart: 'heavy',
          LazyLoad: 'load',
          Load: 'unused',
          Button: 'unused',
          KeepAlive: 'unused',
          Spare: 'unused',
        }),
      })
      expect(text.replace(/&#39;/g, "'")).toBe(
        `${'price'.repeat(4)}cartheavyloadpressiscart_c('spare')_resolveDynamicComponent('Spare')`,
      )
      expect([holding(app, '"unused"'), holding(app, '>unused<'), holding(app, 'heavy'), warnings]).toEqual([
        [],
        [],
        [expect.stringMatching(/^Chart-\w{5}\.js/)],
        '',
      ])
    },
  )

  test('each literal name that an :is can give is imported', async () => {
    const choices = [
      "yes ? 'PriceTag' : 'cart-row'",
      "no ? 'PriceTag' : no ? 'b' : `CartRow`",
      "no || 'Chart'",
      "({ a: 'PriceTag', b: 'Chart' })[key]",
      "['CartRow', 'b'][1]",
      "key === 'Spare' ? 'b' : 'LazyChart'",
    ]
    const { app, text, warnings } = await build({
      ...root(
        choices.map((choice) => `<component :is="${choice}">own</component>`).join(),
        "<script>export default { data: () => ({ yes: true, no: false, key: 'b' }) }</script>",
      ),
      ...parts({ PriceTag: 'price', CartRow: 'row', Chart: 'chart', Spare: 'the-spare' }),
    })
    expect([text, holding(app, 'the-spare'), warnings]).toEqual(['price,row,chart,chart,own,chart', [], ''])
  })

  test("a package's folder in dirs gets imports too, and the app's own file wins a name", async () => {
    const files = {
      ...root('<KitCard/>'),
      ...parts({ KitBadge: 'own' }),
      'node_modules/kit/parts/KitCard.vue': says('card:<KitBadge/>,<KitIcon/>'),
      'node_modules/kit/parts/KitBadge.vue': says('theirs'),
      'node_modules/kit/parts/KitIcon.vue': says('icon'),
    }
    const components = { dirs: ['src/components', 'node_modules/kit/parts'] }
    expect(await build(files, { plugin: { components } })).toMatchObject({ text: 'card:own,icon', warnings: '' })
  })

  test.each([
    ['an import', "<script setup>\nimport Badge from './Mine.vue'\n</script>", false],
    [
      'an entry',
      "<script>import Mine from './Mine.vue'\nexport default { components: { Badge: Mine } }</script>",
      false,
    ],
    [
      'a mixin',
      "<script>import Badge from './Mine.vue'\nexport default { mixins: [{ components: { Badge } }] }</script>",
      true,
    ],
    [
      'a spread',
      "<script>import Badge from './Mine.vue'\nconst all = { Badge }\nexport default { components: { ...all } }</script>",
      true,
    ],
    ['a script of its own', '<script src="./root.js"></script>', true],
  ])("a file's own component wins, as %s", async (_, script, isBundled) => {
    const { app, text } = await build({
      ...root('<Badge/><Other/>', script),
      ...parts({ Badge: 'theirs', Other: 'other' }),
      'src/Mine.vue': says('mine'),
      'src/root.js': "import Badge from './Mine.vue'\nexport default { components: { Badge } }",
    })
    expect([text, holding(app, 'theirs').length > 0]).toEqual(['mineother', isBundled])
  })

  test('components use themselves and each other, in pug and from a template of their own', async () => {
    const counted = "<script setup>\ndefineProps(['n'])\n</script>"
    const { text } = await build(
      {
        ...root('<my-tree-node :n="2"/><MyPing :n="2"/><MyOuter/>'),
        'src/components/tree/Node.vue': says('node<MyTreeNode v-if="n" :n="n - 1"/>', counted),
        'src/components/Ping.vue': says('ping<MyPong v-if="n" :n="n - 1"/>', counted),
        'src/components/Pong.vue': `<template lang="pug">\ni pong\n  my-ping(:n="n")\n</template>${counted}`,
        'src/components/Outer.vue': '<template src="./outer.html"></template>',
        'src/components/outer.html': '<b><my-tree-node :n="0"/></b>',
      },
      {
        plugin: { components: { naming: 'path', prefix: 'My' } },
        rules: [{ test: /\.pug$/, loader: require.resolve('pug-plain-loader') }],
      },
    )
    expect(text).toBe('nodenodenodepingpongpingpongpingnode')
  })

  test("every form of a resolver's answer is taken, as data", async () => {
    const odd = `a"b*/\${c}`
    const answers = {
      KitPlain: 'kit/Plain.vue',
      KitNamed: { from: 'kit', name: 'Dial', sideEffects: ['kit/one.js', { from: 'kit/two.js' }] },
      KitOld: { path: 'kit', importName: 'Dial', name: 'Ignored', sideEffects: 'kit/one.js' },
      KitOdd: { from: 'kit/odd.js', name: odd },
    }
    const asked = []
    const resolvers = [
      (name) => void asked.push(name),
      [{ type: 'component', resolve: async (name) => answers[name] }],
      { type: 'directive', resolve: () => 'kit/one.js' },
    ]
    const { app, text } = await build(
      {
        ...root('<kit-plain/><KitNamed/><KitOld/><KitOdd/><LazyKitOdd/><Mine/><kit-plain/>'),
        ...parts({ Mine: 'mine' }),
        'node_modules/kit/index.js': "export { default as Dial } from './Dial.vue'",
        'node_modules/kit/odd.js': `exports[${JSON.stringify(odd)}] = require('./Dial.vue').default`,
        'node_modules/kit/Dial.vue': says(
          'dial<Mine v-if="false"/>',
          '<script>export default { components: { Mine: {} } }</script>',
        ),
        'node_modules/kit/Plain.vue': says('plain'),
        'node_modules/kit/one.js': "globalThis.kit = 'first look'",
        'node_modules/kit/two.js': "globalThis.kit = 'second look'",
      },
      { plugin: { components: { resolvers } } },
    )
    expect([text, holding(app, 'first look'), holding(app, 'second look')]).toEqual([
      'plaindialdialdialdialmineplain',
      ['main.js'],
      ['main.js'],
    ])
    expect(asked.sort()).toEqual(['KitNamed', 'KitOdd', 'KitOld', 'KitPlain', 'LazyKitOdd'])
  })
})

describe.each([3, 5])('with Router %i', (router) => {
  const reads = readsOn(router)

  beforeEach(() => {
    // Vue remarks on each tag that has no component yet.
    for (const method of ['warn', 'error']) jest.spyOn(console, method).mockImplementation(() => {})
  })
  afterEach(() => jest.restoreAllMocks())

  test('JSX, and a build that Babel turns into CommonJS', async () => {
    const jsx = router === 3 ? '@vue/babel-plugin-transform-vue-jsx' : '@vue/babel-plugin-jsx'
    const app = createApp(
      {
        ...root(
          '<Listing/><Cart/>',
          "<script>import Listing from './Listing.jsx'\nexport default { components: { Listing } }</script>",
        ),
        ...parts({ PriceTag: 'price', Cart: 'cart', Bound: 'unused' }),
        'src/Listing.jsx':
          "import Bound from './components/Cart.vue'\nexport default { render(h) { return <p><PriceTag/><price-tag/><Bound/></p> } }",
      },
      { router },
    )
    for (const more of [[], ['@babel/plugin-transform-modules-commonjs']]) {
      const plugins = [jsx, ...more].map((name) => require.resolve(name))
      await reads('pricepricecartcart')(await app.build({ plugin, rules: [babel({ plugins })] }))
    }
  })

  if (router === 3)
    test('a vnode of JSX keeps its tag', async () => {
      const app = createApp(
        {
          ...parts({ TabPane: '{{ $vnode.componentOptions.tag }}' }),
          'src/main.js': "export { default as Root } from './Root.jsx'",
          'src/Root.jsx': 'export default { render(h) { return <p><tab-pane/></p> } }',
        },
        { router },
      )
      const plugins = [require.resolve('@vue/babel-plugin-transform-vue-jsx')]
      await reads('tab-pane')(await app.build({ plugin, rules: [babel({ plugins })] }))
    })

  test('a directive comes from its folder, and files in node_modules are left alone', async () => {
    const app = createApp(
      {
        ...root(
          '<p v-mark-it v-focus v-show="true"/><Kit/>',
          "<script>import Kit from 'kit/Kit.vue'\nexport default { components: { Kit } }</script>",
        ),
        ...parts({ Inner: 'never used' }),
        'node_modules/kit/Kit.vue': says('<Inner/>'),
        'src/directives/mark-it.js': "export const only = { getSSRProps: () => ({ title: 'marked' }) }",
        'src/directives/focus.js': "export default 'a default export'\nexport const other = 'not taken'",
        'src/directives/show.js': "export default 'never used'",
      },
      { router },
    )
    const html = await renderHtml(router, (await app.build({ plugin })).run().Root)
    expect(holding(app, 'a default export')).toEqual(['main.js'])
    expect([holding(app, 'marked'), holding(app, 'never used'), html.includes('marked')]).toEqual([
      ['main.js'],
      [],
      router > 3,
    ])
  })

  testWithLinkedPackages("a linked package's folder in dirs gets imports, as pnpm installs it", async () => {
    const store = 'node_modules/.pnpm/kit@1/node_modules/kit'
    const files = {
      [`${store}/parts/KitCard.vue`]: says('card:<KitIcon/>'),
      [`${store}/parts/KitIcon.vue`]: says('icon'),
    }
    const app = createApp({ ...root('<KitCard/>'), ...files }, { router })
    app.addPackage('node_modules/kit', app.at(store))
    await readsOn(router)('card:icon')(await app.build({ plugin: { components: { dirs: 'node_modules/kit/parts' } } }))
  })

  test('a global component keeps working beside them', async () => {
    const app = createApp(
      { ...root('<router-link to="/">link</router-link><Cart/>'), ...parts({ Cart: 'cart' }) },
      { router },
    )
    const live = createRouter(router, [{ path: '/', component: {} }])
    expect(await renderText(router, (await app.build({ plugin })).run().Root, live)).toBe('linkcart')
  })
})

test("the source map keeps the user's lines where the template is inlined", async () => {
  const app = createApp({
    ...root('<Cart/>', "\n<script setup>\n\nconsole.info('here')\n</script>"),
    ...parts({ Cart: 'cart' }),
  })
  await app.build({ plugin, mode: 'production', devtool: 'source-map', optimization: { minimize: false } })
  const lines = app.bundles()['main.js'].split('\n')
  const line = lines.findIndex((text) => text.includes("console.info('here')"))
  const found = originalPositionFor(new TraceMap(app.bundles()['main.js.map']), {
    line: line + 1,
    column: lines[line].indexOf('console'),
  })
  expect([found.source.endsWith('Root.vue'), found.line]).toEqual([true, 4])
})

test.each([
  [
    { resolvers: [() => Promise.reject(new Error('boom'))] },
    'errors',
    /src\/Root\.vue: A resolver threw when it was asked for <KitDial>: boom\nFix/,
  ],
  [
    { resolvers: [() => ({ name: 'Dial' })] },
    'errors',
    /src\/Root\.vue: A resolver answered \{ name: 'Dial' \} .*<KitDial>/,
  ],
  [{ resolvers: [() => 42] }, 'errors', /answered 42/],
  [{ resolvers: [() => ({ from: 'kit', sideEffects: [1] })] }, 'errors', /answered/],
  [{ resolvers: ['kit'] }, 'errors', /options\.components\.resolvers\[0\]/],
  [{ dirs: 'src/main.js' }, 'errors', /src\/main\.js: The options name this as a folder/],
  [{}, 'warnings', /b\/row\.vue: This file and src\/components\/a\/Row\.vue both get the name "Row"/],
  [{ directives: 'src/typo' }, 'warnings', /The folder src\/typo does not exist/],
])('bad input gets a clear message (%#)', async (components, kind, message) => {
  const built = await createApp({ ...root('<kit-dial/>'), ...parts({ 'a/Row': '', 'b/row': '' }) }).build({
    plugin: { components },
  })
  expect(built[kind]).toMatch(message)
  expect(built[kind]).not.toMatch(/^\s+at /m)
})

test('of several folders the first wins a name, with no warning', async () => {
  const app = createApp({ ...root('<Row/>'), ...parts({ Row: 'mine' }), 'theme/Row.vue': says('theirs') })
  const built = await app.build({ plugin: { components: { dirs: ['src/components', 'theme'] } } })
  expect([await renderText(5, built.run().Root), built.warnings]).toEqual(['mine', ''])
})
