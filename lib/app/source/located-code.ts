import type { Node } from '@babel/types'
import { relativePath } from '../../paths'
import type { SourceModule } from './source-module'

/** A node in its file. */
export interface Code {
  node: Node
  module: SourceModule
  /** The arguments of the calls that led here, by the function that was called. */
  given?: Map<Node, Code[]>
  /** Set where the value is a module, or an export that was not followed. A package has no file. */
  imported?: { request: string; file?: string; name?: string }
  /** The calls that add to the variables which led here. */
  additions?: Code[]
}

export interface Place {
  file: string
  line?: number
}

/** Another node in the same surroundings. */
export const at = ({ module, given }: Code, node: Node): Code => ({ node, module, given })

export const placeOf = ({ module, node }: Code): Place => ({ file: module.file, line: module.lineOf(node.start!) })

export const shownPlace = (context: string, { file, line = 1 }: Place): string =>
  `${relativePath(context, file)}:${line}`
