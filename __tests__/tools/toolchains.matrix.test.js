// The manual's config for each toolchain, under that toolchain's own dev server.
const { openPage } = require('../support/browser')
const { serve } = require('../support/dev-server')
const { install } = require('../support/installations')
const { filesIn } = require('../support/manual')
const { otherServer } = require('../lazy/served-app')
const { eventually } = require('../support/waiting')

const MANUAL = filesIn('docs/toolchains.md')
const VUE = 'vue@2.7 vue-template-compiler@2.7 vue-router@3'
const ENV = {
  NODE_OPTIONS: '--openssl-legacy-provider',
  DISABLE_V8_COMPILE_CACHE: '1',
  NUXT_TELEMETRY_DISABLED: '1',
  NO_UPDATE_NOTIFIER: '1',
}
const VIEWS = {
  'src/components/price/tag.vue': '<template><b>€89</b></template>',
  'src/views/index.vue': '<template><p>home <router-link to="/boots">boots</router-link></p></template>',
  'src/views/boots.vue': '<template><p>costs <PriceTag /></p></template>',
}

/** `scripts` is for a toolchain whose HTML comes from a backend. */
const TOOLCHAINS = {
  'Vue CLI 3': {
    packages:
      '@vue/cli-service@3.12 @vue/cli-plugin-babel@3.12 core-js@2 vue@2.6 vue-template-compiler@2.6 vue-router@3.1',
    manual: ['vue.config.js', 'src/main.js'],
    files: {
      'babel.config.js': "module.exports = { presets: ['@vue/app'] }",
      'public/index.html': '<div id="app"></div>',
    },
    command: (port) => ['vue-cli-service', 'serve', '--host', 'localhost', '--port', port],
  },
  'Laravel Mix 6': {
    packages: `laravel-mix@6 webpack@5.88.2 vue-loader@15 postcss@8 ${VUE}`,
    manual: ['webpack.mix.js', 'src/main.js'],
    files: { 'public/.keep': '' },
    // What `mix watch --hot` runs, with no shell between that would outlive the test.
    command(port, app) {
      const options = `mix.disableNotifications().options({ hmrOptions: { host: 'localhost', port: ${port} } })`
      app.write({ 'webpack.mix.js': `${MANUAL['webpack.mix.js']}\n${options}` })
      return ['webpack', 'serve', '--hot', '--config', 'node_modules/laravel-mix/setup/webpack.config.js']
    },
    scripts: (url) => [`${url}/js/main.js`],
  },
  Encore: {
    packages: `@symfony/webpack-encore@4 vue-loader@15 ${VUE}`,
    manual: ['webpack.config.js', 'src/main.js'],
    command: (port) => ['encore', 'dev-server', '--port', port],
    scripts: (url) => [`${url}/build/runtime.js`, `${url}/build/main.js`],
  },
  'Nuxt 2': {
    packages: 'nuxt@2 @nuxtjs/router@1 webpack@4 --ignore-scripts',
    manual: ['nuxt.config.js', 'router.js'],
    command: (port) => ['nuxt', 'dev', '--hostname', 'localhost', '--port', port],
    commandsSay: /nuxt\.config\.js: This config cannot be read[^]*--config/,
  },
}

test.each(Object.keys(TOOLCHAINS))('%s', async (name) => {
  const { packages, manual, files, command, scripts, commandsSay = /price-tag +global, on demand/ } = TOOLCHAINS[name]
  const app = install(packages)
  app.write({ ...VIEWS, ...files, ...Object.fromEntries(manual.map((file) => [file, MANUAL[file]])) })
  app.backdate()
  const { url, output } = await serve(app, {
    command(port) {
      const [bin, ...words] = command(port, app)
      return [app.at(`node_modules/.bin/${bin}`), ...words]
    },
    ready: /lazyCompilation: \d+ pages wait/,
    env: ENV,
  })
  const html = `<div id="app"></div>${scripts?.(url)
    .map((src) => `<script src="${src}"></script>`)
    .join('')}`
  const address = scripts
    ? await otherServer((_, response) => response.setHeader('Content-Type', 'text/html').end(html))
    : url
  // Nuxt shows a screen of its own until both of its builds are done.
  await eventually(async () => expect(await (await fetch(address)).text()).toMatch(/id="(?:app|__nuxt)"/), 60_000)
  const page = await openPage(address)
  await page.shows('home boots')
  await page.waitForFunction('!window.__NUXT__ || window.$nuxt')
  await page.evaluate('window.kept = true')
  await page.click('text=boots')
  await page.shows('costs €89')
  expect([await page.evaluate('window.kept'), page.problems.filter((problem) => !/404/.test(problem))]).toEqual([
    true,
    [],
  ])
  expect(output()).not.toMatch(/plugin\.middleware|Fix:/)

  const hasHotFile = () => app.shell('test -e public/hot').status === 0
  const hadHotFile = hasHotFile()
  expect([app.shell('npx vue-registration components').output, hasHotFile()]).toEqual([
    expect.stringMatching(commandsSay),
    hadHotFile,
  ])
})

test("the commands read Laravel Mix 5's config, and neither install packages nor delete its hot file", () => {
  const app = install('laravel-mix@5 vue@2.6 --ignore-scripts')
  const config = MANUAL['webpack.mix.js'].replace('.vue()', '')
  app.write({ ...VIEWS, 'src/main.js': MANUAL['src/main.js'], 'webpack.mix.js': config, 'public/hot': 'running' })
  const before = app.read('package.json')
  expect(app.mustRun('npx vue-registration components')).toMatch(/price-tag +global, on demand/)
  expect([app.read('package.json'), app.read('public/hot')]).toEqual([before, 'running'])
})

test.each([
  ['Vue CLI 3', {}, 'npx vue-cli-service build', 'cat dist/js/app.*.js'],
  [
    'Laravel Mix 6',
    {
      'webpack.mix.js':
        "const mix = require('laravel-mix')\nmix.setPublicPath('public').js('src/main.js', 'js').vue().disableNotifications()\n",
    },
    'npx mix --production',
    'cat public/js/main.js',
  ],
])("%s builds an app after adopt's patch", (name, config, build, print) => {
  const { packages, files } = TOOLCHAINS[name]
  // The flag also gives it a folder of its own.
  const app = install(`${packages} --ignore-scripts`)
  const main = `import Vue from 'vue'
import Tag from './components/price/tag.vue'
Vue.component('shop-price', Tag)
Vue.component('shop-boots', () => import('./views/boots.vue'))\n`
  app.write({ ...VIEWS, ...files, ...config, 'src/main.js': main })
  app.mustRun('npx vue-registration adopt | git apply', ENV)
  expect(app.read('src/main.js')).toBe("import Vue from 'vue'\n// <component>\n")
  expect(app.mustRun(`${build} 2>&1`, ENV)).not.toContain('vue-registration]')
  expect(app.mustRun(print)).toMatch(/"shop-price".*"shop-boots"/)
})
