import { type Expr, someNode, sum, symbol, withUnit } from '../algebra/expr';
import { GREEK, splitName } from '../algebra/names';
import { FlexureError } from '../errors';
import { plainCharacters, plainDigits } from './characters';
import { scanNumber } from './scan-number';
import { scanUnit } from './scan-unit';
import { type FunctionWord, isFunctionWord, type Vocabulary } from './vocabulary';

type Body =
  | { readonly kind: 'operand'; readonly expr: Expr }
  | { readonly kind: 'function'; readonly name: FunctionWord }
  | { readonly kind: 'operator' | 'open' | 'close'; readonly text: string };

export type Token = Body & { readonly column: number; readonly followsSpace: boolean };

export interface Lexicon {
  /** Without one, every word is a symbol of its own. */
  readonly vocabulary?: Vocabulary;
  /** Which `2 m` and `2m` are, where m is a symbol too. By default the space makes a unit. */
  readonly prefers?: 'symbols' | 'units';
  /** Told when there is such a choice to make. */
  readonly onChoice?: () => void;
  /** Reads a name as the start of something such as v′(L), and says how much of what follows belongs to it. */
  readonly cite?: (
    name: string,
    before: string,
    after: string,
  ) => { readonly expr: Expr; readonly length: number } | undefined;
}

const WORD = /^\p{L}[\p{L}\d_₀-₉]*/u;
const SUPERSCRIPT = /^[⁻⁺]?[⁰¹²³⁴-⁹]+/u;
const CLOSERS: Readonly<Record<string, string>> = { '(': ')', '[': ']', '{': '}', '<': '>' };
const ROOTS: Readonly<Record<string, FunctionWord>> = { '√': 'sqrt', '∛': 'cbrt' };
const FRACTIONS = /^[½⅓⅔¼¾⅛]/u;
const MASSES = /^(kg|kgs|lbm|tonnes?|tons?)$/i;
/** These spell units, but stand for symbols unless a number comes before them. */
const ALSO_SYMBOLS = /^(.|Pa|psi|um|dm|km)\d?$/u;
const DEEPEST = 30;

function invalid(message: string): FlexureError {
  return new FlexureError('invalid', message);
}

export function hasSymbol(token: Token): boolean {
  return (
    token.kind === 'operand' &&
    someNode(token.expr, (node) => node.kind === 'symbol' || node.kind === 'label')
  );
}

export function endsOperand(token: Token | undefined): boolean {
  return token?.kind === 'operand' || token?.kind === 'close';
}

class Tokeniser {
  private readonly tokens: Token[] = [];
  private readonly open: { text: string; column: number; takesComma: boolean }[] = [];
  private position = 0;

  constructor(
    private readonly text: string,
    private readonly lexicon: Lexicon,
  ) {}

  run(): Token[] {
    try {
      while (this.position < this.text.length) this.position += this.next();
    } catch (error) {
      if (!(error instanceof FlexureError)) throw error;
      throw new FlexureError(error.code, error.message, { column: this.position + 1 });
    }
    const { text, column } = this.open.pop() ?? {};
    if (text) throw new FlexureError('invalid', `This ${text} is never closed.`, { column });
    return this.tokens;
  }

  /** Reads one token, and returns how many characters it took. */
  private next(): number {
    const rest = this.text.slice(this.position);
    const first = rest[0];
    if (first === ' ') return 1;
    const isOperator = '+-*^'.includes(first);
    const length = isOperator
      ? 0
      : (this.unit(rest) ?? this.number(rest) ?? this.word(rest) ?? this.bracket(first));
    if (length) return length;
    const [raised] = SUPERSCRIPT.exec(rest) ?? [];
    if (raised) {
      const digits = plainDigits(raised);
      for (const text of digits[0] === '-' ? '^-' : '^') this.push({ kind: 'operator', text });
      this.operand({ kind: 'number', digits: digits.replace(/[-+]/, '') });
      return raised.length;
    }
    if (rest.startsWith('**')) return this.push({ kind: 'operator', text: '^' }) + 1;
    if ('+-*×/^'.includes(first) || (first === ',' && this.open.at(-1)?.takesComma)) {
      return this.push({ kind: 'operator', text: first.replace('×', '*') });
    }
    if (first in ROOTS) return this.push({ kind: 'function', name: ROOTS[first] });
    throw invalid(`“${[...rest][0]}” has no meaning here.`);
  }

  private push(body: Body): 1 {
    const followsSpace = this.text[this.position - 1] === ' ';
    this.tokens.push(Object.assign(body, { column: this.position + 1, followsSpace }));
    return 1;
  }

  private operand(expr: Expr): void {
    this.push({ kind: 'operand', expr });
  }

  private number(rest: string): number | undefined {
    const isFraction = FRACTIONS.test(rest);
    const found = isFraction ? undefined : scanNumber(rest, !!this.open.at(-1)?.takesComma);
    if (!found && !isFraction) return undefined;
    const [before, last] = [this.tokens.at(-2), this.tokens.at(-1)];
    const isExponent = before?.kind === 'operator' && before.text === '^';
    if (last?.kind === 'operand' && last.expr.kind === 'number' && !isExponent) {
      throw invalid('Two numbers stand side by side. Put an operator between them.');
    }
    if (found) this.operand({ kind: 'number', digits: found.digits });
    else {
      const [top, , bottom] = rest[0].normalize('NFKD');
      const number = (digits: string): Expr => ({ kind: 'number', digits });
      this.operand({ kind: 'quotient', top: number(top), bottom: number(bottom) });
    }
    return found?.length ?? 1;
  }

