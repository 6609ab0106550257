const { parse } = require('@vue/compiler-sfc')
const fc = require('fast-check')
const JSON5 = require('json5')
const { block } = require('../support/files')
const { generate } = require('../support/generate')
const { fromSource } = require('../support/from-source')
const { runsOf } = require('../support/matrix')

const { parsePlainJson5 } = fromSource('lib/sfc/block-languages')
const { findBlocks } = fromSource('lib/sfc/blocks')

const metaOf = (text, options) => generate({ 'a.vue': text }, options).routes[0].meta
const yaml = (text) => block(text, ' lang="yaml"')

test.each([
  block("{ meta: { a: 'é', }, /* note */ }"),
  block('{ "meta": { "a": "é" } }', ' lang=json'),
  block('\nmeta:\n  a: é\n', " lang='YML'"),
  `\ufeff${yaml('\r\n    meta:\r\n      a: é\r\n')}`,
  yaml('\rmeta:\r  a: é\r'),
  yaml('\n\tmeta:\n\t  a: é\n'),
  yaml('\nx: &x é\nmeta: { a: *x }'),
  `<!-- <route>{</route> --><template><route>{</route></template><script>'<route>'</script><route\n>{ meta: { a: 'é' } }</route >`,
  Buffer.concat([Buffer.from('<template>\xe9</template>', 'latin1'), Buffer.from(block("{ meta: { a: 'é' } }"))]),
])('reads %j', (text) => expect(metaOf(text)).toEqual({ a: 'é' }))

test('a no-break space inside a YAML value is text', () => {
  expect(metaOf(yaml('\nmeta:\n  a: 5\u00a0km\n  b: Note:\u00a0x'))).toEqual({ a: '5\u00a0km', b: 'Note:\u00a0x' })
})

test.each(['<route/>', block(' \n'), block('// later'), yaml('# later'), block('', ' lang="json"'), '<router-view/>'])(
  '%j sets nothing',
  (text) => expect(generate({ 'a.vue': text }).routes).toMatchObject([{ path: '/a', name: 'a' }]),
)

test("routeBlockLang sets the default, and a block's meta is merged over a rule's, in the classic style too", () => {
  const options = { routeBlockLang: 'yaml', routeStyle: 'classic', rules: [{ meta: { a: 1, b: 1 } }] }
  expect(metaOf(block('meta:\n  b: 2'), options)).toEqual({ a: 1, b: 2 })
})

test.each([
  [block('\n{\n a: 1\n b: 2 }'), /a\.vue:5: .*not valid JSON5/],
  [block('{\n"a": 1,\n}', ' lang="json"'), /a\.vue:4: .*not valid JSON/],
  [block('{\n"a": oops }', ' lang="json"'), /a\.vue:3: .*not valid JSON/],
  [yaml('\na: 1\nb: [\n'), /a\.vue:[45]: .*not valid YAML/],
  [yaml('\na: 1\na: 2'), /a\.vue:4: .*"a" stands twice/],
  [yaml('\nmeta:\n\ttitle: a'), /a\.vue:4: .*indented with a tab[^]*Fix: Indent it with spaces/],
  [yaml('\nmeta:\n\u00a0\u00a0middleware: auth'), /a\.vue:4: .*no-break space \(U\+00A0\)/],
  [yaml('\nmeta:\n  middleware:\u00a0auth'), /a\.vue:4: .*no-break space/],
  [yaml('\nmeta:\n  title:\u3000a\n  layout: b'), /a\.vue:4: .*special space \(U\+3000\)/],
  [yaml('a: *nowhere'), /not valid YAML/],
  [yaml('a: !!js/function x'), /not valid YAML/],
  [block('a = 1', ' lang="toml"'), /a\.vue:2: .*unknown lang "toml"/],
  [block('[1]'), /a\.vue:2: .*not an object/],
  [block('null'), /not an object/],
  [yaml('just text'), /not an object/],
  [block('{\npath: 5 }'), /a\.vue:3: .*"path" is not a string/],
  [block('{ meta: [] }'), /"meta" is not an object/],
  [block("{ component: 'evil!x' }"), /"component" comes from the files/],
  ['<route>{}', /not closed/],
  [`${block('{}')}\n${block('{}')}`, /a\.vue:3: .*second route block/],
  ['<route src="./a.json"/>', /cannot have `src`/],
])('refuses %j', (text, error) => expect(() => metaOf(`<template/>\n${text}`)).toThrow(error))

