import type { Expr } from './expr';

export interface Estimate {
  readonly value: number;
  /** What the value would be if nothing cancelled, which bounds the rounding error. */
  readonly size: number;
}

const UNKNOWN: Estimate = { value: NaN, size: NaN };
/** Nearer its origin than this, doubles cannot tell whether a step is open. */
const EDGE = 1e-9;

const exactly = (value: number): Estimate => ({ value, size: Math.abs(value) });

function raised({ value, size }: Estimate, power: number): Estimate {
  return { value: value ** power, size: size ** power };
}

/** A display tree's value, with no algebra. NaN for roots, functions and units, which are left to `toScalar`. */
export function inDoubles(expr: Expr, valueOf: (name: string) => number): Estimate {
  switch (expr.kind) {
    case 'number':
      return exactly(Number(expr.digits));
    case 'symbol':
      return exactly(valueOf(expr.name));
    case 'negation': {
      const { value, size } = inDoubles(expr.operand, valueOf);
      return { value: -value, size };
    }
    case 'sum':
      return expr.terms.reduce((total, term) => {
        const { value, size } = inDoubles(term, valueOf);
        return { value: total.value + value, size: total.size + size };
      }, exactly(0));
    case 'product':
      return expr.factors.reduce((total, factor) => {
        const { value, size } = inDoubles(factor, valueOf);
        return { value: total.value * value, size: total.size * size };
      }, exactly(1));
    case 'quotient': {
      const top = inDoubles(expr.top, valueOf);
      const { value, size } = inDoubles(expr.bottom, valueOf);
      return { value: top.value / value, size: (top.size * size) / value ** 2 };
    }
    case 'power': {
      const power = expr.exponent.kind === 'number' ? Number(expr.exponent.digits) : NaN;
      return Number.isInteger(power) ? raised(inDoubles(expr.base, valueOf), power) : UNKNOWN;
    }
    case 'bracket': {
      if (expr.power < 0) return exactly(0);
      const argument = inDoubles(expr.argument, valueOf);
      const margin = EDGE * argument.size;
      if (argument.value < -margin) return exactly(0);
      if (argument.value > margin) return raised(argument, expr.power);
      return expr.power
        ? raised({ ...argument, value: Math.max(argument.value, 0) }, expr.power)
        : UNKNOWN;
    }
    default:
      return UNKNOWN;
  }
}
