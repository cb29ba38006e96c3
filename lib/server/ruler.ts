import { approximate } from '../algebra/numeric';
import { toCode } from '../algebra/print-code';
import type { Scalar } from '../algebra/scalar';
import { formatPath } from '../errors';
import type { BeamProblem } from '../problem/model';
import { positionPaths, textAt } from '../problem/paths';

/** A place that a part can be dragged to: a fraction of the length, and how the file writes it. */
export interface Stop {
  readonly at: number;
  readonly text: string;
}

const MOST_STEPS = 30;
/** Twelfths and eighths, out of 24. */
const SHARES = Array.from({ length: 23 }, (_, k) => k + 1).filter((k) => !(k % 2 && k % 3));

function roundStops(length: number, unit = ''): Stop[] {
  const decade = 10 ** Math.floor(Math.log10(length / MOST_STEPS));
  const step = [1, 2.5, 5, 10].map((k) => k * decade).find((k) => length / k <= MOST_STEPS + 1e-9);
  if (!step) return [];
  return Array.from({ length: Math.ceil(length / step - 1e-9) - 1 }, (_, k) => {
    const x = Number(((k + 1) * step).toPrecision(12));
    return { at: x / length, text: `${x} ${unit}`.trim() };
  });
}

/** Where the parts are now, by their paths in the file. */
function placesOf({ beam }: BeamProblem): Map<string, Scalar> {
  const parts = [...beam.supports, ...beam.loads, ...(beam.table ? [beam.table] : [])];
  return new Map([
    ...beam.hinges.map((at, k) => [`beam.hinges[${k}]`, at] as const),
    ...parts.flatMap((part) => {
      const item = `beam.${part.id.replace(/-(\d+)/, 's[$1]')}`;
      const ends = 'at' in part ? { at: part.at } : { from: part.from, to: part.to };
      return Object.entries(ends).map(([key, at]) => [`${item}.${key}`, at] as const);
    }),
  ]);
}

/** The ends, the parts' own places and the tidy ones. Of two in one place, the earlier is the one to write. */
export function stopsOf(problem: BeamProblem, data: unknown): Stop[] {
  const { beam, order, units, typesetter, hasQuantities, hasTies } = problem;
  const size = (value: Scalar): number => approximate(value, order.typical());
  const whole = textAt(data, ['beam', 'length']);
  const places = placesOf(problem);
  const own = positionPaths(data).flatMap((path) => {
    const place = places.get(formatPath(path));
    return place ? { at: size(place) / size(beam.length), text: textAt(data, path) } : [];
  });
  const share = (k: number): string => {
    const formula = toCode(typesetter.expanded(beam.length.times(k).over(24)));
    // A quantity inside the length would lose its unit in the formula.
    const isPlain = (!hasQuantities && !hasTies) || /^\s*(\d+\*)?[\p{L}_]+\d*\s*$/u.test(whole);
    return isPlain ? formula : `(${whole})*${k}/24`;
  };
  const tidy = beam.length.isConstant
    ? roundStops(size(beam.length), units?.length)
    : SHARES.map((k) => ({ at: k / 24, text: share(k) }));
  return [{ at: 0, text: '0' }, { at: 1, text: whole }, ...own, ...tidy];
}
