import type { Field } from './model';

/** A textbook's signs and letters. It changes what a person sees and types, and nothing in a file. */
export interface Convention {
  readonly id: string;
  readonly name: string;
  readonly letters: Readonly<Record<'deflection' | 'moment' | 'load', string>>;
  /** Each is −1 where it is opposite to the default. */
  readonly signs: Readonly<Record<Field | 'load', 1 | -1>>;
  /** Results are also given as a downward δ = −v. */
  readonly usesDelta: boolean;
}

const UPWARD = { load: 1, shear: 1, moment: 1, slope: 1, deflection: 1 } as const;

export const DEFAULT_CONVENTION: Convention = {
  id: 'hibbeler',
  name: 'Hibbeler',
  letters: { deflection: 'v', moment: 'M', load: 'w' },
  signs: UPWARD,
  usesDelta: false,
};

export const CONVENTIONS: readonly Convention[] = [
  DEFAULT_CONVENTION,
  {
    id: 'gere',
    name: 'Gere',
    letters: { deflection: 'v', moment: 'M', load: 'q' },
    signs: { ...UPWARD, load: -1 },
    usesDelta: true,
  },
  {
    id: 'crandall',
    name: 'Crandall',
    letters: { deflection: 'v', moment: 'M_b', load: 'q' },
    signs: { ...UPWARD, shear: -1 },
    usesDelta: true,
  },
  {
    id: 'downward',
    name: 'Downward',
    letters: { deflection: 'y', moment: 'M', load: 'w' },
    signs: { ...UPWARD, load: -1, slope: -1, deflection: -1 },
    usesDelta: false,
  },
];

export function describeConvention({ letters, signs, usesDelta }: Convention): string {
  const way = (sign: number): string => (sign > 0 ? 'up' : 'down');
  return [
    `${letters.deflection} positive ${way(signs.deflection)}${usesDelta ? ' (δ = −v)' : ''}`,
    `slope positive ${signs.slope > 0 ? 'anticlockwise' : 'clockwise'}`,
    'sagging moment positive',
    `V = ${signs.shear > 0 ? '' : '−'}dM/dx`,
    `load ${letters.load} positive ${way(signs.load)}`,
  ].join(', ');
}

/** Short enough to stay in view under the figure. */
export function summariseConvention({ name, letters, signs }: Convention): string {
  const deflection = `${letters.deflection} ${signs.deflection > 0 ? 'up' : 'down'}`;
  return `${name} signs: ${deflection}, sagging positive, V = ${signs.shear > 0 ? '' : '−'}dM/dx`;
}

export function conventionNamed(id: unknown): Convention {
  return CONVENTIONS.find((convention) => convention.id === id) ?? DEFAULT_CONVENTION;
}
