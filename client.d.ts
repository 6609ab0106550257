// The types come from the project's own vue-router, under the one name that Routers 3, 4 and 5 share.

declare module 'virtual:generated-pages' {
  type RouteRecord = NonNullable<import('vue-router').RouterOptions['routes']>[number]

  const routes: RouteRecord[]
  export default routes

  /** Applies changes to the pages in the open app, with no reload. It does nothing in a production build. */
  export function handleHotUpdate(
    router: { getRoutes(): unknown[] },
    setupLayouts?: (routes: RouteRecord[]) => RouteRecord[],
  ): void
}

declare module '~pages' {
  export { default, handleHotUpdate } from 'virtual:generated-pages'
}

declare module 'virtual:generated-layouts' {
  type RouteRecord = NonNullable<import('vue-router').RouterOptions['routes']>[number]

  /** Puts each page inside its layout. The input is left as it is. */
  export function setupLayouts(routes: RouteRecord | readonly RouteRecord[]): RouteRecord[]
}
