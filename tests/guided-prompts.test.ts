import { describe, expect, it } from 'vitest';
import { proseToText } from '../lib/derivation/prose';
import { Course } from '../lib/tutor/guide/course';
import { promptFor } from '../lib/tutor/guide/prompts';
import { tasksOf } from '../lib/tutor/guide/tasks';
import { SHIPPED } from './support/content';
import { solved } from './support/engine';

const shipped = (name) => SHIPPED.find(({ slug }) => slug === name).text;
const keysOf = (solution, pattern) =>
  tasksOf(solution)
    .map(({ key }) => key)
    .filter((key) => pattern.test(key));

describe('moment-area', () => {
  it('does not letter a point as a load is lettered', () => {
    const titles = solved(shipped('inn-sign-arm')).steps.map(({ title }) => title);
    expect(titles).toContain('The M/EI diagram from A to B');
  });

  it('asks for each area once, and says what O is', () => {
    // Half the girder: a triangle, and then a rectangle and a triangle.
    const solution = solved(shipped('cover-plated-girder'));
    expect(keysOf(solution, /area/)).toHaveLength(3);
    const task = tasksOf(solution).find(({ key }) => key === 'value:v_O');
    expect(proseToText(promptFor(solution, task).words)).toContain('the middle of the beam');
  });

  it('asks for no lever arm when only a slope is wanted', () => {
    const beam = {
      length: 'L',
      supports: [{ type: 'fixed', at: 0 }],
      loads: [{ type: 'point', at: 'L', value: 'P' }],
    };
    const solution = solved(
      { beam, find: { s: { quantity: 'slope', at: 'L' } } },
      { method: 'moment-area' },
    );
    expect(keysOf(solution, /area|arm/)).toEqual(['value:area-1']);
  });
});

it.each(['superposition', 'macaulay'])('%s does not ask for M(x) twice running', (method) => {
  const beam = {
    length: 'L',
    supports: [
      { type: 'pin', at: 0 },
      { type: 'roller', at: 'L' },
    ],
    loads: [{ type: 'point', at: 'a', value: 'P' }],
  };
  const solution = solved(
    { assume: ['a < L'], beam, find: { m: { quantity: 'moment' } } },
    { method },
  );
  expect(keysOf(solution, /^function/)).toEqual(['function:moment']);
});

describe('a curve at a general x', () => {
  const cantilever = (length, at, value, more = {}) => ({
    ...more,
    beam: { length, supports: [{ type: 'fixed', at: 0 }], loads: [{ type: 'point', at, value }] },
    find: { v: { quantity: 'deflection' } },
  });
  const GIVEN = { given: { L: '4 m', a: '3 m', P: '6 kN', E: '200 GPa', I: '1e7 mm^4' } };
  const files = {
    symbols: cantilever('L', 'a', 'P', { assume: ['a < L'] }),
    given: cantilever('L', 'a', 'P', GIVEN),
    numbers: cantilever('4 m', '3 m', '6 kN'),
    customary: cantilever('4 ft', '3 ft', '6 kip'),
  };

  // From the table for a cantilever, and from M = −P(a − x).
  it.each([
    [
      'superposition',
      'symbols',
      'case-1-deflection-segment-1',
      ['-Px^2(3a-x)/(6EI)', 'v_a(x) = -Px^2(3a-x)/6EI', '-Px^2(3a-x)/(6EI) - P<x-a>^3/(6EI)'],
      '-Px^3/(3EI)',
    ],
    [
      'superposition',
      'given',
      'case-1-deflection-segment-2',
      ['-Pa^2(3x-a)/(6EI)', '-(9x^2 - x^3 + <x-3>^3)/2000', '-Px^2(3a-x)/(6EI) - P<x-a>^3/(6EI)'],
      '-Pa^3/(3EI)',
    ],
    [
      'superposition',
      'numbers',
      'case-1-deflection-segment-1',
      ['-x^2(9-x)/EI', '(x^3 - 9x^2)/(EI)'],
      '-x^3/EI',
    ],
    ['superposition', 'customary', 'case-1-deflection-segment-1', ['-x^2(9-x)/EI'], '-x^3/EI'],
    ['moment-area', 'symbols', 'arm-1', ['x/2', 'd1 = x/2'], 'x'],
    ['moment-area', 'given', 'arm-1', ['x/2', '0.5x'], 'x'],
    [
      'energy',
      'symbols',
      'rate-Q',
      ['xi - x', '-(x - ξ)', '∂M/∂Q = ξ - x', 'dM1/dQ = xi - x', '\\xi - x'],
      'x - xi',
    ],
    ['energy', 'given', 'rate-Q', ['xi - x'], '-xi'],
    ['energy', 'numbers', 'rate-Q', ['xi - x'], '-x'],
    ['energy', 'customary', 'rate-Q', ['xi - x'], '-x'],
  ])('by %s, in %s, is led up to by %s', (method, name, key, right, wrong) => {
    const course = Course.of(solved(files[name], { method }));
    const index = course.tasks.findIndex((task) => task.key === `value:${key}`);
    expect(index).toBeGreaterThan(0);
    expect(index).toBeLessThan(course.tasks.findLastIndex((task) => /in-segment/.test(task.key)));
    const verdict = (text) => `${text}: ${course.judge(course.tasks[index], text).verdict}`;
    expect(right.map(verdict)).toEqual(right.map((text) => `${text}: correct`));
    expect(verdict(wrong)).toBe(`${wrong}: incorrect`);
  });
});

it('goes on from a wrong case at a general x', () => {
  const beam = {
    length: 'L',
    supports: [{ type: 'fixed', at: 0 }],
    loads: [{ type: 'point', at: 'L', value: 'P' }],
  };
  const course = Course.of(
    solved({ beam, find: { v: { quantity: 'deflection' } } }, { method: 'superposition' }),
  );
  const astray = course.judge(course.tasks.at(-2), '-Px^3/(3EI)').onward();
  expect(astray.judge(astray.tasks.at(-1), '-Px^3/(3EI)').verdict).toBe('follows');
});
