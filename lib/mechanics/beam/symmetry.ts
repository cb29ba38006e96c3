import { Scalar } from '../../algebra/scalar';
import { valueAt, X } from '../../algebra/series';
import type { Load } from '../../problem/model';
import type { Context } from './context';
import type { Hold } from './structure';

/** True when the beam, its supports and its loads are their own mirror image. */
export function isSymmetric({ beam, joints }: Context): boolean {
  const describe = (isMirrored: boolean): string => {
    const place = (x: Scalar): Scalar => (isMirrored ? beam.length.minus(x) : x);
    const turn = (value: Scalar): Scalar => (isMirrored ? value.negated() : value);
    const ends = (from: Scalar, to: Scalar): Scalar[] =>
      (isMirrored ? [to, from] : [from, to]).map(place);
    const hold = (held: Hold | undefined, change = (value: Scalar) => value): unknown[] =>
      held ? [change(held.movement), held.flexibility] : ['free'];
    const load = (part: Load): unknown[] => {
      if ('at' in part)
        return [place(part.at), part.type === 'couple' ? turn(part.value) : part.value];
      const size = part.type === 'thermal' ? part.curvature : valueAt(part.intensity, place(X));
      return [...ends(part.from, part.to), size];
    };
    return [
      ...joints.map((j) => [place(j.at), j.isHinge, ...hold(j.force), ...hold(j.moment, turn)]),
      ...beam.steps.map(({ from, to, value }) => [...ends(from, to), value]),
      ...beam.loads.map((part) => [part.type, ...load(part)]),
    ]
      .map((parts) => parts.map((part) => (part instanceof Scalar ? part.key : part)).join(' '))
      .sort()
      .join('\n');
  };
  return joints.length > 1 && describe(false) === describe(true);
}
