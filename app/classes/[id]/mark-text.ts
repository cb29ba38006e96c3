import { percent } from '@/components/table';
import { type Mark, mean } from '@/lib/server/classes/marks';

export const MARK_KEY = 'A dash is work not begun, and * a mark that an instructor has set.';

export function markText(marks: readonly Mark[]): string {
  const star = marks.some(({ isOverridden }) => isOverridden) ? '*' : '';
  return star || marks.some(({ isStarted }) => isStarted)
    ? percent(mean(marks.map(({ share }) => share))) + star
    : '–';
}
