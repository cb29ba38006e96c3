import { describe, expect, it } from 'vitest';
import { solutionToJson } from '../lib/cli/json';
import { solve } from '../lib/mechanics/solve';
import { readProblem } from '../lib/problem/read-problem';
import { asJson, faultOf } from './support/engine';

const CLEAN = `title: "Café joist"
given: {W: 2 kN, E: 11 GPa, I: 3e7 mm^4}
beam:
  length: 4 m
  supports:
    - {type: pin, at: 0}
    - {type: roller, at: 4 m}
  loads:
    - {type: point, at: 1 m, value: W}
find:
  sag: {quantity: deflection, at: 2 m}
`;
const edited = (from, to) => CLEAN.replace(from, to);

describe('a file as people save it', () => {
  const outcome = (source) => {
    const problem = readProblem(source);
    return [problem.title, solutionToJson(solve(problem))];
  };

  it.each([
    ['a byte-order mark', Buffer.from(`\ufeff${CLEAN}`)],
    ['UTF-16', Buffer.from(`\ufeff${CLEAN}`, 'utf16le')],
    ['UTF-16, big-endian', Buffer.from(`\ufeff${CLEAN}`, 'utf16le').swap16()],
    ['Windows-1252', Buffer.from(CLEAN.replace('"', '\x93').replace('"', '\x94'), 'latin1')],
    ['a Markdown fence', `\`\`\`yaml\n${CLEAN}\`\`\`\n`],
    ['CRLF', CLEAN.replaceAll('\n', '\r\n')],
    ['curly quotes', edited('"Café joist"', '“Café joist”')],
    ['no-break spaces', CLEAN.replaceAll(' ', '\u00a0')],
    [
      'keys in another case',
      CLEAN.replace('beam', 'Beam').replace('length', 'LENGTH').replace('type: pin', 'Type: Pin'),
    ],
    ['a unit without its space', edited('length: 4 m', 'length: 4m')],
    ['a decimal comma', edited('length: 4 m', 'length: 4,0 m')],
  ])('reads the same with %s', (_, source) => expect(outcome(source)).toEqual(outcome(CLEAN)));
});

