// The root of the one bundle for Node. Each name is a file that a user, a bundler or Jest loads by its path, and the
// build writes it as one line that calls its function here. So all of them share one copy of the code and its state.
import './lib/node-version'
import { firstCopyOf } from './host/one-copy'

export = firstCopyOf<Record<string, () => unknown>>({
  'index.js': () => require('./index'),
  'cli/main.js': () => require('./cli/main'),
  'tools/rsbuild.js': () => require('./tools/rsbuild'),
  'tools/vue-cli.js': () => require('./tools/vue-cli'),
  'jest/index.js': () => require('./jest/index'),
  'jest/transformer.js': () => require('./jest/transformer'),
  'jest/build-in-worker.js': () => require('./jest/build-in-worker'),
  'loader/registered-loaders.js': () => require('./loader/registered-loaders'),
  'loader/runtime-loader.js': () => require('./loader/runtime-loader'),
  'plugin/define-page/removal-loader.js': () => require('./plugin/define-page/removal-loader'),
  'plugin/lazy/calls-loader.js': () => require('./plugin/lazy/calls-loader'),
  'plugin/lazy/link-loader.js': () => require('./plugin/lazy/link-loader'),
  'plugin/loaders/bypass.js': () => require('./plugin/loaders/bypass'),
  'plugin/loaders/virtual-module.js': () => require('./plugin/loaders/virtual-module'),
  'plugin/on-demand/tags-loader.js': () => require('./plugin/on-demand/tags-loader'),
})
