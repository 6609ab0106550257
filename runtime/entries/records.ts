export { loadNamed, named } from '../component-names.js'
export { mergeMeta, numericProps } from '../record-values.js'
export { redirectFrom } from '../redirects.js'
