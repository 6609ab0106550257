const fs = require('node:fs')
const os = require('node:os')
const path = require('node:path')

const scratch = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'registration-bench-')))
process.once('exit', () => fs.rmSync(scratch, { recursive: true, force: true }))
fs.symlinkSync(path.join(__dirname, '../node_modules'), path.join(scratch, 'node_modules'), 'junction')

/** About 1 kB. */
const pageText = (n) => `<template>
  <article class="page page-${n}">
    <h1>Page ${n}</h1>
    <p>{{ summary }}</p>
    <ul>
      <li v-for="item in items" :key="item.id" :class="{ done: item.done }">
        <label><input v-model="item.done" type="checkbox" /> {{ item.title }}</label>
      </li>
    </ul>
    <button :disabled="!remaining" @click="finish">Finish the remaining {{ remaining }}</button>
    <router-link to="/">Back to the start</router-link>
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
import { createRouter, createWebHistory, RouterView } from 'vue-router'
createApp(RouterView).use(createRouter({ history: createWebHistory(), routes })).mount('#app')\n`

/**
 * Ten pages to a folder, ten folders to a section, and a route block in every fifth page.
 * A hand-written app has the same routes in a table, and so has no blocks.
 */
function createApp(size, { flat = false, handWritten = false, copy = 0 } = {}) {
  const root = path.join(scratch, `${size}-${flat}-${handWritten}-${copy}`)
  if (fs.existsSync(root)) return root
  const files = { 'package.json': '{}' }
  const records = []
  for (let n = 0; n < size; n++) {
    const stem = flat ? `page${n}` : `section${Math.floor(n / 100)}/folder${Math.floor(n / 10) % 10}/page${n % 10}`
    const meta = n % 5 ? '' : `meta: { title: 'Page ${n}' }`
    files[`src/pages/${stem}.vue`] = pageText(n) + (meta && !handWritten ? `\n<route>\n{ ${meta} }\n</route>\n` : '')
    const name = stem.replaceAll('/', '-')
    const component = `() => import(/* webpackChunkName: "${name}" */ './pages/${stem}.vue')`
    records.push(`{ path: '/${stem}', name: '${name}', component: ${component}, props: true, ${meta} }`)
  }
  const table = `const routes = [\n${records.join(',\n')}\n]\n`
  files['src/table.js'] = table + START
  files['src/unnamed.js'] = table.replace(/\/\*.*?\*\/ /g, '') + START
  files['src/marker.js'] = `const routes = [\n//<ROUTING>\n]\n${START}`
  files['src/virtual.js'] = `import routes from '~pages'\n${START}`
  for (const [file, text] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(root, file)), { recursive: true })
    fs.writeFileSync(path.join(root, file), text)
  }
  return root
}

module.exports = { createApp }
