/** Vue's version, the mode and vue-loader's options, for each form that a compiled template can take. */
const TEMPLATE_BUILDS = [
  [2, 'development', {}],
  [2, 'production', { optimizeSSR: true }],
  [3, 'development', {}],
  [3, 'production', {}],
  [3, 'production', { isServerBuild: true }],
]

module.exports = { TEMPLATE_BUILDS }
