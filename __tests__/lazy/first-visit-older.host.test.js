const { OLDER_HOSTS } = require('../support/dev-hosts')
const { firstVisitSuite } = require('./first-visit-suite')

describe.each(Object.keys(OLDER_HOSTS))('%s', firstVisitSuite)
