import * as ex from '../algebra/expr';
import type { Equation } from '../algebra/expr';
import { substitute } from '../algebra/functions';
import { commonFactor, Linear } from '../algebra/linear';
import { termCount } from '../algebra/polynomial';
import { nameToText } from '../algebra/print-text';
import { Scalar } from '../algebra/scalar';
import { collect, type Series, type Term } from '../algebra/series';
import type { Dimension } from '../notation/dimension';
import { counted, listOf, prose } from './prose';
import type { Derivation, Draft, Substep } from './step';
import { chain, type Writer } from './writer';

/** An equation, `form` = 0, that still has several unknowns. */
interface Pending {
  readonly form: Linear;
  readonly tag: number;
  readonly step?: string;
}

/** Past this many, the equations that a move changes are not all written out again. */
const MOST_REWRITTEN = 5;

/** The unknowns of a derivation. Equations arrive one at a time, and are solved in visible moves. */
export class Simultaneous {
  readonly solved = new Map<string, Scalar>();
  private readonly names = new Set<string>();
  private readonly dimensions = new Map<string, Dimension | undefined>();
  private readonly sources = new Map<string, string>();
  private pending: Pending[] = [];

  constructor(
    private readonly steps: Derivation,
    private readonly write: Writer,
  ) {}

  declare(name: string, dimension?: Dimension): Scalar {
    this.names.add(name);
    this.dimensions.set(name, dimension);
    return Scalar.symbol(name);
  }

  get open(): string[] {
    return [...this.names].filter((name) => !this.solved.has(name));
  }

  linear(...parts: Scalar[]): Linear {
    return Linear.sum(parts.map((part) => Linear.of(part, this.names)));
  }

  /** With every unknown that has been found put in. */
  reduced(form: Linear): Linear {
    const found = form.unknowns.filter((name) => this.solved.has(name));
    return found.reduce(
      (f, name) => f.substituting(name, this.linear(this.solved.get(name)!)),
      form,
    );
  }

  value(value: Scalar): Scalar {
    return substitute(value, this.solved);
  }

  /** With everything that has been found put in. */
  settled(terms: Series): Term[] {
    return collect(terms.map((t) => ({ ...t, coefficient: this.value(t.coefficient) })));
  }

  /** With only the short values put in. A long one is easier to carry by name. */
  shortened(value: Scalar): Scalar {
    const short = [...value.symbols].flatMap((name) => {
      const found = this.solved.get(name);
      return found?.isMonomial ? [[name, found] as const] : [];
    });
    return substitute(value, new Map(short));
  }

  /** The steps that found the unknowns in these values. */
  sourcesOf(values: readonly Scalar[]): (string | undefined)[] {
    return values.flatMap((value) => [...value.symbols].map((name) => this.sources.get(name)));
  }

  /** Adds a step that states `form` = 0. With one unknown left it is solved, in that step if that is easy. */
  impose(form: Linear, draft: Draft, solvesInPlace = false): string {
    const reduced = this.reduced(form);
    const [name, another] = reduced.unknowns;
    const known = form.unknowns.filter((unknown) => this.solved.has(unknown));
    const { equations = [], dependsOn = [] } = draft;
    const stated: Draft = {
      ...draft,
      dependsOn: [...dependsOn, ...known.map((unknown) => this.sources.get(unknown))],
      ask: { kind: 'equation', zero: form },
    };
    if (!name) throw new Error(`The equation of ${draft.id} holds no unknown.`);
    if (another) {
      const tag = this.steps.tag();
      const step = this.steps.add({
        ...stated,
        equations: [...equations, this.tidy(reduced, tag)],
      });
      this.pending.push({ form: reduced, tag, step });
      return step;
    }

    const value = reduced.solvedFor(name).constant;
    const isEasy = solvesInPlace || value.isZero || (!known.length && value.isMonomial);
    const rearranged = form.solvedFor(name);
    const working = known.length ? [this.write.linear(rearranged, this.solved)] : [];
    const solving: Draft = isEasy
      ? stated
      : {
          id: `solve-${name}`,
          kind: 'solve',
          title: `Solve for ${nameToText(name)}`,
          why: known.length
            ? prose`Rearrange the last equation, and put in ${listOf(known.map(ex.symbol))}.`
            : prose`The last equation has only this unknown.`,
          dependsOn: [this.steps.add(stated)],
          marks: draft.marks,
          ask: { kind: 'value', name: ex.symbol(name), value },
        };
    if (!isEasy && known.length) working.unshift(this.write.linear(rearranged));
    const result = this.result(name, value, value.isZero ? [] : working);
    return this.eliminate(name, this.linear(value), {
      ...solving,
      equations: [...(solving.equations ?? []), result],
    });
  }

