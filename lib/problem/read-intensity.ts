import { isPolynomialIn } from '../algebra/roots';
import { Scalar } from '../algebra/scalar';
import { expandAbout, term, type Term } from '../algebra/series';
import { groupTerms } from '../algebra/typesetter';
import { FlexureError, type Path } from '../errors';
import { LIMITS } from './limits';

/** Splits a formula in x into powers of (x − from), sines and cosines. */
export function readIntensity(value: Scalar, from: Scalar, path: Path): Term[] {
  const unreadable = (): FlexureError =>
    new FlexureError(
      'invalid',
      'A distributed load is a polynomial in x, a sine or a cosine of x, or a sum of those.',
      { path },
    );
  if (Scalar.of(value.bottom).symbols.has('x')) throw unreadable();
  const groups = groupTerms(value, (atom) => Scalar.atom(atom).symbols.has('x'));
  const terms = groups.map(({ shared, rest }): Term => {
    const [shape, coefficient] = [Scalar.of(shared), Scalar.of(rest, value.bottom)];
    if (isPolynomialIn(shape, 'x')) return term(coefficient, shape.coefficientsOf('x').length - 1);
    const [atom] = shape.atoms;
    if (atom.kind !== 'call' || !Scalar.atom(atom).equals(shape)) throw unreadable();
    const angle = Scalar.of(atom.argument.top, atom.argument.bottom);
    const [phase, rate, more] = isPolynomialIn(angle, 'x') ? angle.coefficientsOf('x') : [];
    if (!rate || more || (atom.name !== 'sin' && atom.name !== 'cos')) throw unreadable();
    return term(coefficient, 0, { wave: { name: atom.name, rate, phase } });
  });
  if (terms.some(({ power }) => power > LIMITS.loadDegree)) {
    throw new FlexureError('too-large', `A load may hold x up to x^${LIMITS.loadDegree}.`, {
      path,
    });
  }
  return expandAbout(terms, from);
}
