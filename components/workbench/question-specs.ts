import { AT, kind, type Kinds, MEMBER, needed, NODE, rare, type Spec, STRETCH } from './specs';

const PLACE: readonly Spec[] = [
  { key: 'at', label: 'At x', hint: 'every x' },
  rare('side', 'At a jump', {
    kind: 'choice',
    options: { right: 'Just right', left: 'Just left' },
  }),
];
const WITHIN = STRETCH.map((spec) => ({ ...spec, isRare: true }));
const LIMITS: readonly Spec[] = [
  { key: 'live', label: 'Live limit', hint: 'span/360' },
  { key: 'total', label: 'Total limit', hint: 'span/240' },
];

/** What an unknown can be made to set. */
export const MEASURES: Kinds = {
  deflection: kind('Deflection', ...PLACE),
  slope: kind('Slope', ...PLACE),
  moment: kind('Bending moment', ...PLACE),
  shear: kind('Shear force', ...PLACE),
  reaction: kind('Reaction force', AT),
  'reaction-moment': kind('Reaction moment', AT),
  'max-deflection': kind('Greatest deflection', ...WITHIN),
  'max-slope': kind('Greatest slope', ...WITHIN),
  'max-moment': kind('Greatest moment', ...WITHIN),
  'max-shear': kind('Greatest shear', ...WITHIN),
  'max-deflection-position': kind('Where the deflection is greatest', ...WITHIN),
  'max-moment-position': kind('Where the moment is greatest', ...WITHIN),
  'inflection-point': kind('Point of inflection', ...WITHIN),
  stiffness: kind('Stiffness under the load'),
  'lift-off-length': kind('Length lifted off the table'),
};

export const BEAM_QUESTIONS: Kinds = {
  ...MEASURES,
  unknown: kind(
    'The value of a symbol',
    needed('symbol', 'Symbol'),
    needed('where', 'Such that', 'where'),
  ),
  serviceability: kind('Deflection over its limit', ...LIMITS),
  'least-i': kind('Least I that passes', ...LIMITS, rare('symbol', 'Symbol', { hint: 'I' })),
  'lightest-section': kind(
    'Lightest section',
    needed('allowable', 'Allowable stress'),
    ...LIMITS,
    needed('candidates', 'Candidate', 'candidates'),
  ),
  'collapse-factor': kind('Plastic collapse factor'),
  shortening: kind('Shortening (large deflection)', AT),
};

export const CANDIDATE: readonly Spec[] = [
  needed('name', 'Name'),
  needed('I', 'I'),
  { key: 'S', label: 'Modulus S' },
  { key: 'depth', label: 'Or depth' },
  needed('weight', 'Weight'),
];

const ALONG = rare('x', 'Along the beam, at x', { hint: 'the worst' });
const FIBRE = [needed('at', 'At', 'point'), rare('part', 'In part, from 0'), ALONG];

export const SECTION_QUESTIONS: Kinds = {
  iz: kind('Second moment Iz'),
  iy: kind('Second moment Iy'),
  iyz: kind('Product of area Iyz'),
  area: kind('Area'),
  'centroid-y': kind('Centroid, y'),
  'centroid-z': kind('Centroid, z'),
  'i-max': kind('Greater principal I'),
  'i-min': kind('Lesser principal I'),
  'principal-angle': kind('Angle of the principal axes'),
  'section-modulus': kind('Section modulus'),
  'plastic-modulus': kind('Plastic modulus'),
  'shape-factor': kind('Shape factor'),
  'plastic-moment': kind('Plastic moment'),
  stress: kind('Stress at a point', ...FIBRE),
  strain: kind('Strain at a point', ...FIBRE),
  'max-tension': kind('Greatest tension', ALONG),
  'max-compression': kind('Greatest compression', ALONG),
  'max-stress': kind('Greatest stress', ALONG),
  'neutral-axis-angle': kind('Angle of the neutral axis'),
  'radius-of-curvature': kind('Radius of curvature', ALONG),
};

export const FRAME_QUESTIONS: Kinds = {
  'displacement-y': kind('Vertical displacement', NODE),
  'displacement-x': kind('Horizontal displacement', NODE),
  rotation: kind('Rotation', NODE, rare('member', 'At a hinge, the end of', { kind: 'member' })),
  'reaction-y': kind('Vertical reaction', NODE),
  'reaction-x': kind('Horizontal reaction', NODE),
  'reaction-moment': kind('Reaction moment', NODE),
  'axial-force': kind('Axial force', MEMBER),
};

export const ANY_QUESTION: readonly Spec[] = [
  rare('form', 'Answer in', {
    kind: 'choice',
    options: { '': 'Any form', symbolic: 'Symbols', numeric: 'Numbers' },
  }),
  rare('ask', 'Your own wording', { isWide: true }),
];
