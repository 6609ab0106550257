export { wrapInLayouts } from '../layouts.js'
export { redirectFrom } from '../redirects.js'
