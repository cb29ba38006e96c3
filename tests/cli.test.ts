import { spawnSync } from 'node:child_process';
import { describe, expect, it } from 'vitest';

const JOIST = 'tests/cases/simple-point-load-numbers.yaml';

function flexure(...args) {
  const { status, stdout, stderr } = spawnSync(process.execPath, ['bin/flexure.js', ...args], {
    encoding: 'utf8',
  });
  return {
    status,
    stdout,
    stderr,
    json: () =>
      stdout
        .trim()
        .split('\n')
        .map((line) => JSON.parse(line)),
  };
}

describe('the command line', () => {
  it('prints a line of JSON for each file, and goes on past a bad one', () => {
    const { status, json } = flexure(
      'solve',
      'missing.yaml',
      JOIST,
      '--json',
      '--method',
      'integration',
    );
    const [bad, good] = json();
    expect(status).toBe(1);
    expect(bad).toMatchObject({ file: 'missing.yaml', ok: false, error: { code: 'invalid' } });
    expect(good).toMatchObject({ file: JOIST, ok: true, method: 'integration', warnings: [] });
    const value = expect.closeTo((-1800 * 3.7 ** 3) / (48 * 11e9 * 3.33e-5), 12);
    expect(good.answers.greatest).toMatchObject({ expr: '-W*L^3/(48*E*I)', value, unit: 'm' });
    expect(Object.keys(good.steps[0])).toEqual(
      expect.arrayContaining(['id', 'kind', 'title', 'text', 'latex']),
    );
  });

  it('reads well in a terminal', () => {
    const { status, stdout } = flexure('solve', JOIST);
    expect(status).toBe(0);
    expect(stdout).toContain('That is 5.186 mm downward.');
    expect(stdout).not.toContain('\\');
    expect(Math.max(...stdout.split('\n').map((line) => line.length))).toBeLessThanOrEqual(100);
  });

  it('checks a step, and a whole working, as the page does', () => {
    const span = 'tests/cases/simple-point-load.yaml';
    const step = flexure(
      'check',
      span,
      'integrate-slope',
      '--method',
      'macaulay',
      '--json',
      '--',
      'R_A x^2/2 - W<x-a>^2/2 + K',
      'R_A x^2/2 - W<x-a>^2/2',
    );
    expect(step.json()).toMatchObject([
      { verdict: 'correct' },
      { verdict: 'incorrect', diagnosis: 'dropped-constant' },
    ]);
    const working = flexure(
      'check',
      span,
      '--working',
      '--json',
      '--',
      'R_A = W/2\nR_B = W/2',
      'v(0) = 0',
    );
    expect(working.json().map(({ line, mark }) => [line, mark])).toEqual([
      [1, 'wrong'],
      [2, 'follows'],
      [3, 'true'],
    ]);
  });

  it('checks each answer', () => {
    const { status, json } = flexure(
      'check',
      JOIST,
      'greatest',
      '--json',
      '--',
      '-5.19 mm',
      'WL^3/48EI',
      '5',
    );
    expect(status).toBe(0);
    expect(json()).toMatchObject([
      { answer: '-5.19 mm', verdict: 'correct' },
      { answer: 'WL^3/48EI', verdict: 'incorrect', diagnosis: 'sign' },
      { answer: '5', verdict: 'invalid' },
    ]);
  });

  it('lints, and fails on a bad file', () => {
    expect(flexure('lint', JOIST)).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('2 expected answers agree'),
    });
    expect(flexure('lint', 'package.json')).toMatchObject({
      status: 1,
      stdout: expect.stringMatching(/^package\.json:2: invalid at name/),
    });
  });

  it.each([
    [[]],
    [['--help']],
    [['serve', '--help']],
    [['solve', '--help']],
    [['check', '-h']],
    [['lint', '--help']],
  ])('has help for %j', (args) => {
    expect(flexure(...args)).toMatchObject({
      status: 0,
      stdout: expect.stringContaining(`flexure ${args[1] ? args[0] : 'solve'}`),
    });
  });

  it.each([
    [['slove'], /Did you mean “solve”/],
    [['solve', JOIST, '--method', 'macauley'], /Did you mean “macaulay”/],
    [['solve', JOIST, '--jsno'], /Did you mean “--json”/],
    [['check', JOIST, 'greatest', '-5 mm'], /Put -- before/],
  ])('explains the mistake in %j', (args, message) => {
    expect(flexure(...args)).toMatchObject({
      status: 2,
      stdout: '',
      stderr: expect.stringMatching(message),
    });
  });
});
