import * as ex from '../../algebra/expr';
import type { Expr } from '../../algebra/expr';
import { bareName } from '../../algebra/names';
import { approximate, fromNumber } from '../../algebra/numeric';
import { remembered } from '../../algebra/once';
import { nameToText, toText } from '../../algebra/print-text';
import { Scalar } from '../../algebra/scalar';
import * as series from '../../algebra/series';
import type { Series, Term } from '../../algebra/series';
import type { FunctionAsk, OwnLine } from '../../derivation/ask';
import { FlexureError } from '../../errors';
import type { Stretch } from '../../problem/model';
import type { Diagnosis } from '../diagnose';
import { fitConstants } from '../lines/balance';
import { holds, isRounded, readingsOf, statedFunction, symbolsIn } from '../lines/claims';
import type { Habits, Measurer } from '../lines/measure';
import type { Statement } from '../lines/read-line';
import { Screen } from '../lines/screen';
import { openAt, patched } from '../lines/stretches';
import { blank, plainText } from '../response';
import { FUNCTION_RULES } from '../lines/function-rules';
import {
  isPortable,
  type Reading,
  type Scope,
  scopeOf,
  statementsOf,
  unscaled,
  wholeOf,
} from './reading';
import { type BeamTask, isOnBeam, type Task } from './tasks';
import { TermwiseMeasurer } from './termwise';

/** One way of reading what was typed. */
interface Candidate {
  readonly read: ex.Equation[];
  /** What each side of a chain says that the function is. The last is the one to go on from. */
  readonly forms: readonly Series[];
  readonly isRounded: boolean;
  readonly habits: Habits;
}

const refuse = (message: string): FlexureError => new FlexureError('invalid', message);
const cites = (expr: Expr): boolean => ex.someNode(expr, ({ kind }) => kind === 'label');
const lastOf = ({ forms }: Candidate): Series => forms[forms.length - 1];

const isSameTerm = (a: Term, b: Term): boolean =>
  a.power === b.power &&
  a.isBracket === b.isBracket &&
  a.direction === b.direction &&
  !a.wave &&
  !b.wave &&
  a.origin.equals(b.origin) &&
  a.coefficient.equals(b.coefficient);

/** Readings that group a line differently often come to the same terms. */
function areAlike(a: Candidate, b: Candidate): boolean {
  const isSame = (form: Series, k: number): boolean =>
    form.length === b.forms[k].length && form.every((t, n) => isSameTerm(t, b.forms[k][n]));
  return a.isRounded === b.isRounded && a.forms.length === b.forms.length && a.forms.every(isSame);
}

/** Reads a student's M(x), or an integral, in whatever form and with whatever constant they chose. */
class FunctionReader {
  private readonly scope: Scope;
  private readonly within: Stretch;
  private readonly truth: Series;
  private readonly settled = new Map<Series, Series>();

  constructor(
    private readonly task: BeamTask,
    private readonly ask: FunctionAsk,
  ) {
    this.scope = scopeOf(task);
    this.within = ask.within ?? wholeOf(task.context);
    this.truth = unscaled(task.context, ask);
  }

  read(text: string): Reading {
    // A name such as ∂M/∂Q cites nothing, so only what follows it is read.
    const typed = this.ask.level ? text : plainText(text).replace(/^[^=]*[∂dm][^=]*=/u, blank);
    const candidates: Candidate[] = [];
    const distinct: Candidate[] = [];
    for (const candidate of this.candidatesOf(statementsOf(this.task, typed))) {
      candidates.push(candidate);
      if (distinct.some((other) => areAlike(other, candidate))) continue;
      distinct.push(candidate);
      const fits = candidate.forms.map((form) => this.fit(form, this.truth, candidate));
      const last = fits[fits.length - 1];
      if (last && fits.every(Boolean))
        return { isRight: true, read: candidate.read, ...this.route(candidate, last) };
    }
    const [usual] = candidates;
    this.refuseReuse(lastOf(usual));
    return {
      isRight: false,
      read: usual.read,
      own: this.ownLine(lastOf(usual)),
      clue: () => this.clue(distinct),
      maySuit: (twin) => this.maySuit(candidates, twin),
      mayHold: this.screenFor(candidates, distinct),
    };
  }

