const fs = require('node:fs')
const { onCleanup } = require('../support/cleanup')
const { temporaryFolder } = require('../support/files')
const { fromSource } = require('../support/from-source')
const { eventually } = require('../support/waiting')

const { SecondLook } = fromSource('watch/second-look')

test("a change just after a build starts is found, though the file system's clock is a tick behind", async () => {
  const folder = temporaryFolder({ 'moved.vue': '' })
  const disk = {
    footprint: { folders: [folder.root] },
    listed: [],
    filesRead: [],
    cameOrWent: () => [folder.at('moved.vue')],
    isStale: () => true,
  }
  const missed = jest.fn()
  const start = jest.spyOn(Date, 'now').mockReturnValue(fs.statSync(folder.root).ctimeMs + 10)
  const look = new SecondLook({ ignoring: () => () => false }, { disks: () => [disk], missed })
  start.mockRestore()
  onCleanup(() => look.close())
  look.schedule()
  await eventually(() => expect(missed).toHaveBeenCalledWith(expect.any(Array), [disk]), 3000)
})