  /** True after `2`, `10^3` or `(1/2)`, and false after `L^2`. */
  private followsNumber(): boolean {
    let depth = 0;
    for (let k = this.tokens.length - 1; k >= 0; k--) {
      const token = this.tokens[k];
      if (hasSymbol(token)) return false;
      depth += token.kind === 'close' ? 1 : token.kind === 'open' ? -1 : 0;
      const previous = this.tokens[k - 1];
      const isRaised = [token, previous].some((t) => t?.kind === 'operator' && t.text === '^');
      if (depth <= 0 && !isRaised) return endsOperand(this.tokens.at(-1));
    }
    return false;
  }

  private unit(rest: string): number | undefined {
    if (!/^[\p{L}°'"/1]/u.test(rest)) return undefined;
    const followsNumber = this.followsNumber();
    const [word = ''] = WORD.exec(rest) ?? [];
    const { vocabulary, prefers } = this.lexicon;
    const spellsSymbols = !!word && !!vocabulary?.split(plainDigits(word));
    if (followsNumber && !spellsSymbols && MASSES.test(word)) {
      throw invalid(`${word} is a mass. Give the weight, in N, kN, lb or kip.`);
    }
    const found = scanUnit(rest, followsNumber && !spellsSymbols);
    if (!found) return undefined;
    const isSpaced = this.text[this.position - 1] === ' ';
    if (spellsSymbols) {
      if (!endsOperand(this.tokens.at(-1))) return undefined;
      this.lexicon.onChoice?.();
      if (!(prefers ? prefers === 'units' : followsNumber && isSpaced)) return undefined;
    } else if (
      !followsNumber &&
      ((!word && rest[0] !== '°') || (!vocabulary && ALSO_SYMBOLS.test(word)))
    ) {
      return undefined;
    }
    this.operand({ kind: 'unit', parts: found.parts });
    this.joinFeetAndInches();
    return found.length;
  }

  /** `12 ft 6 in` is a sum. */
  private joinFeetAndInches(): void {
    const exprs = this.tokens.slice(-4).flatMap((t) => (t.kind === 'operand' ? [t.expr] : []));
    const [feet, foot, inches, inch] = exprs;
    if (foot?.kind !== 'unit' || inch?.kind !== 'unit') return;
    if (`${foot.parts};${inch.parts}` !== 'ft,1;in,1') return;
    const [first] = this.tokens.splice(-4);
    const expr = sum([withUnit(feet, foot.parts), withUnit(inches, inch.parts)]);
    this.tokens.push({ ...first, kind: 'operand', expr });
  }

  private word(rest: string): number | undefined {
    const [typed] = WORD.exec(rest) ?? [];
    if (!typed) return undefined;
    const word = plainDigits(typed);
    const { vocabulary } = this.lexicon;
    const pieces = vocabulary ? vocabulary.split(word) : [{ spelling: word, name: word }];
    if (!pieces) throw invalid(vocabulary?.explain(word) ?? '');
    const { spelling, name } = pieces[0];
    if (
      /sin|cos|tan/.test(name) &&
      isFunctionWord(name) &&
      !/^\s*[([{]/.test(rest.slice(spelling.length))
    ) {
      throw invalid(`Put brackets round what ${name} applies to.`);
    }
    const cited = this.lexicon.cite?.(
      name,
      this.text.slice(0, this.position),
      rest.slice(spelling.length),
    );
    if (cited) this.operand(cited.expr);
    else if (isFunctionWord(name)) this.push({ kind: 'function', name });
    else if (name === 'pi' || name === 'π') this.operand({ kind: 'pi' });
    else this.operand(symbol(checkedName(name)));
    return spelling.length + (cited?.length ?? 0);
  }

  private bracket(text: string): number | undefined {
    const innermost = this.open.at(-1);
    const closesBar = text === '|' && innermost?.text === '|' && endsOperand(this.tokens.at(-1));
    if (closesBar || ')]}>'.includes(text)) {
      if (!innermost) throw invalid(`This ${text} closes nothing.`);
      if (!closesBar && CLOSERS[innermost.text] !== text) {
        throw invalid(`This ${text} does not match the ${innermost.text} before it.`);
      }
      this.open.pop();
      return this.push({ kind: 'close', text });
    }
    if (!(text in CLOSERS) && text !== '|') return undefined;
    if (this.open.length >= DEEPEST) {
      throw new FlexureError('too-large', `Brackets may be nested ${DEEPEST} deep.`);
    }
    const last = this.tokens.at(-1);
    const takesComma = last?.kind === 'function' && last.name === 'mac';
    this.open.push({ text, column: this.position + 1, takesComma });
    if (text === '|') this.push({ kind: 'function', name: 'abs' });
    if (text === '<') this.push({ kind: 'function', name: 'mac' });
    return this.push({ kind: 'open', text });
  }
}

/** Names reach LaTeX and the JSON output, so they hold only what both can set. */
export function checkedName(name: string): string {
  const { stem, subscript } = splitName(name);
  const isPlain = /^[A-Za-z]+$/.test(stem) || GREEK.has(stem);
  if (isPlain && /^[A-Za-z\d]*$/.test(subscript) && name.length <= 20) return name;
  throw invalid(
    `“${name.slice(0, 30)}” cannot name a symbol. Use up to 20 Latin or Greek letters, digits and _.`,
  );
}

export function tokenise(text: string, lexicon: Lexicon): Token[] {
  return new Tokeniser(plainCharacters(text), lexicon).run();
}
