import { inRequest, redirectRequests } from '../host/request-hooks'
import type { Compiler } from '../host/bundler-types'
import { STAND_IN } from './served-modules'

const ROUTE_BLOCK = /[?&]blockType=route(?:&|$)/

/**
 * Keeps `<route>` blocks out of the bundle. vue-loader imports each block, and would bundle it or fail if a rule
 * matched. All of them map to one empty module, as a module for each would slow the build.
 */
export function leaveOutRouteBlocks(compiler: Compiler): void {
  const empty = `!!${inRequest(compiler, STAND_IN)}`
  redirectRequests(compiler, ROUTE_BLOCK, () => empty)
}
