const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms))
const sleepSync = (ms) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms)

/** Repeats a check until it passes, and throws its last failure if it never does. */
async function eventually(check, timeout = 20_000) {
  for (const deadline = Date.now() + timeout; ; await sleep(50)) {
    try {
      return await check()
    } catch (error) {
      if (Date.now() > deadline) throw error
    }
  }
}

module.exports = { sleep, sleepSync, eventually }
