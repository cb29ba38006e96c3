import { spend } from '../../../algebra/budget';
import { type Expr, type Integral, someNode } from '../../../algebra/expr';

/** The leaves of a formula, whose values depend on the problem. */
export interface Leaves {
  readonly valueOf: (leaf: Expr & { kind: 'number' | 'symbol' | 'label' | 'unit' }) => number;
  /** The same, inside an integral. */
  readonly binding: (variable: string, value: number) => Leaves;
  /** In radians: the unit of an angle that has none. */
  readonly bareAngle: () => number;
}

const GAUSS = [
  [-0.906179845938664, 0.236926885056189],
  [-0.538469310105683, 0.478628670499366],
  [0, 0.568888888888889],
  [0.538469310105683, 0.478628670499366],
  [0.906179845938664, 0.236926885056189],
];

/** Exact for a polynomial of degree 9 or less. */
export function integrate(f: (x: number) => number, from: number, to: number, panels = 1): number {
  const width = (to - from) / panels;
  let total = 0;
  for (let k = 0; k < panels; k++)
    for (const [t, weight] of GAUSS) total += weight * f(from + width * (k + (1 + t) / 2));
  return (total * width) / 2;
}

function integralOf({ body, variable, limits }: Integral, leaves: Leaves): number {
  const [from, to] = limits!.map((limit) => calculate(limit, leaves));
  const at = (x: number): number => calculate(body, leaves.binding(variable, x));
  if (!someNode(body, ({ kind }) => kind === 'call' || kind === 'label'))
    return integrate(at, from, to);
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
      return expr.terms.reduce((total, term) => total + of(term), 0);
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
      return integralOf(expr, leaves);
    default:
      return leaves.valueOf(expr);
  }
}
