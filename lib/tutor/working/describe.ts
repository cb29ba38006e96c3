import { type BeamSolution, isBeam } from '../../mechanics/beam/solve';
import { FREEDOMS } from '../../mechanics/beam/structure';
import type { Solution } from '../../mechanics/solution';
import { examplesOf } from './models';

function ofBeam({ context }: BeamSolution): string[] {
  const reactions = context.joints.flatMap((joint) =>
    FREEDOMS.filter((freedom) => joint[freedom]).map((freedom) =>
      context.reactionName(freedom, joint.name),
    ),
  );
  const v = context.convention.letters.deflection;
  return [...reactions, 'M(x)', `EI ${v}''`, `${v}'(0)`, 'C1', '<x-a>^2', '“for 0 < x < a”'];
}

/** What may stand in a line of a student's own working. */
export function describeLines(solution: Solution): string {
  const { units } = solution.problem;
  const names = [...(isBeam(solution) ? ofBeam(solution) : []), ...examplesOf(solution)];
  const numbers = units
    ? ` Plain numbers are read in ${units.force} and ${units.length}, or in other usual units if they fit.`
    : '';
  return `You can use ${names.join(', ')}, and names of your own. A line may start with = to go on from the last.${numbers}`;
}
