import { absolute } from '../../algebra/functions';
import { Scalar } from '../../algebra/scalar';
import type { Answer } from '../../mechanics/answer';
import type { Detour } from '../../mechanics/solution';
import type { FrameSupport, PlaneFrame } from '../../problem/frame-model';
import type { Problem, Quantity } from '../../problem/model';
import { missingLoad, wrongSupport } from './model';
import { midspanAssumed } from './question';
import { eachChanged, type Mistake } from './slip';

/** A slip in a section, a frame, a collapse or an elastica. The whole problem is derived again with it. */
export interface OtherSlip extends Mistake {
  readonly detours: (problem: Problem) => readonly Detour[];
  /** True where it changes a result and not the working before it, so that a flawed solution would not show it. */
  readonly isUnseen?: boolean;
}

type Tampering = NonNullable<Detour['tampering']>;

const when =
  (applies: (problem: Problem) => unknown, ...ways: Tampering[]): OtherSlip['detours'] =>
  (problem) =>
    applies(problem) ? ways.map((tampering) => ({ tampering })) : [];
const hasSection = ({ section }: Problem): unknown => section;
const collapses = ({ beam, section }: Problem): unknown =>
  beam && (beam.plasticMoment ?? section?.yieldStress);
const isLarge = ({ beam }: Problem): unknown => beam?.isLarge;
const inFrame =
  (detours: (frame: PlaneFrame) => readonly Detour[]): OtherSlip['detours'] =>
  ({ frame }) =>
    frame ? detours(frame) : [];

/** A slip that breaks the dimensions depends on the unit of length that it is made in. These are in the working's. */
export function unitsOfSection({ section, units }: Problem): Scalar[] {
  if (!section || !units) return section ? [Scalar.ONE] : [];
  return (units.isCustomary ? ['in'] : ['mm', 'cm', 'm']).map((name) => units.measure([[name, 1]]));
}

const SECTION_SLIPS: readonly OtherSlip[] = [
  {
    id: 'parallel-axis-omitted',
    message:
      'Each part’s second moment has been taken about its own centroid. Move each to the section’s centroid before adding.',
    step: /^second-moment/,
    detours: when(hasSection, { shift: () => Scalar.ZERO }),
  },
  {
    id: 'parallel-axis-unsquared',
    isUnseen: true,
    message: 'The parallel-axis term is the area times the square of the distance.',
    step: /^second-moment/,
    detours: (problem) =>
      unitsOfSection(problem).map((unit) => ({
        tampering: { shift: (area, first) => area.times(absolute(first)).times(unit) },
      })),
  },
  {
    id: 'own-moment-omitted',
    message:
      'Only the parallel-axis terms have been added. Each part also has a second moment about its own centroid.',
    step: /^second-moment/,
    detours: when(hasSection, { ownMoment: () => Scalar.ZERO }),
  },
  {
    id: 'axes-swapped',
    isUnseen: true,
    message:
      'Width and height have changed places. The size that is cubed is the one square to the axis.',
    step: /^second-moment/,
    detours: when(hasSection, {
      ownMoment: (own, kind) => own[kind === 'iz' ? 'iy' : kind === 'iy' ? 'iz' : kind],
    }),
  },
  {
    id: 'centroid-midway',
    isUnseen: true,
    message:
      'The centroid has been put half way across the section. Without symmetry, it lies toward the side with more area.',
    step: /^centroid/,
    detours: when(hasSection, { centresOnBounds: true }),
  },
  {
    id: 'hole-added',
    message: 'A hole has been counted as material, or left out. It counts as a negative area.',
    step: /^(parts|area|centroid|second-moment)/,
    detours: when(
      ({ section }) => section?.pieces.some(({ isHole }) => isHole),
      { weight: (ratio) => ratio },
      { weight: (ratio, isHole) => (isHole ? Scalar.ZERO : ratio) },
    ),
  },
  {
    id: 'modular-ratio',
    message:
      'The modular ratio is missing or upside down. A stiffer material becomes wider, and carries that much more stress.',
    step: /^(parts|area|centroid|second-moment|flexure)/,
    detours: when(
      ({ section }) => section?.pieces.some(({ modulus }) => modulus),
      { forgetsRatio: true },
      ...[0, -1].map((power): Tampering => ({
        weight: (ratio, isHole) => ratio.pow(power).times(isHole ? -1 : 1),
      })),
    ),
  },
  {
    id: 'product-ignored',
    message:
      'These axes have been taken as principal. With a product of inertia, a moment about one axis bends the section about both.',
    step: /^flexure/,
    detours: when(hasSection, { ignoresProduct: true }),
  },
  {
    id: 'fibre-from-origin',
    message:
      'A distance has been measured from the origin of the coordinates. In the flexure formula it is from the centroid.',
    step: /^flexure/,
    detours: when(hasSection, { fibre: (_, coordinate) => coordinate }),
  },
  {
    id: 'plastic-axis-at-centroid',
    message:
      'The fully plastic neutral axis has been left at the centroid. It moves to where it halves the area.',
    step: /^plastic-axis/,
    detours: when(hasSection, { yieldsAboutCentroid: true }),
  },
];

