import { Scalar } from '../../../algebra/scalar';
import { translate } from '../../../algebra/series';
import { Typesetter } from '../../../algebra/typesetter';
import { LENGTH } from '../../../notation/dimension';
import type { Action, Beam, Setting, Side, Stretch, Support, Table } from '../../../problem/model';
import { actionsWithin } from '../actions';
import type { Context } from '../context';

/** Where the rod meets the table somewhere that has still to be found. */
export interface Contact {
  /** Its distance from the table's edge. */
  readonly symbol: string;
  readonly low: Scalar;
  readonly high: Scalar;
  readonly name: string;
  /** In the trial beam's own coordinate. */
  readonly at: Scalar;
  /** The one condition that the trial beam's support does not already meet there. */
  readonly spare: 'slope' | 'moment';
}

/** A guess at how part of the rod lies, as a beam on ordinary supports. */
export interface Trial {
  readonly beam: Beam;
  readonly setting: Setting;
  /** Where its coordinate starts on the rod. */
  readonly offset: Scalar;
  readonly letters: string;
  readonly contact?: Contact;
}

type Prop = readonly [name: string, type: Support['type'], at: Scalar];

function withLength(setting: Setting, symbol: string, low: Scalar, high: Scalar): Setting {
  const value = Scalar.symbol(symbol);
  const order = setting.order.adding(symbol, [value.minus(low), high.minus(value)]);
  const { style } = setting.typesetter;
  const beforeX = (names: readonly string[]): string[] => [
    ...names.filter((name) => name !== 'x'),
    symbol,
    's',
    'x',
  ];
  return {
    ...setting,
    symbols: [...setting.symbols, symbol],
    dimensions: setting.dimensions && new Map([...setting.dimensions, [symbol, LENGTH]]),
    order,
    typesetter: new Typesetter({
      ...style,
      order: beforeX(style.order),
      sumOrder: beforeX(style.sumOrder),
      typical: order.typical(),
    }),
  };
}

function shift(action: Action, by: Scalar): Action {
  if (action.type !== 'distributed') return { ...action, at: action.at.plus(by) };
  return {
    ...action,
    from: action.from.plus(by),
    to: action.to.plus(by),
    intensity: translate(action.intensity, by),
  };
}

function trialOf(
  { beam, loads }: Context,
  setting: Setting,
  stretch: Stretch,
  props: readonly Prop[],
): Trial {
  const offset = stretch.from;
  const length = stretch.to.minus(offset);
  const own = actionsWithin(loads, stretch, setting.order, { from: true, to: true });
  return {
    beam: {
      length,
      rigidity: beam.rigidity,
      steps: [{ from: Scalar.ZERO, to: length, value: beam.rigidity }],
      supports: props.map(([, type, at]) => ({
        id: beam.table?.id ?? '',
        type,
        at: at.minus(offset),
      })),
      hinges: [],
      loads: own.map((load) => shift(load, offset.negated())),
    },
    setting,
    offset,
    letters: props.map(([name]) => name).join(''),
  };
}

/** The stretches of the table between loads, as distances from one edge, nearest first. */
function reaches(
  { segments, order }: Context,
  table: Table,
  edge: Side,
): [low: Scalar, high: Scalar][] {
  const onTable = segments.filter(
    ({ from, to }) => order.compare(from, table.from) >= 0 && order.compare(to, table.to) <= 0,
  );
  return edge === 'left'
    ? onTable.map(({ from, to }) => [from.minus(table.from), to.minus(table.from)])
    : onTable
        .map(({ from, to }): [Scalar, Scalar] => [table.to.minus(to), table.to.minus(from)])
        .reverse();
}

export const EDGE_NAMES: Readonly<Record<Side, string>> = { left: 'A', right: 'B' };

/** Past a flat part, the rod lifts off, and either comes down on the edge or stays in the air. */
export function* liftingTrials(context: Context, table: Table, edge: Side): Generator<Trial> {
  const isLeft = edge === 'left';
  const symbol = context.freshName(isLeft ? ['c', 'd', 'g', 'p'] : ['b', 'e', 'f', 'r']);
  const name = isLeft ? 'D' : 'C';
  const at = isLeft
    ? table.from.plus(Scalar.symbol(symbol))
    : table.to.minus(Scalar.symbol(symbol));
  const stretch = isLeft ? { from: Scalar.ZERO, to: at } : { from: at, to: context.beam.length };
  const landing: Prop = [EDGE_NAMES[edge], 'roller', isLeft ? table.from : table.to];
  for (const spare of ['slope', 'moment'] as const) {
    const props: Prop[] =
      spare === 'moment'
        ? [[name, 'fixed', at]]
        : isLeft
          ? [landing, [name, 'pin', at]]
          : [[name, 'pin', at], landing];
    for (const [low, high] of reaches(context, table, edge)) {
      const trial = trialOf(
        context,
        withLength(context.setting, symbol, low, high),
        stretch,
        props,
      );
      yield { ...trial, contact: { symbol, low, high, name, at: at.minus(stretch.from), spare } };
    }
  }
}

/** With no flat part, the rod rests on the table's two ends, or touches it at one point between them as well or instead. */
export function* restingTrials(context: Context, table: Table): Generator<Trial> {
  const whole = { from: Scalar.ZERO, to: context.beam.length };
  const [left, right]: Prop[] = [
    [EDGE_NAMES.left, 'roller', table.from],
    [EDGE_NAMES.right, 'roller', table.to],
  ];
  yield trialOf(context, context.setting, whole, [left, right]);
  const symbol = context.freshName(['c', 'd', 'g', 'p']);
  const touch: Prop = ['C', 'roller', table.from.plus(Scalar.symbol(symbol))];
  for (const props of [
    [left, touch, right],
    [touch, right],
    [left, touch],
  ]) {
    for (const [low, high] of reaches(context, table, 'left')) {
      const trial = trialOf(context, withLength(context.setting, symbol, low, high), whole, props);
      yield { ...trial, contact: { symbol, low, high, name: 'C', at: touch[2], spare: 'slope' } };
    }
  }
}
