import type { Step } from '../../derivation/step';
import { faultAt } from './fault';
import { EXAMPLE, readSettings } from './settings';
import type { Fence } from './split';
import { work, type Worked } from './worked';

export interface WorkedExample extends Worked {
  readonly kind: 'example';
  /** Those to show. */
  readonly steps: readonly Step[];
  /** The way to work it. Guided practice asks for every step, so it does not suit an example that leaves some out. */
  readonly mode: 'guided' | 'own';
}

/** The engine always goes on to the elastic curve, which the first lessons have not reached. */
function staticsOf(steps: readonly Step[]): Step[] {
  const elastic = new Set<string>();
  for (const { id, kind, dependsOn } of steps) {
    // The segments' moments are gathered after the curve is found, but in a determinate beam they owe it nothing.
    const follows = kind !== 'moment-equation' && dependsOn.some((earlier) => elastic.has(earlier));
    if (follows || kind === 'curvature' || kind === 'check') elastic.add(id);
  }
  return steps.filter(({ id }) => !elastic.has(id));
}

export function exampleOf({ settings, body }: Fence): WorkedExample {
  const { diagrams, only } = readSettings(EXAMPLE, settings);
  const worked = work(body, { diagrams });
  const { steps: all, answers } = worked.solution;
  const steps = only ? staticsOf(all) : all;
  const unreached = answers.find(({ step }) => !steps.some(({ id }) => id === step));
  if (unreached)
    throw faultAt(
      settings.line,
      `Statics does not reach “${unreached.question.id}”. Remove that question, or “only”.`,
    );
  return { kind: 'example', ...worked, steps, mode: only ? 'own' : 'guided' };
}