  private refuseReuse(form: Series): void {
    if (!this.ask.constant || this.newConstants(form).length) return;
    const needed = symbolsIn(this.truth);
    const reused = this.task.earlier
      .flatMap(({ asks }) => asks)
      .flatMap((ask) => (ask.kind === 'function' ? (ask.constant ?? []) : []))
      .find((name) => symbolsIn(form).has(name) && !needed.has(name));
    if (reused)
      throw refuse(
        `${nameToText(reused)} belongs to another segment. Give this one’s constant a name of its own.`,
      );
  }

  private *candidatesOf(statements: readonly Statement[]): Generator<Candidate> {
    const { context } = this.task;
    const { names, world, habits } = this.scope;
    const options = statements.map((statement) =>
      readingsOf(statement).flatMap((exprs) => this.named(exprs)),
    );
    const count = Math.max(...options.map(({ length }) => length));
    for (const own of habits) {
      const measurer =
        own === habits[0] ? this.scope.measurer : new TermwiseMeasurer(context, names, world, own);
      const stretches = this.stretchesOf(statements, measurer);
      for (let k = 0; k < count; k++) {
        const chains = options.map((readings) => readings[k] ?? readings[0]);
        const forms = chains.map((exprs) => this.formsOf(exprs, measurer));
        const joined = (): Series =>
          forms.reduce<Series>(
            (old, own, part) =>
              patched(
                old,
                own[own.length - 1],
                stretches[part],
                context.beam.length,
                context.order.typical(),
              ),
            [],
          );
        yield {
          read: chains.map((exprs) => ex.equation(...exprs)),
          forms: forms.length > 1 ? [joined()] : forms[0],
          isRounded: chains.flat().some(isRounded),
          habits: own,
        };
      }
    }
  }

  /** With the name in front, if the student left it out. EI may then be on either side. */
  private named(exprs: readonly Expr[]): Expr[][] {
    const { name, level, isScaled } = this.ask;
    if (exprs.length > 1 && level) return [[...exprs]];
    const bare = isScaled ? ex.nodesOf(name).filter(({ kind }) => kind === 'label') : [];
    return [name, ...bare].map((subject) => [subject, ...exprs]);
  }

  private formsOf([subject, ...sides]: readonly Expr[], measurer: Measurer): Series[] {
    const { level, name } = this.ask;
    if (cites(sides[sides.length - 1]))
      throw refuse(
        `Write ${toText(name)} out in full, as a formula in ${this.ask.frame?.variable ?? this.task.context.write.frame.variable}.`,
      );
    const all = sides.map((side) => measurer.expanded(measurer.side(side)));
    if (!level) return all;
    const left = measurer.side(subject);
    const forms = all.map((terms) => statedFunction(left, terms));
    const [cited] = left.cited;
    const isElsewhere =
      cited?.segment !== undefined &&
      this.ask.within &&
      !this.task.context.segments[cited.segment].from.equals(this.within.from);
    if (cited?.level !== level || isElsewhere || forms.includes(undefined))
      throw refuse(`This step asks for ${toText(name)}.`);
    return forms as Series[];
  }

  private stretchesOf(statements: readonly Statement[], measurer: Measurer): Stretch[] {
    const { context } = this.task;
    const usual =
      statements.length === 1
        ? [this.within]
        : statements.length === context.segments.length
          ? context.segments
          : [];
    const stretches = statements.flatMap(({ range }, k) =>
      range ? measurer.stretchOf(range) : (usual[k] ?? []),
    );
    const [low, high] = [this.within.from, this.within.to].map((x) => context.drawn(x));
    const reach = stretches
      .map(({ from, to }) => [from, to].map((x) => context.drawn(x)))
      .sort(([a], [b]) => a - b)
      .reduce((end, [from, to]) => (from <= end * (1 + 1e-9) ? Math.max(end, to) : end), low);
    if (stretches.length === statements.length && reach >= high * (1 - 1e-9)) return stretches;
    throw refuse(
      `Cover all of the ${this.ask.within ? 'segment' : 'beam'}: with brackets such as <x-a>, or with a formula for each segment and semicolons between.`,
    );
  }

