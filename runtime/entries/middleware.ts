export { runMiddlewareOn } from '../guards/run-middleware.js'
