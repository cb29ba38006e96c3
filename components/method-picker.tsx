import Link from 'next/link';
import type { ReactNode } from 'react';
import { DIAGRAM_ROUTES, type DiagramRoute } from '@/lib/mechanics/beam/diagram-steps';
import { METHODS } from '@/lib/mechanics/beam/methods';
import { isBeam } from '@/lib/mechanics/beam/solve';
import type { Solution } from '@/lib/mechanics/solution';

/** How the solution is being looked at. It is all in the address, so it can be shared. */
export interface View {
  readonly method: string;
  readonly compare?: string;
  readonly coordinates?: 'own';
  readonly diagrams?: DiagramRoute;
}

function Choices<Key extends keyof View>(props: {
  view: View;
  name: Key;
  label: string;
  options: readonly (readonly [View[Key], string])[];
}): ReactNode {
  const { view, name, label, options } = props;
  return (
    <nav className="choices" aria-label={label}>
      {name !== 'method' && <span>{label}</span>}
      {options.map(([value, text]) => {
        const query = Object.entries({ ...view, [name]: value }).filter(
          ([, setting]) => setting,
        ) as string[][];
        return (
          <Link
            key={text}
            href={`?${new URLSearchParams(query)}`}
            scroll={false}
            prefetch={false}
            aria-current={view[name] === value}
          >
            {text}
          </Link>
        );
      })}
    </nav>
  );
}

interface Props {
  readonly view: View;
  readonly solution: Solution;
}

const optionsOf = ({ methods }: Pick<Solution, 'methods'>): (readonly [string, string])[] =>
  methods.map(({ id, name }) => [id, name]);

export function MethodChoices({
  view,
  solution,
}: {
  view: View;
  solution: Pick<Solution, 'methods'>;
}): ReactNode {
  return (
    solution.methods.length > 1 && (
      <Choices view={view} name="method" label="Method" options={optionsOf(solution)} />
    )
  );
}

export function MethodPicker({ view, solution }: Props): ReactNode {
  if (!isBeam(solution))
    return (
      <div className="method-picker">
        <MethodChoices view={view} solution={solution} />
      </div>
    );
  const { usual, problem } = solution;
  const integrates = !problem.beam.table && [view.method, view.compare].includes('integration');
  return (
    <div className="method-picker">
      <MethodChoices view={view} solution={solution} />
      <p className="quiet">
        {METHODS[usual.method].name} suits this beam best: {usual.reason}.
      </p>
      <details open={!!(view.compare ?? view.coordinates ?? view.diagrams)}>
        <summary>Compare methods, and other options</summary>
        <Choices
          view={view}
          name="compare"
          label="Beside it"
          options={[
            [undefined, 'Nothing'],
            ...optionsOf(solution).filter(([id]) => id !== view.method),
          ]}
        />
        <Choices
          view={view}
          name="diagrams"
          label="Build the V and M diagrams"
          options={[
            [undefined, 'No'],
            ...DIAGRAM_ROUTES.map((route) => [route, `By ${route}`] as const),
          ]}
        />
        {integrates && (
          <Choices
            view={view}
            name="coordinates"
            label="Coordinates"
            options={[
              [undefined, 'One x'],
              ['own', 'One for each segment'],
            ]}
          />
        )}
      </details>
    </div>
  );
}
