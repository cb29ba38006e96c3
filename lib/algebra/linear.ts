import { gcd } from './gcd';
import * as poly from './polynomial';
import type { Polynomial } from './polynomial';
import { Scalar } from './scalar';

/** A sum of multiples of unknowns, and a constant. Kept apart, the parts stay small. */
export class Linear {
  static readonly ZERO = new Linear(new Map(), Scalar.ZERO);

  private constructor(
    readonly coefficients: ReadonlyMap<string, Scalar>,
    readonly constant: Scalar,
  ) {}

  static of(value: Scalar, unknowns: ReadonlySet<string>): Linear {
    const coefficients = new Map<string, Scalar>();
    let constant = value;
    for (const name of value.symbols) {
      if (!unknowns.has(name)) continue;
      const [rest, coefficient] = constant.coefficientsOf(name);
      coefficients.set(name, coefficient);
      constant = rest;
    }
    return new Linear(coefficients, constant);
  }

  static sum(forms: readonly Linear[]): Linear {
    const coefficients = new Map<string, Scalar>();
    for (const form of forms) {
      for (const [name, coefficient] of form.coefficients) {
        const total = coefficients.get(name)?.plus(coefficient) ?? coefficient;
        if (total.isZero) coefficients.delete(name);
        else coefficients.set(name, total);
      }
    }
    return new Linear(coefficients, Scalar.sum(forms.map((form) => form.constant)));
  }

  get unknowns(): string[] {
    return [...this.coefficients.keys()];
  }

  plus(other: Linear): Linear {
    return Linear.sum([this, other]);
  }

  times(factor: Scalar | number): Linear {
    if (factor === 0 || (factor instanceof Scalar && factor.isZero)) return Linear.ZERO;
    const scaled = [...this.coefficients].map(([name, c]) => [name, c.times(factor)] as const);
    return new Linear(new Map(scaled), this.constant.times(factor));
  }

  without(name: string): Linear {
    return new Linear(new Map([...this.coefficients].filter(([n]) => n !== name)), this.constant);
  }

  /** What `name` must be for this to vanish. */
  solvedFor(name: string): Linear {
    return this.without(name).times(this.coefficients.get(name)!.inverse().negated());
  }

  substituting(name: string, value: Linear): Linear {
    const coefficient = this.coefficients.get(name);
    return coefficient ? this.without(name).plus(value.times(coefficient)) : this;
  }

  toScalar(): Scalar {
    const terms = [...this.coefficients].map(([name, c]) => c.times(Scalar.symbol(name)));
    return Scalar.sum([...terms, this.constant]);
  }
}

/** What can be taken out of all the values, so that they keep no fraction and share no factor. */
export function commonFactor(values: readonly Scalar[]): Scalar {
  let [top, bottom]: Polynomial[] = [0n, 1n];
  for (const value of values) {
    top = gcd(top, value.top);
    bottom = poly.multiply(bottom, poly.divideExactly(value.bottom, gcd(bottom, value.bottom)));
  }
  return top === 0n ? Scalar.ONE : Scalar.of(top, bottom);
}

/** Solves forms = 0 with no working, for the earliest of `preferred` that serve, in terms of the rest. */
export function solveLinear(
  forms: readonly Linear[],
  preferred: readonly string[],
): Map<string, Linear> {
  const found = new Map<string, Linear>();
  let rest = forms;
  for (const name of preferred) {
    const source = rest.find((form) => form.coefficients.has(name));
    if (!source) continue;
    const value = source.solvedFor(name);
    for (const [other, known] of found) found.set(other, known.substituting(name, value));
    found.set(name, value);
    rest = rest.filter((form) => form !== source).map((form) => form.substituting(name, value));
  }
  return found;
}

/** Linear equations, taken one at a time. One that repeats or contradicts those before it is left out. */
export class Elimination {
  /** Each unknown that has been eliminated, in terms of those that have not. */
  readonly found = new Map<string, Linear>();

  reduced(form: Linear): Linear {
    return form.unknowns.reduce((rest, name) => {
      const value = this.found.get(name);
      return value ? rest.substituting(name, value) : rest;
    }, form);
  }

  /** False if it was left out. */
  add(form: Linear): boolean {
    const reduced = this.reduced(form);
    const [name] = reduced.unknowns;
    if (!name) return false;
    const value = reduced.solvedFor(name);
    for (const [other, known] of this.found) this.found.set(other, known.substituting(name, value));
    this.found.set(name, value);
    return true;
  }
}
