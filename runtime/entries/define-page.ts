// For a build that leaves the call in the page, as one with no plugin does. Its fields are in the route table already.
const scope = globalThis as { definePage?: () => void }
scope.definePage ??= () => {}

export {}
