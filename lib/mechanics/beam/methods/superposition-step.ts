import * as ex from '../../../algebra/expr';
import type { Equation, Expr } from '../../../algebra/expr';
import { substitute } from '../../../algebra/functions';
import { Scalar } from '../../../algebra/scalar';
import { listOf, prose, type Prose } from '../../../derivation/prose';
import type { Sketch } from '../../../derivation/sketch';
import { chain } from '../../../derivation/writer';
import { FIELD_DIMENSIONS } from '../../../problem/model';
import type { Context } from '../context';
import { type Elastic, type Probe, rangeOf } from './pointwise';
import { lookUp, type Shape, SIZE_LETTERS } from './standard-cases';
import type { Case } from './superposition-cases';

/** What one case adds to a slope or a deflection. */
export interface Share {
  readonly value: Scalar;
  readonly name: Expr;
  readonly step: string;
}

const LOADS: Readonly<Record<Shape, string>> = {
  point: 'a point load',
  couple: 'a couple',
  uniform: 'a uniform load',
  triangle: 'a triangular load',
};

const PURPOSES = {
  cancels: ' It takes back the part of the last load that is not really there.',
  carried: ' It stands for what the beam beyond passes on.',
};

const ELL = Scalar.symbol('ell');

/** The ends and the middle have formulas of their own. */
function asSpecial(value: Scalar, length: Scalar): Scalar | undefined {
  const ratio = value.over(length);
  return ratio.isZero || ratio.isOne || ratio.times(2).isOne ? ratio.times(ELL) : undefined;
}

function sketchCase(context: Context, { base, shape, direction, id, ...sizes }: Case): Sketch {
  const flip = (t: number): number => (direction > 0 ? t : 1 - t);
  const c = base === 'span' ? context.drawn(sizes.start) / context.drawn(sizes.length) : 1;
  const label = ex.symbol(SIZE_LETTERS[shape]);
  const isPoint = shape === 'point' || shape === 'couple';
  const rises = (base === 'span') === direction > 0;
  const spread = { id, from: base === 'span' ? c : 0, to: 1 };
  const peak = shape === 'uniform' ? (spread.from + 1) / 2 : Number(rises);
  return {
    description: `A ${base === 'span' ? 'simple span' : base} under ${LOADS[shape]}.`,
    from: 0,
    to: 1,
    sections: [{ from: 0, to: 1, depth: 1 }],
    supports: (base === 'span' ? (['pin', 'roller'] as const) : (['fixed'] as const)).map(
      (type, k) => ({ id: '', type, at: flip(k) }),
    ),
    arrows: isPoint
      ? [{ id, type: shape, at: flip(c), isPositive: shape === 'couple', label, role: 'load' }]
      : [],
    spreads: isPoint
      ? []
      : [
          {
            ...spread,
            heights: shape === 'uniform' ? [1, 1] : rises ? [0, 1] : [1, 0],
            labels: [{ at: peak, label }],
          },
        ],
    dimensions: [
      ...(c > 0 && c < 1 ? [{ from: 0, to: c, label: ex.symbol('c'), row: 0 }] : []),
      { from: 0, to: 1, label: ex.symbol('ell'), row: c > 0 && c < 1 ? 1 : 0 },
    ],
  };
}

function describeCase(
  { write }: Context,
  { base, shape, root, direction, length, start, size }: Case,
): Prose {
  const place = (s: Scalar): Equation =>
    chain(write.variable, write.length(root.plus(s.times(direction))));
  const [near, far] = [Scalar.ZERO, length].map(place);
  const member =
    base === 'span'
      ? prose`a simple span from ${near} to ${far}`
      : prose`a cantilever held at ${near} that bends as far as ${far}`;
  const where =
    base === 'span'
      ? {
          point: prose`at ${place(start)}`,
          uniform: prose`from ${place(start)} on`,
          triangle: prose`at the far end, rising from zero at ${place(start)}`,
        }
      : {
          point: prose`at its tip`,
          uniform: prose`all along it`,
          triangle: prose`at the wall, falling to zero at the tip`,
        };
  const shown = write.value(size);
  const senses = shape === 'couple' ? ['anticlockwise', 'clockwise'] : ['downward', 'upward'];
  const [amount, sense] =
    shown.kind === 'negation' ? [shown.operand, senses[1]] : [shown, senses[0]];
  return prose`Take ${member}, with ${LOADS[shape]} of ${amount} ${sense} ${where[shape === 'couple' ? 'point' : shape]}.`;
}

