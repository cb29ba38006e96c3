import * as series from '../../algebra/series';
import type { Series, Term } from '../../algebra/series';
import { SLIPS } from '../slips';
import { eachChanged } from '../slips/slip';

/** A slip that can be seen in one line, from the terms that it should have. */
export interface Rule {
  readonly id: string;
  readonly message: string;
  /** Each line that it could lead to. */
  readonly lines: (terms: Series, facts: Facts) => readonly Series[];
}

export interface Facts {
  readonly isIntegral: boolean;
  readonly constants: ReadonlySet<string>;
  /** The turns of the hinges. */
  readonly kinks: ReadonlySet<string>;
}

const holdsAny = (t: Term, names: ReadonlySet<string>): boolean =>
  [...t.coefficient.symbols].some((name) => names.has(name));
const times = (t: Term, factor: number): Term => ({
  ...t,
  coefficient: t.coefficient.times(factor),
});

function slip(id: string, lines: Rule['lines']): Rule {
  return { id, message: SLIPS.find((known) => known.id === id)!.message, lines };
}

export const TERM_SIGN = {
  id: 'term-sign',
  message: 'One term has the wrong sign. The rest is right.',
};

/** Where two give the same line, the earlier is named. */
export const FUNCTION_RULES: readonly Rule[] = [
  slip('dropped-constant', (terms, { constants }) => [
    ...eachChanged(terms, (t) => (holdsAny(t, constants) ? [undefined] : [])),
    terms.filter((t) => !holdsAny(t, constants)),
  ]),
  slip('integration-factor', (terms, { isIntegral }) => {
    const undivided = (t: Term): Term => times(t, Math.max(t.power, 1));
    return isIntegral
      ? [terms.map(undivided), ...eachChanged(terms, (t) => (t.power > 1 ? [undivided(t)] : []))]
      : [];
  }),
  slip('expanded-bracket', (terms) => [
    series.asBrackets(
      terms.filter(({ power }) => power >= 0),
      false,
    ),
  ]),
  slip('hinge-continuous', (terms, { kinks }) => [terms.filter((t) => !holdsAny(t, kinks))]),
  {
    id: 'unraised-power',
    message: 'One term has been copied down as it was. Every term is integrated.',
    lines: (terms, { isIntegral }) =>
      isIntegral ? eachChanged(terms, (t) => series.differentiate([t])) : [],
  },
  {
    id: 'sign',
    message: 'Every term has the wrong sign. Check which way is positive.',
    lines: (terms) => [series.scale(terms, -1)],
  },
  { ...TERM_SIGN, lines: (terms) => eachChanged(terms, (t) => [times(t, -1)]) },
  {
    id: 'term-missing',
    message: 'One term is missing. The rest is right.',
    lines: (terms) => (terms.length > 1 ? eachChanged(terms, () => [undefined]) : []),
  },
];
