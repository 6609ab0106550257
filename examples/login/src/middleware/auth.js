import { session } from '../session'

export default (to) => (session.user ? true : { name: 'login', query: { next: to.fullPath } })
