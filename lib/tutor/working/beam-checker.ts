import { equation, type Expr, nodesOf, someNode } from '../../algebra/expr';
import { bareName } from '../../algebra/names';
import { nameToText, toText } from '../../algebra/print-text';
import type { Scalar } from '../../algebra/scalar';
import type { Context } from '../../mechanics/beam/context';
import { nameReactions } from '../../mechanics/beam/statics';
import { FlexureError } from '../../errors';
import { plainDigits } from '../../notation/characters';
import { checkedName } from '../../notation/tokens';
import { readingsOf } from '../lines/claims';
import { MOVEMENT, Names } from '../lines/names';
import { readLine, type Statement } from '../lines/read-line';
import { plainText } from '../response';
import { Auditor, type Finding, type Trail } from './auditor';
import { HabitFinder } from './habits';
import { lawsOf } from './ledger';
import { breaksAt, CARRIES_ERROR, holdsWith, type Marked, worstOf, WRONG_SIGN } from './marks';

const SUBJECT = /^\s*(?!Σ|sum|x_?max)(\p{L}[\p{L}\d_₀-₉]*)\s*=/u;

/** M_BA is not M_B times a constant A. */
const AT_MEMBER_END = /(?<!\p{L})[MV]_?([A-Z])([A-Z])(?![\p{L}\d])/u;

const noteOn = ({ note, guess }: Finding): string => holdsWith([note, ...guess.notes]);

/** Takes each statement to two worlds: the true one, and the one that the student's mistakes have made. */
export class BeamChecker {
  private names: Names;
  private readonly habits: HabitFinder;
  private readonly truth: Auditor;
  private readonly theirs: Auditor;
  private trail?: Trail;
  private hasErred = false;

  /** `asked` are the places that the questions name. */
  constructor(
    private readonly context: Context,
    asked: readonly Scalar[],
  ) {
    if (!context.beam.table) nameReactions(context);
    const places = [...asked, ...context.stations, context.beam.length.over(2)];
    const laws = lawsOf(context);
    this.names = new Names(context);
    this.habits = new HabitFinder(context);
    [this.truth, this.theirs] = [0, 1].map(() => new Auditor(context, laws, places));
  }

  /** `isExcused` says whether a line that does not hold here holds in some other sense. It is then left unmarked. */
  markLine(typed: string, goesOn: boolean, isExcused: () => boolean): Marked {
    const text = plainText(typed);
    const [member, near, far] = AT_MEMBER_END.exec(text) ?? [];
    if (member && [near, far].every((letter) => this.names.hasJoint(letter)))
      throw new FlexureError('invalid', `${member} cannot be checked in this line.`);
    const name = plainDigits(SUBJECT.exec(text)?.[1] ?? '');
    // A name that is not the problem's, nor a product of its symbols, is the student's own. It may be used again.
    const isReused = !goesOn && this.names.isOwn(name);
    const pieces = this.names.vocabulary.split(name);
    const isNew = isReused || !pieces || (pieces.length > 1 && MOVEMENT.test(name));
    const without = isNew ? this.names.without(name) : this.names;
    try {
      if (isNew) this.names = without.with(checkedName(name));
      const marked = this.statementsIn(text).map((statement, k) => {
        if (!isNew || k) return this.mark(statement, isExcused);
        return { ...this.define(name, statement), ...this.atOwnPoint(name, text) };
      });
      return worstOf(marked);
    } catch (error) {
      // A name whose line cannot be read has no value here.
      this.names = without;
      throw error;
    }
  }

  private statementsIn(text: string): Statement[] {
    const [guess] = this.habits.guesses([], this.names);
    return readLine(text, this.names).map((statement) =>
      this.theirs.sensible(statement, this.names, guess),
    );
  }

  /** A student letters points that the figure does not, as in δ_B at a free end. Such a line can be found true. */
  private atOwnPoint(name: string, text: string): Omit<Marked, 'read'> | undefined {
    const [, letter] = /^(v|y|δ|Δ|θ|delta|theta)_?[A-Z]$/u.exec(name) ?? [];
    if (!letter) return undefined;
    const [statement] = this.statementsIn(text.replace(name, letter));
    const guesses = this.habits.guesses(readingsOf(statement)[0], this.names);
    const found = this.truth.find(statement, this.names, guesses);
    return found?.note?.startsWith('at') ? { mark: 'true', message: noteOn(found) } : undefined;
  }

  private define(name: string, statement: Statement): Marked {
    const [exprs] = readingsOf(statement);
    const [guess] = this.habits.guesses(exprs, this.names);
    for (const auditor of [this.truth, this.theirs])
      auditor.define(name, exprs[exprs.length - 1], this.names, guess);
    return {
      mark: 'not-understood',
      message: `${nameToText(name)} is a name of your own, so this cannot be checked. Later lines may use it.`,
      read: [equation(...exprs)],
    };
  }