  /** Eliminates one unknown at a time, the easiest first, and then works back. */
  solveAll(): void {
    const deferred: { name: string; form: Linear; tag: number; step: string }[] = [];
    while (this.pending.length) {
      const { source, name } = this.easiestMove();
      this.pending = this.pending.filter((equation) => equation !== source);
      const form = source.form.solvedFor(name);
      const isFound = !form.unknowns.length;
      const tag = isFound ? 0 : this.steps.tag();
      const symbol = ex.symbol(name);
      const step = this.eliminate(name, form, {
        id: `${isFound ? 'solve' : 'eliminate'}-${name}`,
        kind: 'solve',
        title: `${isFound ? 'Solve for' : 'Eliminate'} ${nameToText(name)}`,
        why: isFound
          ? prose`Equation (${source.tag}) has only ${symbol} left in it.`
          : prose`Rearrange (${source.tag}) for ${symbol}.`,
        equations: [
          isFound
            ? this.result(name, form.constant)
            : { ...chain(symbol, this.write.linear(form)), tag },
        ],
        dependsOn: [source.step],
        ask: isFound ? { kind: 'value', name: symbol, value: form.constant } : undefined,
      });
      if (!isFound) deferred.unshift({ name, form, tag, step });
    }
    if (!deferred.length) return;

    const dependsOn = [this.steps.last, ...deferred.map(({ step }) => step)];
    const substeps = deferred.map(({ name, form, tag }): Substep => {
      const { constant: value, unknowns } = this.reduced(form);
      if (unknowns.length) throw new Error(`Nothing fixes ${unknowns.join()}.`);
      this.solved.set(name, value);
      const working = value.isZero ? [] : [this.write.linear(form, this.solved)];
      return { why: prose`From (${tag}):`, equations: [this.result(name, value, working)] };
    });
    const why = prose`Put what is now known into the rearranged equations, the last one first.`;
    const id = 'back-substitute';
    const step = this.steps.add({
      id,
      kind: 'solve',
      title: 'Work back',
      why,
      substeps,
      dependsOn,
    });
    for (const { name } of deferred) this.sources.set(name, step);
  }

  /** The equations that are not solved yet. */
  get waiting(): readonly Pending[] {
    return this.pending;
  }

  private result(name: string, value: Scalar, working: readonly ex.Expr[] = []): Equation {
    return this.write.result([ex.symbol(name), ...working], value, this.dimensions.get(name));
  }

  /** Adds the step, with `name` replaced in every waiting equation. */
  private eliminate(name: string, value: Linear, draft: Draft): string {
    const changed = this.pending.filter(({ form }) => form.coefficients.has(name));
    const rewritten = changed.map(({ form }) => ({
      form: form.substituting(name, value),
      tag: this.steps.tag(),
    }));
    const cited = listOf(changed.slice(0, MOST_REWRITTEN).map(({ tag }) => `(${tag})`));
    const unseen = changed.length - MOST_REWRITTEN;
    const more = unseen > 0 ? `, and likewise into ${counted(unseen, 'other equation')}` : '';
    const step = this.steps.add({
      ...draft,
      why: changed.length ? prose`${draft.why} Put the result into ${cited}${more}.` : draft.why,
      equations: [
        ...(draft.equations ?? []),
        ...rewritten.slice(0, MOST_REWRITTEN).map(({ form, tag }) => this.tidy(form, tag)),
      ],
      dependsOn: [...(draft.dependsOn ?? []), ...changed.map((equation) => equation.step)],
    });
    this.pending = this.pending.map((equation) =>
      changed.includes(equation) ? { ...rewritten[changed.indexOf(equation)], step } : equation,
    );
    if (!value.unknowns.length) this.solved.set(name, value.constant);
    this.sources.set(name, step);
    return step;
  }

  /** The shortest equation, and in it the unknown that the fewest others share. */
  private easiestMove(): { source: Pending; name: string } {
    const size = ({ form }: Pending): number => form.coefficients.size;
    const source = this.pending.reduce((best, next) => (size(next) < size(best) ? next : best));
    const cost = (name: string): number => {
      const { top, bottom } = source.form.coefficients.get(name)!;
      const uses = this.pending.filter(({ form }) => form.coefficients.has(name)).length;
      return (termCount(top) + termCount(bottom)) * 1000 + uses;
    };
    if (!size(source)) throw new Error(`Equation ${source.tag} repeats or contradicts the others.`);
    const name = source.form.unknowns.reduce((best, next) =>
      cost(next) <= cost(best) ? next : best,
    );
    return { source, name };
  }

  /** Unknowns on the left, cleared of fractions and common factors. */
  private tidy(form: Linear, tag: number): Equation {
    const coefficients = [...form.coefficients.values()];
    const cleared = form.times(commonFactor(coefficients).inverse());
    const [first] = cleared.coefficients.values();
    const turned =
      first && this.write.value(first).kind === 'negation' ? cleared.times(-1) : cleared;
    const left = turned.plus(this.linear(turned.constant.negated()));
    return { ...chain(this.write.linear(left), this.write.value(turned.constant.negated())), tag };
  }
}
