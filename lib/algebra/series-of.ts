import { isPolynomialIn } from './roots';
import { Scalar } from './scalar';
import { term, type Term } from './series';
import { groupTerms } from './typesetter';

function termOf(shape: Scalar, coefficient: Scalar): Term | undefined {
  if (isPolynomialIn(shape, 'x')) return term(coefficient, shape.coefficientsOf('x').length - 1);
  const [atom] = shape.atoms;
  if (atom.kind !== 'call' || !Scalar.atom(atom).equals(shape)) return undefined;
  const angle = Scalar.of(atom.argument.top, atom.argument.bottom);
  const [phase, rate, more] = isPolynomialIn(angle, 'x') ? angle.coefficientsOf('x') : [];
  if (!rate || more || (atom.name !== 'sin' && atom.name !== 'cos')) return undefined;
  return term(coefficient, 0, { wave: { name: atom.name, rate, phase } });
}

/** Splits a formula into powers of x, sines and cosines. Undefined if it is not a sum of those. */
export function seriesOf(value: Scalar): Term[] | undefined {
  if (Scalar.of(value.bottom).symbols.has('x')) return undefined;
  if (value.atoms.every(({ kind }) => kind === 'symbol'))
    return value
      .coefficientsOf('x')
      .map((coefficient, power) => term(coefficient, power))
      .filter((t) => !t.coefficient.isZero);
  const terms = groupTerms(value, (atom) => Scalar.atom(atom).symbols.has('x')).map(
    ({ shared, rest }) => termOf(Scalar.of(shared), Scalar.of(rest, value.bottom)),
  );
  return terms.every((t) => t !== undefined) ? terms.sort((a, b) => a.power - b.power) : undefined;
}
