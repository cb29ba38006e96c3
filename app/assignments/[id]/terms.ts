import { counted } from '@/lib/derivation/prose';
import { timeName } from '@/lib/server/calendar';
import type { Heading } from '@/lib/server/classes/heading';
import type { Times } from '@/lib/server/classes/times';

export function stateOf({ isOpen, isLate, areSolutionsOpen }: Times): string {
  if (areSolutionsOpen) return 'Solutions are open';
  return isOpen ? (isLate ? 'Late' : 'Open') : 'Closed';
}

/** The rules, in sentences for a student. */
export function termsOf(set: Heading['set'], { dueAt, solutionsAt }: Times): string {
  const { mode, attempts, hintPenalty, latePenalty } = set;
  const isGuided = mode === 'guided';
  return [
    `Due ${timeName(dueAt, set.class.timeZone)}${dueAt > set.dueAt ? ', with your extension' : ''}.`,
    attempts && `Each ${isGuided ? 'line' : 'question'} has ${counted(attempts, 'attempt')}.`,
    isGuided && `A wrong try costs a quarter of its line, and a hint ${hintPenalty}%.`,
    latePenalty === null
      ? 'Late work is not taken.'
      : `Credit earned late loses ${latePenalty}% for each day.`,
    solutionsAt && `Solutions open ${timeName(solutionsAt, set.class.timeZone)}.`,
  ]
    .filter(Boolean)
    .join(' ');
}