const KINDS: readonly Pick<FrameSupport, 'type' | 'holds'>[] = [
  { type: 'fixed', holds: ['x', 'y', 'turn'] },
  { type: 'pin', holds: ['x', 'y'] },
  { type: 'roller', holds: ['y'] },
];

const FRAME_SLIPS: readonly OtherSlip[] = [
  {
    ...missingLoad,
    step: /^(free-body|equilibrium)/,
    detours: inFrame((frame) =>
      frame.loads.length > 1
        ? eachChanged(frame.loads, () => [undefined]).map((loads) => ({
            frame: { ...frame, loads },
          }))
        : [],
    ),
  },
  {
    ...wrongSupport,
    detours: inFrame((frame) =>
      eachChanged(frame.supports, (support) =>
        KINDS.filter(({ type }) => type !== support.type).map((kind) => ({ ...support, ...kind })),
      ).map((supports) => ({ frame: { ...frame, supports } })),
    ),
  },
  {
    id: 'stretching-omitted',
    message:
      'A change of length has been left out. Every member with an EA stretches, and that moves the rest.',
    step: /^(work|compatibility)/,
    detours: inFrame(({ members }) =>
      members.some(({ rigidity }) => rigidity) && members.some(({ axial }) => axial)
        ? [
            {
              tampering: {
                share: (value, { cause }) => (cause === 'stretching' ? Scalar.ZERO : value),
              },
            },
          ]
        : [],
    ),
  },
  {
    id: 'member-omitted',
    message:
      'One member’s share is missing. When a member deforms, it carries everything beyond it along.',
    step: /^(work|compatibility)/,
    detours: inFrame(({ members }) =>
      members.map((_, left) => ({
        tampering: { share: (value, { member }) => (member === left ? Scalar.ZERO : value) },
      })),
    ),
  },
  {
    id: 'free-strain-sign',
    message:
      'Heat or a misfit has the wrong sign, or is missing. A member that grows does positive work against a virtual tension.',
    step: /^(work|compatibility)/,
    detours: inFrame(({ loads }) =>
      (loads.some(({ type }) => type === 'thermal' || type === 'misfit') ? [-1, 0] : []).map(
        (factor) => ({
          tampering: {
            share: (value, { cause }) => (cause === 'free-strain' ? value.times(factor) : value),
          },
        }),
      ),
    ),
  },
  {
    id: 'redundant-ignored',
    message:
      'That is for the released structure. The redundants act on it too, and compatibility gives their size.',
    step: /^redundants/,
    detours: inFrame(() => [{ tampering: { ignoresRedundants: true } }]),
  },
];

