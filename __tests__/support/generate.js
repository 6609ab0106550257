// A quick way from files to a real router, for tests with many inputs: transform(), then evaluate with stand-in components.
const path = require('node:path')
const { transform } = require('../..')
const { temporaryFolder } = require('./files')

/** Evaluates generated code, in which each import gives `{ id: its path below the folder }`. */
function evaluate(code, result, prefix = './pages/', directory) {
  const load = (request) => ({ id: request.startsWith(prefix) ? request.slice(prefix.length) : request })
  const body = code
    .replace(/^import \{ (\S+) as (\S+) \} from (".*");$/gm, 'const $2 = runtime($3).$1;')
    .replace(/^import ".*";$/gm, '')
    .replace(/^import (?:\* as )?(\S+) from (".*");$/gm, 'const $1 = load($2);')
    .replace(/\(\) => import\((?:\/\* webpackChunkName: "[^"]*" \*\/ )?("(?:[^"\\]|\\.)*")\)/g, 'load($1)')
  return new Function('load', 'runtime', `${body}\nreturn ${result}`)(load, (request) =>
    require(path.join(directory, request)),
  )
}

function routesOf(folder, options) {
  const output = transform('const routes = [\n//<ROUTING>\n]', folder.at('main.js'), {
    type: 'routing',
    folder: folder.at('pages'),
    routeStyle: 'brackets',
    ...options,
  })
  return {
    ...output,
    warnings: output.warnings.join('\n'),
    routes: evaluate(output.code, 'routes', undefined, folder.root),
  }
}

/** `pages` is a list of names, or texts by name. */
function pagesFolder(pages) {
  const entries = Array.isArray(pages) ? pages.map((name) => [name, '']) : Object.entries(pages)
  return temporaryFolder(Object.fromEntries(entries.map(([name, text]) => [path.join('pages', name), text])))
}

const generate = (pages, options) => routesOf(pagesFolder(pages), options)

module.exports = { evaluate, routesOf, pagesFolder, generate }
