import { shownNumber } from './digits';
import {
  BLANK,
  type Equation,
  type Expr,
  type Label,
  type Relation,
  someNode,
  type UnitParts,
} from './expr';
import {
  needsGroupAsBase,
  needsGroupAsFactor,
  needsGroupAsSubtrahend,
  startsWithDigit,
} from './grouping';
import { GREEK, splitName } from './names';

const RELATIONS: Readonly<Record<Relation, string>> = {
  '=': '=',
  '≈': '\\approx',
  '<': '<',
  '≤': '\\le',
  '>': '>',
  '≥': '\\ge',
};

const PREFIXES = { Σ: '\\Sigma ', '∂': '\\partial ', Δ: '\\Delta ' } as const;

/** In characters. A wider numerator comes off the fraction line, where it cannot break. */
const WIDEST_FRACTION = 34;
const WIDEST_LINE = 76;

export function toLatex(expr: Expr): string {
  switch (expr.kind) {
    case 'number': {
      const { mantissa, exponent } = shownNumber(expr);
      return exponent === undefined ? mantissa : `${mantissa}{\\times}10^{${exponent}}`;
    }
    case 'symbol':
      return nameToLatex(expr.name);
    case 'pi':
      return '\\pi';
    case 'sum':
      return signedTerms(expr.terms).join(' ');
    case 'negation':
      return `-${groupIf(needsGroupAsSubtrahend, expr.operand)}`;
    case 'product':
      return productToLatex(expr.factors);
    case 'quotient':
      return quotientToLatex(expr.top, expr.bottom);
    case 'power':
      return `${groupIf(needsGroupAsBase, expr.base)}^{${exponentToLatex(expr.exponent)}}`;
    case 'call':
      if (expr.name === 'sqrt') return `\\sqrt{${toLatex(expr.argument)}}`;
      if (expr.name === 'cbrt') return `\\sqrt[3]{${toLatex(expr.argument)}}`;
      if (expr.name === 'abs') return `\\left|${toLatex(expr.argument)}\\right|`;
      return `\\${expr.name === 'atan' ? 'arctan' : expr.name}${group(expr.argument)}`;
    case 'bracket': {
      const body = `\\left\\langle ${toLatex(expr.argument)}\\right\\rangle`;
      return expr.power === 1 ? body : `${body}^{${expr.power}}`;
    }
    case 'unit':
      return unitToLatex(expr.parts);
    case 'integral': {
      const limits = expr.limits?.map((limit) => `{${toLatex(limit).replaceAll('bigg', 'big')}}`);
      const body = groupIf(needsGroupAsSubtrahend, expr.body);
      return `\\int${limits ? `_${limits.join('^')}` : ''} ${body}\\,d${nameToLatex(expr.variable)}`;
    }
    case 'label':
      return labelToLatex(expr);
  }
}

function nameToLatex(name: string): string {
  if (name.length === 1 && name <= 'z') return name;
  if (name === BLANK.name) return '\\square';
  const { stem, subscript } = splitName(name);
  const word = (text: string): string => (GREEK.has(text) ? `\\${text}` : text);
  const isWord = /^[a-z]{3,}$/.test(subscript) && !GREEK.has(subscript);
  const below = isWord ? `\\mathrm{${subscript}}` : word(subscript);
  return subscript ? `${word(stem)}_{${below}}` : word(stem);
}

function labelToLatex({ name, primes = 0, argument, side, prefix }: Label): string {
  const mark = side ? `^{${side === 'left' ? '-' : '+'}}` : '';
  const place = argument && (side ? groupIf(needsGroupAsBase, argument) + mark : toLatex(argument));
  const call = argument ? fence(place ?? '', isTall(argument)) : '';
  return `${prefix ? PREFIXES[prefix] : ''}${nameToLatex(name)}${"'".repeat(primes)}${call}`;
}

function unitToLatex(parts: UnitParts): string {
  if (parts[0][0] === 'deg') return '{}^{\\circ}';
  const side = (sign: number): string =>
    parts
      .filter(([, exponent]) => exponent * sign > 0)
      .map(
        ([name, k]) =>
          name.replace('µ', '\\mu ').replace('deg', '{}^\\circ ') +
          (k * sign === 1 ? '' : `^{${k * sign}}`),
      )
      .join('{\\cdot}');
  return `\\,\\mathrm{${side(1) || '1'}${side(-1) && `/${side(-1)}`}}`;
}

