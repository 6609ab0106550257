export { addFolder, callsOf } from '../lazy/call-stand-ins.js'
export { addPage, connect } from '../lazy/waiting-pages.js'
