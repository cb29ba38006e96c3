import * as ex from '../../../algebra/expr';
import type { Equation, Expr, UnitParts } from '../../../algebra/expr';
import { precise } from '../../../algebra/numeric';
import { toText } from '../../../algebra/print-text';
import { Scalar } from '../../../algebra/scalar';
import * as series from '../../../algebra/series';
import { rounded, SHOWN_FIGURES, Typesetter } from '../../../algebra/typesetter';
import { prose, type Prose } from '../../../derivation/prose';
import { chain, hasOnlyNumericSurds, Writer } from '../../../derivation/writer';
import * as dim from '../../../notation/dimension';
import { dimensionOfUnit } from '../../../notation/units';
import type { Quantity, Setting } from '../../../problem/model';
import type { Context } from '../context';
import type { Curve } from '../curve';
import type { Answer } from './answer';
import { fieldOf, SENSE_WORDS, senseOf } from './wording';

const LONGEST_SUBSTITUTION = 170;

/** The unit in which an engineer would quote the result. */
export function displayUnit(
  { units }: Setting,
  dimension: dim.Dimension | undefined,
  isDeflection: boolean,
): UnitParts {
  if (!units || !dimension) return [];
  const [small, stress] = units.isCustomary ? ['in', 'ksi'] : ['mm', 'GPa'];
  if (dim.sameDimension(dimension, dim.STRESS)) return [[stress, 1]];
  return isDeflection || (!dimension.force && dimension.length > 1)
    ? [[small, dimension.length]]
    : units.unitFor(dimension);
}

export function unitOfAnswer(
  setting: Setting,
  quantity: Quantity,
  dimension?: dim.Dimension,
): UnitParts {
  const field = fieldOf(quantity);
  return field === 'slope' ? [['rad', 1]] : displayUnit(setting, dimension, field === 'deflection');
}

/** A constant in working units, to four figures in another unit. */
export function inUnit(
  { units }: Setting,
  value: Scalar,
  unit: UnitParts,
): { expr: Expr; isExact: boolean } {
  const amount = units ? value.over(units.measure(unit)) : value;
  const number = precise(amount);
  const isExact = !!amount.ratio && number.sd() <= SHOWN_FIGURES + 1;
  const signed = rounded(number, isExact ? number.sd() : SHOWN_FIGURES);
  return { expr: amount.isZero ? ex.ZERO : ex.withUnit(signed, unit), isExact };
}

function givenExpr(setting: Setting, name: string, asTyped: boolean): Expr | undefined {
  const given = setting.given.get(name);
  if (!given || (asTyped && !ex.symbolsOf(given.expr).size)) return given?.expr;
  const dimension = setting.dimensions?.get(name);
  const unit = asTyped && dimension ? (setting.units?.unitFor(dimension) ?? []) : [];
  return inUnit({ ...setting, units: undefined }, given.value, unit).expr;
}

/** Gives the number in front of a term the unit that makes the term's dimension right. */
function withCoefficientUnit(term: Expr, unit: UnitParts): Expr | undefined {
  if (!unit.length) return term;
  if (term.kind === 'number') return ex.withUnit(term, unit);
  const [first, ...rest] = ex.childrenOf(term);
  const isNested = term.kind === 'negation' || term.kind === 'quotient' || term.kind === 'product';
  const marked = isNested ? withCoefficientUnit(first, unit) : undefined;
  const children = [marked, ...rest];
  return marked && ex.mapChildren(term, () => children.shift()!);
}

/** The formula with each symbol replaced by its quantity; or by plain numbers, where units cannot be shown in place. */
function substitution(setting: Setting, formula: Expr, dimension?: dim.Dimension): Expr {
  const { units, dimensions, hasQuantities } = setting;
  const put = (expr: Expr, asTyped: boolean): Expr =>
    ex.replaceSymbols(expr, (name) => givenExpr(setting, name, asTyped));
  if (!units || !dimension || !hasQuantities) return put(formula, true);
  const terms = (formula.kind === 'sum' ? formula.terms : [formula]).map((term) => {
    const own = dim.dimensionOf(term, {
      ofSymbol: (name) => dimensions?.get(name),
      ofUnit: dimensionOfUnit,
    });
    return own && withCoefficientUnit(term, units.unitFor(dim.combine(dimension, own, -1)));
  });
  if (terms.every((term) => term !== undefined)) return put(ex.sum(terms), true);
  return ex.withUnit(put(formula, false), units.unitFor(dimension));
}

/** "That is downward", and the same as δ where the convention has one. */
export function inWords(context: Context, quantity: Quantity, value: Scalar, size?: Expr): Prose {
  const field = fieldOf(quantity);
  const sense = senseOf(quantity);
  const sign = (context.order.sign(value) ?? 0) * (field ? context.sign(field) : 1);
  if (!sense || !sign) return [];
  const magnitude = size?.kind === 'negation' ? size.operand : size;
  const degrees =
    size && field === 'slope'
      ? ex.withUnit(rounded(precise(value.times(180).over(Scalar.PI)).abs()), [['deg', 1]])
      : undefined;
  const delta =
    context.convention.usesDelta && field === 'deflection'
      ? prose` So ${chain(ex.label('delta'), ex.negation(context.label(field)), size ? ex.negation(size) : context.write.value(value.negated()))}.`
      : [];
  return prose`That is ${degrees ?? magnitude ?? []}${magnitude ? ' ' : ''}${SENSE_WORDS[sense][sign > 0 ? 0 : 1]}.${delta}`;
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
export function putInNumbers(
  context: Context,
  { question, name, result, dimension, number, step }: Answer,
): string | undefined {
  const { setting, write } = context;
  const unit = unitOfAnswer(setting, question.quantity, dimension);
  const draft = {
    id: `numbers-${question.id}`,
    kind: 'numbers' as const,
    title: 'Put in the numbers',
    dependsOn: [step],
  };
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
        ...draft,
        why: prose`Put the given values into the curve${scale}.`,
        equations: [equation],
      })
    );
  }
  if (!number || result.kind !== 'value' || result.value.isZero) return undefined;
  const isConverted = setting.units && !setting.units.measure(unit).isOne;
  if (result.value.isConstant && !isConverted && (setting.hasQuantities || !unit.length))
    return undefined;

  const hasNestedSurds = !result.value.isMonomial && hasOnlyNumericSurds(result.value);
  const formula = hasNestedSurds
    ? setting.typesetter.decimal(result.value)
    : write.value(result.value);
  const put = substitution(setting, formula, dimension);
  const isShown =
    !result.value.isConstant &&
    formula.kind !== 'symbol' &&
    toText(put).length <= LONGEST_SUBSTITUTION;
  const { expr, isExact } = inUnit(setting, number, unit);
  const isRounded = ex.someNode(put, (node) => node.kind === 'number' && node.shown !== undefined);
  const start: Equation = isShown
    ? { sides: [name, put], relations: [isRounded ? '≈' : '='] }
    : chain(name);
  return context.steps.add({
    ...draft,
    why: result.value.isConstant
      ? prose`State the result in its usual unit.`
      : prose`Replace each symbol by its value${setting.units ? ', and carry the units through' : ''}.`,
    equations: [ex.extend(start, isExact ? '=' : '≈', expr)],
    conclusion: inWords(context, question.quantity, number, expr),
    asks: [
      context.steps.askValue(draft.id, {
        name,
        value: number,
        dimension,
        prompt: prose`Put in the numbers, and give ${name}${unit.length ? ' with its unit' : ''}.`,
      }),
    ],
  });
}
