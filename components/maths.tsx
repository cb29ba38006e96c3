import katex from 'katex';
import { LRUCache } from 'lru-cache';
import type { ReactNode } from 'react';
import { InlineMath } from 'react-katex';
import type { Equation, Expr } from '@/lib/algebra/expr';
import { chainToLatex, conditionsToLatex, toLatex } from '@/lib/algebra/print-latex';
import type { Prose } from '@/lib/derivation/prose';

// These run on the server only. Their LaTeX comes from our own trees, never from a person's text.

const kept = new LRUCache<string, string>({
  maxSize: 2_000_000,
  sizeCalculation: ({ length }) => length,
});
const seen = new LRUCache<string, true>({ max: 300 });

/** A whole class is shown the same formulas, so one that comes up twice is kept. */
function typeset(math: string): string {
  const known = kept.get(math);
  if (known) return known;
  const html = katex.renderToString(math, { throwOnError: false });
  // A copy is one string, where the original is a tree of its hundreds of pieces.
  if (seen.delete(math)) kept.set(math, structuredClone(html));
  else seen.set(math, true);
  return html;
}

function Line({ math }: { math: string }): ReactNode {
  return <span dangerouslySetInnerHTML={{ __html: typeset(math) }} />;
}

export function Formula({ expr }: { expr: Expr }): ReactNode {
  return <InlineMath math={`\\displaystyle ${toLatex(expr)}`} />;
}

export function Chains({ equations }: { equations: readonly Equation[] }): ReactNode {
  return equations.map((equation, k) => (
    <Line key={k} math={`\\displaystyle ${chainToLatex(equation)}`} />
  ));
}

/** Set inline at display size, since KaTeX will break a line only in inline mathematics. */
export function Display({ equation }: { equation: Equation }): ReactNode {
  const { when, tag } = equation;
  return (
    <div className="equation">
      <span className="equation-body">
        <Line math={`\\displaystyle ${chainToLatex(equation)}`} />
      </span>
      {!!when?.length && (
        <span className="equation-note">
          for <Line math={conditionsToLatex(when)} />
        </span>
      )}
      {tag && <span className="equation-note">({tag})</span>}
    </div>
  );
}

/** Braces keep a short formula on one line. */
function inline(part: Expr | Equation): string {
  const latex = 'sides' in part ? chainToLatex(part) : toLatex(part);
  return latex.length < 40 ? `{${latex}}` : latex;
}

export function Words({ prose }: { prose: Prose }): ReactNode {
  return prose.map((part, k) =>
    typeof part === 'string' ? part : <Line key={k} math={inline(part)} />,
  );
}
