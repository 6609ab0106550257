export { connectLazyPages } from '../lazy-pages.js'
