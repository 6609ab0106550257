import { checkApp } from '../../lib/check/check'
import { describeAll } from '../../lib/diagnostics/diagnostic'
import { absolutePath, relativePath } from '../../lib/paths'
import { quietly } from '../../lib/scan/job'
import { matcherFactory, resolveAddress } from '../project-router'
import { printable, type Command } from '../report'
import { projectRoutes, viewsOf } from '../route-model'

const count = (number: number, noun: string): string => `${number} ${noun}${number === 1 ? '' : 's'}`

export const check: Command = (project, job, _, { ignore = [] }) => {
  const { context, output } = project
  function pageAt(address: string): string | undefined {
    const routes = quietly(job, (quiet) => projectRoutes(project, quiet).routes) ?? []
    const page = resolveAddress(address, routes, context, 0).matched.at(-1)
    return page && absolutePath(context, viewsOf(page)[0]?.[1].file ?? '')
  }
  const result = checkApp(project, { ignore, output, matcherFor: matcherFactory(context), pageAt }, job)
  const { checked, passedOver } = result
  // A layout with two names, or a folder that is listed twice, gives a finding twice.
  const byText = new Map(result.findings.map((finding) => [describeAll(context, [finding])[0], finding]))
  const findings = [...byText.values()].map(
    ({ problem: { kind, cause, fix }, location: { file = '', line } = {} }) => ({
      kind,
      file: relativePath(context, file),
      line: line ?? 1,
      message: cause,
      fix,
    }),
  )
  const unread = result.unread.map((each) => ({ ...each, file: relativePath(context, each.file) }))

  const lines = [
    ...findings.map(({ file, line, message, fix }) => `${file}:${line}: ${message}\n  Fix: ${fix}`),
    ...unread.map(({ file, line = 1, reason }) => `${file}:${line}: Not checked: ${reason}`),
    `Checked ${count(checked, 'link')}, and passed over ${passedOver}. ${findings.length ? count(findings.length, 'finding') : 'No findings'}.`,
  ]
  const notes = result.hasOpenRoutes
    ? ['The app computes some routes at run time, so links that might lead to those were passed over.']
    : []
  return {
    text: printable(lines.join('\n')),
    json: { findings, checked, passedOver, unread },
    notes,
    failed: findings.length > 0,
  }
}
