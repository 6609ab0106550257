const { win32 } = require('node:path')
const picomatch = require('picomatch')
const { onCleanup } = require('../support/cleanup')
const { temporaryFolder } = require('../support/files')
const { eventually } = require('../support/waiting')
const { fromSource } = require('../support/from-source')

const { asPathPattern, portableGlob, portableRoute } = fromSource('lib/windows-patterns')
const { FolderWatcher } = fromSource('watch/folder-watcher')

test.each([
  [['drafts', '**'], 'drafts/a/b.vue', 'draft.vue'],
  [['**', '*.old.vue'], 'a/b.old.vue', 'a/b.vue'],
  [['\\[id\\].vue'], '[id].vue', 'i.vue'],
  [['users', '\\[id\\].vue'], 'users/[id].vue', 'users/i.vue'],
  [['**', '\\[id\\].vue'], 'a/b/[id].vue', 'a/i.vue'],
  [['user-\\[id\\].vue'], 'user-[id].vue', 'user-i.vue'],
  [['a', '{b,c}.vue'], 'a/c.vue', 'a/d.vue'],
  [['a', '@connected', '*'], 'a/@connected/b.vue', 'a/b.vue'],
  [['a\\.b.vue'], 'a.b.vue', 'ab.vue'],
])('the glob %j', (parts, taken, left) => {
  const matches = picomatch(portableGlob(win32.join(...parts), win32), { dot: true, windows: false })
  expect([matches(taken), matches(left)]).toEqual([true, false])
})

test.each([
  ['views\\admin\\dashboard', 'C:/app/views/admin/dashboard.vue'],
  ['C:\\app\\src\\users', 'c:/app/src/users/a.vue'],
  ['views\\@connected\\a\\.vue$', '/views/@connected/a.vue'],
  ['users\\[id\\]', '/users/[id].vue'],
])('the test %s is read as a path too', (text, file) => {
  expect(file).toMatch(new RegExp(asPathPattern(text, win32)))
})

test('a RegExp, and anything on another system, stay as they are', () => {
  expect(['v\\d+\\.vue$', 'a[\\\\/]b'].map((text) => asPathPattern(text, win32))).toEqual([undefined, undefined])
  expect(portableRoute('shop\\:id(\\d+)\\more', win32)).toBe('shop/:id(\\d+)/more')
  expect(portableGlob('a\\*', { sep: '/' })).toBe('a\\*')
})

test('the watcher outlasts an EPERM, and gives up on one that stays', async () => {
  const folder = temporaryFolder({ 'a.vue': '' })
  const [changed, failed] = [jest.fn(), jest.fn()]
  const watching = new FolderWatcher({ changed, failed })
  onCleanup(() => watching.close())
  watching.watch(new Set([folder.root.replaceAll('\\', '/')]), 1, () => false)
  const refuse = () => watching.watcher.emit('error', Object.assign(new Error('EPERM'), { code: 'EPERM' }))
  refuse()
  await eventually(() => expect(changed).toHaveBeenCalledTimes(2))
  folder.write({ 'b.vue': '' })
  await eventually(() => expect(changed).toHaveBeenCalledWith([expect.stringMatching(/b\.vue$/)]))
  expect(failed).not.toHaveBeenCalled()
  await eventually(() => (refuse(), expect(failed).toHaveBeenCalled()))
})
