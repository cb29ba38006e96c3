import { shownNumber } from './digits';
import type { Equation, Expr, Label, UnitParts } from './expr';
import {
  isQuantity,
  needsGroupAsBase,
  needsGroupAsFactor,
  needsGroupAsSubtrahend,
  startsWithDigit,
} from './grouping';
import { GREEK, splitName } from './names';

export const SUPERSCRIPT_DIGITS = '⁰¹²³⁴⁵⁶⁷⁸⁹';
export const SUBSCRIPT_DIGITS = '₀₁₂₃₄₅₆₇₈₉';

function superscript(n: number | string): string {
  return [...`${n}`].map((digit) => SUPERSCRIPT_DIGITS[Number(digit)] ?? '⁻').join('');
}

/** Unicode text for a terminal, a figure or a screen reader. It can be pasted back as an answer. */
export function toText(expr: Expr): string {
  switch (expr.kind) {
    case 'number': {
      const { mantissa, exponent } = shownNumber(expr);
      return exponent === undefined ? mantissa : `${mantissa}×10${superscript(exponent)}`;
    }
    case 'symbol':
      return nameToText(expr.name);
    case 'pi':
      return 'π';
    case 'sum':
      return expr.terms.map((term, k) => (k ? signedTerm(term) : toText(term))).join('');
    case 'negation':
      return `−${groupIf(needsGroupAsSubtrahend, expr.operand)}`;
    case 'product':
      return productToText(expr.factors);
    case 'quotient': {
      const top = groupIf(
        (e) => e.kind === 'sum' || e.kind === 'quotient' || isQuantity(e),
        expr.top,
      );
      const isClosed = (e: Expr): boolean =>
        e.kind === 'power' || (e.kind === 'call' && e.argument.kind === 'sum');
      return `${top}/${groupIf((e) => !isClosed(e) && needsGroupAsBase(e), expr.bottom)}`;
    }
    case 'power': {
      const { base, exponent } = expr;
      const isWhole = exponent.kind === 'number' && /^\d+$/.test(exponent.digits);
      const raised = isWhole ? superscript(exponent.digits) : `^(${toText(exponent)})`;
      return groupIf(needsGroupAsBase, base) + raised;
    }
    case 'call':
      if (expr.name === 'abs') return `|${toText(expr.argument)}|`;
      if (expr.name === 'sqrt') return `√${groupIf(needsGroupAsBase, expr.argument)}`;
      return `${expr.name === 'cbrt' ? '∛' : expr.name}(${toText(expr.argument)})`;
    case 'bracket':
      return `⟨${toText(expr.argument)}⟩${expr.power === 1 ? '' : superscript(expr.power)}`;
    case 'unit':
      return unitToText(expr.parts);
    case 'integral': {
      const limits = expr.limits ? `[${expr.limits.map(toText).join(' to ')}]` : '';
      return `∫${limits} ${groupIf(needsGroupAsSubtrahend, expr.body)} d${nameToText(expr.variable)}`;
    }
    case 'label':
      return labelToText(expr);
  }
}

export function nameToText(name: string): string {
  if (name.length === 1) return name;
  const { stem, subscript } = splitName(name);
  const below = /^\d*$/.test(subscript)
    ? [...subscript].map((digit) => SUBSCRIPT_DIGITS[Number(digit)]).join('')
    : `_${GREEK.get(subscript) ?? subscript}`;
  return (GREEK.get(stem) ?? stem) + below;
}

function labelToText({ name, primes = 0, argument, side, prefix }: Label): string {
  const mark = side === 'left' ? '⁻' : '⁺';
  const place = argument && (side ? groupIf(needsGroupAsBase, argument) + mark : toText(argument));
  return `${prefix ?? ''}${nameToText(name)}${['', '′', '″', '‴', '⁗'][primes]}${place ? `(${place})` : ''}`;
}

export function unitToText(parts: UnitParts): string {
  if (parts[0]?.[0] === 'deg') return '°';
  const side = (sign: number): string[] =>
    parts
      .filter(([, exponent]) => exponent * sign > 0)
      .map(([name, k]) => name.replace('deg', '°') + (k * sign === 1 ? '' : superscript(k * sign)));
  return [side(1).join('·') || '1', ...side(-1)].join('/');
}

function signedTerm(term: Expr): string {
  if (term.kind === 'negation') return ` − ${groupIf(needsGroupAsSubtrahend, term.operand)}`;
  const text = toText(term);
  return ` + ${text.startsWith('−') ? `(${text})` : text}`;
}

function productToText(factors: readonly Expr[]): string {
  return factors.reduce((text, factor, k) => {
    if (factor.kind === 'unit') return `${text} ${toText(factor)}`.replace(' °', '°').trim();
    const isAmount = factors[k + 1]?.kind === 'unit';
    const isGrouped = needsGroupAsFactor(factor) || (factor.kind === 'quotient' && !isAmount);
    const next = isGrouped ? `(${toText(factor)})` : toText(factor);
    if (k === 0) return next;
    if (factor.kind === 'label' || /^(sin|cos|atan)\(/.test(next)) return `${text} ${next}`;
    // A dot ends a lettered subscript, a bare root or a written power.
    const runsOn = /(_\w+|√[\w.]+|\^\([^()]*\))$/u.test(text);
    return text + (runsOn || (!isGrouped && startsWithDigit(factor)) ? '·' : '') + next;
  }, '');
}

function groupIf(test: (expr: Expr) => boolean, expr: Expr): string {
  return test(expr) ? `(${toText(expr)})` : toText(expr);
}

export function equationToText({ sides, relations, when }: Equation): string {
  const chain = sides.map((side, k) => (k ? ` ${relations[k - 1]} ` : '') + toText(side)).join('');
  return when?.length ? `${chain}   for ${when.map(equationToText).join(' and ')}` : chain;
}
