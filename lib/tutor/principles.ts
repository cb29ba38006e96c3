import type { Step, StepKind } from '../derivation/step';

export interface Principle {
  readonly name: string;
  /** The first hint: it points the way, and states nothing. */
  readonly nudge: string;
  readonly statement: string;
}

/** What each kind of step rests on. */
export const PRINCIPLES: Readonly<Partial<Record<StepKind, Principle>>> = {
  'free-body': {
    name: 'Supports and reactions',
    nudge: 'Take each support in turn, and ask what it stops.',
    statement:
      'A support gives a force if it resists movement, and a couple if it resists turning. A hinge is part of the beam, and gives neither.',
  },
  equilibrium: {
    name: 'Equilibrium',
    nudge: 'Look for an equation that leaves out as many unknowns as it can.',
    statement:
      'The forces on a body at rest add up to zero, and so do their moments about any point. No moment passes through a hinge.',
  },
  'load-equation': {
    name: 'Singularity functions',
    nudge: 'Go along the beam from the left, and give each thing that you meet a bracket.',
    statement:
      'At a, a distributed load starts as ⟨x − a⟩⁰, a force is ⟨x − a⟩⁻¹, and an anticlockwise couple is −⟨x − a⟩⁻² in an upward load.',
  },
  'moment-equation': {
    name: 'Bending moment at a cut',
    nudge: 'Cut the beam at x, and draw one of the two parts.',
    statement:
      'The bending moment balances the moments, about the cut, of everything on one side of it. An upward force makes it sag, which is positive.',
  },
  'shear-equation': {
    name: 'Shear from the moment',
    nudge: 'You already have the bending moment.',
    statement:
      'The shear force is the rate at which the bending moment changes, with the sign that your convention gives it.',
  },
  curvature: {
    name: 'Moment and curvature',
    nudge: 'What does a bending moment do to the shape of a beam?',
    statement:
      'The curvature is M/EI, and heat may add to it. While slopes are small, it is the second derivative of an upward deflection.',
  },
  integrate: {
    name: 'Integration',
    nudge: 'Take the line before, term by term.',
    statement:
      'The integral of xⁿ is xⁿ⁺¹/(n + 1), and a bracket is integrated whole in the same way. Every integration brings a new constant.',
  },
  'boundary-condition': {
    name: 'A boundary condition',
    nudge: 'Where do you know something about the beam without any working?',
    statement:
      'A pin or a roller fixes the deflection, and a wall fixes the slope too. A spring gives way by its reaction over its stiffness. ' +
      'At a free end, the moment and the shear balance what acts there.',
  },
  continuity: {
    name: 'Continuity',
    nudge: 'Look at a place where two segments meet.',
    statement:
      'A beam does not break, so the deflection is the same from both sides. So is the slope, except at a hinge.',
  },
  symmetry: {
    name: 'Symmetry',
    nudge: 'Compare the two halves of the beam.',
    statement:
      'A symmetric beam under symmetric loads bends symmetrically, so it is level in the middle.',
  },
  compatibility: {
    name: 'Compatibility',
    nudge: 'Which support has not been made to fit yet?',
    statement:
      'Everything that moves the beam at a support must add up to the movement that the support allows. In terms of energy, ∂U/∂R is then zero.',
  },
  'standard-case': {
    name: 'A standard case',
    nudge: 'This is one line of a table of deflections.',
    statement:
      'Read the formula for this load and these supports, and give it the sign of the way that the beam moves. A part that carries no moment stays straight, and swings with the slope at its root.',
  },
  superpose: {
    name: 'Superposition',
    nudge: 'You have each load’s share.',
    statement: 'The beam is linear, so the effects of separate loads add up.',
  },
  'moment-area': {
    name: 'The moment-area theorems',
    nudge: 'Look at the M/EI diagram, one simple shape at a time.',
    statement:
      'A shape that grows as the nth power has 1/(n + 1) of base times height, and its centroid is 1/(n + 2) of the base from the tall end. ' +
      'Areas give changes of slope, and their moments give distances from a tangent.',
  },
  energy: {
    name: 'Castigliano’s theorem',
    nudge: 'How does the moment change as that one load grows? Its reactions change too.',
    statement:
      'The movement under a load Q is ∂U/∂Q, the integral of (M/EI)(∂M/∂Q). The rate ∂M/∂Q is the moment that a unit of Q alone gives.',
  },
  centroid: {
    name: 'Areas and centroids',
    nudge: 'Take one simple shape at a time.',
    statement:
      'The centroid is the mean position of the area: add each part’s area times its own centroid, and divide by the whole area. A hole has a negative area.',
  },
  'second-moment': {
    name: 'The parallel-axis theorem',
    nudge: 'How far is this part’s centroid from the section’s?',
    statement:
      'About its own centroid, a rectangle has bh³/12 and a circle πr⁴/4. About a parallel axis, add the area times the square of the distance.',
  },
  transform: {
    name: 'The transformed section',
    nudge: 'Which material is the stiffer?',
    statement:
      'Bonded materials share their strain, so one that is n times as stiff acts like n times the width of the other.',
  },
  'principal-axes': {
    name: 'Principal axes',
    nudge: 'Treat the moment as a vector along its axis.',
    statement:
      'A moment can be resolved along any two axes. Only along the principal ones does each part bend the section about its own axis alone.',
  },
  flexure: {
    name: 'The flexure formula',
    nudge: 'Which fibre is furthest from the neutral axis?',
    statement:
      'The stress is the moment times the distance from the neutral axis, over the second moment. On principal axes, σ = −M_z·y/I_z + M_y·z/I_y.',
  },
  'plastic-modulus': {
    name: 'A fully plastic section',
    nudge: 'Every fibre is at the yield stress, in tension or in compression.',
    statement:
      'The neutral axis then halves the area. The plastic modulus is each half’s area times its distance from that axis, added up.',
  },
  'member-forces': {
    name: 'Forces in a member',
    nudge: 'Cut the member, and keep the side with less on it.',
    statement:
      'The moment at a cut balances the moments of everything on one side of it. The tension balances the forces along the member.',
  },
  'virtual-work': {
    name: 'Virtual work',
    nudge: 'Multiply the real forces by the virtual ones, member by member.',
    statement:
      'A unit load’s work on a real movement is the integral of Mm/EI along each member, plus Nnℓ/EA for each that stretches.',
  },
  'plastic-hinges': {
    name: 'Plastic hinges',
    nudge: 'Sketch the bending moment, and look for its peaks.',
    statement:
      'A hinge forms where the moment peaks: at a support that can carry one, under a point load, or inside a distributed load.',
  },
  mechanism: {
    name: 'The work equation',
    nudge: 'Give one hinge a small turn, and see how far each load drops.',
    statement:
      'In a mechanism, the loads’ work equals the plastic moment times the sum of the hinges’ turns. That gives a load which is never too low.',
  },
  elastica: {
    name: 'The elastica',
    nudge: 'Which of the usual steps needed the slope to be small?',
    statement:
      'The curvature is still M/EI, but it is dθ/ds, and moments are taken on the bent shape. The shape depends on the load only through PL²/EI, or its like.',
  },
  diagram: {
    name: 'Shear and moment diagrams',
    nudge: 'Start from the moment at the left end of this segment.',
    statement:
      'Along a segment, the moment changes by the area under the shear diagram, with the sign that your convention gives it.',
  },
  maximum: {
    name: 'A turning point',
    nudge: 'Where could the greatest value be?',
    statement:
      'A function is greatest where its gradient is zero, or at an end, a corner or a jump.',
  },
};

