import { applyNamed } from '../algebra/functions';
import { Scalar } from '../algebra/scalar';
import { FlexureError, type Path } from '../errors';
import { LENGTH, MOMENT, PURE, STRESS } from '../notation/dimension';
import { readFlag } from './flag';
import type { PartEntry, SectionEntry } from './schema';
import type { Outline, Pair, Piece, Section } from './section-model';
import type { Read } from './slots';
import { checkKeys } from './validate';

type Size = 'width' | 'height' | 'radius' | 'flange' | 'web' | 'thickness';
type Shaped = Outline & { readonly name?: string; readonly isVoid?: boolean };

const FLANGED: readonly Size[] = ['width', 'height', 'flange', 'web'];
const WALLED: readonly Size[] = ['width', 'height', 'thickness'];

const SIZES: Readonly<Record<PartEntry['shape'], readonly Size[]>> = {
  rectangle: ['width', 'height'],
  circle: ['radius'],
  polygon: [],
  i: FLANGED,
  tee: FLANGED,
  channel: FLANGED,
  angle: WALLED,
  box: WALLED,
  tube: ['radius', 'thickness'],
};

export function readPair(pair: readonly string[], path: Path, read: Read): Pair {
  const [first, second] = pair.map((text, k) => read([...path, k], text, LENGTH, 'coordinate'));
  return [first, second];
}

/** A shorthand's `centre` is the middle of the rectangle that bounds it. A channel and an angle open to the right. */
function outlinesOf(
  shape: PartEntry['shape'],
  sizes: Record<Size, Scalar>,
  centre: Pair,
): Shaped[] {
  const { width, height, radius, flange, web, thickness } = sizes;
  /** `across` and `up` are −1, 0 or 1: against which side of the bounds it lies. */
  const plate = (
    name: string | undefined,
    wide: Scalar,
    high: Scalar,
    across = 0,
    up = 0,
  ): Shaped => ({
    shape: 'rectangle',
    name,
    width: wide,
    height: high,
    centre: [
      centre[0].plus(width.minus(wide).times(across).over(2)),
      centre[1].plus(height.minus(high).times(up).over(2)),
    ],
  });
  switch (shape) {
    case 'circle':
      return [{ shape, radius, centre }];
    case 'tube':
      return [
        { shape: 'circle', name: 'outside', radius, centre },
        { shape: 'circle', name: 'bore', radius: radius.minus(thickness), centre, isVoid: true },
      ];
    case 'box':
      return [
        plate('outside', width, height),
        {
          ...plate('inside', width.minus(thickness.times(2)), height.minus(thickness.times(2))),
          isVoid: true,
        },
      ];
    case 'tee':
      return [plate('flange', width, flange, 0, 1), plate('web', web, height.minus(flange), 0, -1)];
    case 'angle':
      return [
        plate('upright leg', thickness, height, -1),
        plate('level leg', width.minus(thickness), thickness, 1, -1),
      ];
    case 'i':
    case 'channel':
      return [
        plate('top flange', width, flange, 0, 1),
        plate('web', web, height.minus(flange.times(2)), shape === 'i' ? 0 : -1),
        plate('bottom flange', width, flange, 0, -1),
      ];
    default:
      return [plate(undefined, width, height)];
  }
}

function readPart(entry: PartEntry, part: number, read: Read): Piece[] {
  const path = ['section', 'parts', part];
  const { shape, points = [], centre, E } = entry;
  const isPolygon = shape === 'polygon';
  checkKeys(entry, path, `The shape ${shape}`, {
    needs: isPolygon ? ['points'] : SIZES[shape],
    may: [...(isPolygon ? [] : ['centre']), 'hole', 'E'],
  });
  const isHole = readFlag(entry.hole, [...path, 'hole']);
  const sizes = Object.fromEntries(
    SIZES[shape].map((key) => [key, read([...path, key], entry[key]!, LENGTH, 'size')]),
  ) as Record<Size, Scalar>;
  if (isPolygon && points.length < 3)
    throw new FlexureError('invalid', 'A polygon needs at least three points.', {
      path: [...path, 'points'],
    });
  const outlines: Shaped[] = isPolygon
    ? [{ shape, points: points.map((point, k) => readPair(point, [...path, 'points', k], read)) }]
    : outlinesOf(
        shape,
        sizes,
        centre ? readPair(centre, [...path, 'centre'], read) : [Scalar.ZERO, Scalar.ZERO],
      );
  const modulus = E === undefined ? undefined : read([...path, 'E'], E, STRESS, 'stiffness');
  return outlines.map(({ isVoid = false, ...outline }) => ({
    ...outline,
    part,
    modulus,
    isHole: isHole !== isVoid,
  }));
}

function readMoments({ Mz, My, M, angle }: SectionEntry, read: Read): Section['moments'] {
  const moment = (key: string, text?: string): Scalar =>
    text === undefined ? Scalar.ZERO : read(['section', key], text, MOMENT, 'load');
  if (M === undefined && angle === undefined)
    return (Mz ?? My) === undefined ? undefined : { Mz: moment('Mz', Mz), My: moment('My', My) };
  if ((Mz ?? My) !== undefined || M === undefined)
    throw new FlexureError('invalid', 'Give either Mz and My, or M and its angle.', {
      path: ['section', M === undefined ? 'angle' : 'M'],
    });
  const size = moment('M', M);
  if (angle === undefined) return { Mz: size, My: Scalar.ZERO };
  const turn = read(['section', 'angle'], angle, PURE, 'target');
  return {
    Mz: size.times(applyNamed('cos', turn)),
    My: size.times(applyNamed('sin', turn)),
    skew: { size, angle: turn },
  };
}

/** `wantsModulus` is true when a question needs E; `hasModulus`, when the file gives the symbol a value. */
export function readSection(
  entry: SectionEntry,
  { wantsModulus, hasModulus }: Record<'wantsModulus' | 'hasModulus', boolean>,
  read: Read,
): Section {
  const pieces = entry.parts.flatMap((part, k) => readPart(part, k, read));
  const solids = pieces.filter(({ isHole }) => !isHole);
  if (!solids.length)
    throw new FlexureError('invalid', 'A section needs at least one part that is not a hole.', {
      path: ['section', 'parts'],
    });
  const isMixed = solids.some(({ modulus }) => modulus);
  const lacking = solids.find(({ modulus }) => !modulus);
  if (isMixed && lacking === solids[0] && !hasModulus)
    throw new FlexureError(
      'invalid',
      'Another part has its own E, so the first needs one too. Add it.',
      { path: ['section', 'parts', lacking.part] },
    );
  const usesSymbol = lacking && (isMixed ? hasModulus : wantsModulus);
  return {
    pieces,
    moments: readMoments(entry, read),
    yieldStress:
      entry.yield === undefined
        ? undefined
        : read(['section', 'yield'], entry.yield, STRESS, 'stiffness'),
    modulus: usesSymbol ? read(['section', 'E'], 'E', STRESS, 'stiffness') : undefined,
  };
}
