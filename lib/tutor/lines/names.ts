import { type Expr, label, type Label } from '../../algebra/expr';
import { bareName } from '../../algebra/names';
import type { Scalar } from '../../algebra/scalar';
import type { Level } from '../../derivation/ask';
import { FlexureError } from '../../errors';
import type { Context } from '../../mechanics/beam/context';
import { parseExpression } from '../../notation/parse';
import type { Lexicon } from '../../notation/tokens';
import type { Vocabulary } from '../../notation/vocabulary';
import { aliasesOf } from '../claim';
import { type Cited, type Spellings, spellingsFor } from './spellings';

/** What a name such as M₂, θ_B or v″ cites. */
export interface Citation extends Omit<Cited, 'at'> {
  /** Of that level, where no other level is the derivative. */
  readonly derivatives: number;
  readonly at?: Scalar | 'greatest';
}

const ELASTIC: readonly Level[] = ['deflection', 'slope', 'curvature'];
export const PRIMES: Readonly<Record<string, number>> = { "'": 1, '"': 2, '‴': 3, '⁗': 4 };
/** δ_BP is one load's part of δ_B, and never δ_B times P. */
export const MOVEMENT = /^(?:[vyδΔθ]|[dD]elta|theta)_\w\w/u;
const DEEPEST_CITATION = 2;

/** The text inside the bracket that `text` opens with, if it does. */
export function inBrackets(text: string): { inside: string; length: number } | undefined {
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
  readonly reactions: ReadonlyMap<string, Context['reactions'][number]>;
  readonly constants: Spellings['constants'];
  readonly variables: Spellings['variables'];
  private readonly citations: Spellings['citations'];

  /** `more` are the unknowns of a method, and the student's own names. */
  constructor(
    private readonly context: Context,
    private readonly more: readonly string[] = [],
  ) {
    const { setting, beam, joints, segments, convention, write, reactions } = context;
    const { variable } = write.frame;
    const spellings = spellingsFor({
      own: [...setting.symbols, ...aliasesOf({ ...setting, beam }).keys(), variable],
      more,
      variable,
      moment: convention.letters.moment,
      joints: joints.map(({ name }) => name),
      segments: segments.length,
      reactions: reactions.map(({ freedom, joint }) => ({
        usual: context.reactionName(freedom, joint.name),
        joint: joint.name,
        isForce: freedom === 'force',
      })),
    });
    this.vocabulary = spellings.vocabulary;
    this.reactions = new Map(spellings.reactions.map(([name, k]) => [name, reactions[k]]));
    this.constants = spellings.constants;
    this.variables = spellings.variables;
    this.citations = spellings.citations;
  }

  with(name: string): Names {
    return new Names(this.context, [...this.more, name]);
  }

  isOwn(name: string): boolean {
    return this.more.some((own) => bareName(own) === bareName(name));
  }

  without(name: string): Names {
    return new Names(
      this.context,
      this.more.filter((own) => bareName(own) !== bareName(name)),
    );
  }

  hasJoint(letter: string): boolean {
    return this.context.joints.some(({ name }) => name === letter);
  }

  citationOf({ name, primes = 0 }: Label): Citation {
    const { at, ...cited } = this.citations.get(bareName(name))!;
    const base = { ...cited, at: typeof at === 'number' ? this.context.joints[at].at : at };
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
    const call = citation.at === undefined ? inBrackets(after.slice(marks.length)) : undefined;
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
