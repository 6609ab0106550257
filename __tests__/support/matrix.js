// `npm run test:matrix` runs what would make the other commands slow. See CONTRIBUTING.md.
const { testWhere } = require('./system')

const IS_MATRIX = !!process.env.MATRIX

/** A `test` that only the matrix runs, unless `isAlwaysRun`. */
const testInMatrixUnless = (isAlwaysRun) => testWhere(IS_MATRIX || isAlwaysRun, 'npm run test:matrix runs it')

/** How many random cases a test tries. A quick run tries the first of the long run's. */
const runsOf = ({ quick, long }) => Number(process.env.RUNS ?? (IS_MATRIX ? long : quick))

module.exports = { IS_MATRIX, runsOf, testInMatrix: testInMatrixUnless(false), testInMatrixUnless }
