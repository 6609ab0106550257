const { default: Sequencer } = require('@jest/test-sequencer')

const ORDER = ['matrix', 'hosts', 'browser', 'slow', 'unit']
const rankOf = ({ context }) => ORDER.indexOf(context.config.displayName.name)

/** Starts with the projects whose files take longest, so that the workers end together. */
module.exports = class extends Sequencer {
  sort(tests) {
    return super.sort(tests).sort((a, b) => rankOf(a) - rankOf(b))
  }
}
