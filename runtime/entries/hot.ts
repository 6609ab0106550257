export { connectHotUpdates } from '../table/hot.js'
