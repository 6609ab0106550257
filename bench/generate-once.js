// node generate-once.js <contender>, in an app's folder. The time includes loading the contender.
const fs = require('node:fs')

const viaTransform = (options) => () =>
  require('..').transform('const routes = [], app = {}', 'src/main.js', { folder: 'src/pages', ...options }).code

const contenders = {
  routes: viaTransform({ type: 'routing', routeStyle: 'brackets' }),
  'routes for Router 3': viaTransform({ type: 'routing', routeStyle: 'brackets', vueVersion: 2 }),
  components: viaTransform({ type: 'component' }),
  'list and read': () => {
    const read = (folder) =>
      fs.readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
        const file = `${folder}/${entry.name}`
        return entry.isDirectory() ? read(file) : (fs.readFileSync(file, 'utf8'), file)
      })
    return read('src/pages').join()
  },
  'Vue Router 5': async () => {
    const { createRoutesContext, resolveOptions } = await import('vue-router/unplugin')
    const context = createRoutesContext(resolveOptions({ dts: false, watch: false }))
    await context.scanPages(false)
    return context.generateRoutes()
  },
  'vite-plugin-pages': async () => {
    const { PageContext } = await import('vite-plugin-pages')
    const context = new PageContext({ resolver: 'vue' }, process.cwd())
    await context.searchGlob()
    return context.resolveRoutes()
  },
}

async function main() {
  const [memory, start] = [process.memoryUsage.rss(), performance.now()]
  const output = await contenders[process.argv[2]]()
  const ms = performance.now() - start
  const mb = (process.resourceUsage().maxRSS * 1024 - memory) / 1e6
  console.log(JSON.stringify({ ms, mb, pages: new Set(output.match(/pages\/[\w/[\]]*page\d+\.vue/g)).size }))
}

main()
