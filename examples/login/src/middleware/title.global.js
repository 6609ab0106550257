export default (to) => {
  document.title = to.meta.title ?? 'Login'
}
