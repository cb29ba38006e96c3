import katex from 'katex';
import { type Excerpt, faultAt } from './fault';

export function checkLatex({ text, line }: Excerpt): void {
  try {
    katex.renderToString(text, { strict: true, output: 'mathml' });
  } catch (error) {
    throw faultAt(line, `This mathematics cannot be set. ${(error as Error).message}`);
  }
}

/** Checks each $formula$ in some Markdown. One must close on the line where it opens. */
export function checkInlineLatex({ text, line }: Excerpt): void {
  text.split('\n').forEach((row, k) => {
    const pieces = row.replace(/`[^`]*`|\\\$/g, '').split('$');
    if (pieces.length % 2 === 0)
      throw faultAt(line + k, 'A $ is never closed on this line. For a dollar sign, write \\$.');
    pieces.forEach((piece, n) => n % 2 && checkLatex({ text: piece, line: line + k }));
  });
}
