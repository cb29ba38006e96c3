import { isLatex } from '../../../notation/latex';
import { plainText } from '../../response';
import type { Glossary } from './glossary';

/** ȳ, ybar and \bar{y}, perhaps with a part's number. */
const BARRED =
  /(?:\\(?:bar|overline) *\{? *([xyz])(?: *\})?|([xyzXYZ])[\u0304\u0305]|(?<![\p{L}_])([xyz])[_-]?bar(?!\p{L}))(_?[\d₀-₉]|_\{?\w+\}?)?/gu;
/** A derivative, as \frac gives it and as it is typed. */
const FRACTION = /\(\(([d∂][^()]*(?:\(2\)[^()]*)?)\)\/\(([d∂][^()]*(?:\(2\))?)\)\)/gu;
const BY_ARC = /d(\^\(?2\)?|²)? ?(θ|theta|[xyMV]) ?\/ ?ds(?:\^\(?2\)?|²)?/gu;
const BY_LOAD = /[∂d] ?([MNF])(_?\w+)? *\/ *[∂d] ?(?![xs]\b)\p{L}\w*/gu;
const STATIONARY = /[∂d] ?(?:λ|lambda|[PWwq]|M_?p)\w* *\/ *[∂d] ?[xzsau](?= *= *0)/gu;
const BARE_ANGLE =
  /(sin|cos|tan)(?:\^\(?2\)?|²)? *(\d+(?:\.\d+)? *(?:°|deg)|\d*(?:[α-ω]|theta|alpha|beta|phi)(?:_?\d|_\w+|[₀-₉])?|\d+(?:\.\d+)?)/gu;

/** The spellings of a working that an answer has no need of, in forms that the reader knows. */
export function tidied(typed: string, glossary: Glossary): string {
  const barless = typed
    .normalize('NFD')
    .replace(BARRED, (_, ...[latex, marked, spelt, part]: (string | undefined)[]) => {
      return `${(latex ?? marked ?? spelt)!.toLowerCase()}${part ?? '_C '}`;
    })
    .normalize('NFC')
    // Beside LaTeX, M_AB is still one name.
    .replace(/(\p{L}+)_([A-Za-z\d]{2,})/gu, (whole, stem: string, subscript: string, at: number) =>
      isLatex(typed) && (at < 2 || glossary.has(whole)) ? `${stem}_{${subscript}}` : whole,
    );
  return plainText(barless.replace(/\\int(?:\\limits)?/g, '∫').replace(/\\tan/g, '\\,tan'))
    .replace(FRACTION, (_, top: string, bottom: string) => `${top.trim()}/${bottom.trim()}`)
    .replace(BY_ARC, (_, twice: string, name: string) => `${name}${twice ? "''" : "'"}`)
    .replace(STATIONARY, 'ΣF')
    .replace(BY_LOAD, (_, letter: string, member = '') => `${letter === 'M' ? 'm' : 'n'}${member}`)
    .replace(/tan(?:\^\(?-1\)?|⁻¹)/gu, 'atan')
    .replace(BARE_ANGLE, (whole, name: string, angle: string) =>
      /^...[²^]/u.test(whole) ? ` (${name}(${angle}))^2` : `${name}(${angle})`,
    )
    .replace(/→(?=\)?\s*(?:$|[,;]))/gu, ' right')
    .replace(/\(([TC])\)(?=\s*(?:$|[,;]))/g, (whole, letter: string) =>
      glossary.isSymbol(letter) ? whole : letter === 'T' ? ' tension' : ' compression',
    )
    .replace(/(?<=[\d)] *)[x×](?= *[\d(])/gu, (mark: string, index: number, text: string) =>
      isTimes(text, index) ? '×' : mark,
    );
}

/** In “100 x 20” and “100x20”, x is not the coordinate. */
function isTimes(text: string, index: number): boolean {
  return /^ *\d/.test(text.slice(index + 1)) || /^ x \($/.test(text.slice(index - 1, index + 3));
}
