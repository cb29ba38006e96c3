import { applyNamed, substitute } from './functions';
import { flatMapped } from './lists';
import { Scalar } from './scalar';

/** sin or cos of (rate · x + phase). */
export interface Wave {
  readonly name: 'sin' | 'cos';
  readonly rate: Scalar;
  readonly phase: Scalar;
}

export type Direction = 1 | -1;

/** coefficient · (x − origin)ⁿ, or (origin − x)ⁿ when it runs leftward. A wave takes the place of the power. */
export interface Term {
  readonly coefficient: Scalar;
  readonly origin: Scalar;
  /** −1 is a point force in a load, and −2 a couple. */
  readonly power: number;
  readonly direction: Direction;
  /** A bracket is zero until x has passed its origin. */
  readonly isBracket: boolean;
  readonly wave?: Wave;
}

export type Series = readonly Term[];

export const X = Scalar.symbol('x');

/** Every term has the same keys in the same order, so that the code that reads them stays quick. */
export function term(coefficient: Scalar, power = 0, rest: Partial<Term> = {}): Term {
  const { origin = Scalar.ZERO, direction = 1, isBracket = false, wave } = rest;
  return { coefficient, power, origin, direction, isBracket, wave };
}

export function scale(series: Series, factor: Scalar | number): Term[] {
  return series.map((t) => term(t.coefficient.times(factor), t.power, t));
}

export function asBrackets(series: Series, isBracket = true): Term[] {
  return series.map((t) => (t.isBracket === isBracket ? t : { ...t, isBracket }));
}

export function distanceTo({ origin, direction }: Term, x: Scalar): Scalar {
  return direction > 0 ? x.minus(origin) : origin.minus(x);
}

export function waveAt({ name, rate, phase }: Wave, x: Scalar): Scalar {
  return applyNamed(name, rate.times(x).plus(phase));
}

/** What multiplies the coefficient at x, with a bracket taken as open. */
export function shapeAt(t: Term, x: Scalar): Scalar {
  if (t.wave) return waveAt(t.wave, x);
  return t.power > 0 ? distanceTo(t, x).pow(t.power) : t.power ? Scalar.ZERO : Scalar.ONE;
}

export function valueAt(series: Series, x: Scalar): Scalar {
  return Scalar.sum(series.map((t) => t.coefficient.times(shapeAt(t, x))));
}

function turned(wave: Wave): Wave {
  return { ...wave, name: wave.name === 'sin' ? 'cos' : 'sin' };
}

/** The integral of a bracket starts from zero at its origin. */
export function integrate(series: Series): Term[] {
  return flatMapped(series, (t): Term[] => {
    if (!t.wave) {
      const divisor = Math.max(t.power + 1, 1) * t.direction;
      return [term(t.coefficient.over(divisor), t.power + 1, t)];
    }
    const coefficient = t.coefficient.over(t.wave.rate).times(t.wave.name === 'sin' ? -1 : 1);
    const raised = { ...t, coefficient, wave: turned(t.wave) };
    const start = t.isBracket ? valueAt([raised], t.origin) : Scalar.ZERO;
    return start.isZero
      ? [raised]
      : [raised, { ...t, coefficient: start.negated(), wave: undefined }];
  });
}

/** Between the origins: the impulses that a step would give are left out. */
export function differentiate(series: Series): Term[] {
  return flatMapped(series, (t): Term[] => {
    if (t.wave) {
      const coefficient = t.coefficient.times(t.wave.rate).times(t.wave.name === 'sin' ? 1 : -1);
      return [{ ...t, coefficient, wave: turned(t.wave) }];
    }
    if (t.power <= 0) return [];
    return [term(t.coefficient.times(t.power * t.direction), t.power - 1, t)];
  });
}

function shapeKey({ origin, power, direction, isBracket, wave }: Term): string {
  const shape = wave ? `${wave.name} ${wave.rate.key} ${wave.phase.key}` : `${power}`;
  return isBracket || power ? `${shape} ${isBracket} ${direction} ${origin.key}` : shape;
}

/** Adds like terms, and drops those that come to nothing. */
export function collect(series: Series): Term[] {
  if (series.length < 2) return series.filter((t) => !t.coefficient.isZero);
  const like = new Map<string, Term>();
  for (const t of series) {
    const key = shapeKey(t);
    const before = like.get(key);
    like.set(key, before ? term(before.coefficient.plus(t.coefficient), before.power, before) : t);
  }
  return [...like.values()].filter((t) => !t.coefficient.isZero);
}

/** The same function in powers of the distance from another origin. Brackets are taken as open. */
export function expandAbout(series: Series, origin: Scalar, direction: Direction = 1): Term[] {
  const expanded: Term[] = [];
  for (const t of series) {
    if (t.wave) {
      expanded.push({ ...t, origin, direction, isBracket: false });
      continue;
    }
    const offset = distanceTo(t, origin);
    for (let k = 0, binomial = 1; k <= t.power; binomial = (binomial * (t.power - k)) / ++k) {
      if (offset.isZero && k < t.power) continue;
      const factor = offset.pow(t.power - k).times(binomial * (t.direction * direction) ** k);
      expanded.push(term(t.coefficient.times(factor), k, { origin, direction }));
    }
  }
  return collect(expanded).sort((a, b) => a.power - b.power);
}

/** f(x − offset). */
export function translate(series: Series, offset: Scalar): Term[] {
  return series.map((t) => ({
    ...t,
    origin: t.origin.plus(offset),
    wave: t.wave && { ...t.wave, phase: t.wave.phase.minus(t.wave.rate.times(offset)) },
  }));
}

/** f(length − x). */
export function reflect(series: Series, length: Scalar): Term[] {
  return series.map((t) => ({
    ...t,
    origin: length.minus(t.origin),
    direction: -t.direction as Direction,
    wave: t.wave && {
      ...t.wave,
      rate: t.wave.rate.negated(),
      phase: t.wave.phase.plus(t.wave.rate.times(length)),
    },
  }));
}

export function substituteIn(series: Series, values: ReadonlyMap<string, Scalar>): Term[] {
  const put = (value: Scalar): Scalar => substitute(value, values);
  return series.map((t) => {
    const [coefficient, origin] = [put(t.coefficient), put(t.origin)];
    if (coefficient === t.coefficient && origin === t.origin && !t.wave) return t;
    const wave = t.wave && { ...t.wave, rate: put(t.wave.rate), phase: put(t.wave.phase) };
    return term(coefficient, t.power, {
      origin,
      direction: t.direction,
      isBracket: t.isBracket,
      wave,
    });
  });
}
