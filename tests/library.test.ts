import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import * as library from 'flexure';
import { describe, expect, it, onTestFinished } from 'vitest';
import { parse } from 'yaml';
import { CONVENTIONS } from '../lib/problem/convention';
import { ALL_METHODS } from '../lib/problem/syllabus';

const { check, solve } = library;
const fileOf = (name) => `tests/cases/${name}.yaml`;
const textOf = (name) => readFileSync(fileOf(name), 'utf8');
const JOIST = 'simple-point-load-numbers';

const printed = (...args) =>
  `${execFileSync(process.execPath, ['bin/flexure.js', ...args])}`
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

describe('the library', () => {
  it('gives what the command line prints, from text, bytes or data', () => {
    const [line] = printed(
      'solve',
      fileOf(JOIST),
      '--json',
      '--method',
      'energy',
      '--convention',
      'gere',
    );
    for (const problem of [textOf(JOIST), readFileSync(fileOf(JOIST)), parse(textOf(JOIST))])
      expect({
        file: fileOf(JOIST),
        ...solve(problem, { method: 'energy', convention: 'gere' }),
      }).toStrictEqual(line);
    const answers = ['-5.19 mm', '5.19 mm', '5 +'];
    expect(answers.map((answer) => check(textOf(JOIST), 'greatest', answer))).toStrictEqual(
      printed('check', fileOf(JOIST), 'greatest', '--json', '--', ...answers),
    );
  });

  it('picks a variant by its seed', () => {
    const varied = {
      ...parse(textOf(JOIST)),
      vary: { L: { from: '3 m', to: '9 m', step: '0.01 m' } },
    };
    const [a, b, c] = [7, '7', 8].map((seed) => solve(varied, { seed }).answers.greatest.value);
    expect([a === b, a === c]).toEqual([true, false]);
  });

  it('returns a fault, and never throws one', () => {
    const [text, cycle] = [textOf(JOIST), {}];
    cycle.beam = cycle;
    expect(solve('beam:\n  lenght: 3').error).toMatchObject({ code: 'invalid', line: 2 });
    for (const [result, words] of [
      [solve({ beam: { lenght: 3 } }), /^(?!Line).*Did you mean “length”/],
      [solve(), /text of a problem file/],
      [solve(cycle), /plain data/],
      [solve(text, null), /options/],
      [solve(text, { methd: 'energy' }), /Did you mean “method”/],
      [solve(text, { method: 'macauley' }), /Did you mean “macaulay”/],
      [solve(text, { seed: {} }), /seed/],
      [check(text, 'gratest', '1'), /Did you mean “greatest”/],
      [check(text, 'greatest', 5), /strings/],
    ])
      expect(result).toMatchObject({
        ok: false,
        error: { code: 'invalid', message: expect.stringMatching(words) },
      });
  });

  it('is two functions that import no package, and a schema', () => {
    expect(Object.keys(library).sort()).toEqual(['check', 'solve']);
    const imports = readFileSync('dist/library.js', 'utf8').matchAll(
      /^import\b.*?from ?["'](.*?)["']/gm,
    );
    expect(
      [...imports].map(([, name]) => name).filter((name) => !name.startsWith('node:')),
    ).toEqual([]);
    expect(JSON.parse(readFileSync('dist/problem.schema.json', 'utf8'))).toEqual(
      printed('schema')[0],
    );
  });

  it('has types that name every key of its results, and every method and convention', () => {
    const folder = mkdtempSync(join(tmpdir(), 'flexure-'));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    mkdirSync(join(folder, 'node_modules'));
    symlinkSync(process.cwd(), join(folder, 'node_modules/flexure'), 'junction');
    const names = [
      JOIST,
      'simple-point-load-maximum',
      'section-tee',
      'elastica-tip-load',
      'frame-bent-cantilever',
    ];
    const all = (keys) => Object.fromEntries(keys.map((key) => [key, 1]));
    const typed = {
      'Solved[]': names.map((name) => solve(textOf(name))),
      'Checked[]': ['-5.19 mm', '5.19 mm', '5 +'].map((text) =>
        check(textOf(JOIST), 'greatest', text),
      ),
      Failure: solve('beam:\n  lenght: 3'),
      'Record<Method, 1>': all(ALL_METHODS),
      'Record<Convention, 1>': all(CONVENTIONS.map(({ id }) => id)),
    };
    const lines = Object.entries(typed).map(
      ([type, value], k) => `export const v${k}: ${type} = ${JSON.stringify(value)};`,
    );
    const file = join(folder, 'use.mts');
    writeFileSync(
      file,
      [
        `import type { Checked, Convention, Failure, Method, Solved } from 'flexure';`,
        ...lines,
      ].join('\n'),
    );
    const args = [
      join(process.cwd(), 'node_modules/typescript/bin/tsc'),
      '--noEmit',
      '--strict',
      '--module',
      'nodenext',
      '--lib',
      'es2022',
      file,
    ];
    const { status, stdout } = spawnSync(process.execPath, args, { cwd: folder, encoding: 'utf8' });
    expect([stdout, status]).toEqual(['', 0]);
  });
});