test.each([
  [Buffer.from(`\ufeff${block('{}')}`, 'utf16le'), /a\.vue:1: The file is UTF-16/],
  [Buffer.from(block('{}'), 'utf16le').swap16(), /UTF-16/],
  [Buffer.from(block("\n{ name: 'é' }"), 'latin1'), /a\.vue:2: The file is not valid UTF-8/],
  [Buffer.from(block('\n\n{ meta: { é: 1 } }'), 'latin1'), /a\.vue:3: The file is not valid UTF-8/],
])('names a wrong encoding (%#)', (bytes, error) => expect(() => metaOf(bytes)).toThrow(error))

test('the shortcut for plain JSON5 accepts nothing that json5 reads differently', () => {
  const token = fc.constantFrom(
    ...'{}[],:\'" \n/*\\',
    'a',
    'a:',
    '1',
    'true',
    "'b'",
    '"c"',
    "'x, }'",
    '"y:"',
    '{a:',
    '[1,',
    '__proto__:',
  )
  const wrapped = fc.tuple(
    fc.array(token, { maxLength: 6 }),
    fc.constantFrom(['{a:', '}'], ['[', ']'], ['{', ':1}'], ["['", "']"]),
  )
  const numRuns = runsOf({ quick: 10_000, long: 30_000 })
  let accepted = 0
  fc.assert(
    fc.property(wrapped, ([tokens, [open, close]]) => {
      const text = open + tokens.join('') + close
      const value = parsePlainJson5(text)
      if (value === undefined) return
      accepted++
      expect(JSON.stringify(value)).toBe(JSON.stringify(JSON5.parse(text)))
    }),
    { seed: 5, numRuns },
  )
  expect(accepted).toBeGreaterThan(numRuns / 10)
})

test('the scanner finds the blocks that @vue/compiler-sfc does', () => {
  const join = (parts, maxLength = 4) => fc.array(parts, { maxLength }).map((list) => list.join(''))
  const trap = fc.constantFrom(
    '<route>',
    '</route>',
    '<template>',
    '</template>',
    '<script>',
    '>',
    '<',
    '/>',
    '{{',
    '<!--',
    ' x ',
    '\r\n',
  )
  const traps = (...without) => join(trap.filter((text) => !without.includes(text)))
  const attributes = join(
    fc.oneof(
      traps().map((text) => ` a="${text}"`),
      traps().map((text) => `\nb = '${text}'`),
      fc.constantFrom(' c', ' d=e/f'),
    ),
    1,
  )
  const comment = traps().map((text) => `<!-- ${text} -->`)
  const element = (name, content, extra = '') =>
    fc.tuple(attributes, content).map(([given, text]) => `<${name}${extra}${given}>${text}</${name}>`)
  const { html } = fc.letrec((tie) => ({
    html: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom('text', '1 < 2', '<br>', '<template v-if="a" />', '<p v-pre>{{ <b></b> </p>'),
      comment,
      traps().map((text) => `{{ "${text.replace(/\r\n/g, '')}" }}`),
      element('textarea', traps('{{')),
      ...['div', 'template', 'route'].map((name) => element(name, join(tie('html'), 3))),
    ),
  }))
  const custom = fc.oneof(
    comment,
    fc.constant('\n'),
    element(
      'route',
      traps('</route>').map((text) => `{${text}}`),
    ),
    element(
      'i18n',
      traps().map((text) => `{${text}}`),
    ),
  )
  const template = fc.oneof(element('template', join(html)), element('template', traps('</template>'), ' lang="pug"'))
  const file = fc.tuple(
    join(custom),
    template,
    join(custom),
    element(
      'script',
      traps().map((text) => `/*${text}*/`),
    ),
    join(custom),
  )

  let compared = 0
  fc.assert(
    fc.property(file, (parts) => {
      const source = parts.join('')
      const { descriptor, errors } = parse(source, {
        sourceMap: false,
        templateParseOptions: { prefixIdentifiers: false },
      })
      fc.pre(!errors.length)
      const expected = [descriptor.template, descriptor.script, ...descriptor.customBlocks].sort(
        (a, b) => a.loc.start.offset - b.loc.start.offset,
      )
      expect(findBlocks(source).map(({ tag, start, end }) => [tag, start, end])).toEqual(
        expected.map(({ type, loc }) => [type, loc.start.offset, loc.end.offset]),
      )
      compared++
    }),
    { seed: 7, numRuns: 1500 },
  )
  expect(compared).toBe(1500)
})
