// For random folders and lists, the patched app registers just what it did before, and its styles keep their order.
const fc = require('fast-check')
const { runsOf } = require('../support/matrix')
const { adoptAll, part, withoutSecondSpellings } = require('./adopted-apps')

const seed = Number(process.env.SEED ?? 1)

const FILES = [
  'Card.vue',
  'Modal.vue',
  'price-tag.vue',
  'BaseIcon.vue',
  '_Draft.vue',
  'shop/Card.vue',
  'shop/index.vue',
  'shop/cart/CartRow.vue',
  'Plain.js',
]
const randomFile = fc.record({
  path: fc.constantFrom(...FILES),
  ownName: fc.option(fc.constantFrom('Modal', 'own-name', 'Card'), { freq: 2 }),
  isStyled: fc.constantFrom(false, false, true),
})
const randomStep = fc.record({
  kind: fc.constantFrom('call', 'call', 'call', 'call', 'call', 'loop', 'context', 'library', 'plugin', 'condition'),
  files: fc.array(fc.nat(), { minLength: 1, maxLength: 3 }),
  loading: fc.constantFrom('import', 'import', 'require', 'lazy'),
  naming: fc.constantFrom('file', 'file', 'path', 'kebab', 'own', 'Modal', 'odd'),
  comment: fc.boolean(),
})
const randomApp = fc.record({
  files: fc.uniqueArray(randomFile, { selector: ({ path }) => path, minLength: 1, maxLength: 5 }),
  steps: fc.array(randomStep, { minLength: 1, maxLength: 6 }),
  themeAt: fc.option(fc.nat(4), { freq: 2 }),
  isInFunction: fc.boolean(),
  end: fc.constantFrom('', ';'),
  lineEnd: fc.constantFrom('\n', '\r\n'),
})

function nameOf({ path, ownName }, naming, variable) {
  const stem = path.replace(/\.\w+$|_/g, '').replace('/index', '')
  const file = stem.split('/').pop()
  if (naming === 'own' && ownName && variable) return `${variable}.name`
  const names = {
    file,
    path: stem.replace(/\//g, '-'),
    kebab: file.replace(/\B[A-Z]/g, '-$&').toLowerCase(),
    Modal: 'Modal',
  }
  return `'${names[naming] ?? `x${path.length}`}'`
}

function filesOf({ files, steps, themeAt, isInFunction, end, lineEnd }, vue) {
  const [target, imports] = [vue === 2 ? 'Vue' : 'app', new Set()]
  function pairOf(index, { loading, naming }) {
    const [file, variable] = [files[index % files.length], `C${index % files.length}`]
    const request = `'./parts/${file.path}'`
    if (loading === 'import') imports.add(`import ${variable} from ${request}`)
    const lazy = vue === 2 ? `() => import(${request})` : `defineAsyncComponent(() => import(${request}))`
    const value = { import: variable, require: `require(${request}).default`, lazy }[loading]
    return `${nameOf(file, naming, loading === 'import' && variable)}, ${value}`
  }
  const statements = steps.flatMap((step) => {
    const call = (index) => `${target}.component(${pairOf(index, step)})`
    const write = {
      call: () => step.files.map(call),
      loop: () => [
        `for (const [name, each] of [${step.files.map((index) => `[${pairOf(index, step)}]`).join(', ')}]) ${target}.component(name, each)`,
      ],
      context: () => [
        `require.context('./parts', ${step.comment}, /\\/[A-Z]\\w+\\.vue$/).keys().forEach((key) => ${target}.component(key.split('/').pop().slice(0, -4), require.context('./parts', ${step.comment}, /\\/[A-Z]\\w+\\.vue$/)(key).default))`,
      ],
      library: () => [`${target}.component(${nameOf(files[0], step.naming)}, kit.Slider)`],
      plugin: () => [`${target}.use(kit)`],
      condition: () => [`if (window.old) ${call(step.files[0])}`],
    }
    return write[step.kind]().map((each) => each + end + (step.comment ? ' // remark' : ''))
  })
  const heads = [...imports]
  if (themeAt !== null) heads.splice(themeAt, 0, "import './theme.css'")
  const first = vue === 2 ? "import Vue from 'vue'" : "import { createApp, defineAsyncComponent } from 'vue'"
  const lines = [
    ...[first, "import kit from 'kit'", ...heads, ...(vue === 2 ? [] : ['const app = createApp({})'])].map(
      (each) => each + end,
    ),
    ...(isInFunction
      ? [`function install(${target}) {`, ...statements.map((each) => `  ${each}`), '}', `install(${target})`]
      : statements),
  ]
  const sourceOf = ({ path, ownName, isStyled }) => {
    const text = part(
      path,
      ownName ? `name: '${ownName}'` : '',
      isStyled ? `<style>.box { content: '${path}' }</style>` : '',
    )
    return path.endsWith('.js') ? /<script>(.*)<\/script>/.exec(text)[1] : text
  }
  return {
    ...Object.fromEntries(files.map((file) => [`parts/${file.path}`, sourceOf(file)])),
    'theme.css': '.box {}',
    'main.js': lines.join(lineEnd) + lineEnd,
  }
}

test.each([
  [2, 'production'],
  [3, 'development'],
])(`on Vue %i, in %s, with the seed ${seed}`, async (vue, mode) => {
  const apps = fc
    .sample(randomApp, { seed: seed + vue, numRuns: runsOf({ quick: 15, long: 150 }) })
    .map((app) => filesOf(app, vue))
  const { results, secondPatch } = await adoptAll(
    Object.fromEntries(apps.map((files, at) => [`a${at}`, files])),
    vue,
    mode,
  )
  const callsIn = (text) => text.split('.component(').length - 1
  let [calls, left] = [0, 0]
  for (const [at, { before, after, texts }] of Object.values(results).entries()) {
    const [source, patched] = [apps[at]['main.js'], texts['main.js']]
    // With the texts in it, a failure shows the app.
    expect({ source, patched, ...withoutSecondSpellings(after, before) }).toEqual({ source, patched, ...before })
    expect(patched.split('remark').length).toBe(source.split('remark').length)
    calls += callsIn(source)
    left += callsIn(patched)
  }
  // These lists clash far more often than real ones, so many of their calls stay.
  expect(left).toBeLessThan(calls * 0.75)
  expect(secondPatch).toBe('')
})
