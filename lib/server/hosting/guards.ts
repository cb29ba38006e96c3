import { randomUUID } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import { unescape } from 'node:querystring';
import type { Rates } from './rates';

export const MOST_BODY_BYTES = 1_000_000;

export interface Refusal {
  readonly status: number;
  readonly message: string;
  readonly retryAfter?: number;
}

type Incoming = Pick<IncomingMessage, 'method' | 'headers'>;

/** A proxy adds the address that it saw last. What comes before that is only the visitor's word. */
export function addressOf(request: IncomingMessage, isProxied: boolean): string {
  const forwarded =
    isProxied && `${request.headers['x-forwarded-for'] ?? ''}`.split(',').at(-1)!.trim();
  return forwarded || (request.socket.remoteAddress ?? '');
}

export function cookieOf({ headers }: Incoming, name: string): string | undefined {
  const pair = headers.cookie?.split(/;\s*/).find((one) => one.startsWith(`${name}=`));
  return pair && unescape(pair.slice(name.length + 1));
}

function isFromHere({ headers }: Incoming): boolean {
  const host = `${headers['x-forwarded-host'] ?? headers.host}`.split(',')[0].trim();
  return URL.canParse(headers.origin ?? '') && new URL(headers.origin!).host === host;
}

const slowDown = (retryAfter: number, what: string): Refusal => ({
  status: 429,
  retryAfter,
  message: `Too many ${what}. Wait ${retryAfter} s, and try again.`,
});

export interface Visitor {
  readonly address: string;
  /** Their cookie, if they have one. */
  readonly token?: string;
  /** Whether that cookie is of someone who exists. Asked only when it matters. */
  readonly isKnown: () => Promise<boolean>;
}

/** Why a request is not served, if it is not. */
export async function refusalOf(
  request: Incoming,
  { address, token, isKnown }: Visitor,
  rates: Rates,
): Promise<Refusal | undefined> {
  const wait = (token && rates.visitor.take(token)) || rates.address.take(address);
  if (wait) return slowDown(wait, 'requests');
  if (request.method === 'GET' || request.method === 'HEAD') return undefined;
  if (!isFromHere(request))
    return {
      status: 403,
      message:
        'This did not come from a page of this site. Behind a proxy, pass the Host header on.',
    };
  const length = request.headers['content-length'];
  if (Number(length) > MOST_BODY_BYTES)
    return {
      status: 413,
      message: `A request may hold ${MOST_BODY_BYTES / 1e6} MB. Send less at a time.`,
    };
  if (request.headers['transfer-encoding'])
    return { status: 411, message: 'A request must say its length. Have the proxy buffer it.' };
  const queue = rates.newcomers.wait(address);
  return queue && !(await isKnown())
    ? slowDown(queue, 'new visitors from your network')
    : undefined;
}

/** KaTeX sets sizes in style attributes, so those are allowed. A script needs this response's nonce. */
export function safetyHeaders({ headers }: Incoming, isDev: boolean): Record<string, string> {
  const nonce = randomUUID();
  const policy = [
    "default-src 'self'",
    `script-src 'self' 'nonce-${nonce}'${isDev ? " 'unsafe-eval'" : ''}`,
    "style-src 'self' 'unsafe-inline'",
    "img-src 'self' data:",
    "font-src 'self' data:",
    "object-src 'none'",
    "base-uri 'none'",
    "form-action 'self'",
    "frame-ancestors 'none'",
  ];
  return {
    'content-security-policy': policy.join('; '),
    'x-content-type-options': 'nosniff',
    'referrer-policy': 'same-origin',
    ...(headers['x-forwarded-proto'] === 'https' && {
      'strict-transport-security': 'max-age=31536000',
    }),
  };
}
