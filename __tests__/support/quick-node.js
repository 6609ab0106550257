// The tests start hundreds of Node processes. These spare each some work that no test depends on.

/** V8's optimizing compiler takes a third of a dev server's CPU time, and pays that back only in a longer life. */
const SHORT_LIVED = '--no-opt'

/** Node reads extra certificates as it starts, which takes longer than the rest of its start. */
const OFFLINE = { NODE_EXTRA_CA_CERTS: undefined }

module.exports = { OFFLINE, SHORT_LIVED }
