// The files of an app whose root template names components from src/components.
const { says } = require('../support/render')

const MAIN = { 'src/main.js': "export { default as Root } from './Root.vue'" }
const root = (template, script = '') => ({
  ...MAIN,
  'src/Root.vue': `<template><div>${template}</div></template>${script}`,
})
const parts = (texts) =>
  Object.fromEntries(Object.entries(texts).map(([name, text]) => [`src/components/${name}.vue`, says(text)]))

module.exports = { parts, root }
