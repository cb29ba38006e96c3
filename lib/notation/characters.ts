import { SUBSCRIPT_DIGITS, SUPERSCRIPT_DIGITS } from '../algebra/print-text';

const LOOK_ALIKES: readonly (readonly [RegExp, string])[] = [
  [/[−–—‒‐‑﹣]/gu, '-'],
  [/[·⋅∙•∗]/gu, '*'],
  [/[÷⁄∕]/gu, '/'],
  [/[⟨〈〈‹]/gu, '<'],
  [/[⟩〉〉›]/gu, '>'],
  [/[‘’′]/gu, "'"],
  [/[“”″]/gu, '"'],
  [/[º˚]/gu, '°'],
  [/ˆ/gu, '^'],
  [/[\s\u200b-\u200f\u2060-\u2064]/gu, ' '],
];

/** Swaps one character for one, so that a position in the result is a position in what was typed. */
export function plainCharacters(text: string): string {
  if (/^[ -~]*$/.test(text)) return text;
  const narrow = text.replace(/[！-～]/gu, (wide) => wide.normalize('NFKC'));
  return LOOK_ALIKES.reduce((result, [pattern, plain]) => result.replace(pattern, plain), narrow);
}

/** `⁻³` is `-3`, and `M₀` is `M0`. */
export function plainDigits(text: string): string {
  return text.replace(/[⁻⁺⁰¹²³⁴-⁹₀-₉]/gu, (mark) => {
    const digit = Math.max(SUPERSCRIPT_DIGITS.indexOf(mark), SUBSCRIPT_DIGITS.indexOf(mark));
    return digit >= 0 ? `${digit}` : mark === '⁻' ? '-' : '+';
  });
}
