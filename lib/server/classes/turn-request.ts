import { Forbidden } from '../../errors';
import { actorOf } from '../accounts/accounts';
import type { Database } from '../database';
import type { Request } from '../sitting';
import type { Entries, Turn } from './turn';
import { takeTurn } from './turns';

/** A turn, and what the browser wants back. */
export interface Job {
  readonly turn: Turn;
  /** How many steps the browser has. */
  readonly held: number;
  /** A line to be read and not marked. */
  readonly preview?: string;
  readonly refusal?: string;
  /** For the page, which also poses the problem. */
  readonly isOpening?: boolean;
}

export interface Done {
  readonly entries: Entries;
  /** JSON, in UTF-8. */
  readonly reply: Uint8Array<ArrayBuffer>;
}

/** As it came from the browser. */
export interface Posted {
  readonly id: string;
  readonly number: string;
  readonly session?: string;
  readonly convention?: string;
  readonly body: string;
}

const KINDS: readonly unknown[] = ['answer', 'hint', 'go-on', 'restart'];

function read(body: string): Record<string, unknown> {
  try {
    return Object(JSON.parse(body));
  } catch {
    return {};
  }
}

function requestIn(sent: unknown): Request | undefined {
  const { position, kind, text = '' } = Object(sent);
  return Number.isInteger(position) && KINDS.includes(kind) && typeof text === 'string'
    ? { position, kind, text }
    : undefined;
}

/** The status and the body of the reply to a move or a preview. */
export async function answerTurn(
  db: Database,
  { id, number, session, convention = '', body }: Posted,
  work: (job: Job) => Done | Promise<Done>,
): Promise<[status: number, body: string | Done['reply']]> {
  const missing: [number, string] = [404, 'There is no such homework for you.'];
  const actor = await actorOf(db, session);
  if (!actor || ![id, number].every((part) => /^\d{1,9}$/.test(part))) return missing;
  const sent = read(body);
  const [request, held] = [requestIn(sent.request), Number.isInteger(sent.held) ? sent.held : 0];
  const preview = typeof sent.preview === 'string' ? sent.preview : undefined;
  if (!request === (preview === undefined))
    return [400, 'Send JSON with either a “request” or a “preview”.'];
  const way = { method: sent.method, convention };
  const asked = { id: Number(id), number: Number(number), way, request };
  try {
    const desk = async (turn: Turn, refusal?: string): Promise<Done> =>
      work({ turn, held: Number(held), preview, refusal });
    return [200, await takeTurn(db, actor, asked, desk)];
  } catch (error) {
    if (error instanceof Forbidden) return missing;
    throw error;
  }
}
