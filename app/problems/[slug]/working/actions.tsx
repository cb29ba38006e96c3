'use server';

import { Chains } from '@/components/maths';
import type { CheckedWorking } from '@/components/working-box';
import { FlexureError } from '@/lib/errors';
import { submitWorking } from '@/lib/server/exercises';
import { summariseWorking } from '@/lib/tutor/working/check-working';
import { submitterFor } from '../entry';

const MARKS = {
  true: ['correct', 'True'],
  follows: ['follows', 'Follows'],
  wrong: ['incorrect', 'Wrong'],
  'not-understood': ['invalid', 'Not understood'],
};

export async function checkLines(slug: string, text: string): Promise<CheckedWorking> {
  try {
    const marked = await submitWorking(await submitterFor(slug), `${text}`);
    const { firstWrong } = marked;
    const lines = marked.lines.map(({ line, text: typed, mark, message, read }) => (
      <li key={line} value={line} className={line === firstWrong ? 'first-wrong' : undefined}>
        <span className="line-read">
          {read.length ? <Chains equations={read} /> : <code>{typed}</code>}
        </span>
        <span>
          <strong className={`status ${MARKS[mark][0]}`}>{MARKS[mark][1]}.</strong>{' '}
          <span className="quiet">{message}</span>
        </span>
      </li>
    ));
    return {
      summary: summariseWorking(marked),
      firstWrong,
      lines: lines.length > 0 && <ol className="lines">{lines}</ol>,
    };
  } catch (error) {
    if (!(error instanceof FlexureError)) throw error;
    return { summary: error.message };
  }
}
