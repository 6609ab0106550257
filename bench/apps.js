const crypto = require('node:crypto')
const fs = require('node:fs')
const os = require('node:os')
const path = require('node:path')

const scratch = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'registration-bench-')))
process.once('exit', () => fs.rmSync(scratch, { recursive: true, force: true }))
fs.symlinkSync(path.join(__dirname, '../node_modules'), path.join(scratch, 'node_modules'), 'junction')

/** About 1 kB. */
const pageText = (n, targets) => `<template>
  <article class="page page-${n}">
    <h1>Page ${n}</h1>
    <p>{{ summary }}</p>
    <ul>
      <li v-for="item in items" :key="item.id" :class="{ done: item.done }">
        <label><input v-model="item.done" type="checkbox" /> {{ item.title }}</label>
      </li>
    </ul>
    <button :disabled="!remaining" @click="finish">Finish the remaining {{ remaining }}</button>
    ${targets.map((to) => `<router-link to="${to}">Go on</router-link>`).join('')}
  </article>
</template>

<script>
export default {
  data: () => ({
    summary: 'The tasks that belong to page ${n}, in the order in which they were added.',
    items: [
      { id: 1, title: 'The first task of page ${n}', done: false },
      { id: 2, title: 'The second task of page ${n}', done: true },
    ],
  }),
  computed: {
    remaining() {
      return this.items.filter((item) => !item.done).length
    },
  },
  methods: {
    finish() {
      for (const item of this.items) item.done = true
    },
  },
}
</script>
`

const START = `import { createApp } from 'vue'
import { createRouter, createWebHashHistory, RouterView } from 'vue-router'
window.router = createRouter({ history: createWebHashHistory(), routes })
createApp(RouterView).use(window.router).mount('#app')\n`

/**
 * Ten pages to a folder, ten folders to a section, and a route block in every fifth page.
 * A hand-written app has the same routes in a table, and so has no blocks.
 */
function createApp(size, { flat = false, handWritten = false, defined = false, below = '', links = 0, copy = 0 } = {}) {
  const root = path.join(scratch, [size, flat, handWritten, defined, !!below, links, copy].join('-'))
  if (fs.existsSync(root)) return root
  const files = { 'package.json': '{}', 'public/index.html': '<div id="app"></div><script src="/main.js"></script>' }
  const stemOf = (n) =>
    flat ? `page${n}` : `section${Math.floor(n / 100)}/folder${Math.floor(n / 10) % 10}/page${n % 10}`
  if (below) files[`src/pages/${below.slice(0, -1)}.vue`] = '<template><router-view /></template>'
  const records = []
  for (let n = 0; n < size; n++) {
    const stem = below + stemOf(n)
    const meta = n % 5 ? '' : `meta: { title: 'Page ${n}' }`
    const declared = defined ? `<script setup>\ndefinePage({ ${meta} })\n</script>` : `<route>\n{ ${meta} }\n</route>`
    const targets = Array.from({ length: links || 1 }, (_, link) => `/${stemOf((n * 7 + link * 131) % size)}`)
    files[`src/pages/${stem}.vue`] = pageText(n, targets) + (meta && !handWritten ? `\n${declared}\n` : '')
    const name = stem.replaceAll('/', '-')
    const component = `() => import(/* webpackChunkName: "${name}" */ './pages/${stem}.vue')`
    records.push(`{ path: '/${stem}', name: '${name}', component: ${component}, props: true, ${meta} }`)
  }
  const table = `const routes = [\n${records.join(',\n')}\n]\n`
  files['src/table.js'] = table + START
  const named = JSON.stringify(Array.from({ length: size }, (_, n) => stemOf(n)))
  files['src/computed.js'] =
    `const routes = ${named}.map((name) => ({ path: '/' + name, component: () => import(\`./pages/\${name}.vue\`) }))\n${START}`
  files['src/marker.js'] = `const routes = [\n//<ROUTING>\n]\n${START}`
  files['src/virtual.js'] = `import routes from '~pages'\n${START}`
  files['src/vite.js'] = `import { routes } from 'vue-router/auto-routes'\n${START}`
  files['src/library.js'] = `import { ElButton } from 'element-plus'\nwindow.button = ElButton\n`
  files['index.html'] = '<div id="app"></div><script type="module" src="/src/vite.js"></script>'
  return writeApp(root, files)
}

/** A tree of components in which each uses up to three others, with or without imports for them. */
function createComponentApp(size, { handWritten = false, copy = 0 } = {}) {
  const root = path.join(scratch, `components-${size}-${handWritten}-${copy}`)
  if (fs.existsSync(root)) return root
  const fileOf = (n) => `group${Math.floor(n / 10)}/Part${n}.vue`
  const files = {
    'package.json': '{}',
    'src/parts.js': `import { createApp } from 'vue'\nimport Root from './components/${fileOf(0)}'\ncreateApp(Root).mount('#app')\n`,
  }
  for (let n = 0; n < size; n++) {
    const used = [1, 2, 3].map((offset) => n * 3 + offset).filter((child) => child < size)
    const imports = handWritten ? used.map((child) => `import Part${child} from '../${fileOf(child)}'\n`) : []
    files[`src/components/${fileOf(n)}`] = `<template>
  <section class="part">
    <h1>Part ${n}</h1>
    <button @click="count++">Pressed {{ count }} times</button>
    ${used.map((child) => `<Part${child} />`).join('')}
  </section>
</template>

<script setup>
import { ref } from 'vue'
${imports.join('')}
const count = ref(${n})
</script>
`
  }
  return writeApp(root, files)
}

