export { routesFromItems } from './items.js'
export { buildMenu } from './menu.js'
export { addPageResolver } from './page-resolver.js'
export { replaceRoutes } from './replace.js'
