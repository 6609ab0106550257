// node yaml-once.js, in a scratch folder: a route block of 0.9 MB that is one long list.
const fs = require('node:fs')

fs.writeFileSync('a.vue', `<route lang="yaml">\nmeta:\n  list: [${'1,'.repeat(450_000)}]\n</route>`)
const start = performance.now()
let isRefused = 0
try {
  require('..').transform('const routes = []', 'main.js', { type: 'routing', folder: '.', recursive: false })
} catch (error) {
  if (!/over the limit/.test(error.message)) throw error
  isRefused = 1
}
console.log(JSON.stringify({ ms: performance.now() - start, mb: process.resourceUsage().maxRSS / 1024, isRefused }))
