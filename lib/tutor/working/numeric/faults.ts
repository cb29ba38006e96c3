import * as ex from '../../../algebra/expr';
import type { Expr } from '../../../algebra/expr';
import { describeDimension, dimensionOf, sameDimension } from '../../../notation/dimension';
import { dimensionOfUnit } from '../../../notation/units';
import { hasUnit } from '../../claim';
import { OTHER_SLIPS } from '../../slips/other-models';
import { breaksAt, WRONG_SIGN } from '../marks';
import type { Judge } from './judge';
import type { Model } from './model';
import type { Entry } from './record';

/** With its last side changed. */
function ending(entry: Entry, change: (expr: Expr) => Expr): Entry {
  const last = entry.sides[entry.sides.length - 1];
  return { ...entry, sides: [entry.sides[0], { ...last, readings: last.readings.map(change) }] };
}

/** What to say of a wrong statement. Empty where nothing more is known. */
export function faultIn(entry: Entry, judge: Judge, model: Model): string {
  const sides = entry.sides.filter(({ isQuoted }) => !isQuoted);
  const isSound = (other: Entry): boolean => !!judge.verdictOn(other);
  const broken = sides.findIndex(
    (_, k) =>
      k > 0 &&
      (k === sides.length - 1 ||
        !isSound({ ...entry, direction: undefined, sides: sides.slice(0, k + 1) })),
  );
  const { position } = sides[broken] ?? sides[0];
  const turned = entry.direction
    ? { ...ending(entry, (expr) => expr), direction: undefined }
    : ending(entry, ex.negation);
  const isTurned = isSound(turned) || (!!entry.direction && isSound(ending(turned, ex.negation)));
  if (isTurned && entry.direction) return 'The size is right, and the direction is not.';
  if (position > 1 && (broken > 1 || sides[0].position > 0)) return breaksAt(position - 1);
  if (isTurned) return WRONG_SIGN;
  return slipBehind({ ...entry, sides }, judge, model) ?? '';
}

export function slipBehind(entry: Entry, judge: Judge, model: Model): string | undefined {
  const start = {
    ...entry,
    direction: entry.sides.length > 2 ? undefined : entry.direction,
    sides: entry.sides.slice(0, 2),
  };
  const { slips = [] } = entry.subject?.isTentative ? entry.subject : model;
  const id = slips.find((slip) =>
    [start, ending(entry, (expr) => expr)].some((form) => judge.isMadeBy(slip, form)),
  );
  return OTHER_SLIPS.find((slip) => slip.id === id)?.message;
}

/** 3600 mm is not 3600 mm², though both are 3600 in newtons and millimetres. */
export function unitFault({ subject, sides }: Entry): string | undefined {
  const [last] = sides[sides.length - 1].readings;
  const wanted = subject?.dimension;
  const isQuantity =
    hasUnit(last) && ex.nodesOf(last).filter(({ kind }) => kind === 'number').length === 1;
  const found =
    isQuantity && dimensionOf(last, { ofSymbol: () => undefined, ofUnit: dimensionOfUnit });
  if (!wanted || !found || sameDimension(wanted, found)) return undefined;
  return `The unit does not fit: this is ${describeDimension(wanted)}.`;
}
