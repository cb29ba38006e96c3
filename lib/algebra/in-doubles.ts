import { childrenOf, type Expr } from './expr';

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

function combined(expr: Expr, estimateOf: (child: Expr) => Estimate): Estimate {
  switch (expr.kind) {
    case 'number':
      return exactly(Number(expr.digits));
    case 'negation': {
      const { value, size } = estimateOf(expr.operand);
      return { value: -value, size };
    }
    case 'sum':
    case 'product': {
      const isSum = expr.kind === 'sum';
      let value = isSum ? 0 : 1;
      let size = value;
      for (const child of childrenOf(expr)) {
        const part = estimateOf(child);
        value = isSum ? value + part.value : value * part.value;
        size = isSum ? size + part.size : size * part.size;
      }
      return { value, size };
    }
    case 'quotient': {
      const top = estimateOf(expr.top);
      const { value, size } = estimateOf(expr.bottom);
      return { value: top.value / value, size: (top.size * size) / value ** 2 };
    }
    case 'power': {
      const power = expr.exponent.kind === 'number' ? Number(expr.exponent.digits) : NaN;
      return Number.isInteger(power) ? raised(estimateOf(expr.base), power) : UNKNOWN;
    }
    case 'bracket': {
      if (expr.power < 0) return exactly(0);
      const argument = estimateOf(expr.argument);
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

/** A display tree as a function of x, with no algebra. NaN for roots, functions and units, which are left to `toScalar`. */
export function inDoubles(expr: Expr, valueOf: (name: string) => number): (x: number) => Estimate {
  const constants = new Map<Expr, Estimate>();
  let [place, uses] = [UNKNOWN, 0];
  const estimateOf = (node: Expr): Estimate => {
    if (node.kind === 'symbol' && node.name === 'x') {
      uses++;
      return place;
    }
    const known = constants.get(node);
    if (known) return known;
    const before = uses;
    const found = node.kind === 'symbol' ? exactly(valueOf(node.name)) : combined(node, estimateOf);
    if (uses === before) constants.set(node, found);
    return found;
  };
  return (x) => {
    place = exactly(x);
    return estimateOf(expr);
  };
}
