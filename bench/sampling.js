const { execFile } = require('node:child_process')
const path = require('node:path')
const { promisify } = require('node:util')

function median(values) {
  const sorted = [...values].sort((a, b) => a - b)
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2
}

async function runOnce(script, [cwd, argument]) {
  const { stdout } = await promisify(execFile)(process.execPath, [path.join(__dirname, script), argument], { cwd })
  return JSON.parse(stdout.trim().split('\n').at(-1))
}

/**
 * Runs each `[folder, argument]` in a fresh process, taking turns so that drift hits all alike.
 * Gives the medians by label, each with the `runs` behind it.
 */
async function sample(script, contenders, rounds) {
  const labels = Object.keys(contenders)
  const results = new Map(labels.map((label) => [label, []]))
  for (let round = 0; round < rounds; round++) {
    // Going first may be worth something, so the order rotates.
    for (const label of labels.map((_, index) => labels[(index + round) % labels.length])) {
      results.get(label).push(await runOnce(script, contenders[label]))
    }
  }
  const medians = (runs) =>
    Object.fromEntries(Object.keys(runs[0]).map((key) => [key, median(runs.map((run) => run[key]))]))
  return Object.fromEntries([...results].map(([label, runs]) => [label, { ...medians(runs), runs }]))
}

/** Runs two contenders at the same moment, so that both meet the same load on the machine. Gives the ratios of `key`. */
async function samplePairs(script, pair, key, rounds) {
  const ratios = []
  for (let round = 0; round < rounds; round++) {
    // The process that starts first may get the better core.
    const inTurn = (list) => (round % 2 ? [...list].reverse() : list)
    const [base, other] = inTurn(await Promise.all(inTurn(pair).map((contender) => runOnce(script, contender))))
    ratios.push(other[key] / base[key])
  }
  return ratios
}

module.exports = { median, sample, samplePairs }
