import { substitute } from '../../algebra/functions';
import type { Point } from '../../algebra/numeric';
import type { Scalar } from '../../algebra/scalar';
import type { Setting } from '../../problem/model';
import type { Pair, Piece, Section } from '../../problem/section-model';

/**
 * Where the model holds quantities, the given values enter a section's working at once.
 * A formula such as 2272M/8337 would hide a unit in its coefficient.
 */
export function entered({ hasQuantities, order }: Setting, value: Scalar): Scalar {
  return hasQuantities ? substitute(value, order.given) : value;
}

export function enteredPair(setting: Setting, [z, y]: Pair): Pair {
  return [entered(setting, z), entered(setting, y)];
}

const known = new WeakMap<Section, { given: Point; section: Section }>();

/** It is the same object each time, so that what is found of its pieces can be kept. */
export function enteredSection(setting: Setting, section: Section): Section {
  const { given } = setting.order;
  if (known.get(section)?.given !== given)
    known.set(section, { given, section: withValues(setting, section) });
  return known.get(section)!.section;
}

function withValues(setting: Setting, section: Section): Section {
  const put = (value: Scalar): Scalar => entered(setting, value);
  const pieceOf = (own: Piece): Piece => {
    const piece = { ...own, modulus: own.modulus && put(own.modulus) };
    if (piece.shape === 'polygon')
      return { ...piece, points: piece.points.map((point) => enteredPair(setting, point)) };
    const centre = enteredPair(setting, piece.centre);
    return piece.shape === 'circle'
      ? { ...piece, centre, radius: put(piece.radius) }
      : { ...piece, centre, width: put(piece.width), height: put(piece.height) };
  };
  const { pieces, moments, yieldStress, modulus } = section;
  return {
    pieces: pieces.map(pieceOf),
    moments: moments && {
      Mz: put(moments.Mz),
      My: put(moments.My),
      skew: moments.skew && { size: put(moments.skew.size), angle: put(moments.skew.angle) },
    },
    yieldStress: yieldStress && put(yieldStress),
    modulus: modulus && put(modulus),
  };
}
