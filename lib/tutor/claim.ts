import { toScalar } from '../algebra/evaluate';
import { type Expr, someNode } from '../algebra/expr';
import { substitute } from '../algebra/functions';
import { approximate, type Point } from '../algebra/numeric';
import { Scalar } from '../algebra/scalar';
import { type Dimension, dimensionOf, LENGTH, PURE } from '../notation/dimension';
import { dimensionOfUnit, sizeOfUnit } from '../notation/units';
import { Vocabulary } from '../notation/vocabulary';
import type { Beam, Setting } from '../problem/model';

/** What the symbols in an answer mean, and the beam along which x runs, if there is one. */
export type Ground = Setting & { readonly beam?: Beam };

/** An answer's formula, and what it must be multiplied by for its direction or its label. */
export interface Claim {
  readonly expr: Expr;
  /** Before the working's unknowns were put in. */
  readonly typed?: Expr;
  readonly factor: Scalar;
  /** It is meant where none of these is negative. */
  readonly range?: readonly Expr[];
}

export const hasUnit = (expr: Expr): boolean => someNode(expr, (node) => node.kind === 'unit');

/** A student may write E·I for EI, EI for a rigidity that has other letters, and either for a number. So with Mp. */
export function aliasesOf({ symbols, beam }: Ground): Map<string, Scalar> {
  const lacks = (...names: string[]): boolean => names.every((name) => !symbols.includes(name));
  const aliases = new Map<string, Scalar>();
  if (beam?.plasticMoment && lacks('Mp', 'M_p', 'p')) aliases.set('M_p', beam.plasticMoment);
  if (!beam || !lacks('E', 'I')) return aliases;
  const rigidity = lacks('EI') ? beam.rigidity : Scalar.symbol('EI');
  // I cancels from E·I, whatever it stands for.
  return aliases.set('E', rigidity.over(Scalar.symbol('#I'))).set('I', Scalar.symbol('#I'));
}

export function vocabularyOf(problem: Ground): Vocabulary {
  return new Vocabulary([...problem.symbols, ...aliasesOf(problem).keys(), 'x']);
}

export function dimensionOfClaim({ dimensions }: Ground, expr: Expr): Dimension | undefined {
  const aliased: Record<string, Dimension> = {
    E: { force: 1, length: -2 },
    I: { force: 0, length: 4 },
    M_p: { force: 1, length: 1 },
  };
  return dimensionOf(expr, {
    ofSymbol: (name) => dimensions?.get(name) ?? aliased[name],
    ofUnit: dimensionOfUnit,
  });
}

/** A formula's value, and the signs (of its brackets, say) that it rested on. */
interface Evaluated {
  readonly isSI: boolean;
  readonly signs: readonly (readonly [Scalar, number | undefined])[];
  readonly value: Scalar;
}

/** Gives a claim its exact value in working units, round about a point. */
export class Evaluator {
  readonly aliases: ReadonlyMap<string, Scalar>;
  private readonly known = new Map<Expr, Evaluated[]>();

  constructor(
    private readonly problem: Ground,
    private readonly dimension: Dimension = PURE,
  ) {
    this.aliases = aliasesOf(problem);
  }

  /** With `isSI`, the formula is read with every symbol and its result in SI. */
  valueOf({ expr, factor }: Claim, point: Point, isSI: boolean): Scalar {
    const signAt = (value: Scalar): number | undefined =>
      [...value.symbols].every((name) => point.has(name))
        ? Math.sign(approximate(value, point))
        : undefined;
    const earlier = this.known.get(expr) ?? [];
    let found = earlier.find(
      (one) => one.isSI === isSI && one.signs.every(([value, sign]) => signAt(value) === sign),
    );
    if (!found) {
      const signs: [Scalar, number | undefined][] = [];
      const signOf = (value: Scalar): number | undefined =>
        signs[signs.push([value, signAt(value)]) - 1][1];
      const { units } = this.problem;
      const value = toScalar(expr, {
        values: this.meanings(isSI),
        unit: units?.measure ?? sizeOfUnit,
        signOf,
      });
      found = {
        isSI,
        signs,
        value: isSI && units ? value.over(units.sizeFor(this.dimension)) : value,
      };
      this.known.set(expr, [found, ...earlier]);
    }
    return found.value.times(factor);
  }

  private meanings(isSI: boolean): ReadonlyMap<string, Scalar> {
    const { units, symbols, dimensions } = this.problem;
    if (!isSI || !units) return this.aliases;
    const sizeOf = (name: string): Scalar =>
      units.sizeFor(name === 'x' ? LENGTH : (dimensions?.get(name) ?? PURE));
    const values = new Map(
      [...symbols, 'x'].map((name) => [name, Scalar.symbol(name).times(sizeOf(name))]),
    );
    for (const [name, alias] of this.aliases) values.set(name, substitute(alias, values));
    return values;
  }
}
