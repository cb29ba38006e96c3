import type { Polynomial } from './polynomial';

export type FunctionName = 'sin' | 'cos' | 'atan' | 'cbrt';

export interface Fraction {
  readonly top: Polynomial;
  readonly bottom: Polynomial;
}

/**
 * What polynomials are polynomials in. Atoms with the same key are the same atom. Only a square
 * root takes part in a relation (its square is its radicand); `rank` puts it above the atoms in it.
 */
export type Atom = { readonly key: string; readonly rank: number } & (
  | { readonly kind: 'symbol' }
  | { readonly kind: 'pi' }
  | { readonly kind: 'root'; readonly radicand: Polynomial }
  | { readonly kind: 'call'; readonly name: FunctionName; readonly argument: Fraction }
  /** A real root with no closed form, known to many digits. */
  | { readonly kind: 'approximation'; readonly value: Fraction }
);

export const PI_ATOM: Atom = { kind: 'pi', key: '#pi', rank: 0 };

export function symbolAtom(name: string): Atom {
  return { kind: 'symbol', key: name, rank: 0 };
}

export function compareAtoms(a: Atom, b: Atom): number {
  return a.key === b.key ? 0 : a.rank - b.rank || (a.key < b.key ? -1 : 1);
}
