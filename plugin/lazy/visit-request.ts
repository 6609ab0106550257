import type { IncomingMessage } from 'node:http'

const MAX_BODY_BYTES = 16 * 1024

export interface VisitRequest {
  ids: string[]
  /** That of the build which the tab has. */
  hash?: unknown
  /** Set where the tab only reports that the pages did not reach it. */
  isLost?: unknown
}

export class Refusal {
  constructor(
    readonly status: number,
    readonly reason: string,
  ) {}
}

function readBody(request: IncomingMessage & { body?: unknown }): Promise<unknown> {
  const tooLarge = new Refusal(413, 'the request is too large.')
  if (Number(request.headers['content-length']) > MAX_BODY_BYTES) return Promise.reject(tooLarge)
  // A body parser of the user's has come first.
  if (request.readableEnded) return Promise.resolve(request.body)
  return new Promise((resolve, reject) => {
    let text = ''
    request.on('data', (chunk: Buffer) => {
      if (text.length + chunk.length > MAX_BODY_BYTES) reject(tooLarge)
      else text += chunk.toString('latin1')
    })
    request.on('end', () => resolve(text)).on('error', () => resolve(''))
  })
}

/** Reads and validates the browser's request for pages. Rejects with a `Refusal` if it is invalid. */
export async function readVisitRequest(request: IncomingMessage): Promise<VisitRequest> {
  if (request.method !== 'POST') throw new Refusal(405, 'only POST is allowed.')
  // No form can send this type, so a page of another origin has to ask first.
  if (!request.headers['content-type']?.startsWith('application/json'))
    throw new Refusal(415, 'the request is not JSON.')
  const body = await readBody(request)
  try {
    const visit = (typeof body === 'string' || Buffer.isBuffer(body) ? JSON.parse(String(body)) : body) as VisitRequest
    if (visit.ids.length && visit.ids.every((id) => typeof id === 'string')) return visit
  } catch {
    // Refused below.
  }
  throw new Refusal(400, 'the request holds no list of ids.')
}
