import { spend } from '../../../algebra/budget';
import type { Rod, Shot, State } from '../../../mechanics/elastica/rod';
import { combine, type Dimension, LENGTH, MOMENT, PURE } from '../../../notation/dimension';

export interface Trace {
  readonly rod: Rod;
  readonly shot: Shot;
}

/** Something that varies along the rod, in the rod's own pure numbers. */
export interface Course {
  readonly dimension: Dimension;
  readonly at: (trace: Trace, s: number) => number;
  /** The habit that may turn its sign. */
  readonly sense?: keyof typeof TURNED;
}

export const TURNED = {
  y: 'with y downward',
  theta: 'with θ clockwise',
  M: 'with hogging positive',
  V: 'with V the other way',
  H: 'with H the other way',
};
const STATE_COST = 30;

export const part = (index: number, dimension: Dimension, sense?: Course['sense']): Course => ({
  ...{ dimension, sense },
  at: ({ rod, shot }, s) => {
    spend(STATE_COST);
    return rod.stateAt(shot, s)[index as keyof State & number];
  },
});

export function rateOf({ dimension, at, sense }: Course): Course {
  const h = 2e-3;
  return {
    ...{ sense, dimension: combine(dimension, LENGTH, -1) },
    at: (trace, s) => {
      const near = (k: number): number => at(trace, s + k * h) - at(trace, s - k * h);
      return (8 * near(1) - near(2)) / (12 * h);
    },
  };
}

export const [X, Y, SLOPE, BENDING] = [
  part(0, LENGTH),
  part(1, LENGTH, 'y'),
  part(2, PURE, 'theta'),
  part(3, MOMENT, 'M'),
];
