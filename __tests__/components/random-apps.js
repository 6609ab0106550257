// Random apps whose global components name, import and extend each other. Each one works with a hand-written list.
const fc = require('fast-check')

const GLOBALS = 6
const some = (value, maxLength) => fc.uniqueArray(value, { maxLength })
const global = fc.nat(GLOBALS - 1)
const rarely = (value) => fc.oneof({ arbitrary: fc.constant(undefined), weight: 2 }, { arbitrary: value, weight: 1 })

/** What any component's template and options do with the globals. */
const user = {
  tags: some(global, 3),
  computed: rarely(global),
  local: rarely(fc.record({ of: global, as: fc.constantFrom('entry', 'mixin', 'constructor') })),
}

const randomApp = fc.record({
  globals: fc.array(
    fc.record({
      ...user,
      rank: fc.nat(),
      spelling: fc.constantFrom('kebab', 'pascal', 'own'),
      needs: rarely(fc.record({ of: global, as: fc.constantFrom('key', 'extends', 'spread') })),
      reads: rarely(fc.constantFrom('setup', 'routes', 'store')),
    }),
    { minLength: GLOBALS, maxLength: GLOBALS },
  ),
  pages: fc.array(fc.record({ ...user, isLazy: fc.boolean(), imports: rarely(global) }), {
    minLength: 2,
    maxLength: 3,
  }),
  imports: fc.shuffledSubarray(['routes', 'store', 'setup'], { minLength: 3 }),
  marker: fc.constantFrom('in the entry', 'below a require', 'in a file imported first'),
  later: rarely(fc.record({ of: global, as: fc.constantFrom('component', 'alias', 'mixin') })),
})

const standIn = (text) => `{ render: (create) => (Vue.h ?? create)('u', '${text}') }`
const sfc = (template, lines, options) => `<template>${template}</template>
<script>
import * as Vue from 'vue'
${lines.filter(Boolean).join('\n')}
export default { ${options.filter(Boolean).join(', ')} }
</script>`

/**
 * Returns the files of an app. `list.js` is its entry with the hand-written list, and `marked.js` the one with the
 * marker. `id` goes into each name, so that several apps can share a build.
 */
