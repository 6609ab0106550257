// node shortcut-once.js '[input, "quick" or "parser"]': one kind of input, read by its shortcut or by the parser that it spares.
const { compiled } = require('../__tests__/support/from-source')

const modules = new Map()
/** The time that esbuild takes to compile the source, which a user of the package does not spend. */
let compiling = 0

function lib(name) {
  if (!modules.has(name)) {
    const start = performance.now()
    const load = compiled(`lib/${name}`)
    compiling += performance.now() - start
    modules.set(name, load())
  }
  return modules.get(name)
}

const times = (count, textOf) => Array.from({ length: count }, (_, n) => textOf(n))
const sfc = (script) =>
  `<template><div>${'<p>Some text</p>'.repeat(40)}</div></template>\n<script>\n${script}\n</script>`
const OPTIONS = { type: 'routing', folder: 'src/pages' }
const RENDER = `export function render(_ctx) {\n  const _component_Card = _resolveComponent("Card")\n  return [${'_createVNode(_component_Card, { title: _ctx.title }), '.repeat(20)}]\n}`

const inputs = {
  '200 route blocks in JSON5': {
    texts: times(200, (n) => `{ name: 'page${n}', meta: { title: 'Page ${n}', auth: true } }`),
    quick: (text) => lib('sfc/block-languages').parsePlainJson5(text),
    parser: (text) => require('json5').parse(text),
  },
  '200 calls of definePage': {
    texts: times(200, (n) =>
      sfc(`import { ref } from 'vue'\ndefinePage({ meta: { title: 'Page ${n}' } })\nconst count = ref(0)`),
    ),
    quick: (text) => lib('define-page/plain-definition').readPlainDefinition(text, 'a.vue'),
    parser: (text) => lib('define-page/definition').parseDefinition(text, 'a.vue'),
  },
  'a table of 1,000 import() calls': {
    texts: [
      `export default [${times(1000, (n) => `{ path: '/page${n}', component: () => import('./page${n}.vue') }`)}]`,
    ],
    quick: (text) => lib('lazy/plain-imports').plainImportsIn(text),
    parser: (text) => lib('lazy/call-forms').findLazyCalls(lib('syntax/parse').programsOf(text, 'a.js')[0], text),
  },
  'the names of 300 components': {
    texts: times(300, (n) => sfc(`export default { name: 'Part${n}', props: ['title'], data: () => ({ count: 0 }) }`)),
    quick: (text) => lib('importable/plain-name').plainNameIn(text),
    parser: (text) => lib('importable/component-facts').extractFacts({ text }, 'a.vue').name,
  },
  '1,000 compiled templates': {
    texts: times(1000, () => `import { resolveComponent as _resolveComponent } from 'vue'\n${RENDER}`),
    quick: (text) => lib('components/on-demand/uses').findUses(text, 3),
    // Code that may hold JSX is always parsed.
    parser: (text) => lib('components/on-demand/uses').findUses(text, 3, ''),
  },
  "a rule's options": {
    texts: [OPTIONS],
    quick: (options) => lib('options/validate').conforms(options, lib('options/schema').loaderSchema),
    parser: (options) => require('schema-utils').validate(lib('options/schema').loaderSchema, options) ?? true,
  },
}

if (require.main === module) {
  const [name, way] = JSON.parse(process.argv[2])
  const start = performance.now()
  const read = inputs[name].texts.filter((text) => inputs[name][way](text)).length
  console.log(JSON.stringify({ ms: performance.now() - start - compiling, missed: inputs[name].texts.length - read }))
}

module.exports = { INPUTS: Object.keys(inputs) }
