/**
 * The key under which a plugin instance exposes its options. It is a global symbol, so it works across copies of this
 * package.
 */
export const OPTIONS = Symbol.for('vue-registration.options')
