import katex from 'katex';
import ReactMarkdown from 'react-markdown';
import remarkMath from 'remark-math';
import { GREEK } from '@/lib/algebra/names';

// What a person wrote in Markdown, reduced to text and to mathematics that can only set symbols.

export type Run =
  { readonly text: string; readonly style?: 'emphasis' | 'strong' } | { readonly maths: string };

interface Node {
  readonly type: string;
  readonly value?: string;
  readonly url?: string;
  readonly alt?: string;
  readonly ordered?: boolean;
  readonly start?: number;
  readonly children?: readonly Node[];
}

/** Those that both KaTeX and LaTeX have, and that neither read, write, define nor link. */
const COMMANDS = new Set([
  ...GREEK.keys(),
  ...`pi Pi Sigma Psi Xi varepsilon varphi vartheta frac tfrac dfrac sqrt int iint oint sum prod lim partial infty
    sin cos tan cot sec sinh cosh tanh arcsin arccos arctan ln log exp max min
    cdot cdots ldots dots times div pm mp le leq ge geq ne neq approx sim equiv propto ll gg to in
    rightarrow leftarrow Rightarrow uparrow downarrow circ prime perp parallel angle square
    left right big Big bigl bigr biggl biggr langle rangle lvert rvert lbrace rbrace
    bar hat dot ddot vec tilde overline underline text textrm textbf textit mathrm mathbf mathit boldsymbol
    quad qquad displaystyle , ; : ! { } | % &`.split(/\s+/),
  ' ',
]);

function isHarmless(latex: string): boolean {
  const commands = [...latex.matchAll(/\\([A-Za-z]+|.|$)/g)].map(([, name]) => name);
  // With ^^, TeX reads any character from its code, a backslash included.
  const hasSpecials = /[%#&$`]|\^\^/.test(latex.replace(/\\[%&]/g, ''));
  if (!latex || hasSpecials || /<[A-Za-z/!?][^]*>/.test(latex)) return false;
  if (!commands.every((name) => COMMANDS.has(name))) return false;
  try {
    const strict = (code: string): 'ignore' | 'error' =>
      code === 'unknownSymbol' ? 'ignore' : 'error';
    return !!katex.renderToString(latex, { strict, output: 'mathml' });
  } catch {
    return false;
  }
}

function runsOf(node: Node, style?: 'emphasis' | 'strong'): Run[] {
  const { type, value, url, alt, children = [] } = node;
  if (type === 'inlineMath' || type === 'math') {
    const latex = value!
      .replace(/\s+/g, ' ')
      .trim()
      .replace(/\\([lg])t\b/g, (_, way) => (way === 'l' ? '<' : '>'));
    return [isHarmless(latex) ? { maths: latex } : { text: `$${latex}$`, style }];
  }
  if (!children.length) return [{ text: value ?? alt ?? url ?? ' ', style }];
  const inner = children.flatMap((child) =>
    runsOf(child, type === 'emphasis' || type === 'strong' ? type : style),
  );
  return url && url !== children[0].value ? [...inner, { text: ` (${url})`, style }] : inner;
}

function blocksOf(node: Node): Run[][] {
  const { type, ordered, start, children = [] } = node;
  if (type === 'list') {
    return children.flatMap((item, k) => {
      const [first = [], ...rest] = blocksOf(item);
      return [[{ text: ordered ? `${(start ?? 1) + k}. ` : '• ' }, ...first], ...rest];
    });
  }
  if (['root', 'blockquote', 'listItem'].includes(type)) return children.flatMap(blocksOf);
  return [runsOf(node, type === 'heading' ? 'strong' : undefined)];
}

/** Read by the page's own parser, so that an export and the page agree on what is mathematics. */
export function paragraphsOf(markdown: string): Run[][] {
  let paragraphs: Run[][] = [];
  const capture = () => (tree: Node) => void (paragraphs = blocksOf(tree));
  ReactMarkdown({ children: markdown, remarkPlugins: [remarkMath, capture] });
  return paragraphs;
}

/** On one line, with nothing that a terminal or a parser would act on. */
export function oneLine(text: string): string {
  return text.replace(/[\p{Cc}\p{Cs}\s\ufffe\uffff]+/gu, ' ');
}
