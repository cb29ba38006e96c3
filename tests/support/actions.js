// Calls a running server's actions over HTTP, as its pages do.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import client from 'next/dist/compiled/react-server-dom-webpack/client.edge.js';

/** `root` is the package that the server runs from. */
export async function call({ url, root = '.' }, path, name, args, cookie = '') {
  const manifest = join(root, '.next/server/server-reference-manifest.json');
  const { node } = JSON.parse(readFileSync(manifest, 'utf8'));
  const id = Object.keys(node).find((key) => node[key].exportedName === name);
  const headers = { cookie, origin: url, 'next-action': id };
  const body = await client.encodeReply(args);
  return globalThis.fetch(url + path, { method: 'POST', headers, body, redirect: 'manual' });
}

/** Returns the session's cookie, or else the refusal. */
export async function signIn(server, email, password) {
  const form = new globalThis.FormData();
  form.set('email', email);
  form.set('password', password);
  const response = await call(server, '/sign-in', 'enter', [form]);
  const text = await response.text();
  const cookie = response.headers.getSetCookie().find((one) => one.includes('session_token'));
  return cookie?.split(';')[0] ?? /"fault":"(.*?)"/.exec(text)[1];
}

/** At the first problem of a guided assignment. Returns the reply's text. */
export async function takeTurn({ url }, id, sent, cookie) {
  const request = { method: 'POST', headers: { cookie, origin: url }, body: JSON.stringify(sent) };
  return (await globalThis.fetch(`${url}/assignments/${id}/1/turn`, request)).text();
}
