import { stringify } from 'yaml';
import { Random } from '../../algebra/random';
import { FlexureError } from '../../errors';
import type { Solution } from '../../mechanics/solution';
import { solve } from '../../mechanics/solve';
import { readProblem } from '../../problem/read-problem';
import { DIFFICULTIES, type MethodName } from '../../problem/syllabus';
import { canSlip } from '../outcomes';
import { type CourseSkill, type SkillId, skillNamed } from '../revision/skills';
import { drawBeam, INDETERMINATE, type Layout, type Wants } from './beams';
import type { Recipe } from './draw';
import * as other from './other-models';

const by =
  (method: MethodName, wants?: Wants): Recipe =>
  (draw) => ({ ...drawBeam(draw, wants), method });
const always = (...layouts: Layout[]): Wants['layouts'] => [layouts, layouts, layouts];
const SIMPLE = always('cantilever', 'span', 'overhang');

const RECIPES: Readonly<Record<SkillId, Recipe>> = {
  'free-body': by('macaulay', { asks: 'reactions' }),
  equilibrium: by('macaulay', { asks: 'reactions' }),
  'bending-moment': by('integration', { asks: 'moment' }),
  'bending-stress': other.plainSection('max-tension', 'max-compression'),
  centroids: other.plainSection('centroid-y', 'Iz'),
  'second-moments': other.plainSection('Iz', 'section-modulus'),
  'unsymmetrical-bending': other.skewSection,
  'transformed-sections': other.compositeSection,
  'moment-curvature': by('macaulay', { asks: 'curve' }),
  sketching: by('macaulay', {
    layouts: [
      ['cantilever', 'span'],
      ['overhang', 'propped'],
      ['two-span', 'hinged', 'built-in'],
    ],
  }),
  'boundary-conditions': by('macaulay'),
  integration: by('macaulay'),
  continuity: by('integration', { layouts: SIMPLE, first: ['point'], others: ['uniform'] }),
  'singularity-functions': by('macaulay', { first: ['point', 'partial', 'couple'] }),
  'load-equation': by('load-equation'),
  superposition: by('superposition', { layouts: SIMPLE }),
  'moment-area': by('moment-area', { layouts: SIMPLE, others: ['point', 'couple'] }),
  energy: by('energy', { layouts: SIMPLE, others: ['point', 'couple'] }),
  compatibility: by('superposition', { layouts: INDETERMINATE, asks: 'reactions' }),
  'virtual-work': other.bentFrame,
  'member-forces': other.truss,
  serviceability: other.deflectionLimit,
  'plastic-collapse': other.collapse,
  'plastic-sections': other.plainSection('plastic-modulus', 'shape-factor'),
  'large-deflection': other.elastica,
};

type Drill = readonly [slips: RegExp, skill: SkillId, recipe?: Recipe, level?: number];

