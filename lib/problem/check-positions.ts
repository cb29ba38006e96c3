import { Scalar } from '../algebra/scalar';
import { FlexureError, formatPath, type Path } from '../errors';
import type { Beam } from './model';
import type { Order } from './order';
import type { Slot } from './slots';

function invalid(message: string, path: Path): FlexureError {
  return new FlexureError('invalid', message, { path });
}

/** Everything lies on the beam, and every stretch runs from left to right. */
export function checkPositions(
  beam: Beam,
  slots: readonly Slot[],
  values: ReadonlyMap<string, Scalar>,
  order: Order,
): void {
  const [lengthSlot, ...others] = slots.filter(({ role }) => role === 'position');
  if (order.compare(beam.length, Scalar.ZERO) <= 0) {
    throw invalid('The length of the beam must be more than zero.', lengthSlot.path);
  }
  const valueAt = (path: Path): Scalar | undefined => values.get(formatPath(path));
  for (const { path, text } of others) {
    const position = valueAt(path) ?? Scalar.ZERO;
    const signs = [position, beam.length.minus(position)].map(order.sign);
    if (signs.includes(-1)) {
      const message = `${text} is off the beam, which runs from 0 to ${lengthSlot.text}.`;
      throw invalid(`${message} Move it, or lengthen the beam.`, path);
    }
    if (signs[0] === undefined) throw order.undecided(Scalar.ZERO, position);
    if (signs[1] === undefined) throw order.undecided(position, beam.length);
  }
  for (const { path } of others.filter((slot) => /^(from|to)$/.test(`${slot.path.at(-1)}`))) {
    const end = (key: string): Scalar | undefined => valueAt([...path.slice(0, -1), key]);
    if (order.compare(end('from') ?? Scalar.ZERO, end('to') ?? beam.length) >= 0) {
      throw invalid('“from” must lie to the left of “to”. Swap or correct them.', path);
    }
  }
}

export function checkSizes(
  slots: readonly Slot[],
  values: ReadonlyMap<string, Scalar>,
  order: Order,
): void {
  for (const { path, text } of slots.filter(
    ({ role }) => role === 'stiffness' || role === 'size',
  )) {
    if ((order.sign(values.get(formatPath(path)) ?? Scalar.ONE) ?? 1) <= 0)
      throw invalid(`This must be more than zero, and ${text} is not.`, path);
  }
}
