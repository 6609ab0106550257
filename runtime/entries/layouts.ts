export { wrapInLayouts } from '../layouts/wrap.js'
export { dropKeptPages } from '../layouts/drop.js'
