const fs = require('node:fs')
const path = require('node:path')
const ts = require('typescript')

/**
 * Returns the `.d.ts` texts of these files and of those that their types import, by path. Each is made from its own
 * source alone, which takes a tenth of the time of `tsc`, and needs each export to state its type.
 */
function declarationsOf(root, entries) {
  const sources = new Set(entries)
  const declarations = new Map()
  for (const fileName of sources) {
    const { outputText, diagnostics } = ts.transpileDeclaration(fs.readFileSync(path.join(root, fileName), 'utf8'), {
      fileName,
      compilerOptions: { stripInternal: true, newLine: ts.NewLineKind.LineFeed },
      reportDiagnostics: true,
    })
    if (diagnostics.length) throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost({})))
    declarations.set(fileName.replace(/\.(m?ts)$/, '.d.$1'), outputText)
    for (const { fileName: request } of ts.preProcessFile(outputText).importedFiles) {
      if (request.startsWith('.'))
        sources.add(path.posix.join(path.posix.dirname(fileName), request.replace(/(?:\.js)?$/, '.ts')))
    }
  }
  return declarations
}

module.exports = { declarationsOf }
