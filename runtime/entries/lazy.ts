export { addFolder, callsOf } from '../lazy/calls.js'
export { addPage, connect } from '../lazy/pages.js'
