import * as ex from '../../../algebra/expr';
import type { Equation } from '../../../algebra/expr';
import { toCode } from '../../../algebra/print-code';
import { toText } from '../../../algebra/print-text';
import { Scalar } from '../../../algebra/scalar';
import { listOf, prose } from '../../../derivation/prose';
import { chain } from '../../../derivation/writer';
import { FlexureError } from '../../../errors';
import { FORCE, LENGTH } from '../../../notation/dimension';
import type { Table } from '../../../problem/model';
import type { Context } from '../context';
import { momentParts, verticalBalance } from '../statics';
import { type Arrangement, type Fit } from './arrange';
import type { Contact } from './trials';

const total = (parts: readonly { value: Scalar }[]): Scalar =>
  Scalar.sum(parts.map(({ value }) => value));

/** The table can only push, so the resultant of the loads must press down on it. */
export function explainBalance(context: Context, table: Table): string {
  const { write, order, loads } = context;
  const unstable = (message: string): FlexureError =>
    new FlexureError('unstable', message, { path: ['beam', 'supports'] });
  const weight = total(verticalBalance(context, loads).parts).negated();
  if (order.compare(weight, Scalar.ZERO) <= 0) {
    throw unstable(
      'Nothing presses the rod onto the table, which cannot pull. Add its weight as a downward load.',
    );
  }
  const centre = total(momentParts(context, loads, Scalar.ZERO))
    .over(weight)
    .negated();
  const shown = [table.from, centre, table.to].map(write.length);
  if ([table.from, table.to].some((x) => order.sign(centre.minus(x)) === undefined)) {
    const [from, middle, to] = shown.map(toCode);
    const message = `Nothing says whether the loads’ resultant, at ${middle}, lies over the table.`;
    const fix = `If it does, add “assume: [${from} < ${middle} < ${to}]”; or give the symbols values.`;
    throw new FlexureError('ambiguous-order', `${message} ${fix}`, { path: ['beam', 'supports'] });
  }
  const edge =
    order.compare(centre, table.to) > 0
      ? 'right'
      : order.compare(centre, table.from) < 0
        ? 'left'
        : undefined;
  if (edge) {
    const place = toText(write.quantity(centre, LENGTH, write.length(centre)));
    throw unstable(
      `The rod tips over the ${edge} edge: the resultant of its loads acts at ${place}, beyond the table. Shorten the overhang, or lighten it.`,
    );
  }
  return context.steps.add({
    id: 'no-tipping',
    kind: 'contact',
    title: 'The rod does not tip',
    why: prose`The table can push and cannot pull. The loads come to ${write.quantity(weight, FORCE)} downward, at a
      point that lies over the table, so the rod stays on it.`,
    equations: [{ sides: shown, relations: ['≤', '≤'] }],
    marks: [table.id, context.markOf(centre)],
    dependsOn: [context.steps.last],
  });
}

export function explainFlat(
  context: Context,
  table: Table,
  { flat, fits, needed }: Arrangement,
): string {
  const { write, steps } = context;
  const id = steps.add({
    id: 'flat-part',
    kind: 'contact',
    title: 'A flat part carries no moment',
    why: prose`Wherever the rod lies along the table it is straight, and a straight rod has no bending moment. With
      no moment there is no shear either, so the table there bears just the load on top of it.`,
    equations: [
      chain(context.label('deflection'), ex.ZERO),
      chain(
        context.label('moment'),
        context.scaledLabel('slope', undefined, { primes: 2 }),
        ex.ZERO,
      ),
    ],
    conclusion: fits.length
      ? prose`So the rod cannot be flat right up to a place where something bends it: it must lift off first.`
      : prose`Nothing bends this rod, so it lies flat all along.`,
    marks: [table.id],
    dependsOn: [steps.last],
  });
  if (flat) return id;
  const room = table.to.minus(table.from);
  const isShort = needed.length > 0 && context.drawn(Scalar.sum(needed).minus(room)) > 0;
  const [{ trial }] = fits;
  const places = trial.beam.supports.map(
    ({ at }, k) => prose`${trial.letters[k]} (${chain(write.variable, write.length(at))})`,
  );
  return steps.add({
    id: 'no-flat-part',
    kind: 'contact',
    title: 'No part lies flat',
    why: prose`${
      isShort
        ? prose`To come down level and free of moment, the rod would have to lift off for ${write.result([ex.label('b')], Scalar.sum(needed), LENGTH)},
            and the table is only ${write.quantity(room, LENGTH, write.length(room))} long.`
        : 'No stretch of this rod can be level and free of moment.'
    } So it touches the table only at ${listOf(places)}, and each of those acts as a roller.`,
    marks: [table.id],
    dependsOn: [id],
  });
}

/** Why the lifted part is an ordinary beam of unknown length. */
export function explainLiftOff(context: Context, { trial }: Fit, contact: Contact): string {
  const { write } = context;
  const { name, symbol, spare } = contact;
  const place = write.length(contact.at);
  const zero = (field: 'deflection' | 'slope' | 'moment'): Equation =>
    chain(context.label(field, place), ex.ZERO);
  const edge = trial.letters.replace(name, '');
  return context.steps.add({
    id: `lift-off-${name}`,
    kind: 'contact',
    title: `The conditions at lift-off, ${name}`,
    why: prose`Let the rod leave the table at ${name}, an unknown distance ${ex.symbol(symbol)} from the
      table’s ${trial.offset.isZero ? 'left' : 'right'} edge${trial.offset.isZero ? '' : prose`, and measure ${write.variable} from ${name}`}.
      There it joins the flat part, so it has no deflection, no slope and no moment: the table can give a
      concentrated force, but never a couple.`,
    equations: [zero('deflection'), zero('slope'), zero('moment')],
    conclusion: prose`Two of these make the lifted part a beam ${
      spare === 'slope' ? `pinned at ${name} and resting on the edge ${edge}` : `clamped at ${name}`
    }. The third, on the ${spare}, is kept to find ${ex.symbol(symbol)}.`,
    marks: [trial.beam.supports[0].id],
    dependsOn: [context.steps.last],
  });
}
