import { FlexureError, type Path } from '../errors';
import { plainCharacters } from '../notation/characters';
import type { Slot } from './slots';
import { quoted } from './validate';

/** One link of a chain such as 0 < a < L. */
export interface Assumption {
  readonly path: Path;
  readonly text: string;
  readonly lesser: Slot;
  readonly greater: Slot;
  readonly allowsEqual: boolean;
}

const RELATION = /(<=|>=|[<>≤≥⩽⩾])/u;

function readChain(text: string, path: Path): Assumption[] {
  const parts = plainCharacters(text).split(RELATION);
  if (parts.length < 3 || parts.some((part, k) => k % 2 === 0 && part.includes('='))) {
    const advice = 'Write one such as 0 < a < L. A symbol’s value goes under “given”.';
    throw new FlexureError('invalid', `${quoted(text)} is not an inequality. ${advice}`, { path });
  }
  const sides = parts
    .filter((_, k) => k % 2 === 0)
    .map((side): Slot => ({ path, text: side.trim(), role: 'assumed' }));
  return sides.slice(1).map((right, k) => {
    const relation = parts[2 * k + 1];
    const [lesser, greater] = /[<≤⩽]/u.test(relation) ? [sides[k], right] : [right, sides[k]];
    return { path, text, lesser, greater, allowsEqual: !'<>'.includes(relation) };
  });
}

export function readAssumptions(entries: readonly string[], key = 'assume'): Assumption[] {
  return entries.flatMap((entry, k) =>
    entry.split(/\band\b|;|,(?!\d)/).flatMap((chain) => readChain(chain.trim(), [key, k])),
  );
}
