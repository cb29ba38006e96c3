import { create, type MathNode, parseDependencies } from 'mathjs/number';
import type * as math from 'mathjs';
import * as ex from '../algebra/expr';
import type { Expr } from '../algebra/expr';
import { isQuantity } from '../algebra/grouping';
import { Recent } from '../algebra/recent';
import { FlexureError } from '../errors';
import { endsOperand, hasSymbol, type Lexicon, type Token, tokenise } from './tokens';

export const MAX_TEXT_LENGTH = 2000;

const { parse } = create({ parseDependencies });
/** With stand-ins for the numbers and symbols, most lines have a shape that has been seen before. */
const trees = new Recent<string, MathNode>(200);

/**
 * How far a divisor reaches when factors stand side by side after a slash.
 * - `usual`: over them all (PL/3EI), unless the fraction is a plain number (1/2 wL).
 * - `tight`: over them all.
 * - `spaced`: to the next space (W/6EI x³).
 * - `bracketed`: to the next bracket (W/6EI(L − x)).
 * - `closed`: to the end of its own bracket (w/(24EI)x).
 */
const REACHES = ['usual', 'tight', 'spaced', 'bracketed', 'closed'] as const;
export type Reach = (typeof REACHES)[number];

function endsDivisor(tokens: readonly Token[], index: number, reach: Reach): boolean {
  const token = tokens[index];
  if (reach === 'tight') return false;
  if (reach === 'spaced' && token.followsSpace) return true;
  if (reach === 'closed' && tokens[index - 1].kind === 'close') return true;
  if (reach === 'bracketed' && token.kind !== 'operand') {
    if (token.kind === 'open' || (token.kind === 'function' && token.name !== 'sqrt')) return true;
  }
  const isUnit = (t: Token): boolean => t.kind === 'operand' && t.expr.kind === 'unit';
  if (!hasSymbol(token) && !isUnit(token) && !(token.kind === 'function' && token.name === 'mac')) {
    return false;
  }
  for (let [k, depth] = [index - 1, 0]; k >= 0; k--) {
    const earlier = tokens[k];
    if (hasSymbol(earlier) || isUnit(earlier)) return false;
    depth += earlier.kind === 'close' ? 1 : earlier.kind === 'open' ? -1 : 0;
    const isSign = earlier.kind === 'operator' && '+-'.includes(earlier.text);
    if (depth < 0 || (depth === 0 && isSign && endsOperand(tokens[k - 1]))) break;
  }
  return true;
}

/** mathjs sees only operators and numbered stand-ins, so none of its own names can interfere. */
function toSource(tokens: readonly Token[], reach: Reach): string[] {
  return tokens.map((token, k) => {
    const startsOperand = token.kind !== 'operator' && token.kind !== 'close';
    const joins = startsOperand && endsOperand(tokens[k - 1]) && endsDivisor(tokens, k, reach);
    const prefix = joins ? '*' : ' ';
    // Beside another factor, a stand-in needs brackets, or mathjs could take it for a function.
    const isBare =
      tokens[k + 1]?.kind !== 'open' &&
      tokens[k - 1]?.kind !== 'function' &&
      !endsOperand(tokens[k - 1]) &&
      tokens[k + 1]?.kind !== 'operand';
    if (token.kind === 'operand') return !isBare ? `${prefix}(t${k})` : `${prefix}t${k}`;
    if (token.kind === 'function') return `${prefix}${token.name}`;
    return token.kind === 'operator' ? token.text : token.kind === 'open' ? `${prefix}(` : ')';
  });
}

function times(left: Expr, right: Expr): Expr {
  if (right.kind === 'unit') return ex.withUnit(left, right.parts);
  if (left.kind === 'negation') return ex.negation(times(left.operand, right));
  const factors = left.kind === 'product' && !isQuantity(left) ? left.factors : [left];
  return { kind: 'product', factors: [...factors, right] };
}

function bracketPower(exponent: Expr): number {
  if (exponent.kind === 'number' && /^\d\d?$/.test(exponent.digits)) return Number(exponent.digits);
  if (exponent.kind === 'negation' && ['1', '2'].some((n) => ex.isNumber(exponent.operand, n)))
    return -bracketPower(exponent.operand);
  throw new FlexureError(
    'invalid',
    'The power of a Macaulay bracket is a whole number, −2 or more.',
  );
}