const COLLAPSE_SLIPS: readonly OtherSlip[] = [
  {
    id: 'first-hinge',
    isUnseen: true,
    message:
      'That is the load at which the first hinge forms. The beam carries more, until it has hinges enough to move.',
    step: /^hinge-order/,
    detours: when(collapses, { stopsAtFirstHinge: true }),
  },
  {
    ...midspanAssumed,
    message:
      'The hinge has been put in the middle of the load. It forms wherever makes the factor least.',
    step: /^mechanism/,
    detours: when(collapses, { hingesMidway: true }),
  },
  {
    id: 'wrong-mechanism',
    message:
      'That is one mechanism’s factor, but another’s is lower. The beam fails in the easiest way.',
    step: /^answer/,
    detours: when(collapses, ...[0, 1, 2, 3, 4, 5].map((takesCandidate) => ({ takesCandidate }))),
  },
  {
    id: 'hinge-work',
    message:
      'A hinge’s work is wrong. One at a support works too, and one in the span turns through the angles on both its sides.',
    step: /^mechanism/,
    detours: when(
      collapses,
      { hingeWork: (turn, isAtSupport) => (isAtSupport ? Scalar.ZERO : turn) },
      { hingeWork: () => Scalar.ONE },
    ),
  },
  {
    id: 'swept-area',
    message:
      'A distributed load has been given the whole drop of the hinge. On average it drops half as far.',
    step: /^mechanism/,
    detours: when(collapses, {
      loadWork: (work, { type }) => (type === 'distributed' ? work.times(2) : work),
    }),
  },
];

const ELASTICA_SLIPS: readonly OtherSlip[] = [
  {
    id: 'linear-theory',
    message: 'That is what the small-slope theory gives. Here the slopes are too large for it.',
    step: /^elastica-curvature/,
    detours: when(isLarge, { theory: 'linear' }),
  },
  {
    id: 'undeformed-arms',
    message:
      'The moments have been taken on the straight beam. As it curls, the lever arms shorten.',
    step: /^elastica-moment/,
    detours: when(isLarge, { theory: 'straight-arms' }),
  },
  {
    id: 'follower-confused',
    message:
      'Check which way the load points once the beam has turned. A dead load keeps its direction, and a follower turns with the beam.',
    step: /^elastica-moment/,
    detours: when(isLarge, { swapsFollowers: true }),
  },
];

export const OTHER_SLIPS: readonly OtherSlip[] = [
  ...SECTION_SLIPS,
  ...FRAME_SLIPS,
  ...COLLAPSE_SLIPS,
  ...ELASTICA_SLIPS,
];

/** The steps of a section's working that a quantity can rest on. */
function sectionStepsFor(quantity: Quantity): string[] {
  const elastic = ['parts', 'centroid', 'second-moment'];
  const plastic = ['parts', 'centroid', 'plastic-axis'];
  if (quantity.kind === 'collapse') return plastic;
  if (quantity.kind !== 'section') return elastic;
  const { name } = quantity;
  if (name === 'area') return ['parts'];
  if (name.startsWith('centroid')) return ['parts', 'centroid'];
  if (name.startsWith('plastic')) return plastic;
  if (name === 'shape-factor') return [...elastic, ...plastic];
  return /^(i[-yz]|principal|section-modulus)/.test(name) ? elastic : [...elastic, 'flexure'];
}

const madeIn = (slips: readonly OtherSlip[], ids: readonly string[]): OtherSlip[] =>
  slips.filter(({ step }) => ids.some((id) => step.test(id)));

/** Those that could change this answer. `isDeterminate` says that statics gives all of a frame's forces. */
export function otherSlipsFor(
  { given }: Problem,
  { question: { quantity }, result }: Answer,
  isDeterminate = false,
): OtherSlip[] {
  const { kind } = quantity;
  const isOfBeamAlone =
    ['point', 'reaction', 'extreme', 'curve'].includes(kind) &&
    !(result.kind === 'value' && [...result.value.symbols].some((s) => given.get(s)?.isDerived));
  return [
    ...(isOfBeamAlone ? [] : madeIn(SECTION_SLIPS, sectionStepsFor(quantity))),
    ...(isDeterminate
      ? madeIn(FRAME_SLIPS, kind === 'movement' ? ['free-body', 'work'] : ['free-body'])
      : FRAME_SLIPS),
    ...(kind === 'collapse' ? COLLAPSE_SLIPS : []),
    ...ELASTICA_SLIPS,
  ];
}
