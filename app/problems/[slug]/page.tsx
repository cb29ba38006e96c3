import type { ReactNode } from 'react';
import { DiagramPanel } from '@/components/diagram-panel';
import { Exhibits } from '@/components/exhibits';
import { MethodPicker, type View } from '@/components/method-picker';
import { diagramsOf } from '@/lib/mechanics/beam/diagrams';
import { isBeam } from '@/lib/mechanics/beam/solve';
import { database } from '@/lib/server/database';
import { progressOf } from '@/lib/server/progress';
import { firstMethod, optionsOf } from '@/lib/server/routes';
import { currentLearner } from '../../visitor';
import { diagramValues, drawResults } from './actions';
import { exerciseFor, type PageProps } from './entry';
import { exhibitsOf } from './exhibits';
import { ProblemFrame, titleFor } from './frame';
import { Onward } from './onward';
import { Questions } from './questions';
import { Takeaway } from './takeaway';
import { WorkedSolution } from './worked-solution';

export const generateMetadata = titleFor('');

export default async function ProblemPage(props: PageProps): Promise<ReactNode> {
  const { entry, solution } = await exerciseFor(props);
  const { convention } = solution;
  const query = await props.searchParams;
  const { attempts, readings } = await progressOf(database(), await currentLearner(), entry.slug);
  const { coordinates, diagrams } = optionsOf(query, convention);
  const view: View = {
    method:
      firstMethod(solution, [query.method, ...readings.map(({ method }) => method)]) ??
      solution.method,
    compare: firstMethod(solution, [query.compare]),
    coordinates: coordinates && 'own',
    diagrams,
  };
  const methods = [...new Set([view.method, view.compare ?? view.method])];
  const hasFinished = readings.some(({ shown, total }) => shown >= total);
  const side = (
    <>
      {isBeam(solution) && (
        <DiagramPanel
          key={convention.id}
          initial={diagramsOf(solution, hasFinished)}
          fetchValues={diagramValues.bind(null, entry.slug)}
        />
      )}
      {solution.exhibits.length > 0 && (
        <Exhibits
          initial={hasFinished ? exhibitsOf(solution) : undefined}
          fetch={drawResults.bind(null, entry.slug)}
        />
      )}
    </>
  );

  return (
    <ProblemFrame {...{ entry, solution, side }} mode="" isWide={methods.length > 1}>
      <Questions
        {...{ entry, solution, attempts }}
        aside={<a href="#solution">Go to the worked solution</a>}
      />
      <section className="problem-steps" aria-labelledby="solution">
        <h2 id="solution">Worked solution</h2>
        <MethodPicker view={view} solution={solution} />
        <Takeaway entry={entry} view={view} step={query.step} />
        <div className="workings">
          {methods.map((id) => (
            <WorkedSolution
              key={id}
              entry={entry}
              route={{ ...view, method: id }}
              convention={convention}
              readings={readings}
              isTitled={methods.length > 1}
              linked={Math.floor(Number(query.step)) || 0}
            />
          ))}
        </div>
        <Onward entry={entry} />
      </section>
    </ProblemFrame>
  );
}
