import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import ReactMarkdown from 'react-markdown';
import { afterAll, describe, expect, it } from 'vitest';
import { figuresOf } from '../components/export/figures';
import { toLatexDocument } from '../components/export/latex';
import { toMarkdown } from '../components/export/markdown';
import { outlineOf } from '../components/export/outline';
import { paragraphsOf } from '../components/export/written';
import { fileStem } from '../lib/server/file-names';
import { CASES, caseText, OTHER_CASES, renderStrictly, solved } from './support/engine';

const folder = mkdtempSync(join(tmpdir(), 'flexure-'));
afterAll(() => rmSync(folder, { recursive: true }));

const outline = (file) => {
  const solution = solved(file);
  return outlineOf(solution, solution.problem.title ?? 'Untitled', 'it');
};
const bodyOf = (latex) => latex.split('\\begin{document}')[1].replace(/\\end\{document\}\n$/, '');
const ALL = [...CASES, ...OTHER_CASES].map((name) => [name, outline(caseText(name))]);

const NASTY = String.raw`\input{x} 5% <script>a</script> $\input{x}$ $a%b$ $^^5cinput x$ $<script>a</script>$ $[a](b)$ ![a](b) \end{document} & # _ { 中`;
const NODE = '<script>\\input{x}%$';
const HOSTILE = [
  {
    title: NASTY,
    statement: `${NASTY}\n\n$$\n\\def\\a{b}\n$$\n\n\`\\input{x}\` Fine: $x^α ≤ \\frac{é}{2}$ $x^α$ *σ²* Ł`,
    given: { E: '200 GPa' },
    beam: {
      length: '4 m',
      supports: [{ type: 'fixed', at: 0 }],
      loads: [{ type: 'point', at: '4 m', value: '1 kN' }],
    },
    find: {
      [NASTY]: {
        quantity: 'lightest-section',
        ask: NASTY,
        allowable: '165 MPa',
        candidates: [{ name: NASTY, I: '8e7 mm^4', depth: '300 mm', weight: '40' }],
      },
    },
  },
  {
    frame: {
      nodes: { A: [0, 0], [NODE]: ['L', 0] },
      members: [{ from: 'A', to: NODE }],
      supports: [{ type: 'fixed', node: 'A' }],
      loads: [{ type: 'point', node: NODE, value: 'P' }],
    },
  },
].map(outline);

describe('an exported solution', () => {
  it.each(ALL)(
    'of %s has every equation, sound maths, and figures that stand alone',
    (_, blocks) => {
      const markdown = toMarkdown(blocks);
      const displays = [...markdown.matchAll(/^\$\$\n(.*)\n\$\$$/gm)].map(([, latex]) => latex);
      const latex = bodyOf(toLatexDocument(blocks));
      const workings = [...latex.matchAll(/^\\working(?:\[\{.*\}\])?\{(.*)\}$/gm)].map(
        ([, maths]) => maths,
      );
      const count = blocks.filter(({ kind }) => kind === 'equation').length;
      expect([displays.length, workings.length]).toEqual([count, count]);
      const inline = [...latex.matchAll(/\\\((.*?)\\\)/g)].map(([, maths]) => maths);
      [...displays, ...workings, ...inline].forEach(renderStrictly);
      expect(latex).not.toMatch(/codepoint|[^\n -~]/);
      for (const { svg } of figuresOf(blocks, '.')) {
        expect(svg).toMatch(/^<svg xmlns=/);
        expect(svg).not.toMatch(
          /var\(|color-mix|light-dark|currentColor|foreignObject|class=|NaN|undefined/,
        );
      }
    },
  );

  it('draws loads in the page’s own colour', () => {
    const [, red] = /--load: light-dark\((#\w+)/.exec(readFileSync('app/styles/base.css', 'utf8'));
    expect(figuresOf(outline(caseText('simple-uniform')), '.')[0].svg).toContain(`stroke="${red}"`);
  });

  it('sets an author’s ordinary maths and emphasis', () => {
    expect(paragraphsOf('A *load* $\\frac{w_0}{2} \\lt a$')).toEqual([
      [
        { text: 'A ' },
        { text: 'load', style: 'emphasis' },
        { text: ' ' },
        { maths: '\\frac{w_0}{2} < a' },
      ],
    ]);
  });

  it.each(HOSTILE.map((blocks, k) => [k, blocks]))('keeps hostile text %i as text', (_, blocks) => {
    const latex = bodyOf(toLatexDocument(blocks));
    expect(latex).toContain('\\textbackslash{}input\\{x\\}');
    expect(latex).not.toMatch(/\\input|\\def|\\end\{doc|\^\^|(?<!\\)[%#&$]/);
    const markdown = toMarkdown(blocks);
    expect(markdown).not.toMatch(/<\/?script|(?<!\\)\\(input|def)/);
    // As a viewer that knows no mathematics would show it.
    const html = renderToString(createElement(ReactMarkdown, {}, markdown));
    expect(html).toContain('&lt;script&gt;');
    expect(html).not.toMatch(/<(a|img)\b/);
    for (const { svg } of figuresOf(blocks, '.')) expect(svg).not.toContain('<script');
  });

  it.skipIf(spawnSync('pdflatex', ['--version']).error)('compiles with pdflatex', () => {
    const blocks = [...ALL.map(([, own]) => own), ...HOSTILE].flat();
    writeFileSync(join(folder, 'all.tex'), toLatexDocument(blocks, 'my figures_1'));
    const args = ['-draftmode', '-interaction=nonstopmode', '-halt-on-error', 'all.tex'];
    const { status, stdout } = spawnSync('pdflatex', args, { cwd: folder, encoding: 'utf8' });
    expect(status, stdout.slice(-800)).toBe(0);
  });

  it('has a safe name', () => {
    expect(['../Poutre "é"\r\n.tex', '梁'].map((name) => fileStem(name))).toEqual([
      'poutre-e-tex',
      'solution',
    ]);
  });
});

describe('solve --format', () => {
  const FILE = 'tests/cases/simple-uniform.yaml';
  const solve = (...args) =>
    spawnSync(process.execPath, ['bin/flexure.js', 'solve', ...args], { encoding: 'utf8' });

  it('writes the figures that the document links to, and goes on past a bad file', () => {
    const [figures, bad] = ['my figures', 'bad.yaml'].map((name) => join(folder, name));
    writeFileSync(bad, 'beam:\n  length: L\n  supports: [{type: pin, at: 0}]\n');
    const { status, stdout, stderr } = solve(
      bad,
      FILE,
      FILE,
      '--format',
      'markdown',
      '--figures',
      figures,
      '--convention',
      'downward',
    );
    expect(status).toBe(1);
    expect(stderr).toMatch(/bad.yaml:3: unstable at beam.supports/);
    expect(stdout).toContain('positive down');
    const linked = [...stdout.matchAll(/\]\((.*\.svg)\)$/gm)].map(([, path]) => decodeURI(path));
    expect(linked).toContain(`${figures}/simple-uniform-2-diagrams.svg`);
    expect(linked.sort()).toEqual(
      readdirSync(figures)
        .map((name) => `${figures}/${name}`)
        .sort(),
    );
  });

  it('refuses what cannot be done, and says why', () => {
    expect(solve(FILE, '--format', 'latex', '--json')).toMatchObject({ status: 2, stdout: '' });
    expect(solve(FILE, FILE, '--format', 'latex').stderr).toMatch(/one problem/);
    expect(solve(FILE, '--figures', FILE)).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/cannot be written/),
    });
  });
});
