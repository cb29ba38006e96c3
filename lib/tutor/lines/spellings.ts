// The names that may stand in a line of working. They follow from a beam's letters alone, so its variants share them.

import { bareName } from '../../algebra/names';
import { Recent } from '../../algebra/recent';
import type { Level } from '../../derivation/ask';
import { Vocabulary } from '../../notation/vocabulary';

export interface Lettering {
  /** The problem's symbols, which come first. */
  readonly own: readonly string[];
  /** The unknowns of a method, and the student's own names. */
  readonly more: readonly string[];
  readonly variable: string;
  readonly moment: string;
  readonly joints: readonly string[];
  readonly segments: number;
  readonly reactions: readonly { usual: string; joint: string; isForce: boolean }[];
}

/** What a name such as M₂ or θ_B cites. */
export interface Cited {
  readonly level: Level;
  /** From 0. */
  readonly segment?: number;
  /** A joint is given by its index. */
  readonly at?: number | 'greatest';
  /** δ may run the other way from v. */
  readonly isDelta: boolean;
}

export interface Spellings {
  readonly vocabulary: Vocabulary;
  /** Each way of writing a reaction, with its index. */
  readonly reactions: readonly (readonly [string, number])[];
  /** The letters that could be constants of integration. */
  readonly constants: ReadonlySet<string>;
  /** x, and x₁, x₂, ... with the segment that each belongs to. */
  readonly variables: ReadonlyMap<string, number | undefined>;
  /** By the bare name. */
  readonly citations: ReadonlyMap<string, Cited>;
}

const LETTERS: Readonly<Record<string, Level>> = {
  v: 'deflection',
  y: 'deflection',
  delta: 'deflection',
  Delta: 'deflection',
  theta: 'slope',
  M: 'moment',
  V: 'shear',
};

function spell(lettering: Lettering): Spellings {
  const { own, more, variable, moment, joints } = lettering;
  const segments = Array.from({ length: lettering.segments }, (_, k) => k);
  const taken = new Set([...own, ...more].map(bareName));
  const all = new Set([...own, ...more]);
  const fresh = (names: readonly string[]): string[] =>
    names.filter((name) => !taken.has(bareName(name)) && taken.add(bareName(name)));
  const claim = (names: readonly string[]): readonly string[] => {
    for (const name of names) all.add(name);
    return names;
  };

  const reactions = lettering.reactions.flatMap(({ usual, joint, isForce }, index) => {
    const others = isForce
      ? fresh([
          `F_${joint}`,
          `V_${joint}`,
          `R_${joint}y`,
          ...(/\d/.test(joint) ? [] : [`${joint}_y`]),
        ])
      : [];
    // Ra, unless it could be R times a.
    if (!own.includes(usual[0]) && /^\p{L}_/u.test(usual))
      others.push(...fresh([usual[0] + usual.slice(1).toLowerCase()]));
    claim([...fresh([usual]), ...others]);
    return [usual, ...others].map((spelling) => [spelling, index] as const);
  });
  const numbers = Array.from({ length: Math.max(8, 2 * segments.length) }, (_, k) => k + 1);
  const numbered = [...'CcKkD'].flatMap((letter) => numbers.map((n) => `${letter}_${n}`));
  const constants = new Set(claim(fresh([...'CcKDAB', ...numbered])));
  const local = segments.flatMap((k) =>
    claim(fresh([`x${k + 1}`])).map((name) => [name, k] as const),
  );

  const citations = new Map<string, Cited>();
  const cite = (name: string, citation: Cited): void => {
    citations.set(bareName(name), citation);
    claim(fresh([name]));
  };
  for (const [letter, level] of Object.entries({ ...LETTERS, [moment]: 'moment' as const })) {
    const base = { level, isDelta: /elta/.test(letter) };
    cite(letter, base);
    for (const segment of segments) cite(`${letter}${segment + 1}`, { ...base, segment });
    if (letter.includes('_')) continue;
    cite(`${letter}_max`, { ...base, at: 'greatest' });
    for (const [at, name] of joints.entries())
      if (!taken.has(bareName(letter + name))) cite(`${letter}_${name}`, { ...base, at });
  }
  for (const letter of ['w', 'q']) cite(letter, { level: 'load', isDelta: false });

  const listed = new Set([...own, ...more, ...lettering.reactions.map(({ usual }) => usual)]);
  return {
    vocabulary: new Vocabulary([...all], [...listed]),
    variables: new Map([[variable, undefined], ...local]),
    ...{ reactions, constants, citations },
  };
}

const known = new Recent<string, Spellings>(100);

export function spellingsFor(lettering: Lettering): Spellings {
  return known.of(JSON.stringify(lettering), () => spell(lettering));
}
