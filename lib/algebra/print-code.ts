import type { Equation, Expr } from './expr';

const SUM = 1;
const PRODUCT = 2;
const POWER = 3;
const ATOM = 4;

function binding(expr: Expr): number {
  if (expr.kind === 'sum' || expr.kind === 'negation') return SUM;
  if (expr.kind === 'product' || expr.kind === 'quotient') return PRODUCT;
  return expr.kind === 'power' || (expr.kind === 'call' && expr.name === 'cbrt') ? POWER : ATOM;
}

function operand(expr: Expr, needed: number): string {
  return binding(expr) < needed ? `(${toCode(expr)})` : toCode(expr);
}

/** The `expr` syntax of the JSON output: explicit operators, and no digit rounded away. */
export function toCode(expr: Expr): string {
  switch (expr.kind) {
    case 'number':
      return expr.digits;
    case 'symbol':
      return expr.name;
    case 'pi':
      return 'pi';
    case 'sum':
      return expr.terms
        .map((term, k) => {
          if (k === 0) return toCode(term);
          if (term.kind === 'negation') return ` - ${operand(term.operand, PRODUCT)}`;
          return ` + ${operand(term, PRODUCT)}`;
        })
        .join('');
    case 'negation':
      return `-${operand(expr.operand, PRODUCT)}`;
    case 'product':
      return expr.factors.map((factor) => operand(factor, PRODUCT)).join('*');
    case 'quotient':
      return `${operand(expr.top, PRODUCT)}/${operand(expr.bottom, POWER)}`;
    case 'power':
      return `${operand(expr.base, ATOM)}^${operand(expr.exponent, ATOM)}`;
    case 'call':
      if (expr.name === 'cbrt') return `${operand(expr.argument, ATOM)}^(1/3)`;
      if (expr.name === 'abs') return `sqrt(${operand(expr.argument, ATOM)}^2)`;
      return `${expr.name}(${toCode(expr.argument)})`;
    case 'bracket':
      return `mac(${toCode(expr.argument)}, ${expr.power})`;
    case 'unit':
    case 'integral':
    case 'label':
      throw new Error(`A ${expr.kind} cannot be written as code.`);
  }
}

export function conditionToCode({ sides, relations }: Equation): string {
  const ascii = relations.map((relation) => relation.replace('≤', '<=').replace('≥', '>='));
  return sides.map((side, k) => (k ? ` ${ascii[k - 1]} ` : '') + toCode(side)).join('');
}
