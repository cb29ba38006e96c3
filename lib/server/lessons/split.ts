import { type Excerpt, faultAt } from './fault';
import { checkInlineLatex, checkLatex } from './latex';

/** What a lesson says in its own words. */
export type Writing =
  | { readonly kind: 'prose'; readonly text: string }
  /** Formulas that stand side by side, where there is room. */
  | { readonly kind: 'maths'; readonly formulas: readonly string[] }
  | { readonly kind: 'table'; readonly rows: readonly (readonly string[])[] };

/** A fenced block. Its `settings` are what stands above a line of three dashes, if it has one. */
export interface Fence {
  readonly kind: 'fence';
  readonly name: string;
  readonly line: number;
  readonly settings: Excerpt;
  readonly body: Excerpt;
}

const FENCE = '```';
const startsPiece = (row: string): boolean => /^(```|\$\$|\|)/.test(row);

function fenceOf([opening, ...rows]: readonly string[], line: number): Fence {
  const rule = rows.findIndex((row) => row.trim() === '---');
  return {
    kind: 'fence',
    name: opening.slice(FENCE.length).trim(),
    line,
    settings: { text: rows.slice(0, Math.max(rule, 0)).join('\n'), line: line + 1 },
    body: { text: `${rows.slice(rule + 1).join('\n')}\n`, line: line + rule + 2 },
  };
}

function mathsOf(rows: readonly string[], line: number): Writing {
  rows.forEach((text, k) => checkLatex({ text, line: line + k }));
  return { kind: 'maths', formulas: rows.filter((row) => row.trim()) };
}

function tableOf(rows: readonly string[], line: number): Writing {
  checkInlineLatex({ text: rows.join('\n'), line });
  const cells = rows.map((row) =>
    row
      .replace(/^\||\|\s*$/g, '')
      .split('|')
      .map((cell) => cell.trim()),
  );
  const ragged = cells.findIndex(({ length }) => length !== cells[0].length);
  if (ragged >= 0)
    throw faultAt(line + ragged, `This row needs ${cells[0].length} cells, as the first has.`);
  return {
    kind: 'table',
    rows: cells.filter((row) => !row.every((cell) => /^:?-+:?$/.test(cell))),
  };
}

/** Cuts a lesson into its pieces, and checks its mathematics. Nothing is solved. */
export function splitLesson(text: string): (Writing | Fence)[] {
  const rows = text.split(/\r?\n/);
  const pieces: (Writing | Fence)[] = [];
  for (let start = 0, end = 0; start < rows.length; start = end) {
    const [first, line] = [rows[start], start + 1];
    const next = (test: (row: string) => boolean): number => {
      const found = rows.findIndex((row, k) => k > start && test(row));
      return found < 0 ? rows.length : found;
    };
    const mark = [FENCE, '$$'].find((opening) => first.startsWith(opening));
    if (mark) {
      if (mark === '$$' && first.trim() !== mark)
        throw faultAt(line, 'Put $$ on a line of its own, above and below the formulas.');
      const close = next((row) => row.startsWith(mark));
      if (rows[close]?.trim() !== mark) throw faultAt(line, `This ${mark} is never closed.`);
      const inside = rows.slice(start, close);
      pieces.push(mark === FENCE ? fenceOf(inside, line) : mathsOf(inside.slice(1), line + 1));
      end = close + 1;
    } else if (first.startsWith('|')) {
      end = next((row) => !row.startsWith('|'));
      pieces.push(tableOf(rows.slice(start, end), line));
    } else {
      end = next(startsPiece);
      const prose = rows.slice(start, end).join('\n');
      checkInlineLatex({ text: prose, line });
      if (prose.trim()) pieces.push({ kind: 'prose', text: prose.trim() });
    }
  }
  return pieces;
}
