import { inRequest, redirectRequests } from '../host/request-hooks'
import type { Compiler } from '../host/bundler-types'
import { STAND_IN } from './served-modules'

const ROUTE_BLOCK = /[?&]blockType=route(?:&|$)/

/**
 * vue-loader imports each block, and would bundle or choke on one that a rule matches. One empty module
 * stands for all route blocks, as a module for each would slow every build down.
 */
export function leaveOutRouteBlocks(compiler: Compiler): void {
  const empty = `!!${inRequest(compiler, STAND_IN)}`
  redirectRequests(compiler, ROUTE_BLOCK, () => empty)
}
