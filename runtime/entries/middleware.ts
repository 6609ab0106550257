export { runMiddlewareOn } from '../middleware.js'
