import { spend } from '../../../algebra/budget';
import { type Expr, type Integral, someNode } from '../../../algebra/expr';
import { GAUSS } from '../../../algebra/gauss';

/** The leaves of a formula, whose values depend on the problem. */
export interface Leaves {
  readonly valueOf: (leaf: Expr & { kind: 'number' | 'symbol' | 'label' | 'unit' }) => number;
  /** The same, inside an integral. */
  readonly binding: (variable: string, value: number) => Leaves;
  /** In radians: the unit of an angle that has none. */
  readonly bareAngle: () => number;
}

/** Exactly zero where the terms cancel, since no tolerance would let what is left pass for that. */
export function sumOf<T>(items: readonly T[], term: (item: T, index: number) => number): number {
  spend(items.length * 2);
  let total = 0;
  let size = 0;
  for (let k = 0; k < items.length; k++) {
    const value = term(items[k], k);
    total += value;
    size += Math.abs(value);
  }
  return Math.abs(total) < 1e-11 * size ? 0 : total;
}

/** Exact for a polynomial of degree 9 or less. */
export function integrate(f: (x: number) => number, from: number, to: number, panels = 1): number {
  const width = (to - from) / panels;
  const panel = (k: number): number =>
    sumOf(GAUSS, ([t, weight]) => weight * f(from + width * (k + (1 + t) / 2)));
  return (sumOf([...Array(panels).keys()], panel) * width) / 2;
}

function integralOf(
  { body, variable, limits }: Integral,
  leaves: Leaves,
  of: typeof calculate,
): number {
  const [from, to] = limits!.map((limit) => calculate(limit, leaves));
  const at = (x: number): number => of(body, leaves.binding(variable, x));
  const isCurved = (node: Expr): boolean =>
    node.kind === 'label' ||
    (node.kind === 'call' && someNode(node, ({ kind }) => kind === 'symbol'));
  if (!someNode(body, isCurved)) return integrate(at, from, to);
  // Crowding the points toward the ends tames a root that vanishes there, as in an elliptic integral.
  const half = (to - from) / 2;
  return integrate((u) => at(from + half * (1 - Math.cos(u))) * half * Math.sin(u), 0, Math.PI, 6);
}

/** A formula in floating point. It is only ever walked, never run. */
export function calculate(expr: Expr, leaves: Leaves): number {
  spend(2);
  const of = (child: Expr): number => calculate(child, leaves);
  switch (expr.kind) {
    case 'pi':
      return Math.PI;
    case 'sum':
      return sumOf(expr.terms, of);
    case 'negation':
      return -of(expr.operand);
    case 'product':
      return expr.factors.reduce((total, factor) => total * of(factor), 1);
    case 'quotient':
      return of(expr.top) / of(expr.bottom);
    case 'power':
      return of(expr.base) ** of(expr.exponent);
    case 'bracket': {
      const argument = of(expr.argument);
      return argument < 0 || expr.power < 0 ? 0 : argument ** expr.power;
    }
    case 'call': {
      const argument = of(expr.argument);
      const isBare =
        (expr.name === 'sin' || expr.name === 'cos') &&
        !someNode(expr.argument, ({ kind }) => kind === 'unit' || kind === 'pi');
      // No one writes an angle of more than a turn in radians, or of less than that in degrees.
      const unit = isBare && Math.abs(argument) > 2 * Math.PI ? leaves.bareAngle() : 1;
      return Math[expr.name](argument * unit);
    }
    case 'integral':
      return integralOf(expr, leaves, calculate);
    default:
      return leaves.valueOf(expr);
  }
}

/** What a formula would come to if nothing in it cancelled. Beside this, a rounded total may count as zero. */
export function bulkOf(expr: Expr, leaves: Leaves): number {
  const of = (child: Expr): number => bulkOf(child, leaves);
  switch (expr.kind) {
    case 'sum':
      return Math.max(...expr.terms.map(of));
    case 'negation':
      return of(expr.operand);
    case 'product':
      return expr.factors.reduce((total, factor) => total * of(factor), 1);
    case 'quotient':
      return of(expr.top) / Math.abs(calculate(expr.bottom, leaves));
    case 'integral':
      return Math.abs(integralOf(expr, leaves, bulkOf));
    default:
      return Math.abs(calculate(expr, leaves));
  }
}
