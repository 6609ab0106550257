const fc = require('fast-check')
const { fromSource } = require('../support/from-source')

const { extractFacts } = fromSource('lib/importable/component-facts')
const { plainNameIn } = fromSource('lib/importable/plain-name')

const some = (...texts) => fc.array(fc.constantFrom(...texts), { maxLength: 2 })
const SAMPLE = "\nexport default {\n  name: 'Sample',\n}\n"

const component = fc
  .record({
    outside: some(`<!-- <script>${SAMPLE}</script> -->`, `<template><pre>${SAMPLE}</pre></template>`, '<docs>a</docs>'),
    before: some("import a, { b } from 'a'", 'import "b";', '', `/*${SAMPLE}*/`, `void \`${SAMPLE}\``),
    call: fc.constantFrom('', '', 'defineComponent', 'crud'),
    name: fc.constantFrom("'Own'", '"own-name"', "'Own'", "'Own' + 1", 'NAME'),
    options: some('props: ["a"]', 'data: () => ({})', '...base', "name: 'Later'", "'name'() {}", '[key]: 1', 'name'),
    after: fc.constantFrom('', '', ';', '\nfunction f() {}', '.inner', ' || other'),
    setup: fc.constantFrom('', '', '', "<script setup>defineOptions({ name: 'Setup' })</script>"),
  })
  .map(({ outside, before, call, name, options, after, setup }) => {
    const object = `{\n  ${[`name: ${name}`, ...options].join(',\n  ')}\n}`
    const exported = `export default ${call ? `${call}(${object})` : object}${after}`
    return `${outside.join('\n')}<script>\n${[...before, exported].join('\n')}\n</script>${setup}`
  })

test('a name that is read with no parser is the one that the parser finds', () => {
  const texts = fc.sample(component, { seed: Number(process.env.SEED ?? 1), numRuns: 5000 }).filter(plainNameIn)
  expect(texts.length).toBeGreaterThan(100)
  for (const text of texts)
    expect([text, extractFacts({ text }, 'a.vue').name]).toEqual([text, { declared: plainNameIn(text) }])
})
