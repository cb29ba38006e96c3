import { type Expr, label } from '../../../algebra/expr';
import { bareName } from '../../../algebra/names';
import { partial } from '../../../mechanics/beam/methods/energy-integrals';
import { plainDigits } from '../../../notation/characters';
import { isLatex } from '../../../notation/latex';
import { checkedName } from '../../../notation/tokens';
import { plainText } from '../../response';
import type { Glossary } from './glossary';

/** ȳ, ybar and \bar{y}, perhaps with a part's number. */
const BARRED =
  /(?:\\(?:bar|overline) *\{? *([xyz])(?: *\})?|([xyzXYZ])[\u0304\u0305]|(?<![\p{L}_])([xyz])[_-]?bar(?!\p{L}))(_?[\d₀-₉]|_\{?\w+\}?)?/gu;
/** A derivative, as \frac gives it and as it is typed. */
const FRACTION = /\(\(([d∂][^()]*(?:\(2\)[^()]*)?)\)\/\(([d∂][^()]*(?:\(2\))?)\)\)/gu;
const BY_ARC = /d(\^\(?2\)?|²)? ?(θ|theta|[xyMV]) ?\/ ?ds(?:\^\(?2\)?|²)?/gu;
const BY_LOAD = /[∂d] ?([MNF])(_?[\w₀-₉]+)? *\/ *[∂d] ?(?![xs]\b)(\p{L}[\w₀-₉]*)/gu;
const STATIONARY = /[∂d] ?(?:λ|lambda|[PWwq]|M_?p)\w* *\/ *[∂d] ?[xzsau](?= *= *0)/gu;
const BARE_ANGLE =
  /(sin|cos|tan)(?:\^\(?2\)?|²)? *(\d+(?:\.\d+)? *(?:°|deg)|\d*(?:[α-ω]|theta|alpha|beta|phi)(?:_?\d|_\w+|[₀-₉])?|\d+(?:\.\d+)?)/gu;

const BY_ENERGY = /∂ ?U *\/ *∂ ?(\w[\w₀-₉]*)(?!.*= *0 *(?:$|[,:;⇒]))/gu;
const BETWEEN_POINTS = /(?<!\p{L})(t|θ|theta)_?([A-Z])\/([A-Z])(?!\w)/gu;

export interface Tidied {
  readonly text: string;
  /** How to show the names that stand for a derivative, by the bare name. */
  readonly shown: ReadonlyMap<string, Expr>;
}

function fromMarkup(typed: string, glossary: Glossary): string {
  const text = typed
    .normalize('NFD')
    .replace(BARRED, (_, ...[latex, marked, spelt, part]: (string | undefined)[]) => {
      return `${(latex ?? marked ?? spelt)!.toLowerCase()}${part ?? '_C '}`;
    })
    .normalize('NFC');
  if (!isLatex(text)) return plainText(text);
  // Beside LaTeX, M_AB is still one name.
  const braced = text.replace(
    /(\p{L}{1,9})_([A-Za-z\d]{2,})/gu,
    (whole, stem: string, subscript: string, at: number) =>
      at < 2 || glossary.has(whole) ? `${stem}_{${subscript}}` : whole,
  );
  return plainText(braced.replace(/\\int(?:\\limits)?/g, '∫').replace(/\\tan/g, '\\,tan'));
}

/** In “100 x 20” and “100x20”, x is not the coordinate. In “3x2” it may be. */
function withTimes(text: string, glossary: Glossary): string {
  return text.replace(/(?<=[\d)] ?)x(?= ?[\d(])/g, (mark: string, index: number) => {
    const after = text.slice(index + 1);
    const isNumbered = /^\d(?![\d.])/.test(after) && glossary.has(`x${after[0]}`);
    const isTimes = /^ ?\d/.test(after) || text.startsWith(' x (', index - 1);
    return isTimes && !isNumbered ? '×' : mark;
  });
}

/** The spellings of a working that an answer has no need of, in forms that the reader knows. */
export function tidied(typed: string, glossary: Glossary): Tidied {
  const shown = new Map<string, Expr>();
  const standIn = (name: string, top: string, by: string): string => {
    const [over, under] = [top, by].map((own) => checkedName(plainDigits(own)));
    shown.set(bareName(plainDigits(name)), partial(label(over), under));
    return name;
  };
  const text = fromMarkup(typed, glossary)
    .replace(FRACTION, (_, top: string, bottom: string) => `${top.trim()}/${bottom.trim()}`)
    .replace(BY_ARC, (_, twice: string, name: string) => `${name}${twice ? "''" : "'"}`)
    .replace(BY_ENERGY, (_, load: string) => standIn(`U_${load[0]}`, 'U', load))
    .replace(STATIONARY, 'ΣF')
    .replace(BY_LOAD, (_, letter: string, member = '', load: string) => {
      const stem = letter !== 'M' ? 'n' : glossary.isSymbol('m') ? 'mu' : 'm';
      return standIn(stem + member, letter + member, load);
    })
    .replace(BETWEEN_POINTS, (whole, stem: string, first: string, second: string) =>
      [first, second].some((letter) => glossary.isSymbol(letter))
        ? whole
        : `${stem}_${first}${second}`,
    )
    .replace(/\b(min|max) ?\([^()]*\)/g, (whole) => whole.replace(/, /g, ' or '))
    .replace(/_([tc]),max\b/g, '_$1')
    .replace(
      /_(el|pl),([yz]|Rd)\b/g,
      (_, state: string, axis: string) => `_${state}${axis.replace('Rd', '')}`,
    )
    .replace(/\((\p{L}+_\w+)\)_?([\d₀-₉])/gu, '$1$2')
    .replace(/([δΔθ])('+)_([A-Z])/gu, (_, stem: string, primes: string, point: string) => {
      const name = `${stem}_${point}${primes.length}r`;
      shown.set(bareName(name), label(`${stem}_${point}`, { primes: Math.min(4, primes.length) }));
      return name;
    })
    .replace(/(?<=\d) ?(k?)J\b/g, (whole, kilo: string) =>
      glossary.isSymbol('J') ? whole : ` ${kilo}N*m`,
    )
    .replace(/(?<=\d) ?(?:[μµ]ε|microstrain)/gu, '*0.000001')
    .replace(/tan(?:\^\(?-1\)?|⁻¹)/gu, 'atan')
    .replace(BARE_ANGLE, (whole, name: string, angle: string) =>
      /^...[²^]/u.test(whole) ? ` (${name}(${angle}))^2` : `${name}(${angle})`,
    )
    .replace(/→(?=\)?\s*(?:$|[,;]))/gu, ' right')
    .replace(/\(([TC])\)(?=\s*(?:$|[,;]))/g, (whole, letter: string) =>
      glossary.isSymbol(letter) ? whole : letter === 'T' ? ' tension' : ' compression',
    );
  return { text: withTimes(text, glossary), shown };
}
