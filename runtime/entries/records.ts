export { loadNamed, named } from '../components/component-names.js'
export { mergeMeta, numericProps } from '../table/record-values.js'
export { redirectFrom } from '../layouts/redirects.js'