  private mark(statement: Statement, isExcused: () => boolean): Marked {
    const { names, truth, theirs, trail } = this;
    const [usual] = readingsOf(statement);
    const guesses = this.habits.guesses(usual, names);
    const inTruth = truth.find(statement, names, guesses, trail);
    if (!inTruth && isExcused()) return { mark: 'not-understood', message: '', read: [] };
    const inTheirs = theirs.find(statement, names, inTruth ? [inTruth.guess] : guesses, trail);
    const found = inTruth ?? inTheirs;
    if (inTruth) truth.keep(inTruth);
    if (inTheirs) theirs.keep(inTheirs);
    else if (inTruth)
      theirs.impose(statement, names, inTruth.guess, inTruth.claims.exprs, inTruth.within);
    if (!found) return this.ownName(statement, usual) ?? this.wrong(statement, usual);

    // A size and a direction say nothing of which way is positive.
    if (!statement.direction) this.habits.learn(found.guess, usual, names);
    const [subject] = found.claims.sides[0].cited;
    if (subject && found.claims.isFunction)
      this.trail = { level: subject.level, within: found.within };
    const read = [equation(...found.claims.exprs)];
    if (inTruth || !this.hasErred) return { mark: 'true', message: noteOn(found), read };
    return { mark: 'follows', message: CARRIES_ERROR, read };
  }

  /** “v₁ = −PL³/3EI” may be one load's share, and “A = …” an area, rather than what those names usually are. */
  private ownName(statement: Statement, [subject, ...rest]: readonly Expr[]): Marked | undefined {
    const { names, theirs } = this;
    const hasX = rest.some((side) =>
      someNode(
        side,
        (node) =>
          node.kind === 'symbol' &&
          (names.variables.has(node.name) || theirs.freeIn([node], names).size > 0),
      ),
    );
    const citation =
      subject.kind === 'label' && !subject.argument && !subject.primes
        ? names.citationOf(subject)
        : undefined;
    const isShare =
      citation?.segment !== undefined && ['slope', 'deflection'].includes(citation.level);
    const isFree = subject.kind === 'symbol' && theirs.freeIn([subject], names).size > 0;
    const isLoad = citation?.level === 'load';
    if (hasX || !(isShare || isFree || isLoad) || !('name' in subject)) return undefined;
    const name = names.vocabulary.symbols.find(
      (known) => bareName(known) === bareName(subject.name),
    )!;
    this.names = names.with(name);
    return this.define(name, {
      ...statement,
      sides: [[{ kind: 'symbol', name }], ...statement.sides.slice(1)],
    });
  }

  private wrong(statement: Statement, exprs: readonly Expr[]): Marked {
    const { names, truth, theirs } = this;
    const guesses = this.habits.guesses(exprs, names);
    const read = [equation(...exprs)];
    const [unknown] = theirs.freeIn(exprs, names);
    const isIntegral = someNode(exprs[0], ({ kind }) => kind === 'label');
    if (unknown && !isIntegral)
      return {
        mark: 'not-understood',
        message: `No earlier line brings in ${nameToText(unknown)}. Write the integral first.`,
        read,
      };
    const labels = exprs.flatMap(nodesOf).filter((node) => node.kind === 'label');
    const load = labels.find(
      (label) => !label.argument && names.citationOf(label).level === 'load',
    );
    if (load && load !== exprs[0] && !labels.some(({ primes }) => primes))
      return {
        mark: 'not-understood',
        message: `This problem has no ${load.name}. Say first what it is, as in “${load.name} = …”.`,
        read,
      };
    const isSound = (sides: Statement['sides']): boolean =>
      [truth, theirs].some((auditor) =>
        auditor.find({ ...statement, sides }, names, guesses, this.trail),
      );
    const broken =
      exprs.length > 2
        ? statement.sides.slice(1).findIndex((_, k) => !isSound(statement.sides.slice(0, k + 2)))
        : -1;
    const turned = statement.sides
      .slice(-1)
      .map((readings) => readings.map((operand): Expr => ({ kind: 'negation', operand })));
    const message =
      broken > 0
        ? breaksAt(broken)
        : !statement.direction && isSound([statement.sides[0], ...turned])
          ? WRONG_SIGN
          : (theirs.ruleBehind(statement, names, guesses[0], exprs, this.trail)?.message ??
            (this.hasErred ? 'It does not follow from the lines above either.' : ''));
    this.trail =
      theirs.impose(statement, names, guesses[0], exprs, undefined, this.trail) ?? this.trail;
    this.habits.learn(guesses[0], exprs, names);
    this.hasErred = true;
    const at = labels[0] && names.citationOf(labels[0]).at;
    const where =
      at && at !== 'greatest'
        ? ` Here ${nameToText(labels[0].name)} is at x = ${toText(this.context.write.length(at))}.`
        : '';
    return { mark: 'wrong', message: (message + where + this.habits.reminder).trim(), read };
  }
}
