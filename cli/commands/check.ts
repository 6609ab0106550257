import { checkApp } from '../../lib/check/check-app'
import { describeAll } from '../../lib/diagnostics/diagnostic'
import { absolutePath, relativePath } from '../../lib/paths'
import { quietly } from '../../lib/scan/job'
import { asTyped } from '../git-bash'
import { shownGaps } from '../shown-routes'
import { matcherFactory, resolveAddress } from '../project-router'
import { count, printable, type Command } from '../report'
import { generatedRoutes, viewsOf } from '../route-model'

export const check: Command = (project, job, _, { ignore = [], exclude = [], verbose, components = false }) => {
  const { context } = project
  function pageAt(address: string): string | undefined {
    const routes = quietly(job, (quiet) => generatedRoutes(project, quiet)) ?? []
    const page = resolveAddress(address, routes, context, 0).matched.pop()
    return page && absolutePath(context, viewsOf(page)[0]?.[1].file ?? '')
  }
  const options = {
    ignore: ignore.map((glob) => asTyped(glob)),
    exclude,
    components,
    matcherFor: matcherFactory(context),
    pageAt,
  }
  const result = checkApp(project, options, job)
  const { checked, gaps } = result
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
  const passed = result.passed.map((each) => ({ ...each, file: relativePath(context, each.file) }))
  const tags = result.components
  const passedTags = tags?.passed.map((each) => ({ ...each, file: relativePath(context, each.file) })) ?? []

  const lines = [
    ...findings.map(({ file, line, message, fix }) => `${file}:${line}: ${message}\n  Fix: ${fix}`),
    ...unread.map(({ file, line = 1, reason }) => `${file}:${line}: Not checked: ${reason}`),
    ...(verbose ? passed : []).map(
      ({ file, line, link, reason }) => `${file}:${line}: Passed over ${link}: ${reason}.`,
    ),
    ...(verbose ? passedTags : []).map(
      ({ file, line, tag, reason }) => `${file}:${line}: Passed over <${tag}>: ${reason}.`,
    ),
    ...(tags ? [`Checked ${count(tags.checked, 'tag')}, and passed over ${passedTags.length}.`] : []),
    `Checked ${count(checked, 'link')}, and passed over ${passed.length}. ${findings.length ? count(findings.length, 'finding') : 'No findings'}.`,
  ]
  const note = `The app makes some routes at run time (${shownGaps(context, gaps)}), so links that only those could take were passed over.`
  return {
    text: printable(lines.join('\n')),
    json: {
      findings,
      checked,
      passedOver: passed.length,
      passed,
      unread,
      ...(tags && { checkedTags: tags.checked, passedTags }),
    },
    notes: [
      ...(tags?.notes ?? []),
      ...(passedTags.length && !verbose
        ? ['Some tags may be registered by code that cannot be read. --verbose lists them.']
        : []),
      ...(gaps.length ? [verbose ? note : `${note} --verbose lists them.`] : []),
      ...(result.hasRoutes
        ? []
        : ['No routes were found, so no link was checked. If this is the wrong config, name another with --config.']),
    ],
    failed: findings.length > 0,
  }
}
