export { wrapInLayouts } from '../layouts/wrap.js'
