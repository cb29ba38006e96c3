// The screen only saves work, so it must pass every line that the exact comparison could accept.
import { describe, expect, it } from 'vitest';
import { Scalar } from '../lib/algebra/scalar';
import { term } from '../lib/algebra/series';
import { Screen } from '../lib/tutor/lines/screen';
import { seeded } from './support/random-beam';

const { integer, symbol, ZERO } = Scalar;
const point = new Map([['L', integer(9)]]);
const screen = new Screen({ from: ZERO, to: symbol('L') }, point);
const fraction = (top, bottom) => integer(top).over(bottom);
const bracket = (size, at, power) => term(size, power, { origin: integer(at), isBracket: true });

function passes(typed, line, { free = [], isRounded = false } = {}) {
  return screen.testFor(typed, point, free, isRounded)(screen.sample(line, point));
}

describe.each(Array.from({ length: 30 }, (_, seed) => seed))('a random line, seed %i', (seed) => {
  const { int } = seeded(seed);
  const [top, bottom, load, a, at] = [int(40, 99), int(3, 9), int(5, 20), int(1, 8), int(1, 6)];
  const size = fraction(top, bottom);
  const step = bracket(integer(-load), at, 2);
  const line = [term(size, 2, { origin: integer(a) }), step];
  const [square, ...rest] = [1, -2 * a, a * a].map((share, k) => term(size.times(share), 2 - k));

  it('passes multiplied out', () => expect(passes([square, ...rest, step], line)).toBe(true));

  it('passes with constants that take up the lower powers, and fails without them', () => {
    const typed = [square, step, term(symbol('K'), 1), term(symbol('D'))];
    expect(passes(typed, line, { free: ['K', 'D'] })).toBe(true);
    expect(passes([square, step], line)).toBe(false);
  });

  it('passes to two figures, only if it was typed as rounded', () => {
    const rounded = fraction(Math.round(10 * (top / bottom).toPrecision(2)) + 1, 10);
    const typed = [{ ...line[0], coefficient: rounded }, step];
    expect(passes(typed, line, { isRounded: true })).toBe(true);
    expect(passes(typed, line)).toBe(rounded.minus(size).isZero);
  });

  it('fails with a bracket left open, which no constant can make up for', () => {
    const typed = [line[0], { ...step, isBracket: false }, term(symbol('K'))];
    expect(passes(typed, line, { free: ['K'] })).toBe(false);
  });
});

it('leaves a line with a symbol of no known value to the exact comparison', () => {
  const [unknown, known] = [symbol('Q'), integer(5)].map((size) => [term(size, 1)]);
  expect([passes(unknown, known), passes(known, unknown)]).toEqual([true, true]);
});
