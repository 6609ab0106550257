const { NEWER_HOSTS } = require('./dev-hosts')
const { firstVisitSuite } = require('./first-visit-suite')

describe.each(Object.keys(NEWER_HOSTS))('%s', firstVisitSuite)
