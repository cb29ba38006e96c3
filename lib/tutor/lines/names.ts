import { type Expr, label, type Label } from '../../algebra/expr';
import { bareName } from '../../algebra/names';
import type { Scalar } from '../../algebra/scalar';
import type { Level } from '../../derivation/ask';
import { FlexureError } from '../../errors';
import type { Context } from '../../mechanics/beam/context';
import { parseExpression } from '../../notation/parse';
import type { Lexicon } from '../../notation/tokens';
import { Vocabulary } from '../../notation/vocabulary';
import { aliasesOf } from '../claim';

/** What a name such as M₂, θ_B or v″ cites. */
export interface Citation {
  readonly level: Level;
  /** Of that level, where no other level is the derivative. */
  readonly derivatives: number;
  /** From 0. */
  readonly segment?: number;
  readonly at?: Scalar | 'greatest';
  /** δ may run the other way from v. */
  readonly isDelta: boolean;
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
const ELASTIC: readonly Level[] = ['deflection', 'slope', 'curvature'];
const PRIMES: Readonly<Record<string, number>> = { "'": 1, '"': 2, '‴': 3, '⁗': 4 };
const DEEPEST_CITATION = 2;

/** The text inside the bracket that `text` opens with, if it does. */
function inBrackets(text: string): { inside: string; length: number } | undefined {
  const start = /^\s*\(/.exec(text)?.[0].length ?? 0;
  for (let [k, depth] = [start, 1]; start && k < text.length; k++) {
    depth += text[k] === '(' ? 1 : text[k] === ')' ? -1 : 0;
    if (!depth) return { inside: text.slice(start, k), length: k + 1 };
  }
  return undefined;
}

/** Every name that may stand in a line of working on one beam. The problem's own symbols come first. */
export class Names {
  readonly vocabulary: Vocabulary;
  /** Each way of writing a reaction, with its value in the working's unknowns. */
  readonly reactions = new Map<string, Context['reactions'][number]>();
  /** The letters that could be constants of integration. */
  readonly constants: ReadonlySet<string>;
  /** x, and x₁, x₂, ... with the segment that each belongs to. */
  readonly variables: ReadonlyMap<string, number | undefined>;
  private readonly citations = new Map<string, Omit<Citation, 'derivatives'>>();

  /** `more` are the unknowns of a method, and the student's own names. */
  constructor(
    private readonly context: Context,
    private readonly more: readonly string[] = [],
  ) {
    const { setting, beam, joints, segments, convention, write } = context;
    const own = [
      ...setting.symbols,
      ...aliasesOf({ ...setting, beam }).keys(),
      write.frame.variable,
    ];
    const taken = new Set([...own, ...more].map(bareName));
    const fresh = (names: readonly string[]): string[] =>
      names.filter((name) => !taken.has(bareName(name)) && taken.add(bareName(name)));

    const reactions = context.reactions.flatMap((reaction) => {
      const { name } = reaction.joint;
      const usual = context.reactionName(reaction.freedom, name);
      const others =
        reaction.freedom === 'force'
          ? fresh([
              `F_${name}`,
              `V_${name}`,
              `R_${name}y`,
              ...(/\d/.test(name) ? [] : [`${name}_y`]),
            ])
          : [];
      // Ra, unless it could be R times a.
      if (!own.includes(usual[0]) && /^\p{L}_/u.test(usual))
        others.push(...fresh([usual[0] + usual.slice(1).toLowerCase()]));
      for (const spelling of [usual, ...others]) this.reactions.set(spelling, reaction);
      return [...fresh([usual]), ...others];
    });
    const numbers = Array.from({ length: Math.max(8, 2 * segments.length) }, (_, k) => k + 1);
    const constants = fresh([
      'C',
      'c',
      'K',
      'D',
      'A',
      'B',
      ...['C', 'c', 'K', 'k', 'D'].flatMap((letter) => numbers.map((n) => `${letter}_${n}`)),
    ]);
    this.constants = new Set(constants);
    const local = segments.flatMap((_, k) =>
      fresh([`x${k + 1}`]).map((name) => [name, k] as const),
    );
    this.variables = new Map([[write.frame.variable, undefined], ...local]);

    const cited: string[] = [];
    const cite = (name: string, citation: Omit<Citation, 'derivatives'>): void => {
      this.citations.set(bareName(name), citation);
      cited.push(...fresh([name]));
    };
    for (const [letter, level] of Object.entries({
      ...LETTERS,
      [convention.letters.moment]: 'moment' as const,
    })) {
      const base = { level, isDelta: /elta/.test(letter) };
      cite(letter, base);
      segments.forEach((_, segment) => cite(`${letter}${segment + 1}`, { ...base, segment }));
      if (letter.includes('_')) continue;
      cite(`${letter}_max`, { ...base, at: 'greatest' });
      for (const { name, at } of joints)
        if (!taken.has(bareName(letter + name))) cite(`${letter}_${name}`, { ...base, at });
    }
    for (const letter of ['w', 'q']) cite(letter, { level: 'load', isDelta: false });
    this.vocabulary = new Vocabulary(
      [
        ...new Set([
          ...own,
          ...more,
          ...reactions,
          ...constants,
          ...this.variables.keys(),
          ...cited,
        ]),
      ],
      [
        ...new Set([
          ...own,
          ...more,
          ...context.reactions.map(({ freedom, joint }) =>
            context.reactionName(freedom, joint.name),
          ),
        ]),
      ],
    );
  }

  with(name: string): Names {
    return new Names(this.context, [...this.more, name]);
  }

  citationOf({ name, primes = 0 }: Label): Citation {
    const base = this.citations.get(bareName(name))!;
    const start = ELASTIC.indexOf(base.level);
    if (start < 0) return { ...base, derivatives: primes };
    const index = Math.min(start + primes, ELASTIC.length - 1);
    return { ...base, level: ELASTIC[index], derivatives: start + primes - index };
  }

  /** With `isSubject`, the text is the first side of an equation. */
  lexicon(isSubject = false, depth = 0): Lexicon {
    return {
      vocabulary: this.vocabulary,
      cite: (name, before, after) =>
        depth < DEEPEST_CITATION
          ? this.cite(name, after, isSubject && !before.trim(), depth)
          : undefined,
    };
  }

  private cite(
    name: string,
    after: string,
    opensLine: boolean,
    depth: number,
  ): { expr: Expr; length: number } | undefined {
    const citation = this.citations.get(bareName(name));
    if (!citation) return undefined;
    const [marks] = /^['"‴⁗]*/u.exec(after)!;
    const primes = [...marks].reduce((total, mark) => total + PRIMES[mark], 0);
    if (primes > 4) throw new FlexureError('invalid', 'There are too many primes here.');
    const call = citation.at ? undefined : inBrackets(after.slice(marks.length));
    const length = marks.length + (call?.length ?? 0);
    // Where M is also a couple of the problem, M(L − a) is a product, and M(x) and “M(L) = …” are not.
    const isSymbol = this.context.setting.symbols.includes(name) || this.more.includes(name);
    const isWholeSide = opensLine && !after.slice(length).trim();
    const isPlain = primes > 0 || call?.inside.trim() === this.context.write.frame.variable;
    if (
      isSymbol &&
      !isPlain &&
      !(isWholeSide && (call || (!this.more.includes(name) && citation.level !== 'load')))
    )
      return undefined;
    if (!call) return { expr: label(name, { primes }), length };
    const [, place, mark] = /^(?:\s*x\s*=)?(.*?)(\^\(?[-+]\)?|[-+⁻⁺])?\s*$/u.exec(call.inside)!;
    const argument = parseExpression(place, this.lexicon(false, depth + 1));
    const side = mark ? (/[-⁻]/u.test(mark) ? 'left' : 'right') : undefined;
    return { expr: label(name, { primes, argument, side }), length };
  }
}
