// Calls the app's own pages, routes and actions, as one visitor or another. A test mocks next/headers with `browser`.
import { makeSignature } from 'better-auth/crypto';
import { notFound } from 'next/navigation';
import { prerender } from 'react-dom/static';
import { unpack } from '../../components/unpack';
import { authFor, SESSION_COOKIE } from '../../lib/server/accounts/auth';

const jar = new Map();

export const browser = {
  headers: async () => new Headers({ host: 'flexure.test' }),
  cookies: async () => ({
    get: (name) => jar.has(name) && { value: jar.get(name) },
    set: (name, value) => jar.set(name, value),
    delete: (name) => jar.delete(name),
  }),
};

/** With no account, a new guest. */
export async function become(db, actor) {
  globalThis.flexureDatabase = db;
  jar.clear();
  if (!actor) return;
  const { token } = await (await authFor(db).$context).internalAdapter.createSession(actor.id);
  jar.set(SESSION_COOKIE, `${token}.${await makeSignature(token, process.env.FLEXURE_SECRET)}`);
}

export function formOf(fields) {
  const form = new FormData();
  for (const [name, value] of Object.entries(fields))
    for (const one of [value].flat()) form.append(name, one);
  return form;
}

export const load = (file) => import(/* @vite-ignore */ `${process.cwd()}/app/${file}`);

export async function markupOf(node) {
  let fault;
  const { prelude } = await prerender(node, { onError: (error) => void (fault ??= error) });
  if (fault) throw fault;
  return new Response(prelude).text();
}

export async function post(file, params, body) {
  const request = new Request('http://flexure.test/', { method: 'POST', body });
  return (await load(file)).POST(request, { params: Promise.resolve(params) });
}

/** At the first problem of a guided assignment. */
export async function turn(id, sent) {
  const body = JSON.stringify({ ...sent, method: sent.method ?? 'macaulay' });
  const response = await post('assignments/[id]/[number]/turn/route.ts', { id, number: 1 }, body);
  if (response.status === 404) notFound();
  return unpack(await response.text());
}

/** What a page or a route sends. */
export async function open(file, params = {}, query = {}) {
  const { default: Page, GET } = await load(file);
  const props = { params: Promise.resolve(params), searchParams: Promise.resolve(query) };
  if (Page) return markupOf(await Page(props));
  const response = await GET(
    new Request(`http://flexure.test/?${new URLSearchParams(query)}`),
    props,
  );
  if (!response.ok) throw new Error(await response.text());
  return response.text();
}

/** Where a call was sent instead: a path, or 404. */
export function diversionOf(error) {
  const [kind, ...rest] = `${error.digest}`.split(';');
  if (kind === 'NEXT_REDIRECT') return rest[1];
  if (kind === 'NEXT_HTTP_ERROR_FALLBACK') return rest[0];
  throw error;
}
