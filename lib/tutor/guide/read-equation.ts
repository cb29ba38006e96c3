import * as ex from '../../algebra/expr';
import { Elimination, type Linear } from '../../algebra/linear';
import { once } from '../../algebra/once';
import { nameToText } from '../../algebra/print-text';
import { Scalar } from '../../algebra/scalar';
import * as series from '../../algebra/series';
import type { EquationAsk } from '../../derivation/ask';
import { FlexureError } from '../../errors';
import { FIELD_NAMES } from '../../mechanics/beam/working';
import type { Diagnosis } from '../diagnose';
import { linearIn, type Link, residualOf } from '../lines/balance';
import { Claims, holds, readingsOf, zeroOf } from '../lines/claims';
import { Measurer } from '../lines/measure';
import type { Statement } from '../lines/read-line';
import { balanceTest, Screen } from '../lines/screen';
import { eachChanged } from '../slips/slip';
import { TERM_SIGN } from '../lines/function-rules';
import {
  isPortable,
  numberAt,
  type Reading,
  type Scope,
  scopeOf,
  sharedPoint,
  statementsOf,
  wholeOf,
} from './reading';
import type { BeamTask, Task } from './tasks';

interface Tested {
  readonly statement: Statement;
  readonly claims: Claims;
  readonly measurer: Measurer;
  readonly isTrue: boolean;
  /** Every reading of a statement that is false. */
  readonly readings?: readonly Claims[];
}

const refuse = (message: string): FlexureError => new FlexureError('invalid', message);

/** Reads an equation of equilibrium, or a condition. Any will do that is true and adds to those before it. */
class EquationReader {
  private readonly scope: Scope;

  constructor(
    private readonly task: BeamTask,
    private readonly ask: EquationAsk,
  ) {
    this.scope = scopeOf(task);
  }

  read(text: string): Reading {
    const tested = statementsOf(this.task, text).map((statement) => this.test(statement));
    const read = tested.map(({ claims, statement }) => ({
      ...ex.equation(...claims.exprs),
      when: statement.place && [ex.equation(ex.symbol('x'), statement.place)],
    }));
    const wrong = tested.find(({ isTrue }) => !isTrue);
    if (wrong) {
      this.refuseTurned(wrong);
      const news = this.newsIn(wrong);
      const mayHold = this.screenFor(wrong);
      return {
        isRight: false,
        read,
        own: news && { kind: 'equation', zero: news.toScalar(), said: wrong.claims.exprs },
        clue: () => this.clue(wrong),
        mayHold,
        maySuit: mayHold && ((twin) => this.maySuit(wrong, twin, mayHold)),
      };
    }
    if (tested.some((one) => this.statesTheSame(one))) return { isRight: true, read };
    for (const one of tested) {
      const news = this.newsIn(one);
      if (!news) continue;
      const system = new Elimination();
      if (system.add(this.ask.zero) && !system.add(news)) return { isRight: true, read };
      // Its rounding is taken out, so that what follows stays exact.
      const { values } = this.scope.world;
      const zero = Scalar.sum(
        [...news.coefficients].map(([name, factor]) =>
          factor.times(Scalar.symbol(name).minus(values.get(name)!)),
        ),
      );
      const said = one.statement.place
        ? [this.task.context.write.linear(news), ex.ZERO]
        : one.claims.exprs;
      return { isRight: true, read, own: { kind: 'equation', zero, said } };
    }
    throw refuse(
      'That is true, but it says nothing new about the unknowns. Write it out term by term, or give another equation.',
    );
  }

  private test(typed: Statement): Tested {
    const { context } = this.task;
    const { names, world, habits } = this.scope;
    // A sum on its own is taken to be zero.
    const statement =
      typed.sides.length > 1 ? typed : { ...typed, sides: [...typed.sides, [ex.ZERO]] };
    const [stranger] = statement.sides
      .flatMap(([side]) => [...ex.symbolsOf(side)])
      .filter((name) => names.constants.has(name));
    if (stranger) throw refuse(`${stranger} is not one of this working’s unknowns.`);
    let usual: Tested | undefined;
    const readings: Claims[] = [];
    for (const own of habits)
      for (const exprs of readingsOf(statement))
        for (const side of ['right', 'left'] as const) {
          const measurer = new Measurer(context, names, world, own, side);
          const claims = new Claims(context, measurer, exprs, statement);
          if (claims.isFunction)
            throw refuse(
              'Say where this holds, as in v(0) = 0. An equation for the unknowns has no x in it.',
            );
          if (claims.test(wholeOf(context))) return { statement, claims, measurer, isTrue: true };
          usual ??= { statement, claims, measurer, isTrue: false, readings };
          readings.push(claims);
          // Only a function can differ on the two sides of a place.
          if (!statement.place && isPortable(this.task, exprs)) break;
        }
    return usual!;
  }

  private screenFor({ statement, readings = [] }: Tested): Reading['mayHold'] {
    const { context } = this.task;
    if (statement.place || !readings.every(({ exprs }) => isPortable(this.task, exprs)))
      return undefined;
    const unknowns = new Set(this.scope.world.values.keys());
    const tests = once(() =>
      readings.map((claims) =>
        balanceTest(claims.link(0, 1, wholeOf(context)), unknowns, context.order.typical()),
      ),
    );
    return (estimate) => tests().some((test) => test(estimate.unknowns));
  }

