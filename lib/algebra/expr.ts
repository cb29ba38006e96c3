import type { FunctionName } from './atom';

/** Mathematics as a person writes it: order and grouping are kept. `Scalar` is the canonical form. */
export type Expr =
  | NumberExpr
  | { readonly kind: 'symbol'; readonly name: string }
  | { readonly kind: 'pi' }
  | { readonly kind: 'sum'; readonly terms: readonly Expr[] }
  | { readonly kind: 'negation'; readonly operand: Expr }
  | { readonly kind: 'product'; readonly factors: readonly Expr[] }
  | { readonly kind: 'quotient'; readonly top: Expr; readonly bottom: Expr }
  | { readonly kind: 'power'; readonly base: Expr; readonly exponent: Expr }
  | { readonly kind: 'call'; readonly name: FunctionName | 'sqrt' | 'abs'; readonly argument: Expr }
  /** Macaulay's ⟨argument⟩ⁿ: zero while the argument is negative. */
  | { readonly kind: 'bracket'; readonly argument: Expr; readonly power: number }
  | { readonly kind: 'unit'; readonly parts: UnitParts }
  | Integral
  | Label;

/** Never negative. `digits` is a plain decimal such as `48`, `2.5` or `3.33e7`. */
export interface NumberExpr {
  readonly kind: 'number';
  readonly digits: string;
  /** Significant figures to show, when the value is not exact. */
  readonly shown?: number;
}

/** A name that has no value of its own, such as v′(0) or ΣM_B. */
export interface Label {
  readonly kind: 'label';
  readonly name: string;
  readonly primes?: number;
  readonly argument?: Expr;
  readonly side?: 'left' | 'right';
  readonly prefix?: 'Σ' | '∂' | 'Δ';
}

export interface Integral {
  readonly kind: 'integral';
  readonly body: Expr;
  readonly variable: string;
  readonly limits?: readonly [Expr, Expr];
}

export type UnitParts = readonly (readonly [name: string, exponent: number])[];

export type Relation = '=' | '≈' | '<' | '≤' | '>' | '≥';

/** A chain such as a = b ≈ c, with one relation fewer than it has sides. */
export interface Equation {
  readonly sides: readonly Expr[];
  readonly relations: readonly Relation[];
  /** Where it holds. */
  readonly when?: readonly Equation[];
  /** The number by which later steps cite it. */
  readonly tag?: number;
}

export const ZERO: Expr = { kind: 'number', digits: '0' };
export const ONE: Expr = { kind: 'number', digits: '1' };

/** A gap for the student to fill. */
export const BLANK: Label = { kind: 'label', name: '□' };

export function integer(n: number | bigint): Expr {
  return n < 0 ? negation(integer(-n)) : { kind: 'number', digits: `${n}` };
}

export function symbol(name: string): Expr {
  return { kind: 'symbol', name };
}

export function label(name: string, rest: Omit<Label, 'kind' | 'name'> = {}): Label {
  return { kind: 'label', name, ...rest };
}

export function isNumber(expr: Expr, digits: string): boolean {
  return expr.kind === 'number' && expr.digits === digits;
}

export function negation(operand: Expr): Expr {
  return operand.kind === 'negation' ? operand.operand : { kind: 'negation', operand };
}

/** An array that was pushed to keeps room for sixteen more, and a derivation holds thousands. */
const trimmed = (exprs: Expr[]): Expr[] => exprs.slice();

export function sum(terms: readonly Expr[]): Expr {
  const flat: Expr[] = [];
  for (const term of terms) {
    if (term.kind === 'sum') flat.push(...term.terms);
    else flat.push(term);
  }
  return flat.length > 1 ? { kind: 'sum', terms: trimmed(flat) } : (flat[0] ?? ZERO);
}

/** Drops ones, and brings signs to the front. */
export function product(factors: readonly Expr[]): Expr {
  let isNegative = false;
  const flat: Expr[] = [];
  for (const factor of factors) {
    const bare = factor.kind === 'negation' ? factor.operand : factor;
    if (bare !== factor) isNegative = !isNegative;
    if (bare.kind === 'product') flat.push(...bare.factors);
    else if (!isNumber(bare, '1')) flat.push(bare);
  }
  const result: Expr =
    flat.length > 1 ? { kind: 'product', factors: trimmed(flat) } : (flat[0] ?? ONE);
  return isNegative ? negation(result) : result;
}

