import * as z from 'zod/mini';
import { normalKey } from './document';
import { LIMITS } from './limits';
import { FIELDS, SUPPORT_TYPES } from './model';
import { SECTION_QUANTITIES } from './section-model';
import { ALL_METHODS, DIFFICULTIES } from './syllabus';

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** Keys in another case are the same keys, and a key left empty is absent. */
function tidyKeys(input: unknown, known: readonly string[]): unknown {
  if (!isRecord(input)) return input;
  const tidy: Record<string, unknown> = Object.create(null);
  for (const [key, value] of Object.entries(input)) {
    const match = known.includes(key)
      ? key
      : known.find((name) => normalKey(name) === normalKey(key).replace('center', 'centre'));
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
const pair = z.tuple([value, value], 'a pair, such as [0, 2]');
const loadCase = z.optional(choice(['dead', 'live']));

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
  case: loadCase,
  alpha: optionalValue,
  depth: optionalValue,
  difference: optionalValue,
  follower: optionalValue,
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
  Mp: optionalValue,
  theory: z.optional(choice(['small', 'large'])),
});

const part = keyed({
  shape: choice(['rectangle', 'circle', 'polygon', 'i', 'tee', 'channel', 'angle', 'box', 'tube']),
  width: optionalValue,
  height: optionalValue,
  radius: optionalValue,
  flange: optionalValue,
  web: optionalValue,
  thickness: optionalValue,
  centre: z.optional(pair),
  points: z.optional(z.array(pair).check(z.maxLength(LIMITS.corners))),
  hole: optionalValue,
  E: optionalValue,
});

const section = keyed({
  parts: list(part, LIMITS.parts),
  Mz: optionalValue,
  My: optionalValue,
  M: optionalValue,
  angle: optionalValue,
  yield: optionalValue,
});

const frame = keyed({
  nodes: z.record(z.string(), pair),
  members: list(
    keyed({
      from: value,
      to: value,
      type: z.optional(choice(['bar', 'beam'])),
      EI: optionalValue,
      EA: optionalValue,
    }),
    LIMITS.members,
  ),
  hinges: z.optional(list(value, LIMITS.nodes)),
  supports: z.optional(
    list(
      keyed({
        type: choice(['fixed', 'pin', 'roller']),
        node: value,
        free: z.optional(choice(['x', 'y'])),
        settlement: optionalValue,
      }),
      LIMITS.supports,
    ),
  ),
  loads: z.optional(
    list(
      keyed({
        type: choice(['point', 'couple', 'distributed', 'thermal', 'misfit']),
        node: optionalValue,
        member: z.optional(pair),
        value: optionalValue,
        direction: z.optional(choice(['down', 'up', 'left', 'right', 'cw', 'ccw'])),
        alpha: optionalValue,
        change: optionalValue,
        case: loadCase,
      }),
      LIMITS.loads,
    ),
  ),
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
  'lightest-section',
  ...Object.keys(SECTION_QUANTITIES),
  'displacement-x',
  'displacement-y',
  'rotation',
  'reaction-x',
  'reaction-y',
  'axial-force',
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
  at: z.optional(z.union([value, pair], 'a position, or in a section a point [z, y]')),
  x: optionalValue,
  part: optionalValue,
  node: optionalValue,
  member: z.optional(pair),
  allowable: optionalValue,
  candidates: z.optional(
    list(
      keyed({ name: value, I: value, S: optionalValue, depth: optionalValue, weight: value }),
      LIMITS.parts,
    ),
  ),
  symbol: optionalValue,
  where: z.optional(keyed({ ...measured, equals: value })),
  live: optionalValue,
  total: optionalValue,
  form: z.optional(choice(['symbolic', 'numeric'])),
  ask: z.optional(z.string()),
});

const range = keyed({ from: value, to: value, step: optionalValue });
const variation = z.union(
  [
    z.array(z.union([value, z.record(z.string(), value)])).check(z.maxLength(LIMITS.choices)),
    range,
  ],
  'a range {from, to, step}, or a list of choices',
);

export const fileSchema = keyed({
  title: z.optional(z.string()),
  statement: z.optional(z.string()),
  assume: z.optional(list(value, LIMITS.assumptions)),
  given: z.optional(z.record(z.string(), value)),
  vary: z.optional(z.record(z.string(), variation)),
  constraints: z.optional(list(value, LIMITS.assumptions)),
  unit: optionalValue,
  difficulty: z.optional(choice(DIFFICULTIES)),
  method: z.optional(choice(ALL_METHODS)),
  methods: z.optional(list(choice(ALL_METHODS), ALL_METHODS.length)),
  marking: optionalValue,
  notes: z.optional(z.record(z.string(), keyed({ hint: optionalValue, note: optionalValue }))),
  beam: z.optional(beam),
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
  section: z.optional(section),
  frame: z.optional(frame),
});

export type ProblemFile = z.output<typeof fileSchema>;
export type RangeEntry = z.output<typeof range>;
export type BeamEntry = z.output<typeof beam>;
export type SectionEntry = z.output<typeof section>;
export type PartEntry = z.output<typeof part>;
export type FrameEntry = z.output<typeof frame>;
export type LoadEntry = z.output<typeof load>;
export type SupportEntry = z.output<typeof support>;
export type QuestionEntry = z.output<typeof question>;
