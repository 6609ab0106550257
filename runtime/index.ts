export { routesFromItems } from './recipes/items.js'
export { buildMenu } from './recipes/menu.js'
export { addPageResolver } from './recipes/page-resolver.js'
export { replaceRoutes } from './table/replace.js'
