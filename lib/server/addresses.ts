import { deflateRawSync, inflateRawSync } from 'node:zlib';
import { LRUCache } from 'lru-cache';
import { FlexureError } from '../errors';
import { LIMITS } from '../problem/limits';
import { catalogue } from './catalogue';
import { Entry } from './entry';

// A slug names a problem: `joist` is a file, `joist~7` one of its variants, and `own~…` holds a whole model.
// Slugs are stored with attempts and shared in links, so these forms may never change.

const OWN = 'own~';
/** Servers and proxies refuse an address of much more. */
export const MOST_PACKED = 3000;

let made = new LRUCache<string, Entry>({ max: 60 });

/** A marking thread keeps more: a variant for each of its students. */
export function keepEntries(max: number): void {
  made = new LRUCache({ max });
}

/** Reading and solving take milliseconds, and a student asks for the same problem many times over. */
export function cachedEntry(key: string, make: () => Entry): Entry {
  const entry = made.get(key) ?? make();
  entry.solution();
  made.set(key, entry);
  return entry;
}

export const forgetEntry = (key: string): boolean => made.delete(key);

/** A problem file's text, fit for an address. */
export function packModel(source: string): string {
  return deflateRawSync(source, { level: 9 }).toString('base64url');
}

/** Undefined if the link is broken. */
export function unpackModel(packed: string): string | undefined {
  if (packed.length > MOST_PACKED) return undefined;
  try {
    const bytes = Buffer.from(packed, 'base64url');
    return inflateRawSync(bytes, { maxOutputLength: LIMITS.fileBytes }).toString();
  } catch {
    return undefined;
  }
}

export const ownSlug = (source: string): string => OWN + packModel(source);
export const isOwnSlug = (slug: string): boolean => slug.startsWith(OWN);
export const variantSlug = (slug: string, seed: number): string => `${baseSlug(slug)}~${seed}`;
export const baseSlug = (slug: string): string => slug.replace(/^([^~]+)~\d+$/, '$1');

function makeEntry(slug: string): Entry | undefined {
  if (isOwnSlug(slug)) {
    const source = unpackModel(slug.slice(OWN.length));
    const origin = { title: 'Your own problem', group: 'Workbench' };
    return source === undefined
      ? undefined
      : cachedEntry(slug, () => new Entry(slug, source, origin));
  }
  const [, name, seed] = /^([^~]+)~(\d{1,9})$/.exec(slug) ?? [];
  const base = name === undefined ? undefined : catalogue().find(name);
  return base?.problem.teaching.varied.length
    ? cachedEntry(
        `${seed} ${slug} ${base.source}`,
        () => new Entry(slug, base.source, { seed, title: base.title }),
      )
    : undefined;
}

/** Any problem that anyone may open. Undefined if there is none, or it cannot be solved. */
export function entryAt(slug: string): Entry | undefined {
  if (!slug.includes('~')) return catalogue().find(slug);
  try {
    return makeEntry(slug);
  } catch (error) {
    if (error instanceof FlexureError) return undefined;
    throw error;
  }
}
