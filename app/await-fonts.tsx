import { headers } from 'next/headers';
import type { ReactNode } from 'react';

const FONTS = [
  "1em 'Source Sans 3 Variable'",
  "1em 'Source Serif 4 Variable'",
  'italic 1em KaTeX_Math',
  ...['Main', 'Size1', 'Size2', 'Size3', 'Size4'].map((name) => `1em KaTeX_${name}`),
];
const LONGEST_WAIT_MS = 1500;

const SCRIPT = `{
  const { dataset } = document.documentElement;
  const show = () => delete dataset.awaitsFonts;
  dataset.awaitsFonts = '';
  Promise.allSettled(${JSON.stringify(FONTS)}.map((font) => document.fonts.load(font))).then(show);
  setTimeout(show, ${LONGEST_WAIT_MS});
}`;

/** Holds the page back until its fonts are in, since each that came later would move the lines already drawn. */
export async function AwaitFonts(): Promise<ReactNode> {
  const policy = (await headers()).get('content-security-policy') ?? '';
  const nonce = /'nonce-(.*?)'/.exec(policy)?.[1];
  return (
    <script nonce={nonce} dangerouslySetInnerHTML={{ __html: SCRIPT }} suppressHydrationWarning />
  );
}
