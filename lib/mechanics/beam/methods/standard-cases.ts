import type { Expr } from '../../../algebra/expr';
import { substitute } from '../../../algebra/functions';
import { Scalar } from '../../../algebra/scalar';
import { valueAt } from '../../../algebra/series';
import { readProblem } from '../../../problem/read-problem';
import { Context } from '../context';
import type { Working } from '../working';
import { macaulay } from './macaulay';
import type { Elastic } from './pointwise';

// The table of standard cases is not written down anywhere: each entry is derived when it is first
// wanted. It has letters of its own, so that they are not taken for a problem's.

export type Base = 'cantilever' | 'span';
export type Shape = 'point' | 'couple' | 'uniform' | 'triangle';

export const SIZE_LETTERS: Readonly<Record<Shape, string>> = {
  point: 'F',
  couple: 'T',
  uniform: 'q',
  triangle: 'q',
};

/** A cantilever is loaded out to its tip. On a span, a load stands at c or runs from c to the right end. */
function loadOf(base: Base, shape: Shape): object {
  const value = SIZE_LETTERS[shape];
  if (shape === 'point' || shape === 'couple')
    return { type: shape, at: base === 'span' ? 'c' : 'ell', value };
  const sloping = base === 'span' ? ['0', value] : [value, '0'];
  return {
    type: 'distributed',
    from: base === 'span' ? 'c' : '0',
    value: shape === 'uniform' ? value : sloping,
  };
}

const derived = new Map<string, Working>();

function derive(base: Base, shape: Shape): Working {
  const supports =
    base === 'span'
      ? [
          { type: 'pin', at: '0' },
          { type: 'roller', at: 'ell' },
        ]
      : [{ type: 'fixed', at: '0' }];
  const beam = { length: 'ell', EI: 'EI', supports, loads: [loadOf(base, shape)] };
  const problem = readProblem(JSON.stringify({ assume: ['c < ell', 's < ell'], beam }));
  return macaulay(new Context(problem.beam!, problem));
}

export interface Entry {
  readonly formula: Scalar;
  readonly expr: Expr;
}

/**
 * The slope or deflection at s, before or past c, for a downward force or an anticlockwise couple.
 * `special` puts c or s at a place such as the tip or the middle, to give the formula that tables print.
 */
export function lookUp(
  { base, shape }: { base: Base; shape: Shape },
  field: Elastic,
  where: { isPast: boolean; special: ReadonlyMap<string, Scalar>; sign: number },
): Entry {
  const key = `${base} ${shape}`;
  const working = derived.get(key) ?? derive(base, shape);
  derived.set(key, working);
  const { pieces, divisor } = working.curve(field).curve;
  const { terms } = pieces[where.isPast ? pieces.length - 1 : 0];
  const formula = substitute(valueAt(terms, Scalar.symbol('s')).over(divisor), where.special).times(
    where.sign,
  );
  return { formula, expr: working.context.write.value(formula) };
}
