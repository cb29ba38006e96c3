import * as ex from '../../../algebra/expr';
import type { Equation, Expr, UnitParts } from '../../../algebra/expr';
import { substitute } from '../../../algebra/functions';
import { approximate } from '../../../algebra/numeric';
import { Scalar } from '../../../algebra/scalar';
import { prose } from '../../../derivation/prose';
import { Derivation, type Substep } from '../../../derivation/step';
import { chain } from '../../../derivation/writer';
import { FlexureError } from '../../../errors';
import { dimensionOf, LENGTH, sameDimension } from '../../../notation/dimension';
import { dimensionOfUnit } from '../../../notation/units';
import type { Beam, Serviceability, Stretch } from '../../../problem/model';
import { Context } from '../context';
import { macaulay } from '../methods/macaulay';
import { curveEquations, type Derived, type Working } from '../working';
import type { Exact, Found } from '../../answer';
import { findExtreme } from './extreme';
import { displayUnit, inUnit } from '../../numbers';

export interface Usage extends Exact {
  readonly where: string;
  readonly step: string;
  /** The deflection and its limit, where the limit is a quantity that the formula must keep in view. */
  readonly apart?: { readonly size: Scalar; readonly limit: Expr };
}

const [GREATEST, ALLOWED] = [ex.label('delta_max'), ex.label('delta_allow')];
const RATIO = ex.quotient(GREATEST, ALLOWED);

const needsNumbers = (): FlexureError =>
  new FlexureError(
    'ambiguous-order',
    'Which deflection governs depends on the symbols. Give them values.',
  );

/** Between neighbouring supports, and each overhang. */
export function spansOf({
  joints,
  beam,
  order,
}: Pick<Context, 'joints' | 'beam' | 'order'>): Stretch[] {
  const ends = order.sorted([
    Scalar.ZERO,
    ...joints.filter(({ force }) => force).map(({ at }) => at),
    beam.length,
  ]);
  return ends.slice(1).map((to, k) => ({ from: ends[k], to }));
}

/** Without its dead loads and the movements of its supports. It is the same beam if it has none. */
export function underLiveLoad(beam: Beam): Beam {
  const loads = beam.loads.filter(({ isDead }) => !isDead);
  const isStill = beam.supports.every(({ settlement, rotation }) => !settlement && !rotation);
  if (isStill && loads.length === beam.loads.length) return beam;
  const supports = beam.supports.map((support) => ({
    ...support,
    settlement: undefined,
    rotation: undefined,
  }));
  return { ...beam, supports, loads };
}

/** The curve under the live loads alone, which is the whole curve when there is nothing else. */
function liveCurve(working: Working): Derived {
  const { context } = working;
  const { setting, convention } = context;
  const total = working.curve('deflection');
  const beam = underLiveLoad(context.beam);
  if (beam === context.beam) return total;
  const steps = new Derivation(undefined, true);
  const { curve } = macaulay(new Context(beam, setting, { convention, steps })).curve('deflection');
  const step = context.steps.add({
    id: 'curve-live',
    kind: 'serviceability',
    title: 'The curve under live load',
    why: prose`The same working with the live loads alone gives:`,
    equations: curveEquations(context, 'deflection', curve),
    marks: beam.loads.map(({ id }) => id),
    dependsOn: [total.step],
  });
  return { curve, step };
}

/** True for a formula such as PL³/EI, which holds in any units. */
function isLength({ setting, write }: Context, value: Scalar): boolean {
  const found = dimensionOf(write.value(value), {
    ofSymbol: (name) => setting.dimensions?.get(name),
    ofUnit: dimensionOfUnit,
  });
  return !!found && sameDimension(found, LENGTH);
}

/** On one fraction line, where the size is a single fraction. */
function overLimit(size: Expr, limit: Expr): Expr {
  return size.kind === 'quotient'
    ? ex.quotient(size.top, ex.product([size.bottom, ex.grouped(limit)]))
    : ex.quotient(size, ex.grouped(limit));
}