function fromOperator(operator: string, [left, right]: Expr[]): Expr {
  if (!right) return operator === '-' ? ex.negation(left) : left;
  if (operator === '+') return ex.sum([left, right]);
  if (operator === '-') return ex.sum([left, ex.negation(right)]);
  if (operator === '*') return times(left, right);
  if (operator === '/') return ex.quotient(left, right);
  if (ex.someNode(right, ({ kind }) => kind === 'symbol' || kind === 'unit' || kind === 'label')) {
    throw new FlexureError('invalid', 'A power must be a plain number.');
  }
  return left.kind === 'bracket' && left.power === 1
    ? { ...left, power: bracketPower(right) }
    : { kind: 'power', base: left, exponent: right };
}

function fromCall(name: string, [argument, power, extra]: Expr[]): Expr {
  if (!argument || extra) throw new FlexureError('invalid', `Check what is inside ${name}( ).`);
  if (name === 'mac') return { kind: 'bracket', argument, power: power ? bracketPower(power) : 1 };
  return { kind: 'call', name: name.replace('arc', 'a') as 'sqrt', argument };
}

/** Only these four kinds of node are accepted, and they are copied, never evaluated. */
function fromNode(node: MathNode, tokens: readonly Token[]): Expr {
  const all = (nodes: MathNode[]): Expr[] => nodes.map((child) => fromNode(child, tokens));
  if (node.type === 'ParenthesisNode') return all([(node as math.ParenthesisNode).content])[0];
  if (node.type === 'OperatorNode') {
    const { op, args } = node as math.OperatorNode;
    return fromOperator(op, all(args));
  }
  if (node.type === 'FunctionNode') {
    const { fn, args } = node as math.FunctionNode;
    return fromCall(fn.name, all(args));
  }
  const name = node.type === 'SymbolNode' ? (node as math.SymbolNode).name : '';
  const token = tokens[Number(name.slice(1) || NaN)];
  if (token?.kind === 'operand') return token.expr;
  throw new FlexureError('invalid', `Put brackets round what ${name || 'this'} applies to.`);
}

function fromTokens(tokens: readonly Token[], reach: Reach): Expr {
  if (tokens.length === 1 && tokens[0].kind === 'operand') return tokens[0].expr;
  const pieces = toSource(tokens, reach);
  let tree: MathNode;
  try {
    const source = pieces.join('');
    tree = trees.of(source, () => parse(source));
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    let rest = (error as SyntaxError & { char: number }).char;
    const token = tokens.find((_, k) => (rest -= pieces[k].length) <= 0);
    throw new FlexureError(
      'invalid',
      token ? 'A number or a symbol is missing here.' : 'This stops short: something must follow.',
      { column: (token ?? tokens[tokens.length - 1]).column },
    );
  }
  return fromNode(tree, tokens);
}

function checkedTokens(text: string, lexicon: Lexicon): Token[] {
  if (text.length > MAX_TEXT_LENGTH) {
    throw new FlexureError('too-large', `This is longer than ${MAX_TEXT_LENGTH} characters.`);
  }
  const tokens = tokenise(text, lexicon);
  if (!tokens.length) throw new FlexureError('invalid', 'There is nothing here to read.');
  return tokens;
}

export function parseExpression(text: string, lexicon: Lexicon = {}): Expr {
  return fromTokens(checkedTokens(text, lexicon), 'usual');
}

/** British books write Macaulay's brackets square. */
const SQUARE_BRACKET = /[[{](\s*x\s*-[^[\]{}<>x]+)[\]}]/g;

/** Every different way in which `text` could fairly be meant, the usual one first. */
export function parseReadings(text: string, lexicon: Lexicon): Expr[] {
  const readings = new Map<string, Expr>();
  const tried = new Set<string>();
  let hasChoice = false;
  const onChoice = (): void => void (hasChoice = true);
  for (const prefers of [undefined, 'symbols', 'units'] as const) {
    if (prefers && !hasChoice) break;
    try {
      const tokens = checkedTokens(text, { ...lexicon, prefers, onChoice });
      const units = tokens.flatMap((token) =>
        token.kind === 'operand' && token.expr.kind === 'unit' ? token.column : [],
      );
      const divides = tokens.some((token) => token.kind === 'operator' && token.text === '/');
      for (const reach of divides ? REACHES : REACHES.slice(0, 1)) {
        const source = `${units} ${toSource(tokens, reach).join('')}`;
        if (tried.has(source)) continue;
        tried.add(source);
        const expr = fromTokens(tokens, reach);
        readings.set(JSON.stringify(expr), expr);
      }
    } catch (error) {
      if (!prefers || !(error instanceof FlexureError)) throw error;
    }
  }
  const angled = text.replace(SQUARE_BRACKET, '<$1>');
  return [...readings.values(), ...(angled === text ? [] : parseReadings(angled, lexicon))];
}
