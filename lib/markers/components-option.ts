// Tells whether a marker's object is an option such as `components`. Only those get second spellings: any other object
// is the app's own data.
import type { Node, Program } from '@babel/types'
import { lastNameOf } from '../syntax/nodes'
import { keyOf, walk, withoutTypes } from '../syntax/parse'

/** A comment in each generated second spelling, so that the next rule does not mistake it for the user's own entry. */
export const SPELLING_NOTE = '/* second spelling */'

export function isSecondSpelling(property: Node, source: string): boolean {
  return property.type === 'ObjectMethod' && source.slice(property.start!, property.end!).includes(SPELLING_NOTE)
}

/** Whether the file gives this object as that option: directly, through a variable, or by spreading it. */
export function isGivenAs(option: string, object: Node, program: Program): boolean {
  if (object.type !== 'ObjectExpression') return false
  const given: Node[] = []
  let variable: string | undefined
  walk(program, (node) => {
    if (node.type === 'ObjectProperty' && keyOf(node) === option) given.push(node.value)
    if (node.type === 'AssignmentExpression' && lastNameOf(node.left) === option) given.push(node.right)
    if (node.type === 'VariableDeclarator' && node.init && withoutTypes(node.init) === object)
      variable = lastNameOf(node.id)
  })
  function holdsObject(expression: Node): boolean {
    const value = withoutTypes(expression)
    if (value.type === 'Identifier') return value.name === variable
    if (value.type !== 'ObjectExpression') return false
    return (
      value === object || value.properties.some((each) => each.type === 'SpreadElement' && holdsObject(each.argument))
    )
  }
  return given.some(holdsObject)
}
