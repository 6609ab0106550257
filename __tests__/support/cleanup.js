const cleanups = []

/** Runs after the present test, the latest first. */
exports.onCleanup = (cleanup) => cleanups.push(cleanup)

exports.runCleanups = async () => {
  while (cleanups.length) await cleanups.pop()()
}
