// An app whose entry registers src/parts at a marker, and renders a template on the server.
const { createApp } = require('../support/app')
const { says } = require('../support/render')

const named = (name, text) => says(text, `<script>export default { name: '${name}' }</script>`)

// Vue 2 has one registry, so each app takes a Vue of its own.
const START = {
  2: "import Vue from 'vue'\nconst app = Vue\nconst library = { render: (h) => h('b', 'library') }\nexport const start = () => new Vue(Root)",
  3: "import { createSSRApp, h } from 'vue'\nconst app = createSSRApp(Root)\nconst library = { render: () => h('b', 'library') }\nexport const start = () => app",
}

async function render(vue, instance) {
  const html = await (vue === 2
    ? require('vue-server-renderer/build.dev.js').createRenderer().renderToString(instance)
    : require('vue/server-renderer').renderToString(instance))
  return html.replace(/<[^>]*>|\s/g, '')
}

/** `before` and `after` are code around the marker, with `app` and a `library` component at hand. */
function globalsApp(vue, parts, template, { before = '', after = '', marker = '// <component>', files } = {}) {
  const app = createApp(
    {
      ...Object.fromEntries(Object.entries(parts).map(([file, text]) => [`src/parts/${file}`, text])),
      'src/Root.vue': `<template><div>${template}</div></template>`,
      'src/main.js': `import Root from './Root.vue'\n${START[vue]}\n${before}\n${marker}\n${after}`,
      ...files,
    },
    { router: vue === 2 ? 3 : 5 },
  )
  /** With `options: null`, the entry has no rule. */
  const configOf = (options, config) => ({
    register: options === null ? [] : { type: 'component', folder: 'src/parts', ...options },
    plugin: {},
    ...(vue === 2 && { externals: {}, resolve: { alias: { vue$: 'vue/dist/vue.runtime.common.prod.js' } } }),
    ...config,
  })
  const textOf = (built) => render(vue, built.run().start())
  async function text(options, config) {
    const built = await app.build(configOf(options, config))
    expect(built.warnings).toBe('')
    return textOf(built)
  }
  return { ...app, configOf, textOf, text }
}

module.exports = { globalsApp, named }
