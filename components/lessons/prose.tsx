import type { ReactNode } from 'react';
import { Markdown } from '../markdown';

const LONGEST_UNBROKEN = 42;

/** Keeps a short formula on one line, a formula with its punctuation, and a number with its unit. */
function keepTogether(text: string): string {
  return text
    .replace(/`[^`]*`|\\\$|\$([^$\n]+)\$([.,;:]?)/g, (match, latex?: string, stop?: string) => {
      if (!latex) return match;
      const whole = stop ? `${latex}\\text{${stop}}` : latex;
      return latex.length > LONGEST_UNBROKEN ? `$${whole}$` : `\${${whole}}$`;
    })
    .replace(/(?<=\d) (?=(?:mm|m|kN|[MG]Pa)\b)/g, '\u00a0');
}

export function Prose({ text, isInline }: { text: string; isInline?: boolean }): ReactNode {
  return <Markdown text={keepTogether(text)} isInline={isInline} />;
}