  /** The twin's own unknowns are as good as an estimate of them, where the line calls them by their usual names. */
  private maySuit(
    { readings = [] }: Tested,
    twin: Task,
    mayHold: NonNullable<Reading['mayHold']>,
  ): boolean {
    const { names, world } = this.scope;
    const point = sharedPoint(this.task, twin);
    const isUnusual = (node: ex.Expr): boolean =>
      node.kind === 'symbol' && names.reactions.has(node.name) && !world.values.has(node.name);
    if (!point || readings.some(({ exprs }) => exprs.some((side) => ex.someNode(side, isUnusual))))
      return true;
    const solved = [...(twin.sheet.unknowns?.solved ?? [])];
    return mayHold({
      unknowns: new Map(solved.map(([name, value]) => [name, numberAt(value, point) ?? NaN])),
    });
  }

  /** A wall's couple may fairly be drawn either way, but the steps go by the figure. */
  private refuseTurned({ statement, claims }: Tested): void {
    const { context } = this.task;
    const { names, world, habits } = this.scope;
    const couple = claims.exprs
      .flatMap((expr) => [...ex.symbolsOf(expr)])
      .find((name) => names.reactions.get(name)?.freedom === 'moment');
    if (!couple) return;
    const turned = new Set([...habits[0].turned, couple]);
    const measurer = new Measurer(context, names, world, { ...habits[0], turned });
    if (new Claims(context, measurer, claims.exprs, statement).test(wholeOf(context)))
      throw refuse(
        `That holds if ${nameToText(couple)} is clockwise. The free body draws it anticlockwise, so write it that way.`,
      );
  }

  private newsIn({ claims }: Tested): Linear | undefined {
    const { context } = this.task;
    const unknowns = new Set(this.scope.world.values.keys());
    return claims.sides
      .slice(1)
      .map((_, k) => linearIn(zeroOf(claims.link(k, k + 1, wholeOf(context))), unknowns))
      .find((form) => this.ask.isNews(form));
  }

  /** The field and the place, where a statement is a condition such as v(L) = 0. */
  private conditionIn({
    claims,
    measurer,
    statement,
  }: Tested): { field: keyof typeof FIELD_NAMES; at: Scalar } | undefined {
    const [label, another] = claims.exprs
      .flatMap(ex.nodesOf)
      .filter((node) => node.kind === 'label');
    if (!label || another) return undefined;
    const { level, at, segment, derivatives } = this.scope.names.citationOf(label);
    const place = statement.place ?? label.argument;
    if (derivatives || level === 'load' || level === 'curvature' || at === 'greatest')
      return undefined;
    return at
      ? { field: level, at }
      : place && { field: level, at: measurer.placeOf(place, segment) };
  }

  /** Methods that write no function cannot expand a condition, so it is enough to name it. */
  private statesTheSame(tested: Tested): boolean {
    const [theirs, ours] = [this.conditionIn(tested), this.ask.states];
    return (
      !!theirs &&
      theirs.field === ours?.field &&
      this.task.context.isAt(theirs.at, ours.at) &&
      !this.newsIn(tested)
    );
  }

  private hasOneWrongSign(link: Link): boolean {
    const { context } = this.task;
    const { world } = this.scope;
    const terms = residualOf(link);
    if (terms.length < 2) return false;
    const screen = new Screen(link.within, context.order.typical());
    const point = screen.knowing(world.values);
    const mayCancel = screen.testFor([], point, [], link.isRounded);
    return eachChanged(terms, (t) => series.scale([t], -1)).some(
      (left) =>
        mayCancel(screen.sample(left, point)) &&
        holds(context, world, { ...link, left, right: [] }),
    );
  }

  private clue(wrong: Tested): Diagnosis | undefined {
    const { context } = this.task;
    const condition = this.conditionIn(wrong);
    const { claims } = wrong;
    const links = claims.sides.slice(1).map((_, k) => claims.link(k, k + 1, wholeOf(context)));
    const link = links.find((one) => !holds(context, this.scope.world, one));
    const isMended = !!link && this.hasOneWrongSign(link);
    const isPlain = claims.exprs.some((side) => ex.isNumber(side, '0'));
    if (condition && (isPlain || !isMended))
      return {
        diagnosis: 'boundary-condition',
        message: `Nothing gives the ${FIELD_NAMES[condition.field]} that value there. Look at what each support stops, and what it allows.`,
      };
    if (this.task.step.kind === 'equilibrium' && !condition && this.newsIn(wrong)?.constant.isZero)
      return {
        diagnosis: 'no-load',
        message: 'No load appears in that. Each load on the free body has its part in the sum.',
      };
    return isMended ? { diagnosis: TERM_SIGN.id, message: TERM_SIGN.message } : undefined;
  }
}

export function readEquation(task: BeamTask, ask: EquationAsk, text: string): Reading {
  return new EquationReader(task, ask).read(text);
}
