import * as ex from '../../algebra/expr';
import type { Expr } from '../../algebra/expr';
import { approximate, Decimal } from '../../algebra/numeric';
import { Scalar } from '../../algebra/scalar';
import { rounded } from '../../algebra/typesetter';
import { prose } from '../../derivation/prose';
import type { Substep } from '../../derivation/step';
import { chain } from '../../derivation/writer';
import { describeDimension, dimensionOf, sameDimension } from '../../notation/dimension';
import { dimensionOfUnit, UnitSystem } from '../../notation/units';
import { supportConditions } from './conditions';
import type { Context } from './context';
import { Pointwise } from './methods/pointwise';
import { StaticsAlone } from './methods/statics-alone';
import type { Answer } from '../answer';
import { Landscape } from './questions/peaks';
import { referenceFor } from './reference';
import { momentParts, verticalBalance } from './statics';
import { OnTable } from './table/table';
import type { Working } from './working';

/** Here v″ is 1% more than the true curvature. */
export const STEEPEST_DEGREES = 4.7;
const MOST_LISTED = 6;

/** A failed check is a fault in the engine, and no result may then be shown. */
function confirm({ order }: Context, difference: Scalar, what: string): void {
  if (!difference.isZero && order.sign(difference) !== 0)
    throw new Error(`The check on ${what} failed.`);
}

function checkConditions(working: Working): Substep {
  const { context } = working;
  const { write, unknowns } = context;
  const equations = supportConditions(context).map(({ field, at, side, target }) => {
    const value = working.quietValue(field, at, side);
    confirm(context, value.minus(unknowns.value(target)), `the ${field} at a support`);
    return chain(context.label(field, write.length(at)), write.value(value));
  });
  const rest = equations.length > MOST_LISTED ? ', as these first ones show' : '';
  return {
    why: prose`Worked out again from the result, the beam fits every support${rest}.`,
    equations: equations.slice(0, MOST_LISTED),
  };
}

function checkEquilibrium(context: Context): Substep {
  const { write, unknowns, beam } = context;
  const reactions = context.reactions.map((reaction) => ({
    ...reaction,
    value: unknowns.value(reaction.value),
  }));
  const actions = [...reactions.filter(({ value }) => !value.isZero), ...context.loads];
  const middle = beam.length.over(2);
  const sums = [
    { label: ex.label('F_y', { prefix: 'Σ' }), parts: verticalBalance(context, actions).parts },
    { label: ex.label('M_mid', { prefix: 'Σ' }), parts: momentParts(context, actions, middle) },
  ];
  const equations = sums.map(({ label, parts }) => {
    confirm(context, Scalar.sum(parts.map(({ value }) => value)), 'equilibrium');
    const isShort =
      parts.length > 0 &&
      parts.length <= MOST_LISTED &&
      parts.every(({ value }) => value.key.length < 120);
    return chain(
      label,
      ...(isShort ? [ex.sum(parts.map(({ value }) => write.value(value)))] : []),
      ex.ZERO,
    );
  });
  return {
    why: prose`The reactions balance the loads, in force and in moment about the middle of the beam.`,
    equations,
  };
}

function checkDimensions({ setting, write }: Context, answers: readonly Answer[]): Substep[] {
  const { dimensions, hasQuantities, implied } = setting;
  if (!dimensions || hasQuantities || implied.size) return [];
  const known = { ofSymbol: (name: string) => dimensions.get(name), ofUnit: dimensionOfUnit };
  const checked = answers.flatMap(({ result, dimension, name }) => {
    if (
      !dimension ||
      (result.kind !== 'value' && result.kind !== 'curve') ||
      (result.kind === 'value' && result.restsOnGiven)
    )
      return [];
    const formula =
      result.kind === 'value'
        ? write.value(result.value)
        : ex.quotient(write.series(result.curve.terms), write.value(result.curve.divisor));
    if (
      ex.isNumber(formula.kind === 'quotient' ? formula.top : formula, '0') ||
      !ex.symbolsOf(formula).size
    )
      return [];
    const found = dimensionOf(formula, known);
    if (!setting.given.size && (!found || !sameDimension(found, dimension)))
      throw new Error('The check on dimensions failed.');
    return found && sameDimension(found, dimension)
      ? [{ name, formula, dimension, isShort: result.kind === 'value' && result.value.isMonomial }]
      : [];
  });
  if (!checked.length) return [];
  const { name, formula, dimension, isShort } =
    checked.findLast((item) => item.isShort && item.dimension.length) ?? checked[0];
  const unitOf = (of = dimension): Expr =>
    of.force || of.length ? { kind: 'unit', parts: UnitSystem.SI.unitFor(of) } : ex.ONE;
  const inUnits = ex.replaceSymbols(ex.withoutNumbers(formula), (symbol) =>
    ex.grouped(unitOf(dimensions.get(symbol))),
  );
  return [
    {
      why: prose`Every term of each result has the right dimension: ${name}, for one, is ${describeDimension(dimension)}.`,
      equations: isShort && ex.symbolsOf(formula).size > 1 ? [chain(inUnits, unitOf())] : [],
    },
  ];
}