  private newConstants(form: Series): string[] {
    return [...symbolsIn(form)].filter((name) => this.scope.names.constants.has(name));
  }

  /** The values that the student's new constants must have for their form to be the target. */
  private fit(
    form: Series,
    target: Series,
    { isRounded }: Pick<Candidate, 'isRounded'>,
    within = this.within,
  ): { isExact: boolean; constants: Map<string, Scalar> } | undefined {
    const { context } = this.task;
    const { world } = this.scope;
    const free = new Set(this.newConstants(form));
    if (free.size && !this.ask.constant)
      throw refuse(
        `${[...free][0]} is not a symbol of this problem, and this step brings in no constant.`,
      );
    const link = {
      left: remembered(this.settled, target, () =>
        series.substituteIn(target, context.unknowns.solved),
      ),
      right: series.substituteIn(form, world.values),
      within,
      isRounded,
      hasImpulses: this.ask.level === 'load',
    };
    const constants = fitConstants(link, free, context.order.typical());
    const agreement = holds(context, world, link, constants);
    return agreement && { isExact: agreement === 'exact', constants };
  }

  /** A constant that has another name, or means something else, changes the steps to come. */
  private route(
    { forms, habits }: Candidate,
    { isExact, constants }: NonNullable<ReturnType<FunctionReader['fit']>>,
  ): Pick<Reading, 'own' | 'isRecast'> {
    const { context } = this.task;
    const usual = this.ask.constant;
    if (!usual) return {};
    const [only, another] = constants;
    if (!only || another || habits.units) return { isRecast: true };
    const [name, value] = only;
    const [theirs, ours] = [value, context.unknowns.solved.get(usual)!].map((size) =>
      approximate(size, context.order.typical()),
    );
    const meansTheSame = isExact
      ? value.equals(context.unknowns.solved.get(usual)!)
      : Math.abs(theirs - ours) <= 0.01 * Math.abs(ours);
    const form = forms[forms.length - 1];
    const factorIn = (terms: Series, constant: string): Scalar =>
      Scalar.sum(terms.map((t) => t.coefficient.coefficientsOf(constant)[1] ?? Scalar.ZERO));
    if (!meansTheSame || !factorIn(form, name).equals(factorIn(this.truth, usual)))
      return isExact ? { own: this.ownLine(form) } : { isRecast: true };
    if (bareName(name) === bareName(usual)) return {};
    return {
      own: {
        kind: 'function',
        constant: name,
        terms: series.substituteIn(this.ask.terms(), new Map([[usual, Scalar.symbol(name)]])),
      },
    };
  }

  private ownLine(form: Series): OwnLine | undefined {
    const { context } = this.task;
    const [constant, another] = this.newConstants(form);
    if (another) return undefined;
    const middle = context.drawn(this.within.from.plus(this.within.to)) / 2;
    const own = this.ask.within
      ? series.collect(series.asBrackets(openAt(form, middle, context.order.typical()), false))
      : form;
    const ordered = own.toSorted(
      (a, b) => Number(a.isBracket) - Number(b.isBracket) || b.power - a.power,
    );
    const terms = series.scale(ordered, this.ask.isScaled ? context.beam.rigidity : 1);
    return { kind: 'function', terms, constant };
  }

  /** Tells whether any reading of what was typed comes to a given line. */
  private matcherFor(candidates: readonly Candidate[]): (line: Series) => boolean {
    const { order, unknowns } = this.task.context;
    const screen = new Screen(this.within, order.points()[0]);
    const [ours, theirs] = [unknowns.solved, this.scope.world.values].map((values) =>
      screen.knowing(values),
    );
    const tests = candidates.map((one) =>
      screen.testFor(lastOf(one), theirs, this.newConstants(lastOf(one)), one.isRounded),
    );
    return (line) => {
      const sample = screen.sample(line, ours);
      return candidates.some((one, k) => tests[k](sample) && this.fit(lastOf(one), line, one));
    };
  }

