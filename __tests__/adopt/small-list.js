/** An app with one list, for the hosts that run the command. */
const SMALL_LIST = {
  'list/webpack.config.js': "module.exports = { entry: './src/main.js' }\n",
  'list/src/parts/shop/Card.vue': '<template><i/></template>',
  'list/src/main.js': `import { createApp } from 'vue'
const app = createApp({})
const files = require.context('./parts', true, /\\.vue$/)
for (const key of files.keys()) app.component(key.slice(2, -4).replace('/', '-'), files(key).default)\n`,
}

const ITS_PATCH = /^--- a\/src\/main.js$[^]*^\+\/\/ <component>$[^]*folder: 'src\/parts'/m

module.exports = { SMALL_LIST, ITS_PATCH }