function signedTerms(terms: readonly Expr[]): string[] {
  return terms.map((term, k) => {
    if (k === 0) return toLatex(term);
    if (term.kind === 'negation') return `- ${groupIf(needsGroupAsSubtrahend, term.operand)}`;
    const text = toLatex(term);
    return `+ ${text.startsWith('-') ? group(term) : text}`;
  });
}

function productToLatex(factors: readonly Expr[]): string {
  let latex = '';
  for (let k = 0; k < factors.length; k++) {
    const factor = factors[k];
    const before = factors[k - 1];
    const isApart = factor.kind === 'label' || before?.kind === 'call';
    // A bare Σ applies to what follows, and multiplies nothing.
    const isSummed = before?.kind === 'label' && !before.name;
    if (k && factor.kind !== 'unit')
      latex += startsWithDigit(factor) && !isSummed ? ' \\cdot ' : isApart ? '\\,' : ' ';
    latex += groupIf(needsGroupAsFactor, factor);
  }
  return latex;
}

function quotientToLatex(top: Expr, bottom: Expr): string {
  const above = toLatex(top);
  const factors = top.kind === 'product' ? top.factors : [top];
  const sums =
    above.length > WIDEST_FRACTION ? factors.filter((factor) => factor.kind === 'sum') : [];
  if (!sums.length || widthOf(above) <= WIDEST_FRACTION)
    return `\\frac{${above}}{${toLatex(bottom)}}`;
  const rest = factors.filter((factor) => factor.kind !== 'sum');
  const front = `\\frac{${rest.length ? productToLatex(rest) : '1'}}{${toLatex(bottom)}}`;
  return [front, ...sums.map(group)].join(' ');
}

function exponentToLatex(exponent: Expr): string {
  const isSimple = exponent.kind === 'quotient' && exponent.bottom.kind === 'number';
  return isSimple
    ? `${groupIf(needsGroupAsFactor, exponent.top)}/${toLatex(exponent.bottom)}`
    : toLatex(exponent);
}

function isTall(expr: Expr): boolean {
  return someNode(expr, (node) => node.kind === 'quotient');
}

/** Fixed sizes, since a line cannot break inside \left and \right. */
function fence(text: string, tall: boolean): string {
  return tall ? `\\biggl(${text}\\biggr)` : `(${text})`;
}

function group(expr: Expr): string {
  return fence(toLatex(expr), isTall(expr));
}

function groupIf(test: (expr: Expr) => boolean, expr: Expr): string {
  return test(expr) ? group(expr) : toLatex(expr);
}

/** The chain alone, on one line that a page may wrap at any operator. */
export function chainToLatex({ sides, relations }: Equation): string {
  return sides
    .map((side, k) => (k ? `${RELATIONS[relations[k - 1]]} ` : '') + toLatex(side))
    .join(' ');
}

export function conditionsToLatex(conditions: readonly Equation[]): string {
  return conditions.map(chainToLatex).join(',\\; ');
}

/** Roughly the characters that some LaTeX sets. */
function widthOf(latex: string): number {
  return latex.replace(/\\[a-zA-Z]+|[{}^_ ]/g, '').length + 3;
}

function brokenChain({ sides, relations }: Equation): string {
  const pieces: string[] = [];
  sides.forEach((side, k) => {
    const terms = signedTerms(side.kind === 'sum' ? side.terms : [side]);
    if (k) terms[0] = `${RELATIONS[relations[k - 1]]} ${terms[0]}`;
    pieces.push(...terms);
  });
  const whole = pieces.join(' ');
  if (whole.length < WIDEST_LINE * 2) return whole;
  const lines = ['&'];
  let width = 0;
  for (const piece of pieces) {
    const size = widthOf(piece);
    if (width + size > WIDEST_LINE && width > WIDEST_LINE / 4) {
      lines.push(/^[-+]/.test(piece) ? '&\\qquad' : '&');
      width = 0;
    }
    lines[lines.length - 1] += ` ${piece}`;
    width += size;
  }
  return lines.length > 1 ? `\\begin{aligned}${lines.join(' \\\\ ')}\\end{aligned}` : whole;
}

/** The whole equation for a display of fixed width: a long one is broken at its relations and terms. */
export function equationToLatex(equation: Equation): string {
  const when = equation.when?.length ? `, \\quad ${conditionsToLatex(equation.when)}` : '';
  return brokenChain(equation) + when + (equation.tag ? ` \\qquad (${equation.tag})` : '');
}
