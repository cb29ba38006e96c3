import { expect } from 'vitest';
import { checkWorking } from '../../lib/tutor/working/check-working';
import { SHIPPED } from './content';
import { solved } from './engine';

const LETTERS = { T: 'true', F: 'follows', W: 'wrong', N: 'not-understood' };

/** Each line starts with the letter of the mark that it should get. */
export function expectMarks(file, script, options) {
  const rows = script
    .trim()
    .split('\n')
    .map((row) => row.trim());
  const { lines, firstWrong } = checkWorking(
    solved(file, options),
    rows.map((row) => row.slice(2)).join('\n'),
  );
  expect(
    lines.map(({ mark, text }) => `${mark}: ${text}`),
    lines.map(({ line, message }) => `${line} ${message}`).join('\n'),
  ).toEqual(rows.map((row) => `${LETTERS[row[0]]}: ${row.slice(2)}`));
  expect(firstWrong).toBe(rows.findIndex((row) => row[0] === 'W') + 1 || undefined);
  return lines;
}

export const shipped = (name) => SHIPPED.find(({ slug }) => slug === name).text;

/** The equations of some steps, in the order that they are shown. */
export const linesOf = (steps) =>
  steps.flatMap(({ substeps = [], equations }) => [
    ...substeps.flatMap((part) => part.equations),
    ...equations,
  ]);