/** A method that finds single values is checked against one that finds the whole curve. */
function checkByMacaulay(working: Working, answers: readonly Answer[]): Substep[] {
  const { context } = working;
  const points = answers.flatMap(({ question: { quantity }, result }) =>
    quantity.kind === 'point' && result.kind === 'value'
      ? [{ ...quantity, value: result.value }]
      : [],
  );
  if (!(working instanceof Pointwise) || !points.length) return [];
  const reference = referenceFor(context);
  for (const { field, at, side, value } of points) {
    confirm(
      context,
      reference.quietValue(field, at, context.sideAt(at, side)).minus(value),
      'a second method',
    );
  }
  return [
    {
      why: prose`Macaulay’s method, worked separately, gives the same ${points.length > 1 ? 'values' : 'value'}.`,
      equations: [],
    },
  ];
}

/** In degrees, where every symbol has a value. */
function steepestSlope(working: Working): number | undefined {
  const { context } = working;
  const { order, beam, setting } = context;
  if (setting.symbols.some((name) => !order.given.get(name)?.isConstant)) return undefined;
  const { curve } = (
    beam.table || working instanceof Pointwise || working instanceof StaticsAlone
      ? referenceFor(context)
      : working
  ).curve('slope');
  const [peak] = new Landscape(curve.pieces).highest(order.typical());
  return (
    (Math.atan(Math.abs(peak.height / approximate(curve.divisor, order.typical()))) * 180) / Math.PI
  );
}

/** Adds the last step, and returns any warning. */
export function check(working: Working, answers: readonly Answer[]): string[] {
  const { context } = working;
  if (working instanceof StaticsAlone && !context.reactions.length) return [];
  const degrees = steepestSlope(working);
  const isSteep = degrees !== undefined && degrees > STEEPEST_DEGREES;
  const limit = `${STEEPEST_DEGREES}°, where the small-slope curvature is 1% off`;
  const steepest = ex.withUnit(rounded(new Decimal(degrees ?? 0), 3), [['deg', 1]]);
  const slope =
    degrees === undefined
      ? prose`The results hold while the slope stays below ${limit}.`
      : prose`The steepest slope is ${steepest}, ${isSteep ? 'beyond' : 'within'} ${limit}.${isSteep ? ' Treat the results as rough.' : ''}`;
  const parts = working instanceof OnTable ? working.parts.map((part) => part.working) : [working];
  const isBent = !(working instanceof StaticsAlone);
  context.steps.add({
    id: 'check',
    kind: 'check',
    title: 'Check',
    why: prose`Test the results before trusting them.`,
    substeps: [
      ...parts.flatMap((part) => [
        ...(isBent ? [checkConditions(part)] : []),
        checkEquilibrium(part.context),
      ]),
      ...checkByMacaulay(working, answers),
      ...checkDimensions(context, answers),
      // Statics takes the beam as straight, so even there a steep slope is worth a word.
      ...(isBent || isSteep ? [{ why: slope, equations: [] }] : []),
    ],
    dependsOn: answers.map(({ step }) => step),
  });
  return isSteep
    ? [`The slope reaches ${degrees.toFixed(1)}°, beyond ${limit}. Treat the results as rough.`]
    : [];
}
