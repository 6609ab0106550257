/** The block is in the route table already. Answering in the pitch phase keeps every other loader off it. */
export function pitch(): string {
  return 'export default undefined\n'
}
