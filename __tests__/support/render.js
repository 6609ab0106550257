const path = require('node:path')
const { STACKS } = require('./routers')

/** Renders a component on the server, with the Vue that goes with the router's version. */
async function renderHtml(version, Root, router) {
  const Vue = require(STACKS[version].vue)
  if (version === 3) {
    // Its main file would check the version of the Vue beside it, which is Vue 3.
    const { createRenderer } = require('vue-server-renderer/build.dev.js')
    return createRenderer().renderToString(new Vue({ router, render: (h) => h(Root) }))
  }
  const app = Vue.createSSRApp(Root)
  return require(path.join(STACKS[version].vue, 'server-renderer')).renderToString(router ? app.use(router) : app)
}

const renderText = async (...values) => (await renderHtml(...values)).replace(/<[^>]*>|\s/g, '')

/** A component that shows a text. */
const says = (text, more = '') => `<template><i>${text}</i></template>${more}`

module.exports = { renderHtml, renderText, says }
