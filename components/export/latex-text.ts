import { GREEK } from '@/lib/algebra/names';
import { oneLine } from './written';

// Any text as LaTeX that pdflatex can set, and that sets nothing but that text.

const TEXT: Readonly<Record<string, string>> = {
  '\\': '\\textbackslash{}',
  '^': '\\textasciicircum{}',
  '~': '\\textasciitilde{}',
  '<': '\\textless{}',
  '>': '\\textgreater{}',
  '|': '\\textbar{}',
  '`': '\\textasciigrave{}',
  '"': '\\textquotedbl{}',
  '[': '{[}',
  ']': '{]}',
  '’': "'",
  '‘': '`',
  '“': '``',
  '”': "''",
  '–': '--',
  '—': '---',
  '…': '\\dots{}',
  '•': '\\textbullet{}',
};

const NAMED = `π pi Σ Sigma Π Pi Ψ Psi µ mu · cdot × times ÷ div ± pm ≤ le ≥ ge ⩽ le ⩾ ge ≈ approx ≠ ne ∂ partial ∫ int √ surd ∞ infty
  ⟨ langle ⟩ rangle □ square ↓ downarrow ↑ uparrow → rightarrow ← leftarrow ↺ circlearrowleft ↻ circlearrowright`;

const MATHS: ReadonlyMap<string, string> = new Map([
  ...[...GREEK].map(([name, letter]) => [letter, `\\${name}`] as const),
  ...[...NAMED.matchAll(/(\S) (\w+)/gu)].map(([, mark, name]) => [mark, `\\${name}`] as const),
  ...Object.entries({
    '−': '-',
    '°': '{}^\\circ',
    '′': "{}'",
    '″': "{}''",
    '‴': "{}'''",
    '⁗': "{}''''",
    '½': '\\tfrac12',
    '∛': '\\sqrt[3]{}',
  }),
]);

/** The letters that LaTeX's T1 encoding has. */
const LATIN = /[À-ÖØ-öø-ĥĨ-ķĹ-ľŁ-ňŊ-ťŨ-ž£§¡¿«»€]/u;
const SPECIAL = /[⁰¹²³⁴-⁹⁺⁻ⁿᵏ]+|[₀-₉]+|[^ -~]|[\\^~<>|`"[\]{}$&#%_]/gu;

function asMaths(marks: string): string | undefined {
  const plain = marks.normalize('NFKD').replace('−', '-');
  if (/^[₀-₉]/u.test(marks)) return `{}_{${plain}}`;
  return /^[⁰¹²³⁴-⁹⁺⁻ⁿᵏ]/u.test(marks) ? `{}^{${plain.replaceAll('−', '-')}}` : MATHS.get(marks);
}

export function textToLatex(text: string): string {
  return oneLine(text).replace(SPECIAL, (marks) => {
    if (Object.hasOwn(TEXT, marks)) return TEXT[marks];
    if (marks < '\x7f') return `\\${marks}`;
    const maths = asMaths(marks);
    if (maths) return `\\ensuremath{${maths}}`;
    return LATIN.test(marks) && !/[ĸŉĦħŦŧ]/u.test(marks)
      ? marks
      : `\\codepoint{${marks.codePointAt(0)!.toString(16).toUpperCase()}}`;
  });
}

/** Mathematics may hold letters and signs that pdflatex knows only by name. */
export function mathsToLatex(latex: string): string {
  return latex.replace(/[^ -~]/gu, (mark, at: number) => {
    const maths = asMaths(mark);
    const set = maths ? `\\ensuremath{${maths}}` : `\\text{${textToLatex(mark)}}`;
    // Braces make it one symbol, as after ^, but would take the space from round an operator.
    return /[≤≥≈≠×·−±→]/u.test(mark) && !/[\^_]/.test(latex[at - 1] ?? '') ? set : `{${set}}`;
  });
}
