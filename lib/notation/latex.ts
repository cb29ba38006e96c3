import { GREEK } from '../algebra/names';
import { FlexureError } from '../errors';

const SIGNS: Readonly<Record<string, string>> = {
  cdot: '*',
  ast: '*',
  times: '×',
  div: '/',
  langle: '<',
  rangle: '>',
  lbrack: '[',
  rbrack: ']',
  lvert: '|',
  rvert: '|',
  vert: '|',
  approx: '≈',
  pi: 'π',
  circ: '°',
  degree: '°',
  prime: "'",
  doubleprime: "''",
  Sigma: 'Σ',
  sum: 'Σ',
  partial: '∂',
  Rightarrow: '⇒',
  implies: '⇒',
  therefore: '⇒',
  lt: '<',
  gt: '>',
  differentialD: 'd',
  downarrow: '↓',
  uparrow: '↑',
  circlearrowleft: '↺',
  curvearrowleft: '↺',
  circlearrowright: '↻',
  curvearrowright: '↻',
  max: 'max',
  min: 'min',
  le: '≤',
  leq: '≤',
  ge: '≥',
  geq: '≥',
  sin: ' sin',
  cos: ' cos',
  arctan: ' atan',
  '{': '(',
  '}': ')',
};

const SPACES = /^([,;:! \\]|q?quad|thinspace|enspace)$/;
const SILENT = /^(left|right|m(left|right)|[bB]igg?[lrm]?|(display|text)style|[()[\]])$/;
const WRAPPERS = /^(math(rm|it|bf|sf)|text(rm|it|bf)?|operatorname|mbox|boxed)$/;
const DEEPEST = 30;

export function isLatex(text: string): boolean {
  return /\\|_\{|^\s*\$/.test(text);
}

class LatexReader {
  private position = 0;

  constructor(private readonly text: string) {}

  /** Up to the brace that closes this group, or to the end. */
  group(depth: number): string {
    if (depth > DEEPEST)
      throw new FlexureError('too-large', `Braces may be nested ${DEEPEST} deep.`);
    let plain = '';
    while (this.position < this.text.length && this.text[this.position] !== '}')
      plain += this.item(depth);
    if (this.position++ < this.text.length === (depth === 0))
      throw this.fault('The braces { } do not match.');
    return plain;
  }

  private fault(message: string): FlexureError {
    return new FlexureError('invalid', message, {
      column: Math.min(this.position, this.text.length),
    });
  }

  private argument(depth: number): string {
    while (this.text[this.position] === ' ') this.position++;
    if (this.position >= this.text.length)
      throw this.fault('This stops short: something must follow.');
    if (depth > DEEPEST)
      throw new FlexureError('too-large', `Braces may be nested ${DEEPEST} deep.`);
    return this.item(depth + 1);
  }

  private item(depth: number): string {
    const first = this.text[this.position++];
    if (first === '{') return this.group(depth + 1);
    if (first === '_') return `_${this.argument(depth).replaceAll(' ', '')} `;
    if (first === '\\') return this.command(depth);
    if (first !== '^') return '$&~'.includes(first) ? ' ' : first;
    const raised = this.argument(depth).trim();
    return /^(°|'+)$/u.test(raised) ? raised : `^(${raised})`;
  }

  private command(depth: number): string {
    const [name = ''] = /^(?:[A-Za-z]+|.)/su.exec(this.text.slice(this.position)) ?? [];
    const column = this.position;
    this.position += name.length;
    if (/^[dtc]?frac$/.test(name)) return `((${this.argument(depth)})/(${this.argument(depth)}))`;
    if (name === 'sqrt') {
      const isCube = this.text.startsWith('[3]', this.position);
      if (isCube) this.position += 3;
      return `${isCube ? '∛' : '√'}(${this.argument(depth)})`;
    }
    if (name === 'placeholder')
      throw new FlexureError('invalid', 'A box is still empty.', { column });
    if (WRAPPERS.test(name)) return this.argument(depth);
    if (name === 'begin' || name === 'end') return this.argument(depth) && ' ';
    if (SPACES.test(name) || SILENT.test(name)) return ' ';
    const sign = Object.hasOwn(SIGNS, name) ? SIGNS[name] : GREEK.get(name.replace(/^var/, ''));
    if (sign) return sign;
    throw new FlexureError('invalid', `\\${name} is not a command that an answer can use.`, {
      column,
    });
  }
}

/** The same mathematics in plain text. Braces only group, as they do in LaTeX. */
export function fromLatex(latex: string): string {
  return new LatexReader(latex.replace(/\s+/g, ' '))
    .group(0)
    .replace(/ +(?=[_^°'])/g, '')
    .replace(/([μµ]) +m\b/gu, '$1m');
}
