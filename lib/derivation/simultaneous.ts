import * as ex from '../algebra/expr';
import type { Equation } from '../algebra/expr';
import { substitute } from '../algebra/functions';
import { commonFactor, Linear } from '../algebra/linear';
import { flatMapped } from '../algebra/lists';
import { termCount } from '../algebra/polynomial';
import { nameToText } from '../algebra/print-text';
import { Scalar } from '../algebra/scalar';
import { collect, type Series, type Term } from '../algebra/series';
import type { Dimension } from '../notation/dimension';
import type { ValueAsk } from './ask';
import { counted, listOf, prose, type Prose } from './prose';
import { Route, type Stated } from './route';
import type { Derivation, Draft, Substep } from './step';
import { chain, type Writer } from './writer';

/** An equation, `form` = 0, that still has several unknowns. */
interface Pending {
  readonly form: Linear;
  readonly tag: number;
  readonly step?: string;
}

/** `name` = `form`, to be worked out once the unknowns in it are found. */
interface Deferred extends Pending {
  readonly name: string;
}

/** Past this many, the equations that a move changes are not all written out again. */
const MOST_REWRITTEN = 5;

/** The unknowns of a derivation. Equations arrive one at a time, and are solved in visible moves. */
export class Simultaneous {
  readonly solved = new Map<string, Scalar>();
  private readonly names = new Set<string>();
  private readonly dimensions = new Map<string, Dimension | undefined>();
  private readonly meanings = new Map<string, string>();
  private readonly sources = new Map<string, string>();
  private readonly route: Route;
  private pending: Pending[] = [];

  constructor(
    private readonly steps: Derivation,
    private readonly write: Writer,
    /** After a slip, an equation may have no unknown left to fix. A student would pass over it. */
    private readonly skipsSpent = false,
  ) {
    this.route = new Route(steps, write, (value) => this.linear(value));
  }

  /** `meaning` is for a name that no figure explains. */
  declare(name: string, dimension?: Dimension, meaning?: string): Scalar {
    if (meaning) this.meanings.set(name, meaning);
    this.names.add(name);
    this.dimensions.set(name, dimension);
    return Scalar.symbol(name);
  }

  /** Each unknown, with its dimension. */
  get declared(): ReadonlyMap<string, Dimension | undefined> {
    return this.dimensions;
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
    const short = flatMapped([...value.symbols], (name) => {
      const found = this.solved.get(name);
      return found?.isMonomial ? [[name, found] as const] : [];
    });
    return short.length ? substitute(value, new Map(short)) : value;
  }

  /** The steps that found the unknowns in these values. */
  sourcesOf(values: readonly Scalar[]): (string | undefined)[] {
    return flatMapped(values, (value) => [...value.symbols].map((name) => this.sources.get(name)));
  }