export function quotient(top: Expr, bottom: Expr): Expr {
  if (top.kind === 'negation') return negation(quotient(top.operand, bottom));
  return isNumber(bottom, '1') ? top : { kind: 'quotient', top, bottom };
}

export function power(base: Expr, exponent: number): Expr {
  if (exponent === 0) return ONE;
  return exponent === 1 ? base : { kind: 'power', base, exponent: integer(exponent) };
}

/** coefficient × body, on one fraction line when the coefficient is a plain product: wx²/2. */
export function scaled(coefficient: Expr, body: Expr): Expr {
  if (coefficient.kind === 'negation') return negation(scaled(coefficient.operand, body));
  if (coefficient.kind !== 'quotient' || someNode(coefficient, (node) => node.kind === 'sum')) {
    return product([coefficient, body]);
  }
  return someNode(body, (node) => node.kind === 'quotient')
    ? product([coefficient, body])
    : quotient(product([coefficient.top, body]), coefficient.bottom);
}

/** A sum of one term keeps its brackets as a factor, as the sides of a triangle do in ½(L)(PL). */
export function grouped(expr: Expr): Expr {
  return expr.kind === 'sum' ? expr : { kind: 'sum', terms: [expr] };
}

export function withUnit(amount: Expr, parts: UnitParts): Expr {
  if (!parts.length) return amount;
  if (amount.kind === 'negation') return negation(withUnit(amount.operand, parts));
  return { kind: 'product', factors: [amount, { kind: 'unit', parts }] };
}

const EQUALS: (readonly Relation[])[] = [];

export function equation(...sides: Expr[]): Equation {
  return { sides, relations: (EQUALS[sides.length] ??= sides.slice(1).map(() => '=')) };
}

export function extend(chain: Equation, relation: Relation, side: Expr): Equation {
  return { ...chain, sides: [...chain.sides, side], relations: [...chain.relations, relation] };
}

export function mapChildren(expr: Expr, change: (child: Expr) => Expr): Expr {
  switch (expr.kind) {
    case 'sum':
      return { ...expr, terms: expr.terms.map(change) };
    case 'product':
      return { ...expr, factors: expr.factors.map(change) };
    case 'negation':
      return { ...expr, operand: change(expr.operand) };
    case 'quotient':
      return { ...expr, top: change(expr.top), bottom: change(expr.bottom) };
    case 'power':
      return { ...expr, base: change(expr.base), exponent: change(expr.exponent) };
    case 'call':
    case 'bracket':
      return { ...expr, argument: change(expr.argument) };
    default:
      return expr;
  }
}

export function childrenOf(expr: Expr): readonly Expr[] {
  switch (expr.kind) {
    case 'sum':
      return expr.terms;
    case 'product':
      return expr.factors;
    case 'negation':
      return [expr.operand];
    case 'quotient':
      return [expr.top, expr.bottom];
    case 'power':
      return [expr.base, expr.exponent];
    case 'call':
    case 'bracket':
      return [expr.argument];
    default:
      return [];
  }
}

export function someNode(expr: Expr, test: (node: Expr) => boolean): boolean {
  if (test(expr)) return true;
  if (expr.kind === 'number' || expr.kind === 'symbol') return false;
  for (const child of childrenOf(expr)) if (someNode(child, test)) return true;
  return false;
}

export function nodesOf(expr: Expr): Expr[] {
  const nodes: Expr[] = [];
  someNode(expr, (node) => !nodes.push(node));
  return nodes;
}

export function symbolsOf(expr: Expr): Set<string> {
  const names = new Set<string>();
  for (const node of nodesOf(expr)) if (node.kind === 'symbol') names.add(node.name);
  return names;
}

/** Writes expressions in for symbols, and simplifies nothing. */
export function replaceSymbols(expr: Expr, replace: (name: string) => Expr | undefined): Expr {
  if (expr.kind === 'symbol') return replace(expr.name) ?? expr;
  return mapChildren(expr, (child) => replaceSymbols(child, replace));
}

/** A single product without its sign and its numerical factors. */
export function withoutNumbers(expr: Expr): Expr {
  if (!symbolsOf(expr).size) return ONE;
  if (expr.kind === 'negation') return withoutNumbers(expr.operand);
  if (expr.kind === 'product') return product(expr.factors.map(withoutNumbers));
  return expr.kind === 'quotient'
    ? quotient(withoutNumbers(expr.top), withoutNumbers(expr.bottom))
    : expr;
}
