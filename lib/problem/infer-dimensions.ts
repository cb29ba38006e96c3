import { spend } from '../algebra/budget';
import { type Expr, symbolsOf } from '../algebra/expr';
import { toText } from '../algebra/print-text';
import { at, FlexureError, type Path } from '../errors';
import * as dim from '../notation/dimension';
import type { Dimension } from '../notation/dimension';
import { dimensionOfUnit, UnitSystem } from '../notation/units';

/** All of `exprs` have one dimension, which is `dimension` if that is known. */
export interface Constraint {
  readonly path: Path;
  readonly exprs: readonly Expr[];
  readonly dimension?: Dimension;
}

/** Where a product such as E·I or k·P leaves the split open, any choice serves. These are the usual ones. */
function guess(name: string): Dimension {
  return name.startsWith('E') ? dim.STRESS : /^[abdhrtD]/.test(name) ? dim.LENGTH : dim.PURE;
}

class Inference {
  readonly known = new Map<string, Dimension>([['x', dim.LENGTH]]);
  private readonly sources = new Map<string, Path>();
  private path: Path = [];

  constructor(private readonly lineOf: (path: Path) => number | undefined) {}

  settle(constraints: readonly Constraint[]): void {
    for (let before = -1; before < this.known.size;) {
      before = this.known.size;
      for (const { path, exprs, dimension } of constraints) {
        this.path = path;
        at(path, () => this.alike(exprs, dimension));
      }
    }
  }

  private alike(exprs: readonly Expr[], wanted?: Dimension): Dimension | undefined {
    const shared = wanted ?? exprs.map((expr) => this.visit(expr)).find(Boolean);
    if (shared) exprs.forEach((expr) => this.visit(expr, shared));
    return shared;
  }

  private visit(expr: Expr, wanted?: Dimension): Dimension | undefined {
    spend(1);
    if (dim.isZero(expr)) return wanted;
    const found = this.find(expr, wanted);
    if (found && wanted && !dim.sameDimension(found, wanted)) throw this.clash(expr, found, wanted);
    return found;
  }

  private find(expr: Expr, wanted?: Dimension): Dimension | undefined {
    switch (expr.kind) {
      case 'symbol':
        if (wanted && !this.known.has(expr.name)) {
          this.known.set(expr.name, wanted);
          this.sources.set(expr.name, this.path);
        }
        return this.known.get(expr.name);
      case 'unit':
        return dimensionOfUnit(expr.parts);
      case 'negation':
        return this.visit(expr.operand, wanted);
      case 'sum':
        return this.alike(expr.terms, wanted);
      case 'product':
        return this.multiplied(
          expr.factors,
          expr.factors.map(() => 1),
          wanted,
        );
      case 'quotient':
        return this.multiplied([expr.top, expr.bottom], [1, -1], wanted);
      case 'power':
        return this.multiplied([expr.base], [dim.exponentOf(expr.exponent) || 0], wanted);
      case 'bracket':
        return this.multiplied([expr.argument], [expr.power], wanted);
      case 'call': {
        const exponent = dim.POWER_OF_CALL[expr.name];
        if (exponent) return this.multiplied([expr.argument], [exponent], wanted);
        return this.visit(expr.argument, dim.PURE);
      }
      default:
        return dim.PURE;
    }
  }

  private multiplied(
    factors: readonly Expr[],
    exponents: readonly number[],
    wanted?: Dimension,
  ): Dimension | undefined {
    const found = factors.map((factor, k) => (exponents[k] ? this.visit(factor) : dim.PURE));
    const total = found.reduce<Dimension>(
      (sum, dimension, k) => dim.combine(sum, dimension ?? dim.PURE, exponents[k]),
      dim.PURE,
    );
    const open = found.indexOf(undefined);
    if (open < 0) return total;
    if (!wanted || found.lastIndexOf(undefined) !== open) return undefined;
    const rest = dim.combine(dim.PURE, dim.combine(wanted, total, -1), 1 / exponents[open]);
    return this.visit(factors[open], rest) && wanted;
  }

  private clash(expr: Expr, found: Dimension, wanted: Dimension): FlexureError {
    const [name] = [...symbolsOf(expr)].filter((symbol) => this.sources.has(symbol));
    const line = name && this.lineOf(this.sources.get(name) ?? []);
    const is = dim.sameDimension(found, dim.PURE)
      ? 'has no unit'
      : `is ${dim.describeDimension(found)}`;
    const parts = new UnitSystem('kN', 'm').unitFor(wanted);
    const fix = parts.length
      ? `Give it a unit such as ${toText({ kind: 'unit', parts })}`
      : 'Drop its unit';
    return new FlexureError(
      'invalid',
      `${toText(expr)} ${is}${line ? ` (see ${name} on line ${line})` : ''}, but ` +
        `${dim.describeDimension(wanted)} is needed here. ${fix}${name ? ', or use another symbol' : ''}.`,
    );
  }
}

/** Works out each symbol's dimension from where it is used, and refuses a force given as a length. */
export function inferDimensions(
  constraints: readonly Constraint[],
  symbols: readonly string[],
  lineOf: (path: Path) => number | undefined,
): Map<string, Dimension> | undefined {
  const inference = new Inference(lineOf);
  const { known } = inference;
  inference.settle(constraints);
  try {
    for (const name of [...symbols].sort((a, b) => guess(b).force - guess(a).force)) {
      if (known.has(name)) continue;
      known.set(name, guess(name));
      inference.settle(constraints);
    }
  } catch (error) {
    // The fault is in the guess, not in the file.
    if (error instanceof FlexureError && error.code === 'invalid') return undefined;
    throw error;
  }
  const isWhole = [...known.values()].every((d) => [d.force, d.length].every(Number.isInteger));
  return isWhole ? known : undefined;
}
