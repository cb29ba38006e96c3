import type { Path } from '@/lib/errors';
import { getAt, listOf, normalKey, textAt } from '@/lib/problem/paths';
import type { Stop } from '@/lib/server/ruler';
import { type Kinds, LOADS, SUPPORTS } from './specs';

/** A place on the figure by which a part is dragged. */
export interface Grip extends Stop {
  readonly path: Path;
  readonly name: string;
  /** In the figure's units, down from the beam's axis. */
  readonly y: number;
  /** The end of a stretch stays between these. */
  readonly after: number;
  readonly before: number;
}

const HEIGHTS: Readonly<Record<string, number>> = {
  point: -30,
  couple: -14,
  distributed: -20,
  thermal: -20,
  fixed: 0,
  guided: 0,
};
const ANYWHERE = { after: -1, before: 2 };

/** A part whose place the server has not yet read has no grip. */
export function gripsOf(data: unknown, stops: readonly Stop[]): Grip[] {
  const stopAt = (path: Path, otherwise?: Stop): Stop | undefined => {
    const text = textAt(data, path);
    return text ? stops.find((stop) => stop.text === text) : otherwise;
  };
  const items = (key: string): Path[] =>
    listOf(getAt(data, ['beam', key])).map((_, k) => ['beam', key, k]);
  const single = (path: Path, name: string, y: number): Grip[] => {
    const stop = stopAt(path);
    return stop ? [{ ...stop, ...ANYWHERE, path, name, y }] : [];
  };
  const parts = (key: string, noun: string, kinds: Kinds): Grip[] =>
    items(key).flatMap((item, k) => {
      const type = normalKey(textAt(data, [...item, 'type']));
      if (!Object.hasOwn(kinds, type)) return [];
      const name = `${noun} ${k + 1}, ${kinds[type].name.toLowerCase()}`;
      const y = HEIGHTS[type] ?? 17;
      if (kinds[type].fields.some((spec) => spec.key === 'at'))
        return single([...item, 'at'], name, y);
      const [from, to] = ['from', 'to'].map((end, side) => stopAt([...item, end], stops[side]));
      if (!from || !to) return [];
      return [
        { ...from, ...ANYWHERE, before: to.at, path: [...item, 'from'], name: `${name}, start`, y },
        { ...to, ...ANYWHERE, after: from.at, path: [...item, 'to'], name: `${name}, end`, y },
      ];
    });
  return [
    ...parts('supports', 'Support', SUPPORTS),
    ...items('hinges').flatMap((path, k) => single(path, `Hinge ${k + 1}`, 0)),
    ...parts('loads', 'Load', LOADS),
  ];
}

/** Where a grip may go, from left to right, with one stop for each place. */
export function stopsFor({ after, before }: Grip, stops: readonly Stop[]): Stop[] {
  return stops
    .filter(({ at }, k) => stops.findIndex((other) => Math.abs(other.at - at) < 1e-9) === k)
    .filter(({ at }) => at > after + 1e-9 && at < before - 1e-9)
    .sort((a, b) => a.at - b.at);
}

/** Moves each spot away from the beam until it is clear of those before it. */
export function apart(spots: readonly { x: number; y: number }[], size: number): number[] {
  const placed: { x: number; y: number }[] = [];
  for (const { x, y: wanted } of spots) {
    let y = wanted;
    while (placed.some((other) => Math.abs(other.x - x) < size && Math.abs(other.y - y) < size))
      y += wanted > 0 ? 2 : -2;
    placed.push({ x, y });
  }
  return placed.map(({ y }) => y);
}
