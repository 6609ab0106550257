/** The block is in the route table already. */
export default function routeBlockLoader(): string {
  return 'export default undefined\n'
}
