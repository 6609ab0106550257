import { problems } from '../../diagnostics/catalogue'
import type { Job } from '../../scan/job'
import type { SourceFile } from '../../scan/scan'

export type Views = Map<string, SourceFile>

const NAMED_VIEW = /^(.+)@([\w-]+)$/

/** Separates named views such as `index@side.vue` from the pages. Returns the pages, and the views of each. */
export function splitViews(files: SourceFile[], job: Job): [SourceFile[], Map<SourceFile, Views>] {
  const views = new Map<SourceFile, Views>()
  if (!files.some(({ name }) => name.includes('@'))) return [files, views]
  const placeOf = ({ folder, directory }: SourceFile, name: string): string =>
    `${folder.baseRoute}\0${folder.path}/${directory}${name}`
  const byPlace = new Map(
    files.filter(({ name }) => !NAMED_VIEW.test(name)).map((file) => [placeOf(file, file.name), file]),
  )
  const pages = files.filter((file) => {
    const [, name, view] = NAMED_VIEW.exec(file.name) ?? []
    if (!view) return true
    const page = byPlace.get(placeOf(file, name))
    if (page) views.set(page, (views.get(page) ?? new Map()).set(view, file))
    else job.warn(problems.viewWithoutPage(name), { file: file.path })
    return !page
  })
  return [pages, views]
}
