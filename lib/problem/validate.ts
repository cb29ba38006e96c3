import type * as z from 'zod/mini';
import { FlexureError, type Path } from '../errors';
import { normalKey } from './document';
import { fileSchema, type ProblemFile } from './schema';

const SYNONYMS: Readonly<Record<string, string>> = {
  pinned: 'pin',
  hinge: 'pin',
  clamped: 'fixed',
  'built-in': 'fixed',
  force: 'point',
  moment: 'couple',
  udl: 'distributed',
  uniform: 'distributed',
  clockwise: 'cw',
  anticlockwise: 'ccw',
  counterclockwise: 'ccw',
  position: 'at',
  x: 'at',
  magnitude: 'value',
  span: 'length',
  start: 'from',
  end: 'to',
  questions: 'find',
  t: 'tee',
  triangle: 'polygon',
  pipe: 'tube',
  diameter: 'radius',
  truss: 'frame',
  joints: 'nodes',
  bars: 'members',
};

/** Two letters swapped count as one slip. */
function editDistance(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, k) => k)];
  for (let i = 0; i < a.length; i++) {
    const next = [i + 1];
    for (let k = 0; k < b.length; k++) {
      const swapped = a[i] === b[k - 1] && a[i - 1] === b[k] ? rows[i - 1][k - 1] + 1 : Infinity;
      next.push(
        Math.min(next[k] + 1, rows[i][k + 1] + 1, rows[i][k] + (a[i] === b[k] ? 0 : 1), swapped),
      );
    }
    rows.push(next);
  }
  return rows[a.length][b.length];
}

export function quoted(text: unknown): string {
  const whole = `${text}`.replace(/\p{Cc}/gu, ' ');
  return `“${whole.length > 60 ? `${whole.slice(0, 60)}…` : whole}”`;
}

/** "Did you mean ...?" for a near miss, else the whole list. */
export function suggest(typed: string, known: readonly string[]): string {
  const word = normalKey(typed.slice(0, 40));
  const distance = (name: string): number => editDistance(word, normalKey(name));
  const [nearest] = [...known].sort((a, b) => distance(a) - distance(b));
  const isNear = nearest && distance(nearest) <= Math.min(2, word.length / 2);
  const meant = known.find((name) => name === SYNONYMS[word]) ?? (isNear && nearest);
  return meant ? `Did you mean “${meant}”?` : `Use one of: ${known.join(', ')}.`;
}

function explainIssue(issue: z.core.$ZodIssue): FlexureError {
  const path = issue.path as Path;
  const key = path.findLast((step) => typeof step === 'string');
  const name = key ? quoted(key) : 'The file';
  const invalid = (message: string, where = path): FlexureError =>
    new FlexureError('invalid', message, { path: where });

  if (issue.code === 'unrecognized_keys') {
    const [stranger] = issue.keys;
    const known = issue.message.split(', ');
    const advice = /^\d/.test(stranger)
      ? 'A comma ends a value inside { }: write 1.5 or 1500, without one.'
      : known.map(normalKey).includes(normalKey(stranger))
        ? 'It repeats another key in a different case. Remove one.'
        : suggest(stranger, known);
    return invalid(`${quoted(stranger)} is not a key here. ${advice}`, [...path, stranger]);
  }
  if (issue.code === 'too_big' && issue.origin === 'array' && issue.maximum > 2) {
    return new FlexureError('too-large', `${name} may list up to ${issue.maximum}.`, { path });
  }
  if (issue.code === 'invalid_value') {
    const options = issue.values.map(String);
    return typeof issue.input === 'string'
      ? invalid(`${quoted(issue.input)} is not a known ${key}. ${suggest(issue.input, options)}`)
      : invalid(`${name} is missing. Add one of: ${options.join(', ')}.`);
  }
  if (issue.input === undefined) return invalid(`${name} is missing. Add it.`);
  if (issue.input === null && key) {
    const hint = /^\d/.test(key) ? 'Write numbers without a comma.' : 'Give it one, or remove it.';
    return invalid(`${name} has no value. ${hint}`);
  }
  if (issue.code !== 'invalid_type') return invalid(`${name} must be ${issue.message}.`);
  if (issue.expected === 'string') return invalid(`${name} must be one value, not a list or keys.`);
  const example = key ? '{key: value}' : 'beam: {length: L, supports: [...], loads: [...]}';
  return invalid(`${name} must hold keys with values, as in ${example}.`);
}

function checkModels(file: ProblemFile): ProblemFile {
  if (file.frame && (file.beam ?? file.section))
    throw new FlexureError(
      'invalid',
      'A frame stands alone in its file. Remove it, or the beam and the section.',
      { path: ['frame'] },
    );
  if (file.beam ?? file.section ?? file.frame) return file;
  throw new FlexureError('invalid', '“beam” is missing. Add it, or a “section” or a “frame”.', {
    path: ['beam'],
  });
}

export function validate(data: unknown): ProblemFile {
  const result = fileSchema.safeParse(data, { reportInput: true });
  if (result.success) return checkModels(result.data);
  // A misspelt key also leaves one missing, and the spelling is what to mend.
  const { issues } = result.error;
  throw explainIssue(issues.find((issue) => issue.code === 'unrecognized_keys') ?? issues[0]);
}

export function unsupported(what: string, path: Path): FlexureError {
  return new FlexureError('unsupported', `${what} cannot be solved by this version.`, { path });
}

export interface Keys {
  readonly needs: readonly string[];
  readonly may: readonly string[];
}

/** Checks which keys an entry has, where that depends on its type. */
export function checkKeys(entry: object, path: Path, what: string, keys: Keys): void {
  const allowed = [...keys.needs, ...keys.may];
  const extra = Object.keys(entry).find(
    (key) => !['type', 'shape', 'quantity', ...allowed].includes(key),
  );
  if (extra) {
    const message = `${what} has no “${extra}”. It takes: ${allowed.join(', ') || 'nothing more'}.`;
    throw new FlexureError('invalid', message, { path: [...path, extra] });
  }
  const missing = keys.needs.find((key) => !(key in entry));
  if (missing) throw new FlexureError('invalid', `${what} needs “${missing}”. Add it.`, { path });
}
