import * as z from 'zod/mini';
import { normalKey } from './document';
import { LIMITS } from './limits';
import { FIELDS, SUPPORT_TYPES } from './model';

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** Keys in another case are the same keys, and a key left empty is absent. */
function tidyKeys(input: unknown, known: readonly string[]): unknown {
  if (!isRecord(input)) return input;
  const tidy: Record<string, unknown> = Object.create(null);
  for (const [key, value] of Object.entries(input)) {
    const match = known.includes(key)
      ? key
      : known.find((name) => normalKey(name) === normalKey(key));
    const isFree = match && (match === key || !(match in input || match in tidy));
    if (value !== null || !match) tidy[isFree ? match : key] = value ?? '';
  }
  return { ...tidy };
}

type Tidied<T extends z.core.SomeType> = z.ZodMiniPipe<z.ZodMiniTransform, T>;

function tidied<T extends z.core.SomeType>(
  tidy: (input: unknown) => unknown,
  schema: T,
): Tidied<T> {
  return z.pipe(z.transform(tidy), schema as never);
}

/** The known keys ride in the message of an unknown one, for `explainIssue` to suggest from. */
function keyed<T extends z.core.$ZodLooseShape>(
  shape: T,
): Tidied<z.ZodMiniObject<T, z.core.$strict>> {
  const known = Object.keys(shape);
  return tidied((input) => tidyKeys(input, known), z.strictObject(shape, known.join(', ')));
}

function choice<const T extends readonly string[]>(
  options: T,
): Tidied<z.ZodMiniEnum<z.core.util.ToEnum<T[number]>>> {
  return tidied((input) => (typeof input === 'string' ? normalKey(input) : input), z.enum(options));
}

/** One item may stand without its list. */
function list<T extends z.core.SomeType>(item: T, most: number): Tidied<z.ZodMiniArray<T>> {
  const items = z.array(item).check(z.maxLength(most));
  return tidied((input) => (Array.isArray(input) ? input : [input]), items);
}

const value = z.string();
const optionalValue = z.optional(value);
/** In the format, and not solved yet. */
const later = z.optional(z.unknown());

const support = keyed({
  type: choice([...SUPPORT_TYPES, 'table']),
  at: optionalValue,
  from: optionalValue,
  to: optionalValue,
  settlement: optionalValue,
  rotation: optionalValue,
  k: optionalValue,
});

const load = keyed({
  type: choice(['point', 'couple', 'distributed', 'thermal']),
  at: optionalValue,
  from: optionalValue,
  to: optionalValue,
  value: z.optional(z.union([value, z.tuple([value, value])], 'a value, or [start, end]')),
  direction: z.optional(choice(['down', 'up', 'cw', 'ccw'])),
  case: z.optional(choice(['dead', 'live'])),
  alpha: optionalValue,
  depth: optionalValue,
  difference: optionalValue,
  follower: later,
});

const rigidityStep = keyed({ from: optionalValue, to: optionalValue, value });

const beam = keyed({
  length: value,
  EI: z.optional(
    tidied(
      (input) => (typeof input === 'string' ? { value: input } : input),
      list(rigidityStep, LIMITS.supports),
    ),
  ),
  supports: z.optional(list(support, LIMITS.supports)),
  loads: z.optional(list(load, LIMITS.loads)),
  hinges: z.optional(list(value, LIMITS.supports)),
  Mp: later,
  theory: z.optional(choice(['small', 'large'])),
});

const QUANTITIES = [
  ...FIELDS,
  ...FIELDS.map((field) => `max-${field}`),
  'reaction',
  'reaction-moment',
  'max-deflection-position',
  'max-moment-position',
  'stiffness',
  'lift-off-length',
  'inflection-point',
  'serviceability',
  'least-i',
  'unknown',
  'collapse-factor',
  'shortening',
];

const measured = {
  quantity: choice(QUANTITIES),
  at: optionalValue,
  side: z.optional(choice(['left', 'right'])),
  from: optionalValue,
  to: optionalValue,
};

const question = keyed({
  ...measured,
  symbol: optionalValue,
  where: z.optional(keyed({ ...measured, equals: value })),
  live: optionalValue,
  total: optionalValue,
  form: z.optional(choice(['symbolic', 'numeric'])),
  ask: z.optional(z.string()),
});

export const fileSchema = keyed({
  title: z.optional(z.string()),
  statement: z.optional(z.string()),
  assume: z.optional(list(value, LIMITS.assumptions)),
  given: z.optional(z.record(z.string(), value)),
  beam,
  find: z.optional(z.record(z.string(), question)),
  expect: z.optional(z.record(z.string(), value)),
  tolerance: optionalValue,
  coordinates: z.optional(
    z.union(
      [
        choice(['own']),
        z.array(keyed({ origin: value, direction: z.optional(choice(['right', 'left'])) })),
      ],
      '“own”, or a list of {origin, direction: right | left}',
    ),
  ),
  section: later,
  frame: later,
});

export type ProblemFile = z.output<typeof fileSchema>;
export type BeamEntry = z.output<typeof beam>;
export type LoadEntry = z.output<typeof load>;
export type SupportEntry = z.output<typeof support>;
export type QuestionEntry = z.output<typeof question>;
