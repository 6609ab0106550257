export { connectHotUpdates } from '../table/hot-table.js'
