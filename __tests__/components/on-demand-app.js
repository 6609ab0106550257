// An app whose root template names components from src/components.
const { renderText, says } = require('../support/render')

const MAIN = { 'src/main.js': "export { default as Root } from './Root.vue'" }
const root = (template, script = '') => ({
  ...MAIN,
  'src/Root.vue': `<template><div>${template}</div></template>${script}`,
})
const parts = (texts) =>
  Object.fromEntries(Object.entries(texts).map(([name, text]) => [`src/components/${name}.vue`, says(text)]))

/** Gives a check that a build's root renders this text. */
const readsOn = (router) => (text) => async (built) => expect(await renderText(router, built.run().Root)).toBe(text)

module.exports = { parts, readsOn, root }