describe('bad input', () => {
  it.each([
    [
      'a mechanism',
      edited('    - {type: roller, at: 4 m}\n', ''),
      'unstable',
      5,
      /turn about its only support.*Add/,
    ],
    [
      'one hinge too many',
      edited('  loads:', '  hinges: [2 m]\n  loads:'),
      'unstable',
      5,
      /can move.*remove a hinge/,
    ],
    [
      'a load off the beam',
      edited('at: 1 m', 'at: 5 m'),
      'invalid',
      9,
      /5 m is off the beam.*Move it/,
    ],
    ['a misspelt key', edited('supports', 'suports'), 'invalid', 5, /Did you mean “supports”/],
    ['a misspelt type', edited('roller', 'roler'), 'invalid', 7, /Did you mean “roller”/],
    [
      'a misspelt quantity',
      edited('deflection', 'deflexion'),
      'invalid',
      11,
      /Did you mean “deflection”/,
    ],
    [
      'a force given as a length',
      edited('value: W', 'value: 2 m'),
      'invalid',
      9,
      /is a length, but a force is needed/,
    ],
    ['the same, through a symbol', edited('2 kN', '2 m'), 'invalid', 9, /see W on line 2/],
    ['a number with no unit', edited('at: 1 m', 'at: 1'), 'invalid', 9, /has no unit/],
    [
      'an unknown order',
      edited('at: 1 m', 'at: a'),
      'ambiguous-order',
      9,
      /whether a or 4 m comes first.*assume: \[a < 4 m\]/,
    ],
    ['a missing key', edited(', value: W', ''), 'invalid', 9, /needs “value”/],
    ['a key of another type', edited('at: 1 m', 'at: 1 m, to: 2 m'), 'invalid', 9, /has no “to”/],
    [
      'a backwards stretch',
      edited('point, at: 1 m, value: W', 'distributed, from: 3 m, to: 1 m, value: 1 kN/m'),
      'invalid',
      9,
      /to the left of/,
    ],
    ['a comma in a number', edited('2 kN', '1,8 kN'), 'invalid', 2, /comma/],
    ['a negative given', edited('2 kN', '-2 kN'), 'invalid', 2, /Symbols are positive/],
    ['a division by zero', edited('value: W', 'value: W/0'), 'invalid', 9, /divides by zero/],
    ['a zero length', edited('length: 4 m', 'length: 0'), 'invalid', 4, /more than zero/],
    [
      'a gap in EI',
      edited('  loads:', '  EI: [{from: 0, to: 3 m, value: E*I}]\n  loads:'),
      'invalid',
      8,
      /missing from 3 to 4/,
    ],
    [
      'a false assumption',
      `assume: [W > 3 kN]\n${CLEAN}`,
      'invalid',
      1,
      /false for the given values/,
    ],
    [
      'a reaction with no support',
      edited('deflection', 'reaction'),
      'invalid',
      11,
      /No support stands here/,
    ],
    ['a tab', edited('  length', '\tlength'), 'invalid', 4, /tab/],
    ['a repeated key', `${CLEAN}title: Again\n`, 'invalid', 12, /twice/],
    ['code', edited('value: W', 'value: "process.exit()"'), 'invalid', 9, /Cannot read/],
    ['a tower of powers', edited('value: W', 'value: 9^9^9*W'), 'too-large', 9, /too large/],
    ['a frame', 'frame: {}', 'invalid', 1, /nodes/],
  ])('%s names the line and the fix', (_, text, code, line, message) => {
    expect(faultOf(text)).toEqual({ code, line, message: expect.stringMatching(message) });
  });

  it.each([
    '',
    'just words',
    '[1, 2]',
    'beam:',
    'beam: 3',
    'a: &a [*a]',
    '\0\0\0',
    'beam: {length: .nan}',
  ])('%j is invalid', (text) => {
    expect(faultOf(text).code).toBe('invalid');
  });

  it('refuses a code page that it cannot tell', () => {
    expect(() =>
      readProblem(Buffer.from(edited('Café', '\xc1\xe0\xeb\xea\xe0'), 'latin1')),
    ).toThrow(/as UTF-8/);
  });

  it.each([600, 20_000])('%i loads are too many', (count) => {
    const loads = Array(count).fill({ type: 'point', at: 1, value: 1 });
    expect(faultOf({ beam: { length: 2, supports: [{ type: 'fixed', at: 0 }], loads } }).code).toBe(
      'too-large',
    );
  });

  it('has a budget for the algebra of a model within the limits', () => {
    const letters = Array.from({ length: 4 }, (_, k) => `a${k}`);
    const supports = letters.map((at, k) => ({ type: 'spring', at, k: `k${k}` }));
    const beam = { length: 'L', supports, loads: [{ type: 'distributed', value: 'w' }] };
    expect(faultOf({ assume: [[...letters, 'L'].join(' < ')], beam }).code).toBe('too-large');
  });
});

describe('symbols', () => {
  const tip = (beam, more) =>
    asJson({
      beam: { length: 'L', supports: [{ type: 'fixed', at: 0 }], ...beam },
      find: { q: { quantity: 'deflection', at: 'L' } },
      ...more,
    });

  it.each(['e', 'N', 'm', 'h', 't', 'W', 'Pa', 'k2', 'm2'])('%s is an ordinary one', (name) => {
    expect(tip({ loads: [{ type: 'point', at: 'L', value: `3*${name}` }] }).answers.q.expr).toBe(
      `-${name}*L^3/(E*I)`,
    );
  });

  it('that run together are split, with a warning', () => {
    const json = tip({
      loads: [
        { type: 'distributed', value: 'w' },
        { type: 'couple', at: 'L', value: 'wL^2/4' },
      ],
    });
    expect(json.answers.q.expr).toBe('0');
    expect(json.warnings).toEqual([expect.stringContaining('wL is read as w*L')]);
  });

  it('that look like an unknown unit get a warning', () => {
    const json = tip(
      { loads: [{ type: 'distributed', value: 'w' }] },
      { given: { L: '2 m', w: '1.5 t/m' } },
    );
    expect(json.warnings).toEqual([expect.stringContaining('t is read as a symbol')]);
  });

  it('that are given and never used get a warning', () => {
    expect(tip({}, { given: { Q: 3 } }).warnings).toEqual(['given.Q: nothing uses Q.']);
  });
});
