import { equation, type Expr, symbolsOf } from '../../algebra/expr';
import { substitute } from '../../algebra/functions';
import { once } from '../../algebra/once';
import { nameToText } from '../../algebra/print-text';
import { Scalar } from '../../algebra/scalar';
import { seriesOf } from '../../algebra/series-of';
import type { OwnLine, ValueAsk } from '../../derivation/ask';
import { FlexureError } from '../../errors';
import type { Sense } from '../../mechanics/answer';
import { Curve } from '../../mechanics/beam/curve';
import type { Solution } from '../../mechanics/solution';
import { plainDigits } from '../../notation/characters';
import { LENGTH } from '../../notation/dimension';
import { isWithin, NEARLY, ROUGHLY } from '../agreement';
import { type Claim, Evaluator } from '../claim';
import { type Comparison, markingOf } from '../compare';
import { type Diagnosis, diagnose, type Readings } from '../diagnose';
import { generalFault } from '../general-faults';
import { type Goal, goalOf } from '../goal';
import { judgeGoal } from '../judge';
import { lastStatement } from '../lines/read-line';
import { plainText } from '../response';
import { isDecimal } from '../rounding';
import { readFunction } from './read-function';
import { numberAt, type Reading, scopeOf, sharedPoint } from './reading';
import { isFinal, isOnBeam, type Task } from './tasks';

/** Along a member, each coordinate is one more symbol. */
function groundOf(
  { sheet: { setting }, context }: Task,
  { isAlongMember, coordinate }: ValueAsk,
): Goal['problem'] {
  if (!isAlongMember) return { ...setting, beam: context?.beam };
  const names = coordinate ? ['x', coordinate] : ['x'];
  return {
    ...setting,
    symbols: [...setting.symbols, ...names],
    order: names.reduce((order, name) => order.adding(name, []), setting.order),
    dimensions:
      coordinate && setting.dimensions
        ? new Map([...setting.dimensions, [coordinate, LENGTH]])
        : setting.dimensions,
  };
}

function stepGoal(task: Task, ask: ValueAsk): Goal {
  const { sheet, context, earlier, step } = task;
  const { unknowns, setting } = sheet;
  const settled = (value: Scalar): Scalar => unknowns?.value(value) ?? value;
  const before = [
    ...earlier.flatMap(({ asks }) => asks),
    ...step.asks.slice(0, step.asks.indexOf(ask)),
  ];
  const found = before.flatMap((other) =>
    other.kind === 'value' && other.name.kind === 'symbol'
      ? [[other.name.name, settled(other.value)] as const]
      : [],
  );
  const open = [...(unknowns?.solved ?? [])].filter(([name]) => ask.value.symbols.has(name));
  const name = 'name' in ask.name ? ask.name.name : '';
  const reaction = context?.reactions.find(
    ({ freedom, joint }) => name === context.reactionName(freedom, joint.name),
  );
  const field =
    context && step.kind === 'standard-case' && ask.name.kind === 'label'
      ? ask.name.primes
        ? 'slope'
        : 'deflection'
      : undefined;
  // As a curve on its own stretch, a formula may be typed with brackets.
  const terms = ask.within && seriesOf(settled(ask.value));
  const curve = context && terms && Curve.ofPieces(context, [{ ...ask.within!, terms }]);
  const senses: Record<string, Sense | undefined> = {
    H: 'horizontal',
    V: 'vertical',
    M: 'turning',
    N: 'axial',
  };
  return {
    problem: groundOf(task, curve ? { ...ask, isAlongMember: false } : ask),
    result: curve
      ? { kind: 'curve', curve, within: ask.within }
      : { kind: 'value', value: settled(ask.value) },
    dimension: ask.dimension,
    isTied: setting.hasTies,
    sign: field ? context!.sign(field) : 1,
    sense:
      reaction?.freedom === 'force' || field === 'deflection'
        ? 'vertical'
        : reaction || field
          ? 'turning'
          : !context && ask.name.kind === 'symbol'
            ? senses[name[0]]
            : undefined,
    unit: ask.unit,
    rigidity: ask.name.kind === 'label' ? context?.beam.rigidity : undefined,
    known: new Map([...found, ...open]),
  };
}

/** After a mistake, numbers may have entered a symbolic working, and then any formula with the right value will do. */
export function goalOfTask(solution: Solution, task: Task, isAstray = false): Goal {
  const { answer, ask, step } = task;
  if (!answer || !isFinal(task))
    return { ...stepGoal(task, ask as ValueAsk), ...(isAstray && { isTied: true }) };
  const goal = goalOf(solution, answer);
  const isNumbers = step.kind === 'numbers';
  const isTied = goal.isTied || isAstray;
  return {
    ...goal,
    isTied,
    form: isNumbers
      ? 'numeric'
      : answer.step !== step.id && goal.form === 'numeric'
        ? undefined
        : goal.form,
  };
}

function ownValue(
  goal: Goal,
  { typed, expr, factor }: Claim,
  { sheet, ask }: Task,
): OwnLine | undefined {
  const within = ask?.kind === 'value' ? ask.within : undefined;
  const typical = goal.problem.order.typical();
  const point = within
    ? new Map([...typical, ['x', substitute(within.from.plus(within.to).over(2), typical)]])
    : typical;
  const open = ask?.kind === 'value' ? ask.value.symbols : new Set();
  const found = new Map([...(goal.known ?? [])].filter(([name]) => !open.has(name)));
  const value: Scalar = substitute(
    new Evaluator(goal.problem, goal.dimension).valueOf(
      { expr: typed ?? expr, factor },
      point,
      false,
    ),
    found,
  );
  const isUsable = [...value.symbols].every(
    (name) => point.has(name) || sheet.unknowns?.declared.has(name),
  );
  return isUsable ? { kind: 'value', value } : undefined;
}

