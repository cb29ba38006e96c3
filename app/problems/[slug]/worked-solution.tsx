import type { ReactNode } from 'react';
import type { View } from '@/components/method-picker';
import { renderSteps } from '@/components/step-view';
import { Steps } from '@/components/steps';
import { FlexureError } from '@/lib/errors';
import type { Convention } from '@/lib/problem/convention';
import type { Entry } from '@/lib/server/entry';
import type { Reading } from '@/lib/server/progress';
import { optionsOf, trySolution } from '@/lib/server/routes';
import { choosePrinciple, openSteps } from './actions';

interface Props {
  readonly entry: Entry;
  readonly route: View;
  readonly convention: Convention;
  readonly readings: readonly Reading[];
  readonly isTitled: boolean;
  /** A step that a link has asked for, from 1; else 0. */
  readonly linked: number;
}

/** One method's solution, as far as the learner has opened it. The rest stays on the server. */
export function WorkedSolution({
  entry,
  route,
  convention,
  readings,
  isTitled,
  linked,
}: Props): ReactNode {
  const { method, coordinates, diagrams } = route;
  const { name } = entry.solution().methods.find(({ id }) => id === method)!;
  const solution = trySolution(entry, optionsOf(route, convention));
  const reading = readings.find((candidate) => candidate.method === method);
  const shown = !reading ? 1 : reading.shown >= reading.total ? Infinity : reading.shown;
  return (
    <div className="working">
      {isTitled && <h3 className="working-title">{name}</h3>}
      {solution instanceof FlexureError ? (
        <p className="notice">
          {name} does not suit this beam. {solution.message}
        </p>
      ) : (
        <Steps
          key={[convention.id, coordinates, diagrams, linked].join(' ')}
          initial={renderSteps(solution, 0, Math.max(shown, linked))}
          total={solution.steps.length}
          open={openSteps.bind(null, entry.slug, { method, coordinates, diagrams })}
          choose={choosePrinciple.bind(null, entry.slug, { method, coordinates, diagrams })}
        />
      )}
    </div>
  );
}
