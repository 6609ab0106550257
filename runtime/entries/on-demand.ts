export { named } from '../components/component-names.js'
export * from '../components/own-assets.js'