function ownCurve(task: Task, text: string): OwnLine | undefined {
  try {
    return task.ask?.kind === 'function' && isOnBeam(task)
      ? readFunction(task, task.ask, text).own
      : undefined;
  } catch (error) {
    if (error instanceof FlexureError) return undefined;
    throw error;
  }
}

/** What an unknown is said to be. A line about something else is no answer to it, right or wrong. */
function valueText(task: Task, goal: Goal, typed: string): string {
  const { ask } = task;
  if (ask?.kind !== 'value' || ask.name.kind !== 'symbol' || isFinal(task)) return typed;
  const text = lastStatement(typed);
  if (!isOnBeam(task)) return text;
  const { context } = task;
  const wanted = ask.name.name;
  const { vocabulary, reactions } = scopeOf(task).names;
  const namesIn = (side: string): string[] =>
    [...side.matchAll(/\p{L}[\p{L}\d_₀-₉]*/gu)].flatMap(
      ([word]) => vocabulary.split(plainDigits(word))?.map(({ name }) => name) ?? [],
    );
  const [subject, ...sides] = plainText(text).split(/[=≈]/u);
  const [name, more] = namesIn(subject);
  const isWanted =
    name === wanted ||
    (reactions.has(name) && reactions.get(name)!.value.equals(Scalar.symbol(wanted)));
  if (sides.length && name && (!isWanted || more || /^[^\p{L}]*[^\p{L}\s]/u.test(subject)))
    throw new FlexureError('invalid', `This step asks for ${nameToText(wanted)} on its own.`);
  const open = (sides.length ? sides : [subject])
    .flatMap(namesIn)
    .find((other) => context.unknowns.declared.has(other) && !goal.known?.has(other));
  if (open)
    throw new FlexureError(
      'invalid',
      `${nameToText(open)} is not known yet. Give ${nameToText(wanted)} without it.`,
    );
  return text;
}

/** For a value that is not given in terms of others. */
function screensFor(
  task: Task,
  { known, problem }: Goal,
  comparison: Comparison,
  { fitting }: Readings,
): Pick<Reading, 'mayHold' | 'maySuit'> {
  const { ask } = task;
  const claims = fitting.flat();
  const citesOthers = claims.some(({ typed, expr }) =>
    [...symbolsOf(typed ?? expr)].some((name) => known?.has(name)),
  );
  if (ask?.kind !== 'value' || citesOthers) return {};
  const numbers = once(() =>
    claims.flatMap((claim) =>
      (problem.units ? [false, true] : [false]).map((isSI) =>
        comparison.numberAt(claim, problem.order.typical(), isSI),
      ),
    ),
  );
  const mayBe = (value: number | undefined, tolerance: number): boolean =>
    value === undefined || numbers().some((number) => isWithin(number, value, tolerance));
  const { name } = ask;
  const leeway = claims.some(({ expr }) => isDecimal(expr)) ? ROUGHLY : NEARLY;
  // Rounded terms that nearly cancel could be far from the value, and still be right.
  const isPlain =
    !ask.isAlongMember && !claims.some(({ expr }) => symbolsOf(expr).size && isDecimal(expr));
  return {
    mayHold:
      name.kind === 'symbol' ? ({ unknowns }) => mayBe(unknowns.get(name.name), leeway) : undefined,
    maySuit: (twin) => {
      const point = isPlain && sharedPoint(task, twin);
      if (!point || twin.ask?.kind !== 'value' || !numbers().every(Number.isFinite)) return true;
      const value = numberAt(twin.sheet.unknowns?.value(twin.ask.value) ?? twin.ask.value, point);
      return Number.isNaN(value) || mayBe(value, leeway + markingOf(problem).tolerance);
    },
  };
}

/** Reads a value, or a final answer of any kind. */
export function readValue(
  solution: Solution,
  task: Task,
  text: string,
  isAstray: boolean,
): Reading {
  const goal = goalOfTask(solution, task, isAstray);
  const { answer, ask } = task;
  let wrong: Pick<Reading, 'own' | 'clue' | 'mayHold' | 'maySuit'> = {};
  const {
    verdict,
    message,
    column,
    read = [],
  } = judgeGoal(goal, valueText(task, goal, text), (comparison, readings) => {
    comparison.sample(readings.likeliest[0]);
    const clue = (): Diagnosis | undefined =>
      answer && isFinal(task) && !isAstray
        ? diagnose(solution, answer, comparison, readings)
        : generalFault(goal, comparison, readings);
    wrong = {
      clue,
      ...screensFor(task, goal, comparison, readings),
      own:
        ask?.kind === 'value' ? ownValue(goal, readings.likeliest[0], task) : ownCurve(task, text),
    };
    return { message: '' };
  });
  if (verdict === 'invalid') throw new FlexureError('invalid', message, { column });
  const name: Expr = ask && 'name' in ask ? ask.name : answer!.name;
  return {
    isRight: verdict === 'correct',
    read: read.map((expr) => equation(name, expr)),
    ...(verdict === 'correct' ? {} : wrong),
  };
}
