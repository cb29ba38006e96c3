import { bisect } from '../../algebra/isolate';
import { FlexureError } from '../../errors';
import type { Field, Quantity, Side } from '../../problem/model';
import type { Context } from '../beam/context';
import type { Rod, Shot } from './rod';

const PROBES = 200;
const TIE = 1e-9;
const NUDGE = 1e-5;

function fieldAt(rod: Rod, shot: Shot, field: Field, s: number, side: Side): number {
  const state = rod.stateAt(shot, s, side);
  return field === 'shear'
    ? rod.shearOf(state)
    : state[{ deflection: 1, slope: 2, moment: 3 }[field]];
}

/** The value of greatest size and where it is, the leftmost on a tie. */
export function peakOf(
  rod: Rod,
  shot: Shot,
  field: Field,
  from = 0,
  to = 1,
): { s: number; value: number } {
  const posts = [from, ...rod.stations.map(({ s }) => s).filter((s) => s > from && s < to), to];
  const found = posts.slice(1).flatMap((end, k) => {
    const start = posts[k];
    const at = (s: number): number =>
      fieldAt(rod, shot, field, s, s > (start + end) / 2 ? 'left' : 'right');
    const h = NUDGE * (end - start);
    const rate = (s: number): number => at(s + h) - at(s - h);
    const probes = Array.from(
      { length: PROBES + 1 },
      (_, n) => start + 2 * h + ((end - start - 4 * h) * n) / PROBES,
    );
    const rates = probes.map(rate);
    const isFlat = Math.max(...rates.map(Math.abs)) < 1e-13 * Math.abs(at(start));
    const turning = isFlat
      ? []
      : probes
          .slice(1)
          .flatMap((s, n) => (rates[n] * rates[n + 1] <= 0 ? [bisect(rate, probes[n], s)] : []));
    return [start, ...turning, end].map((s) => ({ s, value: at(s) }));
  });
  const top = Math.max(...found.map(({ value }) => Math.abs(value)));
  return found.find(({ value }) => Math.abs(value) >= top * (1 - TIE))!;
}

/** A quantity in the rod's own pure numbers, with the size against which it counts as zero. */
export function measure(
  context: Context,
  rod: Rod,
  shot: Shot,
  quantity: Quantity,
): { value: number; size: number } {
  const along = (at: Parameters<Context['drawn']>[0]): number =>
    context.drawn(at.over(context.beam.length));
  const sizeOf = (field: Field): number => Math.abs(peakOf(rod, shot, field).value);
  switch (quantity.kind) {
    case 'point':
      return {
        value: fieldAt(
          rod,
          shot,
          quantity.field,
          along(quantity.at),
          context.sideAt(quantity.at, quantity.side),
        ),
        size: sizeOf(quantity.field),
      };
    case 'shortening':
      return { value: along(quantity.at) - rod.stateAt(shot, along(quantity.at))[0], size: 1e-4 };
    case 'extreme': {
      const { s, value } = peakOf(
        rod,
        shot,
        quantity.field,
        quantity.from && along(quantity.from),
        quantity.to && along(quantity.to),
      );
      return quantity.wants === 'position' ? { value: s, size: 1 } : { value, size: 0 };
    }
    case 'reaction': {
      const index = context.stations.findIndex((at) => context.isAt(at, quantity.at));
      const { force, moment } = rod.stations[index] ?? {};
      if (!force && !moment)
        throw new FlexureError(
          'invalid',
          'No support stands here. Set “at” to the position of one.',
        );
      return { value: shot.reactions[index][quantity.of], size: sizeOf('moment') };
    }
    default:
      throw new FlexureError(
        'unsupported',
        quantity.kind === 'curve'
          ? 'In large deflection a curve has no formula. Add “at”, or ask for its greatest value.'
          : 'Large deflection gives deflections, slopes, moments, shears, reactions and shortening, and not this.',
      );
  }
}
