const { execFileSync } = require('node:child_process')
const path = require('node:path')

function median(values) {
  const sorted = [...values].sort((a, b) => a - b)
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2
}

/** Runs each `[folder, argument]` in a fresh process, taking turns so that drift hits all alike. Gives medians by label. */
function sample(script, contenders, rounds) {
  const results = new Map(Object.keys(contenders).map((label) => [label, []]))
  for (let round = 0; round < rounds; round++) {
    for (const [label, [cwd, argument]] of Object.entries(contenders)) {
      const output = execFileSync(process.execPath, [path.join(__dirname, script), argument], { cwd, encoding: 'utf8' })
      results.get(label).push(JSON.parse(output.trim().split('\n').at(-1)))
    }
  }
  const medians = (runs) =>
    Object.fromEntries(Object.keys(runs[0]).map((key) => [key, median(runs.map((run) => run[key]))]))
  return Object.fromEntries([...results].map(([label, runs]) => [label, medians(runs)]))
}

module.exports = { median, sample }
