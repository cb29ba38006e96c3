import type { Quantity, Question } from '../../../problem/model';
import type { SectionName } from '../../../problem/section-model';
import { type Context, isElastic } from '../context';
import { Curve } from '../curve';
import { cutOnce, cutSegment } from '../moment';
import { redundancy, solveStatics } from '../statics';
import { isSymmetric } from '../symmetry';
import { type Derived, Working } from '../working';

/** How far a beam must be worked. Each stage takes in those before it. */
type Stage = 'nothing' | 'reactions' | 'moment' | 'curve';

/** What a section has whatever its beam carries. */
const OF_SHAPE: readonly SectionName[] = [
  'area',
  'centroid-y',
  'centroid-z',
  'iz',
  'iy',
  'iyz',
  'i-max',
  'i-min',
  'principal-angle',
  'section-modulus',
  'plastic-modulus',
  'shape-factor',
  'plastic-moment',
];

function stageOf(context: Context, quantity: Quantity): Stage {
  switch (quantity.kind) {
    case 'collapse':
      return 'nothing';
    case 'section':
      return OF_SHAPE.includes(quantity.name) ? 'nothing' : 'moment';
    case 'reaction':
      return 'reactions';
    case 'point':
    case 'curve':
    case 'extreme':
      return isElastic(quantity.field) ? 'curve' : 'moment';
    case 'inflection':
      // Heat curves a beam where there is no moment.
      return context.beam.loads.length > context.loads.length ? 'curve' : 'moment';
    case 'unknown':
      return stageOf(context, quantity.where);
    default:
      return 'curve';
  }
}

/** True when the questions can be answered without the elastic curve. */
export function needsOnlyStatics(context: Context, questions: readonly Question[]): boolean {
  return (
    !context.beam.table &&
    !redundancy(context) &&
    questions.every(({ quantity }) => stageOf(context, quantity) !== 'curve')
  );
}

/** The first part of a method that integrates: the reactions and M(x), as far as the questions need them. */
export class StaticsAlone extends Working {
  private readonly moment?: Derived;

  constructor(context: Context, questions: readonly Question[], isBySegments: boolean) {
    super(context);
    const stages = questions.map(({ quantity }) => stageOf(context, quantity));
    if (stages.every((stage) => stage === 'nothing')) return;
    solveStatics(context, isBySegments && !context.options.coordinates && isSymmetric(context));
    if (!stages.includes('moment')) return;
    if (isBySegments) {
      const cuts = context.segments.map((_, k) => cutSegment(context, k, context.actions));
      this.moment = { curve: Curve.ofPieces(context, cuts), step: cuts[cuts.length - 1].step };
    } else {
      const { terms, step } = cutOnce(context);
      this.moment = { curve: Curve.ofBrackets(context, terms), step };
    }
  }

  protected override writtenMoment(): Derived {
    if (!this.moment) throw new Error('No question was thought to need the bending moment.');
    return this.moment;
  }

  protected deriveElastic(field: 'slope' | 'deflection'): Derived {
    throw new Error(`Statics alone cannot give the ${field}.`);
  }
}
