/** Any text as the start of a file's name: safe in a header, a link, LaTeX and every file system. */
export function fileStem(text: string, fallback = 'solution'): string {
  const words = text
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .match(/[a-z\d]+/g);
  return words?.join('-').slice(0, 60).replace(/-$/, '') ?? fallback;
}
