export { wrapInLayouts } from '../layouts.js'
