import * as ex from '../algebra/expr';
import type { Equation, Expr, UnitParts } from '../algebra/expr';
import { substitute } from '../algebra/functions';
import { Decimal, precise } from '../algebra/numeric';
import { toText } from '../algebra/print-text';
import { Scalar } from '../algebra/scalar';
import { rounded, SHOWN_FIGURES } from '../algebra/typesetter';
import { listOf, prose, type Prose } from '../derivation/prose';
import type { Draft } from '../derivation/step';
import { chain, hasOnlyNumericSurds } from '../derivation/writer';
import * as dim from '../notation/dimension';
import { dimensionOfUnit } from '../notation/units';
import type { Setting } from '../problem/model';
import type { Answer } from './answer';
import type { Sheet } from './report';

export const RADIANS: UnitParts = [['rad', 1]];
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

/** The size of a number that has been put in, to go before its direction. An angle is given in degrees. */
export function sizeInWords(value: Scalar, unit: UnitParts, size?: Expr): Prose {
  if (!size) return [];
  const degrees = (): Expr =>
    ex.withUnit(rounded(precise(value.times(180).over(Scalar.PI)).abs()), [['deg', 1]]);
  return [unit === RADIANS ? degrees() : size.kind === 'negation' ? size.operand : size, ' '];
}

export function numbersDraft({ question, step }: Answer): Omit<Draft, 'why'> {
  return {
    id: `numbers-${question.id}`,
    kind: 'numbers',
    title: 'Put in the numbers',
    dependsOn: [step],
  };
}

/** The value with a section's I put in, where that is a formula. */
export function withDerived({ given, implied }: Setting, value: Scalar): Scalar {
  return substitute(value, new Map([...implied].filter(([name]) => given.get(name)?.isDerived)));
}

function putInImplied(
  { setting, steps, write }: Sheet,
  { question, name, step }: Answer,
  value: Scalar,
): undefined {
  const names = [...value.symbols].filter((symbol) => setting.given.get(symbol)?.isDerived);
  if (!names.length) return undefined;
  steps.add({
    id: `section-${question.id}`,
    kind: 'solve',
    title: 'Put in the section',
    why: prose`Replace ${listOf(names.map(ex.symbol))} by what the section gives.`,
    equations: [write.result([name], withDerived(setting, value))],
    dependsOn: [step],
  });
}

/** Puts the given values into a value. Returns the new step, if there is anything to put in or convert. */
export function putInValue(
  sheet: Sheet,
  answer: Answer,
  words: (value: Scalar, size: Expr) => Prose,
): string | undefined {
  const { setting, steps, write } = sheet;
  const { question, name, result, dimension, number, unit, written } = answer;
  if (steps.isUnread || result.kind !== 'value' || result.value.isZero) return undefined;
  if (!number) return putInImplied(sheet, answer, result.value);
  const isConverted = setting.units && !setting.units.measure(unit).isOne;
  if (result.value.isConstant && !isConverted && (setting.hasQuantities || !unit.length))
    return undefined;

  const hasNestedSurds =
    !result.value.isMonomial &&
    hasOnlyNumericSurds(result.value) &&
    result.value.atoms.some(({ kind }) => kind !== 'symbol' && kind !== 'pi');
  const formula =
    written ??
    (hasNestedSurds ? setting.typesetter.decimal(result.value) : write.value(result.value));
  const put = substitution(setting, formula, dimension);
  const isShown =
    !result.value.isConstant &&
    formula.kind !== 'symbol' &&
    toText(put).length <= LONGEST_SUBSTITUTION;
  const { expr, isExact } = inUnit(setting, number, unit);
  const isRounded = ex.someNode(
    put,
    (node) =>
      node.kind === 'number' &&
      node.shown !== undefined &&
      new Decimal(node.digits).sd() > node.shown,
  );
  const start: Equation = isShown
    ? { sides: [name, put], relations: [isRounded ? '≈' : '='] }
    : chain(name);
  return steps.add({
    ...numbersDraft(answer),
    why: result.value.isConstant
      ? prose`State the result in its usual unit.`
      : prose`Replace each symbol by its value${setting.units ? ', and carry the units through' : ''}.`,
    equations: [ex.extend(start, isExact ? '=' : '≈', expr)],
    conclusion: words(number, expr),
    asks: [
      steps.askValue(`numbers-${question.id}`, {
        name,
        value: number,
        dimension,
        prompt: prose`Put in the numbers, and give ${name}${unit.length ? ' with its unit' : ''}.`,
      }),
    ],
  });
}
