const { once } = require('node:events')
const net = require('node:net')

async function freePort(host) {
  const server = net.createServer().listen(0, host)
  await once(server, 'listening')
  const { port } = server.address()
  await new Promise((resolve) => server.close(resolve))
  return port
}

module.exports = { freePort }
