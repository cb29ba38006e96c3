import { symbolsOf } from '../algebra/expr';
import { formatPath } from '../errors';
import { hasUnit, type ParsedSlot } from './slots';

/** Warnings for what can be read, but was probably not meant. */
export function doubtsAbout(slots: readonly ParsedSlot[], given: readonly string[]): string[] {
  const usersOf = (name: string): ParsedSlot[] =>
    slots.filter(({ expr }) => symbolsOf(expr).has(name));
  const unused = given.filter((name) => usersOf(name).every(({ role }) => role === 'assumed'));
  const likeQuantities = slots.some(hasUnit)
    ? slots.filter((slot) => /\d +\p{L}/u.test(slot.text) && !hasUnit(slot))
    : [];
  const strangeUnits = likeQuantities.flatMap(({ path, text, expr }) => {
    const name = [...symbolsOf(expr)].find(
      (symbol) => !given.includes(symbol) && usersOf(symbol).every((slot) => slot.text === text),
    );
    return name
      ? [
          `${formatPath(path)}: ${name} is read as a symbol, since it is no unit that Flexure knows.`,
        ]
      : [];
  });
  return [...strangeUnits, ...unused.map((name) => `given.${name}: nothing uses ${name}.`)];
}
