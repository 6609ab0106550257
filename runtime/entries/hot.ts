export { connectHotUpdates } from '../hot.js'
