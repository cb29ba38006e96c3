import katex from 'katex';
import type { ComponentProps, ReactNode } from 'react';
import ReactMarkdown from 'react-markdown';
import remarkMath from 'remark-math';

/** An author's LaTeX needs limits, and react-katex takes no settings. KaTeX escapes whatever it cannot set. */
function Code({ className = '', children }: ComponentProps<'code'>): ReactNode {
  if (!className.includes('language-math')) return <code>{children}</code>;
  const displayMode = className.includes('math-display');
  const html = katex.renderToString(`${children}`, {
    displayMode,
    throwOnError: false,
    trust: false,
    maxSize: 10,
    strict: 'ignore',
  });
  return <span dangerouslySetInnerHTML={{ __html: html }} />;
}

/** Markdown with $mathematics$. HTML stays text, and an image, which would call another host, is dropped. */
export function Markdown({
  text,
  isInline = false,
}: {
  text: string;
  isInline?: boolean;
}): ReactNode {
  return (
    <ReactMarkdown
      remarkPlugins={[remarkMath]}
      components={{ code: Code }}
      disallowedElements={isInline ? ['img', 'p'] : ['img']}
      unwrapDisallowed
    >
      {text}
    </ReactMarkdown>
  );
}
