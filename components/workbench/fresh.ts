import type { Path } from '@/lib/errors';
import {
  entriesAt,
  getAt,
  type Keyed,
  listOf,
  positionPaths,
  setAt,
  textAt,
} from '@/lib/problem/paths';
import type { Stop } from '@/lib/server/ruler';
import type { Kind, Spec } from './specs';
import { keyOf } from './use-history';

// What a new part starts with: values written in the way that the rest of the model is.

/** In SI, in US units, in plain numbers and in symbols. */
type Samples = readonly [string, string, string, string];

const SAMPLES: Readonly<Record<string, Samples>> = {
  'point value': ['10 kN', '2 kip', '10', 'P'],
  'distributed value': ['5 kN/m', '0.5 kip/ft', '5', 'w'],
  'couple value': ['10 kN*m', '5 kip*ft', '10', 'M0'],
  'misfit value': ['2 mm', '0.1 in', '0.002', 'e'],
  'spring k': ['2000 kN/m', '10 kip/in', '2000', 'k'],
  'rotational-spring k': ['5000 kN*m', '4000 kip*ft', '5000', 'kr'],
  alpha: ['1.2e-5 /K', '6.5e-6 /degF', '1.2e-5', 'alpha'],
  difference: ['20 K', '40 degF', '20', 'T'],
  change: ['20 K', '40 degF', '20', 'T'],
  depth: ['300 mm', '12 in', '0.3', 'h'],
  width: ['100 mm', '4 in', '0.1', 'b'],
  height: ['200 mm', '8 in', '0.2', 'h'],
  radius: ['50 mm', '2 in', '0.05', 'r'],
  flange: ['10 mm', '0.5 in', '0.01', 'h/10'],
  web: ['10 mm', '0.5 in', '0.01', 'b/10'],
  thickness: ['10 mm', '0.5 in', '0.01', 't'],
  allowable: ['165 MPa', '24 ksi', '165000', 'sigma'],
};

function sample(data: unknown, type: string, key: string): string {
  const model = ['beam', 'frame', 'section'].map((name) => getAt(data, [name]));
  const written = keyOf(model);
  const layout =
    textAt(data, ['beam', 'length']) || keyOf(getAt(data, ['frame', 'nodes']) ?? model);
  const isBare =
    !/\d ?[a-z]/i.test(written) && !/(^|[:,[]")[\d*/(]*\p{L}[\w*/+ ()-]*($|"[,\]])/u.test(layout);
  const style = /\d ?(ft|in)\b/.test(layout) ? 1 : /\d ?[cm]?m\b/.test(layout) ? 0 : isBare ? 2 : 3;
  const text = (SAMPLES[`${type} ${key}`] ?? SAMPLES[key])?.[style] ?? '';
  if (style < 3 || key !== 'value') return text;
  // Each load gets a symbol of its own.
  const names = [text, ...[1, 2, 3, 4, 5, 6, 7, 8, 9].map((k) => `${text[0]}${k}`)];
  return names.find((name) => !written.includes(`"${name}"`)) ?? text;
}

export const nodeNames = (data: unknown): string[] =>
  entriesAt(data, ['frame', 'nodes']).map(([name]) => name);

export const memberEnds = (data: unknown): string[][] =>
  listOf(getAt(data, ['frame', 'members'])).map((member) =>
    ['from', 'to'].map((end) => textAt(member, [end])),
  );

export function nearest(stops: readonly Stop[], at: number): Stop | undefined {
  const gap = (stop: Stop): number => Math.abs(stop.at - at);
  return stops.reduce<Stop | undefined>(
    (best, stop) => (best && gap(best) <= gap(stop) + 1e-9 ? best : stop),
    undefined,
  );
}

const INSIDE = [1 / 2, 3 / 4, 1 / 4, 2 / 3, 1 / 3, 5 / 6, 1 / 6, 7 / 8, 1 / 8];

/** A tidy place where nothing is in the way. A support tries the ends first. */
export function freePlace(data: unknown, stops: readonly Stop[], list: string): string {
  const taken = positionPaths(data)
    .filter((path) => path[0] === 'beam' && (list !== 'supports' || path[1] === list))
    .map((path) => textAt(data, path));
  const wanted = list === 'supports' ? [0, 1, ...INSIDE] : INSIDE;
  const places = wanted.flatMap((at) => nearest(stops, at)?.text ?? []);
  return places.find((text) => !taken.includes(text)) ?? places[0] ?? '';
}

function freshValue(data: unknown, type: string, spec: Spec, place: string): unknown {
  const [width, height] = ['width', 'height'].map((key) => sample(data, type, key));
  switch (spec.kind) {
    case 'node':
      return nodeNames(data).at(spec.key === 'from' ? -2 : -1) ?? '';
    case 'member':
      return memberEnds(data).at(-1) ?? ['', ''];
    case 'point':
      return ['0', '0'];
    case 'points':
      return [
        ['0', '0'],
        [width, '0'],
        ['0', height],
      ];
    case 'candidates':
      return [{ name: 'A', I: '', weight: '' }];
    case 'where':
      return { quantity: 'slope', at: '0', equals: '0' };
    default:
      return spec.key === 'at' ? place : sample(data, type, spec.key);
  }
}

/** The keys that a part of this kind cannot do without. */
export function freshFields(data: unknown, type: string, { fields }: Kind, place: string): Keyed {
  const needs = fields.filter(({ isNeeded }) => isNeeded);
  return Object.fromEntries(needs.map((spec) => [spec.key, freshValue(data, type, spec, place)]));
}

export function append(data: unknown, list: Path, item: unknown): unknown {
  return setAt(data, list, [...listOf(getAt(data, list)), item]);
}

/** The first of these names that the map does not have, else a numbered one. */
export function freeName(data: unknown, map: Path, names: readonly string[]): string {
  const taken = entriesAt(data, map).map(([name]) => name);
  const numbered = [...taken, ''].map((_, k) => `${names[0]}${k + 2}`);
  return [...names, ...numbered].find((name) => !taken.includes(name))!;
}