function checkSpans(
  context: Context,
  derived: Derived,
  load: 'live' | 'total',
  { limits }: Serviceability,
): Usage[] {
  const { write, order } = context;
  const limit = limits[load];
  const rows = spansOf(context).map((span) => {
    const { value: result } = context.steps.quietly(() =>
      findExtreme(context, derived, { field: 'deflection', ...span }),
    );
    const sign = result.kind === 'value' ? order.sign(result.value) : undefined;
    if (result.kind !== 'value' || sign === undefined) throw needsNumbers();
    const length = span.to.minus(span.from);
    const allowed = limit.isDivisor ? length.over(limit.value) : limit.value;
    const size = result.value.times(sign);
    const rule = limit.isDivisor
      ? [ex.quotient(write.length(length), write.value(limit.value))]
      : [];
    const value = size.over(allowed);
    const line = (sides: Expr[], exact: Scalar, unit: UnitParts): Equation => {
      const number = substitute(exact, order.given);
      if (!number.isConstant) return write.result(sides, exact);
      const { expr, isExact } = inUnit(context.setting, number, unit);
      const formula =
        exact.isConstant || !exact.isExact || sides.length > 1 ? [] : [write.value(exact)];
      return ex.extend(chain(...sides, ...formula), isExact ? '=' : '≈', expr);
    };
    const small = displayUnit(context.setting, LENGTH, true);
    const apart =
      allowed.isConstant && small.length && isLength(context, size)
        ? { size, limit: inUnit(context.setting, allowed, small).expr }
        : undefined;
    const ratio = substitute(value, order.given);
    const substep: Substep = {
      why: prose`For ${write.range(span.from, span.to)}:`,
      equations: [
        line([GREATEST], size, small),
        line([ALLOWED, ...rule], allowed, small),
        ratio.isConstant
          ? line([RATIO], ratio, [])
          : apart
            ? chain(RATIO, overLimit(write.value(size), apart.limit))
            : write.result([RATIO], value),
      ],
    };
    return { substep, value, apart, restsOnGiven: result.restsOnGiven };
  });
  const step = context.steps.add({
    id: `serviceability-${load}`,
    kind: 'serviceability',
    title: `Deflection under ${load} load, span by span`,
    why: prose`Compare the greatest deflection of each span with what is allowed.`,
    substeps: rows.map(({ substep }) => substep),
    dependsOn: [derived.step],
  });
  return rows.map(({ value, apart, restsOnGiven }, k) => ({
    value,
    apart,
    restsOnGiven,
    step,
    where: `${load} load${rows.length > 1 ? ` on span ${k + 1}` : ''}`,
  }));
}

/** Deflections fall in proportion to the symbol only if it scales every EI, and nothing else moves the beam. */
function requireScaling({ beam }: Context, symbol: string): void {
  const scales = beam.steps.every(
    ({ value }) => !value.over(Scalar.symbol(symbol)).symbols.has(symbol),
  );
  const isMoved =
    beam.supports.some((s) => s.stiffness ?? s.settlement ?? s.rotation) ||
    beam.loads.some((l) => l.type === 'thermal');
  if (scales && !isMoved) return;
  const reason = scales
    ? 'Springs, settlement and heat do not shrink with it'
    : 'EI must be in proportion to it';
  throw new FlexureError(
    'no-solution',
    `The least ${symbol} has no formula here. ${reason}. Ask for an “unknown” instead.`,
  );
}

/** Each span's greatest deflection over its limit, under live load and in all. */
export function measureSpans(working: Working, quantity: Serviceability): Usage[] {
  const { context } = working;
  if (context.beam.table)
    throw new FlexureError('invalid', 'A rod on a table has no spans to check.');
  return [
    ...checkSpans(context, liveCurve(working), 'live', quantity),
    ...checkSpans(context, working.curve('deflection'), 'total', quantity),
  ];
}

/** The worst of those, or the least value of `symbol` that brings it down to 1. */
export function judgeSpans(
  context: Context,
  usages: readonly Usage[],
  symbol: string | undefined,
  id: string,
): Found {
  const { write, order } = context;
  if (symbol) requireScaling(context, symbol);
  const worst = usages.reduce((a, b) =>
    approximate(b.value, order.typical()) > approximate(a.value, order.typical()) ? b : a,
  );
  if (usages.some(({ value }) => (order.sign(worst.value.minus(value)) ?? -1) < 0))
    throw needsNumbers();

  const scale = symbol && (!worst.value.symbols.has(symbol) ? order.given.get(symbol) : undefined);
  const value = symbol ? worst.value.times(scale || Scalar.symbol(symbol)) : worst.value;
  const name = symbol ? ex.label(`${symbol}_min`) : RATIO;
  const { apart } = worst;
  const written =
    apart && !scale
      ? overLimit(write.value(apart.size.times(symbol ? Scalar.symbol(symbol) : 1)), apart.limit)
      : undefined;
  const excess = symbol ? undefined : order.sign(value.minus(1));
  const step = context.steps.add({
    id,
    kind: 'answer',
    title: symbol ? `The least ${symbol} that passes` : 'The governing deflection',
    why: prose`The ${worst.where} governs.${symbol ? prose` Every deflection is inversely proportional to ${ex.symbol(symbol)}, so set ${chain(GREATEST, ALLOWED)} there.` : ''}`,
    equations: [
      written
        ? chain(name, written)
        : write.result([name], value, symbol ? context.setting.dimensions?.get(symbol) : undefined),
    ],
    conclusion: symbol
      ? undefined
      : [
          excess === undefined
            ? 'The beam passes if this is at most 1.'
            : excess > 0
              ? 'This is over 1, so the beam fails.'
              : 'This is within 1, so the beam passes.',
        ],
    dependsOn: usages.map((usage) => usage.step),
    asks: [
      context.steps.askValue(id, {
        name,
        value,
        dimension: symbol ? context.setting.dimensions?.get(symbol) : undefined,
      }),
    ],
  });
  return {
    name,
    written,
    result: { kind: 'value', value, restsOnGiven: worst.restsOnGiven },
    step,
  };
}
