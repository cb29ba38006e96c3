import { equationToLatex } from '@/lib/algebra/print-latex';
import type { Block } from './outline';
import { oneLine, type Run } from './written';

const ENTITIES: Readonly<Record<string, string>> = { '<': '&lt;', '>': '&gt;', '&': '&amp;' };

function escape(text: string): string {
  return oneLine(text).replace(/[\\`*_[\]$#|~{}<>&]/g, (mark) => ENTITIES[mark] ?? `\\${mark}`);
}

/** A viewer that knows no mathematics must find no tag and no link in it. A space changes nothing else. */
const inert = (latex: string): string => latex.replace(/<(?! )|\](?=[([:])/g, '$& ');

function runToMarkdown(run: Run): string {
  if ('maths' in run) return `$${inert(run.maths).trim()}$`;
  const mark = { emphasis: '*', strong: '**', '': '' }[run.style ?? ''];
  return escape(run.text).replace(/\S(.*\S)?/, (words) => mark + words + mark);
}

function line(runs: readonly Run[]): string {
  // Two formulas side by side would make $$, which starts a display.
  const pieces = runs
    .filter((run) => 'maths' in run || run.text)
    .map(
      (run, k, all) =>
        ('maths' in run && k && 'maths' in all[k - 1] ? ' ' : '') + runToMarkdown(run),
    );
  return pieces.join('').trim();
}

function blockToMarkdown(block: Block, folder?: string): string {
  switch (block.kind) {
    case 'heading':
      return `${'#'.repeat(block.level)} ${line(block.runs)}`;
    case 'paragraph':
      return line(block.runs).replace(/^[-+=]/, '\\$&');
    case 'equation':
      return `$$\n${inert(equationToLatex(block.equation))}\n$$`;
    case 'figure': {
      const words = escape(block.description);
      if (!folder) return block.isSaid ? '' : words;
      const path = `${folder.replace(/\/$/, '')}/${block.name}.svg`;
      return `![${words}](${encodeURI(path).replace(/[()#?]/g, (mark) => `%${mark.charCodeAt(0).toString(16)}`)})`;
    }
  }
}

/** With a `folder`, the figures are linked there. Without, they are put in words. */
export function toMarkdown(blocks: readonly Block[], folder?: string): string {
  return `${blocks
    .map((block) => blockToMarkdown(block, folder))
    .filter(Boolean)
    .join('\n\n')}\n`;
}