/** For the steps that rest on algebra alone. */
export const ROUTINE: Readonly<Record<'solve' | 'mend' | 'answer' | 'numbers', Principle>> = {
  solve: {
    name: 'Solving',
    nudge: 'Use the last equation, and what you have found before it.',
    statement:
      'Put the place into the function, where a bracket that is negative inside counts as zero. Put in what is known, and gather the unknown on one side.',
  },
  mend: {
    name: 'Finding the mistake',
    nudge: 'Go back over your own lines, and check each one against the figure.',
    statement:
      'An equation with no admissible root cannot describe the beam, so a line before it is wrong. Mend that line, and work on from it to a new equation.',
  },
  answer: {
    name: 'The result',
    nudge: 'Everything that you need is in the steps above.',
    statement:
      'Put what has been found into the expression for this quantity. Then check its sign against the figure.',
  },
  numbers: {
    name: 'Units',
    nudge: 'Write each value with its unit.',
    statement: 'Convert everything to one unit of force and one of length before you multiply.',
  },
};

const CHOICES = 4;
/** A line of one of these kinds could fairly be called another. */
const KIN: readonly (readonly StepKind[])[] = [
  ['boundary-condition', 'compatibility', 'continuity', 'symmetry', 'free-body'],
  ['equilibrium', 'moment-equation', 'load-equation', 'free-body'],
  ['standard-case', 'superpose', 'compatibility'],
  ['moment-area', 'integrate', 'curvature', 'energy'],
  ['integrate', 'load-equation', 'shear-equation'],
  ['energy', 'compatibility', 'superpose', 'moment-area'],
  ['maximum', 'symmetry', 'boundary-condition'],
  [
    'centroid',
    'second-moment',
    'transform',
    'principal-axes',
    'flexure',
    'plastic-modulus',
    'moment-area',
  ],
  [
    'member-forces',
    'virtual-work',
    'energy',
    'compatibility',
    'equilibrium',
    'moment-equation',
    'superpose',
  ],
  ['mechanism', 'plastic-hinges', 'virtual-work', 'energy', 'maximum', 'equilibrium'],
  ['elastica', 'curvature', 'moment-equation', 'equilibrium', 'shear-equation'],
];

/** The names to choose from, if this is the first step with equations to rest on its principle. */
export function principleChoices(steps: readonly Step[], index: number): string[] | undefined {
  const step = steps[index];
  const right = step && PRINCIPLES[step.kind];
  if (
    !right ||
    steps.findIndex(({ kind, equations }) => kind === step.kind && equations.length) !== index
  )
    return undefined;
  const others = (Object.keys(PRINCIPLES) as StepKind[]).filter(
    (kind) =>
      kind !== step.kind && !KIN.some((kin) => kin.includes(kind) && kin.includes(step.kind)),
  );
  // Those that this solution uses come first, being the likelier to be confused with it.
  const used = others.filter((kind) => steps.some((other) => other.kind === kind));
  const start = index % (used.length || 1);
  const names = [...new Set([...used.slice(start), ...used, ...others])]
    .slice(0, CHOICES - 1)
    .map((kind) => PRINCIPLES[kind]!.name);
  return [right.name, ...names].sort();
}

export function judgePrinciple(
  { kind }: Step,
  chosen: string,
): { isCorrect: boolean; message: string } {
  const { name, statement } = PRINCIPLES[kind]!;
  return {
    isCorrect: chosen === name,
    message: `${chosen === name ? '' : `The principle is “${name}”. `}${statement}`,
  };
}