  /** Where each name in the line means the same in the twin, what has been read here is compared there. */
  private maySuit(candidates: readonly Candidate[], twin: Task): boolean {
    if (twin.ask?.kind !== 'function' || !isOnBeam(twin)) return true;
    const other = new FunctionReader(twin, twin.ask);
    const meansTheSame = ({ read: [{ sides }, more] }: Candidate): boolean =>
      !more &&
      !sides.some((side) =>
        ex.someNode(
          side,
          (node) =>
            node.kind === 'symbol' &&
            !this.scope.measurer.agreesOn(node.name, other.scope.measurer),
        ),
      );
    return !candidates.every(meansTheSame) || other.matcherFor(candidates)(other.truth);
  }

  private screenFor(
    candidates: readonly Candidate[],
    distinct: readonly Candidate[],
  ): Reading['mayHold'] {
    if (this.ask.level !== 'moment') return undefined;
    const typed = candidates.flatMap(({ read }) => read.flatMap(({ sides }) => sides.slice(1)));
    if (!isPortable(this.task, typed)) return undefined;
    const point = this.task.context.order.typical();
    const screen = new Screen(this.within, point);
    const names = new Set(candidates.flatMap((one) => [...symbolsIn(lastOf(one))]));
    // Many slips leave the reactions in the line as they were.
    const tests = new Map<string, ReturnType<Screen['testFor']>[]>();
    return ({ unknowns, moments }) => {
      if (!moments) return true;
      const used = [...unknowns].filter(([name]) => names.has(name));
      const samples = moments.map((moment) => screen.sampleRough(moment));
      return remembered(tests, used.join(), () => {
        const known = new Map([
          ...point,
          ...used.map(([name, n]) => [name, fromNumber(n)] as const),
        ]);
        return distinct.map((one) => screen.testFor(lastOf(one), known, [], one.isRounded));
      }).some((test) => samples.some(test));
    };
  }

  private clue(candidates: readonly Candidate[]): Diagnosis | undefined {
    const { context, step } = this.task;
    const asks = [...this.task.earlier, step].flatMap((earlier) => earlier.asks);
    const facts = {
      isIntegral: step.kind === 'integrate',
      constants: new Set(
        asks.flatMap((ask) => (ask.kind === 'function' ? (ask.constant ?? []) : [])),
      ),
      kinks: new Set([...this.scope.world.values.keys()].filter((name) => /^p[hs]i_/.test(name))),
    };
    const matches = this.matcherFor(candidates);
    if (matches(this.truth))
      return { message: 'The last form is right, but what stands before it is not.' };
    if (step.kind === 'moment-equation' && this.ask.level) {
      if (this.fit([], this.truth, { isRounded: false }))
        return { message: 'Look at the other side of the cut. What acts there?' };
      if (matches(series.reflect(this.truth, context.beam.length)))
        return {
          diagnosis: 'origin-reversed',
          message: 'That is for x measured from the right end. Here it is measured from the left.',
        };
    }
    const rule = FUNCTION_RULES.find(({ lines }) => lines(this.truth, facts).some(matches));
    if (rule) return { diagnosis: rule.id, message: rule.message };
    if (this.ask.within || context.segments.length < 2) return undefined;
    const wrong = context.segments.findIndex(
      (within) => !this.fit(lastOf(candidates[0]), this.truth, candidates[0], within),
    );
    return wrong > 0
      ? {
          diagnosis: 'one-segment',
          message: `That is right at the left end, but not in segment ${wrong + 1}.`,
        }
      : undefined;
  }
}

export function readFunction(task: BeamTask, ask: FunctionAsk, text: string): Reading {
  return new FunctionReader(task, ask).read(text);
}
