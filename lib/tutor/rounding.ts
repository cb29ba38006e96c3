import { childrenOf, type Expr, someNode, symbolsOf } from '../algebra/expr';
import { substitute } from '../algebra/functions';
import { flatMapped } from '../algebra/lists';
import { approximate } from '../algebra/numeric';
import { Scalar } from '../algebra/scalar';

/** 1.33 and 0.667 have been rounded; 2.5 and 0.75 are positions as the problem gives them. */
const ROUNDED_POSITION = /\.\d+[1-46-9]$|\.\d{3}/;

/** The numbers that set a formula's size: not its exponents, nor exact positions in its brackets. */
function numbersIn(expr: Expr): string[] {
  if (expr.kind === 'number') return [expr.digits];
  if (expr.kind === 'power') return numbersIn(expr.base);
  const numbers = flatMapped(childrenOf(expr), numbersIn);
  return expr.kind === 'bracket'
    ? numbers.filter((digits) => ROUNDED_POSITION.test(digits))
    : numbers;
}

/** Rounded, as 0.013, 5 mm and 1083/EI are, and not exact, as 5/384 is. */
export function isDecimal(expr: Expr): boolean {
  const numbers = numbersIn(expr);
  if (numbers.some((digits) => /[.e]/.test(digits))) return true;
  const isExact = (node: Expr): boolean =>
    node.kind === 'call' ||
    node.kind === 'pi' ||
    (node.kind === 'quotient' && numbersIn(node.bottom).length > 0);
  return (
    !someNode(expr, isExact) &&
    (!symbolsOf(expr).size || numbers.some((digits) => digits.length >= 3))
  );
}

/** Tables print an irrational coefficient as one over the nearest whole number: wL⁴/185EI. */
export function isTabled(response: Scalar, truth: Scalar): boolean {
  if (!response.isMonomial) return false;
  const number = substitute(
    response,
    new Map([...response.symbols].map((name) => [name, Scalar.ONE])),
  );
  const [top, bottom = 0n] = number.ratio ?? [];
  if ((top !== 1n && top !== -1n) || bottom < 100n) return false;
  const ratio = truth.over(response);
  return (
    ratio.isConstant &&
    !ratio.ratio &&
    Math.round(Number(bottom) / approximate(ratio)) === Number(bottom)
  );
}
