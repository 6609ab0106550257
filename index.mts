import loader from './index.js'

export const Register: typeof loader.Register = loader.Register
export const transform: typeof loader.transform = loader.transform
export const VueRegistrationPlugin: typeof loader.VueRegistrationPlugin = loader.VueRegistrationPlugin
export type VueRegistrationPlugin = loader.VueRegistrationPlugin
export type { LoaderOptions, PluginOptions } from './lib/options/public-options.js'
export default loader
