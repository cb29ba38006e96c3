import type { Path } from '../errors';

// Reading and changing a problem file's data, whatever shape it is in. Nothing here changes its input.

export type Keyed = Readonly<Record<string, unknown>>;

export const isKeyed = (value: unknown): value is Keyed =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

export function normalKey(key: string): string {
  return key
    .trim()
    .toLowerCase()
    .replace(/[\s_–—‑]+/gu, '-');
}

/** The keys of these are names that a person chose, so `E` and `e` differ. */
const NAMED = ['given', 'nodes', 'find'];

/** The key as this map spells it. */
function spelling(map: Keyed, path: Path, depth: number): string {
  const key = `${path[depth]}`;
  if (Object.hasOwn(map, key) || NAMED.includes(`${path[depth - 1]}`)) return key;
  const matches = (other: string): boolean =>
    normalKey(other).replace('center', 'centre') === normalKey(key);
  return Object.keys(map).find(matches) ?? key;
}

/** One item may stand without its list. */
export function listOf(value: unknown): readonly unknown[] {
  if (Array.isArray(value)) return value;
  return value === undefined || value === null ? [] : [value];
}

export function getAt(data: unknown, path: Path): unknown {
  return path.reduce<unknown>((node, step, depth) => {
    if (typeof step === 'number') return listOf(node)[step];
    if (!isKeyed(node)) return undefined;
    const key = spelling(node, path, depth);
    return Object.hasOwn(node, key) ? (node[key] ?? undefined) : undefined;
  }, data);
}

/** Empty for anything that is not one value. */
export function textAt(data: unknown, path: Path): string {
  const value = getAt(data, path);
  return ['string', 'number', 'boolean'].includes(typeof value) ? `${value}` : '';
}

export function entriesAt(data: unknown, path: Path): [string, unknown][] {
  const map = getAt(data, path);
  return isKeyed(map) ? Object.entries(map) : [];
}

/** A copy with `value` at `path`. Undefined removes the key or the item. */
export function setAt(data: unknown, path: Path, value: unknown, depth = 0): unknown {
  if (depth === path.length) return value;
  const step = path[depth];
  if (typeof step === 'number') {
    const items = listOf(data);
    const item = setAt(items[step], path, value, depth + 1);
    return items.toSpliced(step, 1, ...(item === undefined ? [] : [item]));
  }
  const map = isKeyed(data) ? data : {};
  const key = spelling(map, path, depth);
  const isThere = Object.hasOwn(map, key);
  if (!isThere && value === undefined) return data;
  const child = setAt(isThere ? map[key] : undefined, path, value, depth + 1);
  return Object.fromEntries(
    Object.entries({ ...map, [key]: child }).filter(([, kept]) => kept !== undefined),
  );
}

const POSITION_KEYS = ['at', 'from', 'to'];

/** Every place along the beam that its parts and questions name. */
export function positionPaths(data: unknown): Path[] {
  const items = (key: string): Path[] =>
    listOf(getAt(data, ['beam', key])).map((_, k) => ['beam', key, k]);
  const questions = entriesAt(data, ['find']).map(([id]) => ['find', id]);
  return [...['supports', 'loads', 'EI'].flatMap(items), ...questions]
    .flatMap((item): Path[] => POSITION_KEYS.map((key) => [...item, key]))
    .concat(items('hinges'))
    .filter((path) => textAt(data, path));
}
