import { describe, expect, test } from 'vitest';
import { chainToLatex } from '../lib/algebra/print-latex';
import { solutionToJson } from '../lib/cli/json';
import { UNITS } from '../lib/problem/syllabus';
import { entryAt } from '../lib/server/addresses';
import { readLesson } from '../lib/server/lessons/lesson';
import { lessonOf, summaryOf } from '../lib/server/lessons/library';
import { latexOf, renderStrictly } from './support/engine';

const PAGES = [...UNITS.map(({ slug }) => slug), 'formulas', 'cases'];
const fence = (name: string, text: string): string => `\`\`\`${name}\n${text}\n\`\`\`\n`;

const SPAN = `title: A span
given: {a: 2 m, P: 6 kN, EI: 1000 kN*m^2}
beam:
  length: 6 m
  supports: [{type: pin, at: 0}, {type: roller, at: 6 m}]
  loads: [{type: point, at: 4 m, value: P}]
find:
  moment_there: {quantity: moment, at: a}`;

function slider(
  { symbol = 'a', from = 1, to = 5, step = 1, unit = 'm', show = 'figure' } = {},
  problem = SPAN,
): string {
  const settings = { title: 'T', label: 'L', symbol, from, to, step, unit, show: `[${show}]` };
  const rows = Object.entries(settings).map(([key, value]) => `${key}: ${value}`);
  return fence('slider', [...rows, '---', problem].join('\n'));
}