  /** Adds a step that states `form` = 0. With one unknown left it is solved, in that step if that is easy. */
  impose(offered: Stated, solvesInPlace = false): string {
    const { form, draft } = this.route.next(offered);
    const reduced = this.reduced(form);
    const [name, another] = reduced.unknowns;
    const known = form.unknowns.filter((unknown) => this.solved.has(unknown));
    const { equations = [], dependsOn = [] } = draft;
    const stated: Draft = {
      ...draft,
      dependsOn: [...dependsOn, ...known.map((unknown) => this.sources.get(unknown))],
    };
    if (!name && this.skipsSpent) return this.steps.last ?? '';
    if (!name) throw new Error(`The equation of ${draft.id} holds no unknown.`);
    if (another) {
      const waiting = { form: this.cleared(reduced), tag: this.steps.tag() };
      const step = this.steps.add({ ...stated, equations: [...equations, this.tagged(waiting)] });
      this.pending.push({ ...waiting, step });
      return step;
    }

    const ask = this.ask(name, reduced.solvedFor(name).constant);
    const { value } = ask;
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
        };
    if (!isEasy && known.length) working.unshift(this.write.linear(rearranged));
    const result = this.result(name, value, value.isZero ? [] : working);
    const step = this.steps.add({
      ...solving,
      equations: [...(solving.equations ?? []), result],
      asks: [...(solving.asks ?? []), ask],
    });
    this.solved.set(name, value);
    this.sources.set(name, step);
    return step;
  }

  /** Eliminates one unknown at a time, the easiest first, and then works back. */
  solveAll(): void {
    const deferred: Deferred[] = [];
    for (;;) {
      for (let spare = this.takeSpare(); spare; spare = this.takeSpare()) deferred.unshift(spare);
      if (!this.pending.length) break;
      this.putInKnown();
      const { source, name } = this.easiestMove();
      this.pending = this.pending.filter((equation) => equation !== source);
      const form = source.form.solvedFor(name);
      const symbol = ex.symbol(name);
      const shared = { kind: 'solve', dependsOn: [source.step] } as const;
      if (!form.unknowns.length) {
        const ask = this.ask(name, form.constant);
        this.eliminate(name, this.linear(ask.value), {
          ...shared,
          id: `solve-${name}`,
          title: `Solve for ${nameToText(name)}`,
          why: prose`Equation (${source.tag}) has only ${symbol} left in it.`,
          equations: [this.result(name, ask.value)],
          asks: [ask],
        });
        continue;
      }
      const tag = this.steps.tag();
      const step = this.eliminate(name, form, {
        ...shared,
        id: `eliminate-${name}`,
        title: `Eliminate ${nameToText(name)}`,
        why: prose`Rearrange (${source.tag}) for ${symbol}.`,
        equations: [{ ...chain(symbol, this.write.linear(form)), tag }],
      });
      deferred.unshift({ name, form, tag, step });
    }
    if (deferred.length) this.workBack(deferred);
  }

  /** The equations that are not solved yet. */
  get waiting(): readonly Pending[] {
    return this.pending.map((equation) => ({ ...equation, form: this.reduced(equation.form) }));
  }

  private ask(name: string, value: Scalar): ValueAsk {
    const meaning = this.meanings.get(name);
    return this.steps.askValue(name, {
      prompt: meaning ? prose`Find ${ex.symbol(name)}, ${meaning}.` : undefined,
      name: ex.symbol(name),
      value,
      dimension: this.dimensions.get(name),
    });
  }

  private result(name: string, value: Scalar, working: readonly ex.Expr[] = []): Equation {
    return this.write.result([ex.symbol(name), ...working], value, this.dimensions.get(name));
  }

  /** Adds the step, with `name` replaced in every waiting equation. */
  private eliminate(name: string, value: Linear, draft: Draft): string {
    const step = this.rewrite((form) => form.substituting(name, value), draft, 'the result');
    if (!value.unknowns.length) this.solved.set(name, value.constant);
    this.sources.set(name, step);
    return step;
  }

  /** Brings the waiting equations up to date with what was found after they were written. */
  private putInKnown(): void {
    const known = [...this.countUses().keys()].filter((name) => this.solved.has(name));
    if (!known.length) return;
    const dependsOn = known.map((name) => this.sources.get(name));
    const draft = {
      id: 'put-in-known',
      kind: 'solve',
      title: 'Use what is known',
      why: [],
      dependsOn,
    } as const;
    this.rewrite((form) => this.reduced(form), draft, listOf(known.map(ex.symbol)));
  }

  private rewrite(change: (form: Linear) => Linear, draft: Draft, what: string | Prose): string {
    const changes = this.pending.flatMap((old) => {
      const form = change(old.form);
      return form === old.form ? [] : [{ old, form: this.cleared(form), tag: this.steps.tag() }];
    });
    const shown = changes.slice(0, MOST_REWRITTEN);
    const unseen = changes.length - shown.length;
    const more = unseen ? `, and likewise into ${counted(unseen, 'other equation')}` : '';
    const cited = listOf(shown.map(({ old }) => `(${old.tag})`));
    const step = this.steps.add({
      ...draft,
      why: shown.length ? prose`${draft.why} Put ${what} into ${cited}${more}.` : draft.why,
      equations: [...(draft.equations ?? []), ...shown.map((equation) => this.tagged(equation))],
      dependsOn: [...(draft.dependsOn ?? []), ...changes.map(({ old }) => old.step)],
    });
    this.pending = this.pending.map((equation) => {
      const { form, tag } = changes.find(({ old }) => old === equation) ?? equation;
      return form === equation.form ? equation : { form, tag, step };
    });
    return step;
  }

  /** An equation with an unknown that no other has can wait until the rest are solved. */
  private takeSpare(): Deferred | undefined {
    const uses = this.countUses();
    for (const source of this.pending) {
      const name = source.form.unknowns.find(
        (unknown) => uses.get(unknown) === 1 && !this.solved.has(unknown),
      );
      if (!name || source.form.unknowns.length === 1) continue;
      this.pending = this.pending.filter((equation) => equation !== source);
      return { ...source, name, form: source.form.solvedFor(name) };
    }
    return undefined;
  }

  private countUses(): Map<string, number> {
    const uses = new Map<string, number>();
    for (const name of this.pending.flatMap(({ form }) => form.unknowns))
      uses.set(name, (uses.get(name) ?? 0) + 1);
    return uses;
  }

  private workBack(deferred: readonly Deferred[]): void {
    const dependsOn = [this.steps.last, ...deferred.map(({ step }) => step)];
    const asks: ValueAsk[] = [];
    const substeps = deferred.map(({ name, form, tag }): Substep => {
      const { constant, unknowns } = this.reduced(form);
      if (unknowns.length) throw new Error(`Nothing fixes ${unknowns.join()}.`);
      const ask = this.ask(name, constant);
      const { value } = ask;
      asks.push(ask);
      this.solved.set(name, value);
      const working = value.isZero ? [] : [this.write.linear(form, this.solved)];
      return { why: prose`From (${tag}):`, equations: [this.result(name, value, working)] };
    });
    const step = this.steps.add({
      id: 'back-substitute',
      kind: 'solve',
      title: 'Work back',
      why: prose`Put what is now known into the earlier equations.`,
      substeps,
      dependsOn,
      asks,
    });
    for (const { name } of deferred) this.sources.set(name, step);
  }

  /** The shortest equation, and in it the simplest unknown that the fewest others share. */
  private easiestMove(): { source: Pending; name: string } {
    const size = ({ form }: Pending): number => form.coefficients.size;
    const source = this.pending.reduce((best, next) => (size(next) < size(best) ? next : best));
    if (!size(source)) throw new Error(`Equation ${source.tag} repeats or contradicts the others.`);
    const uses = this.countUses();
    const cost = (name: string): number => {
      const { top, bottom } = source.form.coefficients.get(name)!;
      return (termCount(top) + termCount(bottom)) * 1000 + uses.get(name)!;
    };
    const name = source.form.unknowns.reduce((best, next) =>
      cost(next) <= cost(best) ? next : best,
    );
    return { source, name };
  }

  /** Cleared of fractions and common factors. With one unknown, that is left for the step that solves it. */
  private cleared(form: Linear): Linear {
    const coefficients = [...form.coefficients.values()];
    if (!coefficients.length) return form;
    const common = coefficients.length > 1 ? commonFactor(coefficients) : Scalar.ONE;
    const isNegative = this.write.value(coefficients[0].over(common)).kind === 'negation';
    return form.times(common.inverse().times(isNegative ? -1 : 1));
  }

  /** Unknowns on the left. */
  private tagged({ form, tag }: Pending): Equation {
    const right = form.constant.negated();
    return {
      ...chain(this.write.linear(form.plus(this.linear(right))), this.write.value(right)),
      tag,
    };
  }
}
