import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { isValidElement, type ReactNode } from 'react';
import type { Diagrams } from '@/lib/mechanics/beam/diagrams';
import { Strip } from '../diagram-strip';
import { Figure } from '../figure/figure';
import { WIDTH } from '../figure/geometry';
import { Cascade, type Styled } from './cascade';
import type { Block, FigureBlock } from './outline';
import { oneLine } from './written';

// The page's own figures, as files. Next allows no react-dom/server beside server components, and
// these components have no state, so they are simply called.

interface Tag extends Styled {
  readonly children: (Tag | string)[];
}

const TITLE_HEIGHT = 18;

function tagsOf(node: ReactNode, parent?: Tag): (Tag | string)[] {
  if (Array.isArray(node)) return node.flatMap((child) => tagsOf(child, parent));
  if (typeof node === 'string' || typeof node === 'number') return [`${node}`];
  if (!isValidElement<{ children?: ReactNode }>(node)) return [];
  const { type, props } = node;
  if (typeof type === 'function')
    return tagsOf((type as (given: object) => ReactNode)(props), parent);
  if (typeof type !== 'string') return tagsOf(props.children, parent);
  const named = Object.entries(props)
    .filter(([name, value]) => name !== 'children' && ['string', 'number'].includes(typeof value))
    .map(([name, value]) => [
      name === 'className'
        ? 'class'
        : name.replace(/^(stroke|fill|font|text)([A-Z])/, (_, a, b) => `${a}-${b.toLowerCase()}`),
      `${value}`,
    ]);
  const tag: Tag = { tag: type, attributes: Object.fromEntries(named), parent, children: [] };
  tag.children.push(...tagsOf(props.children, tag));
  return [tag];
}

const escape = (text: string): string =>
  oneLine(text).replace(/[<>&"]/g, (mark) => `&#${mark.charCodeAt(0)};`);

function element(
  tag: string,
  attributes: Readonly<Record<string, string | number>>,
  content = '',
): string {
  const written = Object.entries(attributes).map(
    ([name, value]) => ` ${name}="${escape(`${value}`)}"`,
  );
  return `<${tag}${written.join('')}${content ? `>${content}</${tag}>` : '/>'}`;
}

class SvgWriter {
  constructor(private readonly cascade: Cascade) {}

  file({ drawing, description }: FigureBlock): string {
    if ('diagrams' in drawing) return this.diagrams(drawing, description);
    const [svg] = tagsOf(<Figure sketch={drawing} />) as Tag[];
    return this.sheet(svg.attributes.viewBox.split(' ').map(Number), description, this.group(svg));
  }

  private diagrams({ diagrams }: Diagrams, description: string): string {
    let top = 0;
    const strips = diagrams.map((diagram) => {
      const [strip] = tagsOf(<Strip diagram={diagram} />) as Tag[];
      const svg = strip.children.find(
        (child) => typeof child !== 'string' && child.tag === 'svg',
      ) as Tag;
      const font = { 'font-family': 'sans-serif', 'font-size': 11, 'font-weight': 600 };
      const title = element(
        'text',
        { x: 6, y: -3, fill: this.cascade.styleOf(strip).color, ...font },
        escape(diagram.title),
      );
      const transform = `translate(0 ${top + TITLE_HEIGHT})`;
      top += TITLE_HEIGHT + Number(svg.attributes.viewBox.split(' ')[3]);
      return element('g', { transform }, title + this.group(svg));
    });
    return this.sheet([0, 0, WIDTH, top], description, strips.join('\n'));
  }

  /** On white, since a dark viewer would hide the ink. */
  private sheet(
    [x, y, width, height]: readonly number[],
    description: string,
    content: string,
  ): string {
    const frame = {
      xmlns: 'http://www.w3.org/2000/svg',
      viewBox: `${x} ${y} ${width} ${height}`,
      width,
      height,
      role: 'img',
    };
    const paper = element('rect', { x, y, width, height, fill: '#fff' });
    return `${element('svg', frame, ['', element('title', {}, escape(description)), paper, content, ''].join('\n'))}\n`;
  }

  private group(svg: Tag): string {
    return element(
      'g',
      this.cascade.attributesOf(svg, true),
      svg.children.map((child) => this.markup(child)).join('\n'),
    );
  }

  private markup(node: Tag | string): string {
    if (typeof node === 'string') return escape(node);
    const style = this.cascade.styleOf(node);
    if (style.visibility === 'hidden' || style.display === 'none') return '';
    const own = Object.entries(node.attributes).filter(([name]) => !/^(class|data-)/.test(name));
    const attributes = {
      ...Object.fromEntries(own),
      ...this.cascade.attributesOf(node),
      // A halo needs paint-order, without which it would blot the letters out.
      ...(node.tag === 'text' && { stroke: 'none' }),
      ...(style['baseline-shift'] && { 'baseline-shift': 'sub' }),
    };
    return element(node.tag, attributes, node.children.map((child) => this.markup(child)).join(''));
  }
}

/** Each figure of a document as an SVG file that needs nothing else. `root` is the package's folder. */
export function figuresOf(blocks: readonly Block[], root: string): { name: string; svg: string }[] {
  const sheets = ['base', 'figure'].map((name) =>
    readFileSync(join(root, 'app/styles', `${name}.css`), 'utf8'),
  );
  const writer = new SvgWriter(new Cascade(sheets.join('\n')));
  return blocks.flatMap((block) =>
    block.kind === 'figure' ? { name: `${block.name}.svg`, svg: writer.file(block) } : [],
  );
}
