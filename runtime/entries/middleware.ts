export { runMiddlewareOn } from '../guards/middleware.js'
