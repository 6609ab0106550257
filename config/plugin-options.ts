/** Where a reader of a config finds a plugin's options, whichever copy of this package made it. */
export const OPTIONS = Symbol.for('vue-registration.options')