function filesOf({ globals, pages, imports, marker, later }, id, vue) {
  const [kebab, pascal] = [(n) => `${id}-part${n}`, (n) => `${id.toUpperCase()}Part${n}`]
  const nameOf = (n) => (globals[n].spelling === 'kebab' ? kebab(n) : pascal(n))
  const fileOf = (n) => `${globals[n].spelling === 'own' ? `file${n}` : nameOf(n)}.vue`
  // Imports by hand go down in rank, as a circle of those would break the list too.
  const needsOf = (n) => [globals[n].needs].find((needs) => needs && globals[needs.of].rank < globals[n].rank)
  const readsEarly = (n) => !!globals[n].reads || (!!needsOf(n) && readsEarly(needsOf(n).of))

  function usingGlobals(label, { tags, computed, local }, more = '') {
    const down = 'v-if="depth" :depth="depth - 1"'
    const children = [
      ...tags.map((n, at) => `<${at % 2 ? nameOf(n) : kebab(n)} ${down}/>`),
      computed === undefined
        ? ''
        : `<component v-if="depth && $root.showsComputed" :depth="0" :is="'${nameOf(computed)}'.trim()"/>`,
    ]
    const tag = vue === 2 ? '{{ $vnode.componentOptions.tag }}' : ''
    const entry = local && `{ '${nameOf(local.of)}': ${standIn(`local in ${label}`)} }`
    const mixin = `{ components: ${entry} }`
    const [, registered] = Object.entries({
      entry: `components: ${entry}`,
      mixin: `mixins: [${mixin}]`,
      // With this, Vue 2 copies the registry as the component is defined, so the list would hide a later registration.
      constructor: `mixins: [${vue === 2 && !later ? `Vue.default.extend(${mixin})` : mixin}]`,
    }).find(([as]) => as === local?.as) ?? ['', '']
    return {
      template: `<div>${label} ${tag} {{ $options.name }} {{ $options.seen }} ${more}${children.join('')}</div>`,
      options: [`props: { depth: { default: 0 } }`, `created() { this.$root.made.push('${label}') }`, registered],
    }
  }

  function globalFile({ spelling, reads }, n) {
    const { template, options } = usingGlobals(`global${n}`, globals[n])
    const needs = needsOf(n)
    const lines = [
      needs && `import Other, { KEY as OTHER } from './${fileOf(needs.of)}'`,
      reads && reads !== 'setup' && `import { ${reads} } from '../${reads}.js'`,
      `export const KEY = 'key${n}'`,
    ]
    const seen = { setup: 'globalThis.setup.currency', routes: 'routes.length', store: 'store.user' }[reads]
    return sfc(template, lines, [
      needs?.as === 'spread' && '...Other',
      needs?.as === 'extends' && 'extends: Other',
      (spelling === 'own' || needs?.as === 'spread') && `name: '${nameOf(n)}'`,
      `seen: [${seen ?? 0}, ${needs ? 'OTHER.length' : 0}].join()`,
      ...options,
    ])
  }

  function pageFile(page, n) {
    const imported = page.imports !== undefined && (page.isLazy || !readsEarly(page.imports))
    const { template, options } = usingGlobals(`page${n}`, page, imported ? '<component :is="byHand()"/>' : '')
    const lines = [
      "import { store } from './store.js'",
      imported && `import ByHand from './parts/${fileOf(page.imports)}'`,
    ]
    return sfc(template, lines, [...options, 'methods: { user: () => store.user, byHand: () => ByHand }'])
  }

  const afterMarker =
    later &&
    {
      component: `app.component('${nameOf(later.of)}', ${standIn('later')})`,
      alias: `app.component('${nameOf(later.of)}', app.component('${id}-library'))`,
      mixin: `app.mixin({ components: { '${nameOf(later.of)}': ${standIn('mixin')} } })`,
    }[later.as]
  const load = (name) =>
    name === 'setup' && marker === 'below a require' ? "require('./setup.js')" : `import './${name}.js'`
  function entryFiles(name, code) {
    const registering = `import * as Vue from 'vue'
import { app } from './app.js'
app.component('${id}-library', ${standIn('library')})
${code}
${afterMarker ?? ''}`
    const isApart = marker === 'in a file imported first'
    const start = isApart ? [load('setup'), `import './${name}-globals.js'`] : [...imports.map(load), registering]
    return {
      [`${name}.js`]: [...start, "export { app } from './app.js'", "export { routes } from './routes.js'"].join('\n'),
      ...(isApart && { [`${name}-globals.js`]: registering }),
    }
  }
  const list = [...globals.keys()]
    .sort((a, b) => (fileOf(a) < fileOf(b) ? -1 : 1))
    .map((n) => [
      marker === 'below a require'
        ? `const Part${n} = require('./parts/${fileOf(n)}').default`
        : `import Part${n} from './parts/${fileOf(n)}'`,
      `app.component('${nameOf(n)}', Part${n})`,
    ])
  const records = pages.map(({ isLazy }, n) => (isLazy ? `() => import('./Page${n}.vue')` : `Page${n}`))

  return {
    ...Object.fromEntries(globals.map((each, n) => [`parts/${fileOf(n)}`, globalFile(each, n)])),
    ...Object.fromEntries(pages.map((each, n) => [`Page${n}.vue`, pageFile(each, n)])),
    'setup.js': "globalThis.setup = { currency: 'EUR' }",
    'store.js':
      "import { routes } from './routes.js'\nexport const store = { user: 'guest', count: () => routes.length }",
    'routes.js': [
      ...pages.map(({ isLazy }, n) => (isLazy ? '' : `import Page${n} from './Page${n}.vue'`)),
      `export const routes = [${records.join(', ')}]`,
    ].join('\n'),
    'app.js': `import * as Vue from 'vue'\nexport const app = ${vue === 2 ? 'Vue.default' : 'Vue.createSSRApp(globalThis.root)'}`,
    ...entryFiles('list', [...list.map(([line]) => line), ...list.map(([, call]) => call)].join('\n')),
    ...entryFiles('marked', '// <component>'),
  }
}

module.exports = { randomApp, filesOf }