// Reading a lesson sets all its mathematics strictly and solves all its blocks, or throws.
describe.each(UNITS)('the lesson on $slug', ({ slug }) => {
  test('has a summary, formulas, something to manipulate and an example', () => {
    const parts = lessonOf(slug);
    expect(summaryOf(slug)).toMatch(/^[A-Z][^\n#`]{30,200}\.$/);
    expect(parts.map(({ kind }) => kind)).toEqual(expect.arrayContaining(['maths', 'example']));
    const staged = parts.filter((part) => 'stages' in part);
    expect(staged).not.toEqual([]);
    for (const { title, stages } of staged) {
      expect(new Set(stages.map(({ views }) => JSON.stringify(views))).size, title).toBe(
        stages.length,
      );
      // A reading is a number, with no symbol left in it.
      for (const { value } of stages.flatMap(({ readings }) => readings))
        expect(value, title).toMatch(/^−?\d[\d.×⁰-⁹]*(°| \S+)?$/u);
    }
  });

  test('has examples that typeset, raise no warning, and open by the same method at their own address', () => {
    for (const example of lessonOf(slug).filter((part) => part.kind === 'example')) {
      const { solution, findings, title } = example;
      expect(solution.warnings, title).toEqual([]);
      latexOf(solutionToJson(solution)).forEach(renderStrictly);
      findings.flatMap(({ equations }) => equations.map(chainToLatex)).forEach(renderStrictly);
      const entry = entryAt(example.slug);
      expect([entry?.title, entry?.solution().method]).toEqual([title, solution.method]);
    }
  });
});

test('every link in a lesson leads to a page', () => {
  const prose = PAGES.flatMap(lessonOf).flatMap((part) => (part.kind === 'prose' ? part.text : []));
  const links = [...prose.join('\n').matchAll(/\]\((.*?)\)/g)].map(([, link]) => link);
  expect(links.length).toBeGreaterThan(10);
  expect(PAGES.map((page) => `/learn/${page}`)).toEqual(expect.arrayContaining(links));
});

describe('a slider', () => {
  const stagesOf = (text: string) => readLesson('x.md', text)[0].stages;

  test('starts at the given value, and cuts the beam at each of its own', () => {
    const [{ start, stages }] = readLesson('x.md', slider({ show: 'cut, moment' }));
    expect(stages[start].name).toBe('2 m');
    // The left reaction is 2 kN.
    expect(stages.map(({ readings }) => readings[0].value)).toEqual(
      [2, 4, 6, 8, 4].map((moment) => `${moment} kN·m`),
    );
    expect(
      stages.map(({ views }) => views[0].sketch.arrows.some(({ role }) => role === 'load')),
    ).toEqual([false, false, false, false, true]);
    expect(stages[2].views[1].cursor).toBe(0.5);
  });

  test('passes through zero, with every diagram to one scale', () => {
    const stages = stagesOf(
      slider({ symbol: 'P', from: -3, to: 6, step: 3, unit: 'kN', show: 'moment' }),
    );
    expect(stages.map(({ readings }) => readings[0].value)).toEqual([
      '−2 kN·m',
      '0',
      '2 kN·m',
      '4 kN·m',
    ]);
    for (const { views } of stages)
      expect(views[0].range).toEqual([expect.closeTo(-4), expect.closeTo(8)]);
  });

  test('draws a tangent that lies off the far support by the moment of the area', () => {
    const [{ views }] = stagesOf(slider({ from: 0, show: 'tangent' }));
    // The triangle is 6 m by 8 kN·m, with its centroid 8/3 m from B: 24 · 8/3 / 1000 m.
    expect(views[0].tangent).toEqual([expect.closeTo(0), expect.closeTo(-64, 1)]);
  });

  test('puts the neutral surface of an element at the centroid, even with no moment', () => {
    const tee = `given: {M: 4 kN*m, E: 200 GPa}
section:
  parts:
    - {shape: rectangle, width: 20 mm, height: 100 mm, centre: [0, 50 mm]}
    - {shape: rectangle, width: 100 mm, height: 20 mm, centre: [0, 110 mm]}
  Mz: M
find:
  top_strain: {quantity: strain, at: [0, 120 mm]}
  bottom_strain: {quantity: strain, at: [0, 0]}`;
    const stages = stagesOf(
      slider({ symbol: 'M', from: 0, to: 4, step: 4, unit: 'kN*m', show: 'element' }, tee),
    );
    expect(stages.map(({ views }) => views[0])).toMatchObject([
      { neutral: expect.closeTo(1 / 3), strains: [0, 0] },
      { neutral: expect.closeTo(1 / 3), strains: [expect.closeTo(-0.5), 1] },
    ]);
  });
});

test('the first lesson’s examples stop short of the elastic curve, and reach their diagrams', () => {
  for (const { solution } of lessonOf(UNITS[0].slug).filter((part) => part.kind === 'example')) {
    const kinds = solution.steps.map(({ kind }) => kind);
    expect(kinds).not.toContain('integrate');
    expect(kinds).toContain('diagram');
  }
});

test('a result in numbers is quoted with its unit and nothing else', () => {
  const values = (name: string, title: string) =>
    lessonOf(name)
      .find((part) => part.title === title)
      .stages.map(({ readings }) => readings[0].value);
  // tan α = 4 tan 45°.
  expect(values('unsymmetrical-and-composite', 'Tilt the moment on a joist')[9]).toBe('75.96°');
  // The free tip would drop wL⁴/(8EI) = 32 mm, so a prop that sinks so far carries nothing.
  expect(values('indeterminate-beams', 'Let the prop sink').at(-1)).toBe('0');
});

test.each([
  ['bad mathematics', 'One.\nTwo $\\frak{$.', 4, /cannot be set/],
  ['mathematics that only lax KaTeX would set', '$$\nx = 1\né = 2\n$$', 5, /cannot be set/],
  ['an open $', 'It costs $5.', 3, /never closed/],
  ['$$ among words', '$$x$$', 3, /line of its own/],
  ['a ragged table', '| a | b |\n| --- | --- |\n| 1 |', 5, /needs 2 cells/],
  ['an open fence', `\`\`\`example\n${SPAN}\n${fence('supports', '')}`, 3, /never closed/],
  ['an unknown block', fence('exmaple', SPAN), 3, /no block called “exmaple”/],
  ['a fault in an example', fence('example', SPAN.replace('point', 'pont')), 9, /pont/],
  ['a fault under settings', slider({}, SPAN.replace('point', 'pont')), 18, /pont/],
  ['an example with no title', fence('example', SPAN.replace('title', 'statement')), 4, /title/],
  ['an unknown setting', fence('example', `colour: red\n---\n${SPAN}`), 4, /colour/],
  ['a bad setting', slider({ show: 'sheer' }), 11, /show/],
  ['too many stages', slider({ step: 0.001 }), 4, /2 to 25 stages/],
  ['a start that is no stage', slider({ from: 3 }), 13, /must set a/],
  ['a stage that cannot be solved', slider({ to: 7 }), 4, /At “7 m”/],
  ['a view that the problem has not', slider({ show: 'exhibit-2' }), 4, /no exhibit-2/],
  ['an unknown case', fence('cases', '- nothing'), 4, /no standard case “nothing”/],
])('%s is reported with the file and the line', (_, text, line, message) => {
  const read = () => readLesson('some.md', `A summary.\n\n${text}`);
  expect(read).toThrow(new RegExp(`^some\\.md:${line}: `));
  expect(read).toThrow(message);
});
