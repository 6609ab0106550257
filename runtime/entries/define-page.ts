// A `definePage` that does nothing, for a build that leaves the call in the page, such as one with no plugin.
const scope = globalThis as { definePage?: () => void }
scope.definePage ??= () => {}

export {}