/**
 * The ten-page app, whose root shows five of `size` global components. The entry `globals` has the marker,
 * and `by-hand` imports those five and registers nothing.
 */
function createGlobalsApp(size) {
  const root = path.join(scratch, `globals-${size}`)
  if (fs.existsSync(root)) return root
  fs.cpSync(createApp(10, { handWritten: true }), root, { recursive: true })
  const used = [0, 1, 2, 3, 4]
  const screen = `<template><router-view />${used.map((n) => `<kit-part${n} />`).join('')}</template>\n`
  const imports = used.map((n) => `import KitPart${n} from './globals/kit/part${n}.vue'\n`)
  const entryOf = (file) =>
    `import Screen from './${file}'\n${fs.readFileSync(path.join(root, 'src/table.js'), 'utf8')}`.replace(
      'createApp(RouterView)',
      'const app = createApp(Screen)\n// <component>\napp',
    )
  const files = {
    'src/Screen.vue': screen,
    'src/ByHand.vue': `${screen}<script setup>\n${imports.join('')}</script>\n`,
    'src/globals.js': entryOf('Screen.vue'),
    'src/by-hand.js': entryOf('ByHand.vue'),
  }
  // Text of its own in each, or gzip would make 300 of them as small as one.
  const word = (n) => crypto.createHash('md5').update(String(n)).digest('hex').slice(0, 8)
  for (let n = 0; n < size; n++) {
    const rows = Array.from({ length: 20 }, (_, row) => `<dt title="${word(n * 100 + row)}">{{ label }}</dt>`)
    files[`src/globals/kit/part${n}.vue`] =
      `<template><dl>${rows.join('')}</dl></template>\n<script>export default { name: 'KitPart${n}', props: ['label'] }</script>\n`
  }
  return writeApp(root, files)
}

/** Views that each use five of 100 components, with or without imports for them. */
function createViewApp(size, { handWritten = false, copy = 0 } = {}) {
  const root = path.join(scratch, `views-${size}-${handWritten}-${copy}`)
  if (fs.existsSync(root)) return root
  const files = { 'package.json': '{}' }
  for (let n = 0; n < 100; n++) files[`src/components/Part${n}.vue`] = pageText(n, [])
  const imports = Array.from({ length: size }, (_, n) => {
    const used = [0, 1, 2, 3, 4].map((index) => `Part${(n * 7 + index * 13) % 100}`)
    const lines = handWritten ? used.map((name) => `import ${name} from '../components/${name}.vue'\n`) : []
    files[`src/views/View${n}.vue`] = `<template>
  <section><h1>View ${n}</h1>${used.map((name) => `<${name} :count="count" />`).join('')}</section>
</template>

<script setup>
import { ref } from 'vue'
${lines.join('')}
const count = ref(${n})
</script>
`
    return `export { default as View${n} } from './views/View${n}.vue'\n`
  })
  files['src/views.js'] = imports.join('')
  return writeApp(root, files)
}

/** An app that imports all of its files at the start, of which half are components and half are scripts. One page is lazy. */
function createSourceApp(size, copy) {
  const root = path.join(scratch, `sources-${size}-${copy}`)
  if (fs.existsSync(root)) return root
  const files = { 'package.json': '{}', 'src/Page.vue': pageText(0, []) }
  const imports = Array.from({ length: size }, (_, n) => {
    const file = `group${Math.floor(n / 20)}/file${n}.${n % 2 ? 'vue' : 'js'}`
    files[`src/${file}`] = n % 2 ? pageText(n, []) : pageText(n, []).split(/<\/?script>/)[1]
    return `export { default as file${n} } from './${file}'\n`
  })
  files['src/files.js'] = imports.join('')
  files['src/sources.js'] = `import * as files from './files.js'\nwindow.app = [files, () => import('./Page.vue')]\n`
  return writeApp(root, files)
}

function writeApp(root, files) {
  for (const [file, text] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(root, file)), { recursive: true })
    fs.writeFileSync(path.join(root, file), text)
  }
  // webpack builds again for a file that is younger than its start.
  for (const file of fs.readdirSync(root, { recursive: true })) fs.utimesSync(path.join(root, file), 1e9, 1e9)
  return root
}

/** Hand-written records, a tenth with a parameter, in files that each spread the next into their list. Half have a link. */
function createTableApp(size, fileCount) {
  const pathOf = (n, id) => `/section${n % 100}/page${n}${n % 10 ? '' : `/${id}`}`
  const numbers = (length) => Array.from({ length }, (_, n) => n)
  const perFile = size / fileCount
  const files = {
    'package.json': '{}',
    'src/index.js': `import { createRouter } from 'vue-router'\nimport routes from './routes/0'\ncreateRouter({ routes })\n`,
    'src/Page.vue': pageText(0, []),
  }
  for (const file of numbers(fileCount)) {
    const records = numbers(perFile)
      .map((n) => file * perFile + n)
      .map((n) => `{ path: '${pathOf(n, ':id')}', name: 'page${n}', component: () => import('../Page.vue') },\n`)
    const next = `import next from './${(file + 1) % fileCount}'\n`
    files[`src/routes/${file}.js`] = `${next}export default [\n${records.join('')}...next]\n`
  }
  const links = numbers(size / 2).map((n) => `<router-link :to="\`${pathOf(n, '${id}')}\`" />\n`)
  files['src/Menu.vue'] = `<template>\n${links.join('')}</template>\n`
  return writeApp(path.join(scratch, `table-${size}-${fileCount}`), files)
}

module.exports = { createTableApp, createApp, createComponentApp, createGlobalsApp, createSourceApp, createViewApp }
