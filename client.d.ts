// The types come from the project's own vue-router, under the one name that Routers 3, 4 and 5 share.

declare module 'virtual:generated-pages' {
  type RouteRecord = NonNullable<import('vue-router').RouterOptions['routes']>[number]

  const routes: RouteRecord[]
  export default routes

  /** Applies changes to the pages in the open app, with no reload. It does nothing in a production build. */
  export function handleHotUpdate(
    router: { beforeEach(guard: never): unknown },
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

  /** Stands in place of the app's top `<router-view>`, and shows each page inside its layout. */
  export const LayoutView: import('vue').DefineComponent

  /** Forgets the kept page at a path, or all of them. */
  export function dropKeptPages(router: { beforeEach(guard: never): unknown }, path?: string): void
}

declare module 'virtual:generated-middleware' {
  /** Runs the middleware before each navigation. Returns a function that ends this. */
  export function setupMiddleware(router: { beforeEach(guard: never): unknown }): () => void
}

declare module 'vue-router/auto-routes' {
  type RouteRecord = NonNullable<import('vue-router').RouterOptions['routes']>[number]

  export const routes: RouteRecord[]
  export function handleHotUpdate(
    router: { beforeEach(guard: never): unknown },
    callback?: (routes: RouteRecord[]) => void,
  ): void
}

declare namespace VueRegistration {
  type RouteRecord = NonNullable<import('vue-router').RouterOptions['routes']>[number]
  type Field<Key extends string, Record = RouteRecord> = Record extends { [_ in Key]?: infer Value } ? Value : never

  interface PageDefinition {
    path?: string
    /** `false` takes the name away. */
    name?: string | false
    alias?: string | string[]
    meta?: Field<'meta'> & { layout?: string | number | false; middleware?: string | string[] }
    beforeEnter?: Field<'beforeEnter'>
    redirect?: Field<'redirect'>
    props?: Field<'props'>
    strict?: boolean
    sensitive?: boolean
    caseSensitive?: boolean
  }
}

/** Sets the fields of the page's route. It is read at build time, and removed from the page. */
declare function definePage(fields: VueRegistration.PageDefinition): void