/** Reads one case off the table at the probe. Past the end of the case, the beam runs on straight. */
export function readCase(
  context: Context,
  item: Case,
  { number, source }: { number: number; source: string },
  field: Elastic,
  probe: Probe,
): Share {
  const { write, order } = context;
  const { base, shape, root, direction, length, start } = item;
  const [s, near] = [probe.at, probe.near].map((x) => x.minus(root).times(direction));
  const edge =
    order.compare(near, length) > 0
      ? length
      : order.compare(near, Scalar.ZERO) < 0
        ? Scalar.ZERO
        : undefined;
  const at = edge ?? s;
  const special = new Map<string, Scalar>();
  const c = base === 'span' ? asSpecial(start, length) : undefined;
  const place = asSpecial(at, length) ?? (at.equals(start) ? Scalar.symbol('c') : undefined);
  if (c) special.set('c', c);
  if (place) special.set('s', place);
  const isPast = order.compare(edge ?? near, start) > 0 || start.isZero;

  // A cantilever that points left is the table's mirror image, which turns couples and slopes round.
  const mirror = shape === 'couple' ? direction : 1;
  const values = new Map([
    [SIZE_LETTERS[shape], item.size.times(mirror)],
    ['ell', length],
    ['c', start],
    ['s', at],
    ['EI', item.rigidity],
  ]);
  // Numbers are for segments.
  const letter =
    'abcdefghijklmnopqrstuvwxyz'[(number - 1) % 26] + (number > 26 ? Math.ceil(number / 26) : '');
  const used = new Set<string>();
  const equations: Equation[] = [];
  const read = (wanted: Elastic, name: Expr): Scalar => {
    const sign = context.sign(wanted) * mirror * (wanted === 'slope' ? direction : 1);
    const { formula, expr } = lookUp(item, wanted, { isPast, special, sign });
    const value = substitute(formula, values);
    formula.symbols.forEach((symbol) => used.add(symbol));
    equations.push(chain(name, expr, write.value(value)));
    return value;
  };
  const label = (wanted: Elastic, x: Scalar): Expr =>
    context.label(wanted, write.length(x), { segment: `_${letter}` });
  const name = label(field, probe.at);
  let value: Scalar;
  let straight: Prose = [];
  if (edge && field === 'deflection') {
    const end = root.plus(edge.times(direction));
    const drop = base === 'span' ? Scalar.ZERO : read(field, label(field, end));
    const slope = read('slope', label('slope', end));
    const way = Math.sign(context.drawn(probe.near.minus(end)));
    const run = probe.at.minus(end).times(way);
    const swing = slope.times(run).times(way);
    value = context.tampering.runOn?.(drop, swing) ?? drop.plus(swing);
    const turning = ex.product([label('slope', end), ex.grouped(write.length(run))]);
    const terms = [
      ...(base === 'span' ? [] : [label(field, end)]),
      way > 0 ? turning : ex.negation(turning),
    ];
    equations.push(chain(name, ex.sum(terms), write.value(value)));
    straight = prose` To the ${way > 0 ? 'right' : 'left'} of ${chain(write.variable, write.length(end))} it bends nothing, so the beam there only turns, as a rigid body.`;
  } else value = read(field, name);

  const letters = [...values]
    .filter(([symbol]) => used.has(symbol) && (symbol !== 'EI' || context.beam.steps.length > 1))
    .map(([symbol, size]) => chain(ex.symbol(symbol), write.value(size)));
  const id = `case-${number}-${field}-${probe.key}`;
  const ask = context.steps.askValue(id, {
    name,
    value,
    dimension: FIELD_DIMENSIONS[field],
    isAlongMember: !!probe.within,
    within: probe.within,
    prompt: prose`${rangeOf(context, probe)}${describeCase(context, item)} Find ${name}, the ${field} that this alone gives.`,
  });
  const step = context.steps.add({
    id,
    kind: 'standard-case',
    title: `Case ${letter}: ${LOADS[shape]} on a ${base === 'span' ? 'simple span' : base}`,
    why: prose`Read the table, whose ${shape === 'couple' ? 'couple is anticlockwise' : 'load is downward'}${letters.length ? prose`, with ${listOf(letters)}` : ''}.${
      used.has('s')
        ? prose` The distance ${ex.symbol('s')} is from the ${base === 'span' ? 'left support' : 'wall'}.`
        : ''
    }${item.purpose ? PURPOSES[item.purpose] : ''}${straight}`,
    equations,
    marks: [item.id, context.markOf(probe.near)],
    dependsOn: [source],
    sketch: () => sketchCase(context, item),
    asks: [ask],
  });
  return { value: ask.value, name, step };
}
