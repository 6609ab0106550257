import type { Node } from '@babel/types'
import type { Code } from '../../app/source/located-code'
import type { FolderRequest } from '../../lazy/call-forms'
import type { Registrable } from '../../options/marker-kinds'
import { reasons } from '../../diagnostics/reasons-to-stay'

export type ListType = Registrable | 'modules'

/** Where a registered value comes from. It has neither a file nor a request if it is written in place. */
export interface Origin {
  file?: string
  /** Set for a package. */
  request?: string
  /** Unset for the default export. `*` is the whole module. */
  exported?: string
  lazy?: boolean
  chunkName?: string
  prefetch?: boolean
}

export interface Registration extends Origin {
  /** Unset where only the running app knows it. */
  name?: string
}

/** What running a site's code showed, apart from its registrations. */
export interface Trace {
  /** The declarations that it needed. They ran too, so they have no effects. */
  declarations: Set<Node>
  /** Its `require.context`, with an absolute folder. */
  context?: FolderRequest
  readsOwnNames?: boolean
}

/** The smallest piece of a hand-written list that can go. `node` is that piece. */
export interface Site extends Code {
  type: ListType
  /** An `item` is in the literal that a loop goes over. An `entry` is in a store's `modules`, and an `object` is all of them. */
  form: 'call' | 'loop' | 'item' | 'entry' | 'object'
  /** The block or object that a marker would stand in. */
  holder: Node
  /** The statement that makes the registrations, or else `node`. */
  statement: Node
  /** The literal that an item is in. */
  literal?: Node
  /** What the method is called on. */
  target?: string
  registrations: Registration[]
  trace: Trace
  /** Set where it has to stay. */
  reason?: string
}

/** Ends the reading of code that is more than a list. */
export class Unreadable extends Error {}

/** Where a site is among the others. A link of a chain starts where the chain does, so its end counts. */
export const offsetOf = ({ form, node, statement }: Site): number => (form === 'item' ? statement : node).end!

export const identityOf = ({ name, file, request, exported, lazy, chunkName, prefetch }: Registration): string =>
  JSON.stringify([name, file ?? request, exported, !!lazy, chunkName, !!prefetch])

/** Why no marker could make these registrations. */
export function obstacleIn(registrations: Registration[]): string | undefined {
  const other = registrations.find(({ file, name }) => !file || !name)
  if (!other) return registrations.length ? undefined : reasons.emptyLoop
  return other.request ? reasons.fromPackage(other.request) : other.file ? reasons.unknownName : reasons.notAFile
}
