import type { GuideView } from '@/components/guided';
import { pack } from '@/components/pack';
import { isBeam } from '@/lib/mechanics/beam/solve';
import type { Solution } from '@/lib/mechanics/solution';
import { playTurn } from '@/lib/server/classes/turn';
import type { Done, Job } from '@/lib/server/classes/turn-request';
import { type Face, faceOf } from '../../../../problems/[slug]/face';
import { previewOfLine, viewAfter, viewOf } from '../../../../problems/[slug]/guided/view';

/** All that the page needs of a student's variant, so that only their marking thread solves it. */
export interface Opening extends Pick<Solution, 'method' | 'methods'> {
  readonly face: Face;
  readonly view: GuideView;
  readonly convention: string;
  readonly hasSigns: boolean;
}

/** Marks a turn, and writes what the student will see. */
export function doJob({ turn, held, preview, refusal, isOpening }: Job): Done {
  const { exercise, entries, ...played } = playTurn(turn);
  if (isOpening) {
    const { solution } = exercise;
    const opening: Opening = {
      face: faceOf(exercise),
      view: viewOf(played.sitting),
      method: solution.method,
      methods: solution.methods,
      convention: solution.convention.id,
      hasSigns: isBeam(solution),
    };
    return { entries, reply: pack(opening) };
  }
  const view =
    preview !== undefined
      ? previewOfLine(played.sitting, preview)
      : turn.request
        ? viewAfter(exercise, played, turn.request, held)
        : {
            ...viewOf(played.sitting),
            marked: refusal && { verdict: 'invalid', message: refusal },
          };
  return { entries, reply: pack(view) };
}
