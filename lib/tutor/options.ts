import { approximate } from '../algebra/numeric';
import { plainCharacters } from '../notation/characters';
import type { Goal } from './goal';

const plain = (name: string): string =>
  plainCharacters(name).toLowerCase().replaceAll('×', 'x').replace(/\s/g, '');

/** Marks the name of one of a list, such as a section from a catalogue. */
export function judgeOption(
  { result }: Pick<Goal, 'result'>,
  options: readonly string[],
  text: string,
): { verdict: 'correct' | 'incorrect' | 'invalid'; message: string } {
  const index = options.includes(text.trim())
    ? options.indexOf(text.trim())
    : options.findIndex((name) => plain(name) === plain(text));
  if (index < 0) return { verdict: 'invalid', message: `Name one of: ${options.join(', ')}.` };
  return result.kind === 'value' && approximate(result.value) === index
    ? { verdict: 'correct', message: 'That is right.' }
    : {
        verdict: 'incorrect',
        message:
          'That is not it. Check it for stress and for deflection, and then check the lighter ones.',
      };
}
