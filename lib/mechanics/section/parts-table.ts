import * as ex from '../../algebra/expr';
import type { Expr } from '../../algebra/expr';
import type { Scalar } from '../../algebra/scalar';
import type { Ask } from '../../derivation/ask';
import { capitalised, listOf, prose } from '../../derivation/prose';
import type { Substep } from '../../derivation/step';
import { chain } from '../../derivation/writer';
import { LENGTH, PURE } from '../../notation/dimension';
import { AREA, type Piece } from '../../problem/section-model';
import { describeTest } from '../beam/questions/cases';
import { type Desk, raised, spelt } from './desk';
import { type Moments, momentsOf } from './geometry';
import { drawSection } from './pictures';
import { PolygonWorking } from './polygon-working';
import type { Properties } from './properties';

export interface Row extends Moments {
  readonly piece: Piece;
  readonly number: number;
  readonly title: string;
  /** Its modulus over the first part's. */
  readonly ratio: Scalar;
  /** The ratio, negative for a hole. */
  readonly weight: Scalar;
}

/** The first step of any section: each part’s area, centroid and material. */
export function tabulate(
  properties: Properties,
  needs: readonly Scalar[],
): { rows: Row[]; step: string } {
  const { desk, section, tampering } = properties;
  const asks: Ask[] = [];
  const rows = section.pieces.map((piece, k): Row => {
    const title = piece.name
      ? `the ${piece.name}`
      : section.pieces.length > 1
        ? `part ${k + 1}`
        : 'the section';
    const moments = momentsOf(piece, desk.point);
    const [name, ratioName] = ['A', 'n'].map((letter) => ex.label(`${letter}${k + 1}`));
    const scaling =
      properties.ratioOf(piece).isOne || piece.isHole
        ? undefined
        : desk.ask(
            `ratio-${k + 1}`,
            ratioName,
            properties.ratioOf(piece),
            PURE,
            prose`Find ${ratioName}, by which ${title} is widened to turn it into the first part’s material.`,
          );
    const area = desk.ask(
      `area-${k + 1}`,
      name,
      moments.area,
      AREA,
      prose`Find ${name}, the area of ${title}.`,
    );
    asks.push(area, ...(scaling ? [scaling] : []));
    const ratio = scaling?.value ?? properties.ratioOf(piece);
    return {
      ...moments,
      area: area.value,
      piece,
      title,
      number: k + 1,
      ratio,
      weight: tampering.weight?.(ratio, piece.isHole) ?? ratio.times(piece.isHole ? -1 : 1),
    };
  });
  const fits = needs.map((margin) => ({
    ...describeTest(desk.write, { margin: margin.numerator, passes: true }),
  }));
  const ratio = chain(ex.label('n'), ex.quotient(ex.label('E_part'), ex.label('E_first')));
  const transforming = properties.isComposite
    ? prose`All the materials share one strain at a level, so a stiffer one acts like more of the first. Multiply each area by ${ratio}. `
    : '';
  const holes = rows.some(({ piece }) => piece.isHole)
    ? ' A hole will count as a negative area.'
    : '';
  const step = desk.steps.add({
    id: 'parts',
    kind: properties.isComposite ? 'transform' : 'centroid',
    title: properties.isComposite
      ? 'The transformed section'
      : rows.length > 1
        ? 'Split into parts'
        : 'The shape',
    why: prose`${transforming}List the area and the centroid of ${rows.length > 1 ? 'each part' : 'the shape'}.${holes}`,
    substeps: rows.flatMap((row) => describeRow(desk, row)),
    conclusion: fits.length ? prose`The parts fit together as long as ${listOf(fits)}.` : undefined,
    sketch: () => drawSection(properties, { isNumbered: rows.length > 1 }),
    asks,
    dependsOn: [desk.steps.last],
  });
  return { rows, step };
}

function describeRow(desk: Desk, row: Row): Substep[] {
  const { piece, title, number, area, centroid, ratio } = row;
  const scaling = ratio.isOne ? [] : [desk.line([ex.label(`n${number}`)], ratio)];
  if (piece.shape === 'polygon')
    return [
      ...new PolygonWorking(desk, row).areaAndCentroid(),
      ...scaling.map((line) => ({ why: [], equations: [line] })),
    ];
  const length = (value: Scalar): Expr => desk.bare(value, LENGTH);
  const formula =
    piece.shape === 'rectangle'
      ? spelt(length(piece.width), length(piece.height))
      : spelt({ kind: 'pi' }, raised(length(piece.radius), 2));
  const [z, y] = centroid.map((value, axis) =>
    chain(ex.symbol('zy'[axis]), desk.quantity(value, LENGTH)),
  );
  const sides = [ex.label(`A${number}`), ...(area.isConstant || !area.isMonomial ? [formula] : [])];
  return [
    {
      why: prose`${capitalised(title)} is a ${piece.shape}${piece.isHole ? ', cut out' : ''}, with its centroid at ${z}, ${y}:`,
      equations: [desk.line(sides, area, AREA), ...scaling],
    },
  ];
}
