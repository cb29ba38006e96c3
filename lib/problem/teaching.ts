import { FlexureError } from '../errors';
import type { ProblemFile } from './schema';
import { type Difficulty, type MethodName, UNITS } from './syllabus';
import { variedSymbols } from './variants';

/** What a file says about how its problem is taught, rather than what it is. */
export interface Teaching {
  readonly unit?: number;
  readonly difficulty?: Difficulty;
  /** The one to open with. */
  readonly method?: MethodName;
  /** Those that a student may use; absent, any. */
  readonly methods?: readonly MethodName[];
  /** How near a decimal answer must be, where that is not the usual 1%. */
  readonly marking?: number;
  /** The author's Markdown, by the id of the step. */
  readonly notes: ReadonlyMap<string, { readonly hint?: string; readonly note?: string }>;
  readonly varied: readonly string[];
}

export function readFraction(text: string | undefined, key: string): number | undefined {
  if (text === undefined) return undefined;
  const fraction = text.endsWith('%') ? Number(text.slice(0, -1)) / 100 : Number(text);
  if (text.trim() && fraction >= 0 && fraction < 1) return fraction;
  const message = `The ${key} is a fraction below 1, such as 0.001, or a percentage, such as 2%.`;
  throw new FlexureError('invalid', message, { path: [key] });
}

export function readTeaching(file: ProblemFile): Teaching {
  const { difficulty, methods, method = methods?.[0] } = file;
  const unit = UNITS.find(({ number, slug }) => [`${number}`, slug].includes(file.unit ?? ''));
  if (file.unit !== undefined && !unit)
    throw new FlexureError('invalid', `The unit is a number from 1 to ${UNITS.length}.`, {
      path: ['unit'],
    });
  if (method && methods && !methods.includes(method))
    throw new FlexureError('invalid', `“methods” does not allow ${method}. Add it there.`, {
      path: ['method'],
    });
  return {
    unit: unit?.number,
    difficulty,
    method,
    methods: methods?.length ? methods : undefined,
    marking: readFraction(file.marking, 'marking'),
    notes: new Map(Object.entries(file.notes ?? {})),
    varied: variedSymbols(file),
  };
}
