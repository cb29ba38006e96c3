import type { Equation } from '@/lib/algebra/expr';
import { chainToLatex, conditionsToLatex } from '@/lib/algebra/print-latex';
import { FlexureError } from '@/lib/errors';
import { mathsToLatex, textToLatex } from './latex-text';
import type { Block } from './outline';
import type { Run } from './written';

const PREAMBLE = String.raw`\documentclass[11pt]{article}
\usepackage[a4paper,margin=22mm]{geometry}
\usepackage[T1]{fontenc}
\IfFileExists{lmodern.sty}{\usepackage{lmodern}}{}
\usepackage{amsmath,amssymb,graphicx}
\setlength{\parindent}{0pt}
\setlength{\parskip}{0.5em}
\sloppy
% An equation, which breaks at its operators when it is long.
\newcommand{\working}[2][]{{\raggedright\leftskip=4em\parindent=-2em\lineskiplimit=3pt\lineskip=5pt
  $\displaystyle #2$#1\par}}
% A character that pdflatex has no glyph for.
\newcommand{\codepoint}[1]{{\small[U+#1]}}
% LaTeX cannot read SVG. A figure appears once its PDF stands beside it, as after
%   for f in *.svg; do rsvg-convert -f pdf -o "$(basename "$f" .svg).pdf" "$f"; done
\newcommand{\drawing}[2]{\IfFileExists{#1.pdf}{\begin{center}
  \includegraphics[width=0.66\linewidth,height=0.5\textheight,keepaspectratio]{#1.pdf}\end{center}}{#2}}`;

const HEADINGS = { 1: 'section', 2: 'subsection', 3: 'subsubsection' };
const STYLES = { emphasis: 'emph', strong: 'textbf' };

function runToLatex(run: Run): string {
  if ('maths' in run) return `\\(${mathsToLatex(run.maths)}\\)`;
  return run.style ? `\\${STYLES[run.style]}{${textToLatex(run.text)}}` : textToLatex(run.text);
}

const line = (runs: readonly Run[]): string => runs.map(runToLatex).join('').trim();

function working(equation: Equation): string {
  const { when, tag } = equation;
  const notes = [
    when?.length ? `\\quad for \\(${mathsToLatex(conditionsToLatex(when))}\\)` : '',
    tag ? `\\qquad(${tag})` : '',
  ].join('');
  return `\\working${notes && `[{${notes}}]`}{${mathsToLatex(chainToLatex(equation))}}`;
}

function blockToLatex(block: Block, folder?: string): string {
  switch (block.kind) {
    case 'heading':
      return `\\${HEADINGS[block.level]}*{${line(block.runs)}}`;
    case 'paragraph':
      return line(block.runs);
    case 'equation':
      return working(block.equation);
    case 'figure': {
      const words = block.isSaid ? '' : textToLatex(block.description);
      return folder ? `\\drawing{${folder.replace(/\/$/, '')}/${block.name}}{${words}}` : words;
    }
  }
}

/** A whole document. With a `folder`, the figures are looked for there. Without, they are put in words. */
export function toLatexDocument(blocks: readonly Block[], folder?: string): string {
  if (folder && /[\\{}%#$&^~"|\p{Cc}]/u.test(folder))
    throw new FlexureError(
      'invalid',
      'LaTeX cannot name the figures’ folder. Choose one without \\ { } % # $ & ^ ~ " or |.',
    );
  const body = blocks.map((block) => blockToLatex(block, folder)).filter(Boolean);
  return `${[PREAMBLE, '\\begin{document}', ...body, '\\end{document}'].join('\n\n')}\n`;
}
