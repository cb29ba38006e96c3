import { pack } from '@/components/pack';
import { playTurn } from '@/lib/server/classes/turn';
import type { Done, Job } from '@/lib/server/classes/turn-request';
import { previewOfLine, viewAfter, viewOf } from '../../../../problems/[slug]/guided/view';

/** Marks a turn, and writes what the student will see. */
export function doJob({ turn, held, preview, refusal }: Job): Done {
  const { exercise, entries, ...played } = playTurn(turn);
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
