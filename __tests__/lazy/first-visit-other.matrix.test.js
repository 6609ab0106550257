const { OTHER_HOSTS } = require('../support/dev-hosts')
const { firstVisitSuite } = require('./first-visit-suite')

describe.each(Object.keys(OTHER_HOSTS))('%s', firstVisitSuite)
