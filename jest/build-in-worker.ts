// Runs a `TestBuild` in a worker thread, for a Jest that cannot await a transformer. This file is both the caller's
// side and the worker's.
import {
  isMainThread,
  MessageChannel,
  receiveMessageOnPort,
  Worker,
  workerData,
  type MessagePort,
} from 'node:worker_threads'
import { plainError } from '../lib/diagnostics/diagnostic'
import { loadTestBuild, type BuildSettings, type Filling } from './test-build'
import { ownFile } from '../lib/own-files'

interface Link {
  settings: BuildSettings
  port: MessagePort
  /** Turns 1 when an answer waits on the port. */
  signal: Int32Array
}

interface Answer {
  value?: unknown
  fault?: string
}

const TIMEOUT_MS = 300_000

export function buildInWorker(settings: BuildSettings): Filling {
  const { port1, port2: port } = new MessageChannel()
  const signal = new Int32Array(new SharedArrayBuffer(4))
  const testBuild: Link = { settings, port, signal }
  new Worker(ownFile('jest/build-in-worker.js'), { workerData: { testBuild }, transferList: [port] }).unref()

  function ask(method: string | symbol, values: unknown[]): unknown {
    port1.postMessage([method, values])
    Atomics.wait(signal, 0, 0, TIMEOUT_MS)
    Atomics.store(signal, 0, 0)
    const { value, fault } = (receiveMessageOnPort(port1)?.message as Answer | undefined) ?? {
      fault: "[vue-registration] The bundler's config did not load within five minutes.",
    }
    if (fault) throw plainError(fault)
    return value
  }
  return new Proxy({} as Filling, {
    get:
      (_, method) =>
      (...values: unknown[]) =>
        ask(method, values),
  })
}

function serve({ settings, port, signal }: Link): void {
  function answer(message: Answer): void {
    port.postMessage(message)
    Atomics.store(signal, 0, 1)
    Atomics.notify(signal, 0)
  }
  const build = loadTestBuild(settings)
  // Each question gets the fault.
  build.catch(() => {})
  process.on('exit', () => answer({ fault: "[vue-registration] The bundler's config ended the process." }))
  port.on('message', ([method, values]: [keyof Filling, never[]]) =>
    build
      .then((loaded) => answer({ value: (loaded[method] as (...values: never[]) => unknown)(...values) }))
      .catch((error: Error) => answer({ fault: error.stack ?? String(error) })),
  )
}

if (!isMainThread && workerData?.testBuild) serve(workerData.testBuild as Link)
