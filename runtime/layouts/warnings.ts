// What the console says, in development, of a view that cannot keep its pages.
export const IS_DEVELOPMENT = process.env.NODE_ENV !== 'production'

const PROBLEMS = {
  cached:
    "A page with meta.keepAlive is inside the app's own <KeepAlive>, where dropKeptPages and `max` cannot reach it. Remove that <KeepAlive>, or leave the page out of it.",
  route: 'A <router-view> with a `route` prop keeps no pages. Remove the prop.',
  version:
    'No page is kept: this version of Vue or Vue Router lacks what `layouts.keepAlive` needs. Before you build for production, update this package or turn the option off.',
  lost: 'A kept page was lost, because an element or a component around its <router-view> was recreated. Remove the `key` or the `v-if` there.',
}

const said = new Set<string>()

export function warnOfView(problem: keyof typeof PROBLEMS, file = 'LayoutView'): void {
  const message = `[vue-registration] ${file}: ${PROBLEMS[problem]}`
  if (said.size < said.add(message).size) console.warn(message)
}
