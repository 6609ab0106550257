import loader from './index.js'

export const { Register, VueRegistrationPlugin, transform } = loader
export type VueRegistrationPlugin = loader.VueRegistrationPlugin
export default loader
