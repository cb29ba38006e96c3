import { type IncomingMessage, type OutgoingHttpHeaders, ServerResponse } from 'node:http';
import { MOST_BODY_BYTES } from './guards';

export type Handler = (request: IncomingMessage, response: ServerResponse) => Promise<void>;

export interface Reply {
  readonly status: number;
  readonly headers?: OutgoingHttpHeaders;
  readonly body: string | Buffer;
}

/** Next shows a plain-text refusal to the page that made the request, if its type is exactly this. */
export function reply(
  response: ServerResponse,
  status: number,
  text: string | Uint8Array,
  headers = {},
): void {
  const usual = {
    'content-type': 'text/plain',
    'content-length': Buffer.byteLength(text),
    'cache-control': 'no-store',
  };
  response.writeHead(status, { ...usual, ...headers }).end(text);
}

const WRITERS = ['writeHead', 'write', 'end', 'flushHeaders', 'destroy'];
const SETTERS = ['setHeader', 'appendHeader', 'removeHeader'];

/** Takes a response that has not begun away from whoever holds it. Returns the only way left to send it. */
export function seize(response: ServerResponse, kept: OutgoingHttpHeaders): (reply: Reply) => void {
  for (const name of [...WRITERS, ...SETTERS]) Object.assign(response, { [name]: () => response });
  return ({ status, headers, body }) => {
    const { removeHeader, setHeader, writeHead, end } = ServerResponse.prototype;
    for (const name of response.getHeaderNames()) removeHeader.call(response, name);
    for (const [name, value] of Object.entries({ ...kept, ...headers }))
      setHeader.call(response, name, value!);
    writeHead.call(response, status);
    end.call(response, body, 'utf8');
  };
}

/** A copy of a request's body, made as it arrives, for whoever else reads it. Call it before any of it has. */
export function copyOfBody(request: IncomingMessage): Promise<Buffer> {
  const [chunks, push] = [[] as Buffer[], request.push.bind(request)];
  let size = 0;
  return new Promise((resolve) => {
    request.push = (chunk: Buffer | null) => {
      if (!chunk) resolve(Buffer.concat(chunks));
      // A longer one is refused.
      else if ((size += chunk.length) <= MOST_BODY_BYTES) chunks.push(chunk);
      return push(chunk);
    };
  });
}