/** Where each slip can be made. Any other is drilled on the skill at which the student made it. */
const DRILLS: readonly Drill[] = [
  [/^(dropped-constant|integration-factor|unraised-power)$/, 'integration'],
  [/^wrong-support$/, 'boundary-conditions'],
  [/^missing-support$/, 'compatibility'],
  [
    /^(uncancelled-load|bracket-origin|expanded-bracket)$/,
    'singularity-functions',
    by('macaulay', { first: ['partial'] }),
  ],
  [/^couple-/, 'singularity-functions', by('macaulay', { first: ['couple'] })],
  [
    /^(resultant-position|triangle-.*|load-as-resultant)$/,
    'equilibrium',
    by('macaulay', { first: ['triangle'] }),
  ],
  [
    /^(missing-load|missing-reaction|load-direction|position-from-wrong-end)$/,
    'equilibrium',
    by('macaulay'),
    1,
  ],
  [/^other-reaction$/, 'equilibrium'],
  [
    /^wrong-side$/,
    'bending-moment',
    (draw) => {
      const file = drawBeam(draw, { layouts: always('span'), first: ['point'] });
      const [{ at }] = file.beam.loads as { at: string }[];
      return {
        ...file,
        method: 'integration',
        find: { shear: { quantity: 'shear', at, side: 'left' } },
      };
    },
  ],
  [
    /^(midspan|under-load)-assumed$/,
    'integration',
    by('macaulay', { layouts: always('span'), first: ['point'], asks: 'maximum' }),
    0,
  ],
  [
    /^lesser-peak$/,
    'integration',
    by('macaulay', { layouts: always('overhang'), asks: 'maximum', isNumeric: true }),
    0,
  ],
  [/^hinge-continuous$/, 'boundary-conditions', by('macaulay', { layouts: always('hinged') })],
  [
    /^uniform-rigidity$/,
    'moment-area',
    by('moment-area', { layouts: SIMPLE, feature: 'stepped' }),
    0,
  ],
  [
    /^rigid-spring$/,
    'compatibility',
    by('superposition', { layouts: always('spring'), asks: 'reactions' }),
  ],
  [
    /^support-movement$/,
    'compatibility',
    by('superposition', { layouts: INDETERMINATE, asks: 'reactions', feature: 'settlement' }),
  ],
  [
    /^(deviation-for-deflection|centroid-wrong-end|spandrel-area)$/,
    'moment-area',
    by('moment-area', { layouts: always('span'), first: ['uniform'] }),
  ],
  [/^rigid-rotation$/, 'superposition', by('superposition', { layouts: always('overhang') })],
  [/^(dummy-zeroed-early|energy-half)$/, 'energy'],
  [
    /^(parallel-axis-.*|own-moment-omitted|axes-swapped|centroid-midway|hole-added)$/,
    'second-moments',
  ],
  [/^fibre-from-origin$/, 'bending-stress'],
  [/^modular-ratio$/, 'transformed-sections'],
  [/^product-ignored$/, 'unsymmetrical-bending', undefined, 1],
  [/^plastic-axis-at-centroid$/, 'plastic-sections'],
  [/^member-omitted$/, 'virtual-work'],
  [/^stretching-omitted$/, 'virtual-work', undefined, 1],
  [/^redundant-ignored$/, 'virtual-work', undefined, 2],
  [/^free-strain-sign$/, 'member-forces', undefined, 2],
  [/^(first-hinge|wrong-mechanism|hinge-work|swept-area)$/, 'plastic-collapse', undefined, 2],
  [/^(linear-theory|undeformed-arms|follower-confused)$/, 'large-deflection', undefined, 1],
];

const MOST_DRAWS = 40;

export interface Generated {
  readonly source: string;
  readonly skill: CourseSkill;
}

export interface Request {
  readonly skill: SkillId;
  readonly level: number;
  readonly seed: string | number;
  /** A diagnosis that the problem should leave room for. */
  readonly slip?: string;
}

function isFit(solution: Solution, skill: SkillId): boolean {
  const { steps, answers, warnings } = solution;
  const isUsed = skill === 'sketching' || steps.some((step) => step.skill === skill);
  const isTrivial = answers.some(({ result }) => result.kind === 'value' && result.value.isZero);
  return isUsed && !isTrivial && !warnings.length;
}

/** A fresh problem that exercises a skill, as the text of a problem file. */
export function generate({ seed, slip, ...wanted }: Request): Generated {
  const drill = slip === undefined ? undefined : DRILLS.find(([slips]) => slips.test(slip));
  const id = drill?.[1] ?? wanted.skill;
  const [recipe, level] = [drill?.[2] ?? RECIPES[id], drill?.[3] ?? wanted.level];
  const skill = skillNamed(id)!;
  const random = new Random(`${id} ${level} ${seed}`);
  let fallback: string | undefined;
  for (let draws = 0; draws < MOST_DRAWS; draws++) {
    const heading = {
      title: `Practice: ${skill.name}`,
      unit: skill.unit,
      difficulty: DIFFICULTIES[level],
    };
    const source = stringify({ ...heading, ...recipe({ random, level }) }, { lineWidth: 0 });
    try {
      const solution = solve(readProblem(source));
      if (!isFit(solution, id)) continue;
      if (!drill || canSlip(solution, slip!)) return { source, skill };
      fallback ??= source;
    } catch (error) {
      // Some draws are mechanisms, or do not suit the method.
      if (!(error instanceof FlexureError)) throw error;
    }
  }
  if (fallback) return { source: fallback, skill };
  throw new Error(`No problem could be made for ${id} at level ${level}.`);
}
