import type { Question } from '../../../problem/model';
import type { Context } from '../context';
import { redundancy } from '../statics';
import type { Working } from '../working';
import { energy } from './energy';
import { integration } from './integration';
import { loadEquation } from './load-equation';
import { macaulay } from './macaulay';
import { momentArea } from './moment-area';
import { needsOnlyStatics, StaticsAlone } from './statics-alone';
import { superposition } from './superposition';

export const METHODS = {
  integration: { name: 'Double integration', derive: integration },
  macaulay: { name: 'Macaulay’s method', derive: macaulay },
  'load-equation': { name: 'Load equation', derive: loadEquation },
  superposition: { name: 'Superposition', derive: superposition },
  'moment-area': { name: 'Moment-area', derive: momentArea },
  energy: { name: 'Energy', derive: energy },
} as const satisfies Record<string, { name: string; derive: (context: Context) => Working }>;

export type MethodId = keyof typeof METHODS;
export const METHOD_IDS = Object.keys(METHODS) as readonly MethodId[];

/** Two methods start with the reactions and M(x), and stop there if the questions need no more. */
export function stopsAtStatics(
  context: Context,
  method: MethodId,
  questions: readonly Question[],
): boolean {
  return (
    (method === 'integration' || method === 'macaulay') && needsOnlyStatics(context, questions)
  );
}

/** Works a beam that is not on a table, as far as the questions need. */
export function workBy(
  context: Context,
  method: MethodId,
  questions: readonly Question[],
): Working {
  return stopsAtStatics(context, method, questions)
    ? new StaticsAlone(context, questions, method === 'integration')
    : METHODS[method].derive(context);
}

export interface Choice {
  readonly method: MethodId;
  readonly reason: string;
}

/** The method that a teacher would reach for. */
export function chooseMethod(context: Context, questions: readonly Question[]): Choice {
  const { beam, loads, joints, order } = context;
  const inner = [...beam.steps.slice(1), ...beam.loads, ...joints]
    .flatMap((part) => ('at' in part ? [part.at] : [part.from, part.to]))
    .filter((x) => !x.isZero && !x.equals(beam.length));
  const wantsValues = questions.every(({ quantity }) =>
    ['point', 'reaction', 'stiffness', 'collapse'].includes(quantity.kind),
  );
  const wantsMovement = questions.some(
    ({ quantity }) =>
      quantity.kind === 'stiffness' ||
      ('field' in quantity && /slope|deflection/.test(quantity.field)),
  );
  const isSorted =
    inner.length < 8 &&
    inner.every((a) => inner.every((b) => order.sign(a.minus(b)) !== undefined));
  const isSimple =
    !beam.table &&
    !beam.hinges.length &&
    loads.length === beam.loads.length &&
    loads.length <= 3 &&
    isSorted;
  const isTabled = loads.every(
    (load) => 'at' in load || load.intensity.every((t) => !t.wave && t.power <= 1),
  );
  const extra = redundancy(context);

  if (context.options.coordinates)
    return { method: 'integration', reason: 'each segment has a coordinate of its own' };
  if (needsOnlyStatics(context, questions))
    return {
      method: inner.length ? 'macaulay' : 'integration',
      reason: 'statics answers these questions, and only the method’s first steps are needed',
    };
  if (wantsValues && isSimple && isTabled) {
    if (beam.supports.some(({ stiffness }) => stiffness) && extra <= 1) {
      return {
        method: 'energy',
        reason: 'a spring’s energy simply adds to the beam’s, and no whole curve is wanted',
      };
    }
    if (beam.steps.length > 1 && !extra && wantsMovement && loads.every((load) => 'at' in load)) {
      return {
        method: 'moment-area',
        reason:
          'a change of EI only rescales part of the M/EI diagram, and no whole curve is wanted',
      };
    }
    if (beam.steps.length === 1 && (extra === 1 || (!extra && wantsMovement && loads.length > 1))) {
      return {
        method: 'superposition',
        reason: 'the beam splits into a few standard cases, and no whole curve is wanted',
      };
    }
  }
  if (!inner.length && !beam.table)
    return {
      method: 'integration',
      reason: 'one expression for the moment holds along the whole beam',
    };
  return {
    method: 'macaulay',
    reason: 'the beam has several segments, and brackets keep the working to two constants',
  };
}
