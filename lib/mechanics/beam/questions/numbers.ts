import * as ex from '../../../algebra/expr';
import type { Equation, Expr, UnitParts } from '../../../algebra/expr';
import { Scalar } from '../../../algebra/scalar';
import * as series from '../../../algebra/series';
import { Typesetter } from '../../../algebra/typesetter';
import { prose, type Prose } from '../../../derivation/prose';
import { chain, Writer } from '../../../derivation/writer';
import type * as dim from '../../../notation/dimension';
import type { Quantity, Setting } from '../../../problem/model';
import { type Answer, SENSE_WORDS } from '../../answer';
import { displayUnit, inUnit, numbersDraft, putInValue, RADIANS, sizeInWords } from '../../numbers';
import type { Context } from '../context';
import type { Curve } from '../curve';
import { fieldOf, senseOf } from './wording';

export function unitOfAnswer(
  setting: Setting,
  quantity: Quantity,
  dimension?: dim.Dimension,
): UnitParts {
  const field = fieldOf(quantity);
  return field === 'slope' ? RADIANS : displayUnit(setting, dimension, field === 'deflection');
}

/** "That is downward", and the same as δ where the convention has one. */
export function inWords(context: Context, quantity: Quantity, value: Scalar, size?: Expr): Prose {
  const field = fieldOf(quantity);
  const sense = senseOf(quantity);
  const sign = (context.order.sign(value) ?? 0) * (field ? context.sign(field) : 1);
  if (!sense || !sign) return [];
  const delta =
    context.convention.usesDelta && field === 'deflection'
      ? prose` So ${chain(ex.label('delta'), ex.negation(context.label(field)), size ? ex.negation(size) : context.write.value(value.negated()))}.`
      : [];
  return prose`That is ${sizeInWords(value, field === 'slope' ? RADIANS : [], size)}${SENSE_WORDS[sense][sign > 0 ? 0 : 1]}.${delta}`;
}

function curveInNumbers(
  context: Context,
  name: Expr,
  curve: Curve,
  unit: UnitParts,
): Equation | undefined {
  const { setting, order } = context;
  const factor = curve.divisor.times(setting.units?.measure(unit) ?? Scalar.ONE).inverse();
  const terms = series.collect(
    series.substituteIn(series.scale(curve.brackets, factor), order.given),
  );
  if (terms.some((t) => !t.coefficient.isConstant || !t.origin.isConstant)) return undefined;
  const typesetter = new Typesetter({ ...setting.typesetter.style, prefersDecimals: true });
  const write = new Writer({ ...setting, typesetter });
  const exprs = terms.map((t) => {
    const shape = write.series([{ ...t, coefficient: Scalar.ONE }]);
    return ex.product([inUnit({ ...setting, units: undefined }, t.coefficient, []).expr, shape]);
  });
  return { sides: [name, ex.withUnit(ex.sum(exprs), exprs.length ? unit : [])], relations: ['≈'] };
}

/** Puts the given values into an answer. Returns the new step, if there is anything to put in or convert. */
export function putInNumbers(context: Context, answer: Answer): string | undefined {
  const { setting, write } = context;
  const { question, name, result, unit } = answer;
  if (result.kind === 'curve') {
    const isNumeric =
      !result.curve.divisor.symbols.size &&
      [...setting.given.keys()].every((key) => context.beam.rigidity.symbols.has(key));
    const equation =
      setting.given.size && !isNumeric
        ? curveInNumbers(context, name, result.curve, unit)
        : undefined;
    const scale = setting.units ? prose`, with ${write.variable} in ${setting.units.length}` : '';
    return (
      equation &&
      context.steps.add({
        ...numbersDraft(answer),
        why: prose`Put the given values into the curve${scale}.`,
        equations: [equation],
      })
    );
  }
  return putInValue(context, answer, (value, size) =>
    inWords(context, question.quantity, value, size),
  );
}
