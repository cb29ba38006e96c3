import { type Equation, type Expr, someNode } from '../../algebra/expr';
import { flatMapped } from '../../algebra/lists';
import { approximate, type Point } from '../../algebra/numeric';
import { Recent } from '../../algebra/recent';
import { Scalar } from '../../algebra/scalar';
import * as series from '../../algebra/series';
import type { Series } from '../../algebra/series';
import type { FunctionAsk, Level, OwnLine } from '../../derivation/ask';
import { referenceFor } from '../../mechanics/beam/reference';
import type { Context } from '../../mechanics/beam/context';
import type { Working } from '../../mechanics/beam/working';
import { UnitSystem } from '../../notation/units';
import type { Stretch } from '../../problem/model';
import type { Diagnosis } from '../diagnose';
import { sensible } from '../lines/claims';
import { DELTA, type Habits, type Measurer, type World } from '../lines/measure';
import { Names } from '../lines/names';
import { readLine, type Statement } from '../lines/read-line';
import { patched } from '../lines/stretches';
import type { RoughSeries } from '../rough/terms';
import type { BeamTask, Task } from './tasks';
import { TermwiseMeasurer } from './termwise';

/** What a line comes to in one derivation. A line that cannot be read is thrown as a FlexureError. */
export interface Reading {
  readonly isRight: boolean;
  readonly read: readonly Equation[];
  /** What the working would go on from, if that is not the step's own result. */
  readonly own?: OwnLine;
  /** True when it is right, and the working goes on in another form. */
  readonly isRecast?: boolean;
  /** What can be said of a wrong line from this derivation alone. */
  readonly clue?: () => Diagnosis | undefined;
  /** False where a wrong line is sure to be wrong for the same task of another derivation too. It is quicker than reading it there. */
  readonly maySuit?: (twin: Task) => boolean;
  /** The same, before that derivation is made. */
  readonly mayHold?: (estimate: Estimate) => boolean;
}

/** What another derivation would come to, in doubles. What is absent is not known. */
export interface Estimate {
  readonly unknowns: ReadonlyMap<string, number>;
  /** M(x) is one of these. */
  readonly moments?: readonly RoughSeries[];
}

/** The names and functions that a student has met by some task, and the units that they might be using. */
export interface Scope {
  readonly names: Names;
  readonly world: World;
  readonly habits: readonly Habits[];
  /** With the first of the habits. */
  readonly measurer: Measurer;
}

export function wholeOf({ beam }: Context): Stretch {
  return { from: beam.steps[0].from, to: beam.length };
}

const references = new WeakMap<Context, Working>();

function trueFunction(context: Context, level: Level): Series {
  if (level === 'curvature') return series.differentiate(trueFunction(context, 'slope'));
  if (level === 'load')
    return series.scale(
      series.differentiate(trueFunction(context, 'shear')),
      context.sign('shear') * context.sign('load'),
    );
  const working = references.get(context) ?? referenceFor(context);
  references.set(context, working);
  const { curve } = working.curve(level);
  return series.scale(curve.brackets, curve.divisor.inverse());
}

/** The function itself, where the ask is for EI times it. */
export function unscaled({ beam }: Context, ask: FunctionAsk): Series {
  return ask.isScaled ? series.scale(ask.terms(), beam.rigidity.inverse()) : ask.terms();
}

function functionsBefore({ earlier }: BeamTask): FunctionAsk[] {
  return flatMapped(earlier, ({ asks }) => asks).filter((other) => other.kind === 'function');
}

/** The unknowns that a student has met, with their values. */
export function unknownsAt(task: BeamTask): Map<string, Scalar> {
  const { context } = task;
  const met = new Set(functionsBefore(task).map(({ constant }) => constant));
  const ahead = new Set(
    flatMapped(context.steps.steps, ({ asks }) => asks)
      .map((other) => other.kind === 'function' && other.constant)
      .filter((constant) => constant && !met.has(constant)),
  );
  return new Map([...context.unknowns.solved].filter(([name]) => !ahead.has(name)));
}

function findScope(task: BeamTask): Scope {
  const { context, ask } = task;
  const { beam, order, setting, convention } = context;
  const [functions, values] = [functionsBefore(task), unknownsAt(task)];
  const reactions = new Set(
    context.reactions.map(({ freedom, joint }) => context.reactionName(freedom, joint.name)),
  );
  const functionOf = (level: Level): Series => {
    const written = functions.filter((other) => other.level === level);
    const isCovered =
      written.some(({ within }) => !within) || written.length >= context.segments.length;
    return written.reduce<Series>(
      (old, other) =>
        patched(
          old,
          unscaled(context, other),
          other.within ?? wholeOf(context),
          beam.length,
          order.typical(),
        ),
      isCovered ? [] : trueFunction(context, level),
    );
  };
  const frames = [...functions, ...(ask?.kind === 'function' ? [ask] : [])].flatMap(({ frame }) =>
    frame && /^x\d+$/.test(frame.variable)
      ? [[Number(frame.variable.slice(1)) - 1, frame] as const]
      : [],
  );
  const usual: Habits = {
    turned: new Set(convention.usesDelta ? [DELTA] : []),
    frames: new Map(frames),
  };
  const names = new Names(
    context,
    [...values.keys()].filter((name) => !reactions.has(name)),
  );
  const world = { functionOf, values, meanings: new Map() };
  return {
    names,
    world,
    measurer: new TermwiseMeasurer(context, names, world, usual),
    habits: setting.units ? [usual, { ...usual, units: UnitSystem.SI }] : [usual],
  };
}

/** Only for the request in hand: a scope is large, and quick to make again. */
const scopes = new Recent<BeamTask, Scope>(3);

export function scopeOf(task: BeamTask): Scope {
  return scopes.of(task, () => findScope(task));
}

/** What a line says, in the names that the student has met. */
export function statementsOf(task: BeamTask, text: string): Statement[] {
  const { names, measurer } = scopeOf(task);
  return readLine(text, names).map((statement) => sensible(statement, measurer));
}

/** True when these would mean the same after a slip: they cite no function, and no reaction that mirrors another. */
export function isPortable(task: BeamTask, exprs: readonly Expr[]): boolean {
  const { reactions } = scopeOf(task).names;
  const isMovable = (node: Expr): boolean => {
    const reaction = node.kind === 'symbol' && reactions.get(node.name);
    if (!reaction) return node.kind !== 'label';
    const own = task.context.reactionName(reaction.freedom, reaction.joint.name);
    return reaction.value.equals(Scalar.symbol(own));
  };
  return !exprs.some((expr) => someNode(expr, (node) => !isMovable(node)));
}

/** The values at which a task is drawn, if its twin's are the same. A slip in a section changes its I. */
export function sharedPoint(task: Task, twin: Task): Point | undefined {
  const [ours, theirs] = [task, twin].map(({ sheet }) => sheet.setting.order.typical());
  const isSame =
    ours === theirs ||
    (ours.size === theirs.size &&
      [...ours].every(([name, value]) => theirs.get(name)?.equals(value)));
  return isSame ? ours : undefined;
}

/** Undefined where one of its symbols has no value. */
export function numberAt(value: Scalar, point: Point): number | undefined {
  return [...value.symbols].every((name) => point.has(name))
    ? approximate(value, point)
    : undefined;
}
