// Stops with a clear message on an unsupported Node. core.ts imports this first, since a later failure would be
// misleading.
const [major, minor] = process.versions.node.split('.').map(Number)

// Node 15 is older than 14.18, and lacks some of it.
if (major < 14 || major === 15 || (major === 14 && minor < 18)) {
  const message = `[vue-registration] This is Node ${process.versions.node}, and the package needs 14.18, or 16 and later.\nFix: Run it with a later Node.`
  throw Object.assign(new Error(message), { stack: message, hideStack: true })
}

export {}
