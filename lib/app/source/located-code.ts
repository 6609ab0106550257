import type { Node } from '@babel/types'
import { relativePath } from '../../paths'
import type { AppModules } from './app-modules'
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
  /** The key and the value, for an item of `Object.entries`. */
  pair?: Code[]
  /** Set where a property of the variable that led here is assigned to. */
  isChanged?: boolean
  /** It stands for values that the source does not show, and is not followed further. */
  isUnknown?: boolean
}

/** What `Values` offers to the helpers that it calls. */
export interface Reader {
  modules: AppModules
  isWary: boolean
  of(code: Code): Code[]
  property(code: Code, key: string): Code[] | undefined
  results(callee: Code, values: Code[]): Code[] | undefined
}

export interface Place {
  file: string
  line?: number
}

/** Returns another node with the same file and the same bound arguments. */
export const at = ({ module, given }: Code, node: Node): Code => ({ node, module, given })

export const placeOf = ({ module, node }: Code): Place => ({ file: module.file, line: module.lineOf(node.start!) })

export const shownPlace = (context: string, { file, line = 1 }: Place): string =>
  `${relativePath(context, file)}:${line}`
