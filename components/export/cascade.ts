// Enough of CSS to give a figure the page's own light colours as plain SVG attributes, which every viewer knows.

export interface Styled {
  readonly tag: string;
  readonly attributes: Readonly<Record<string, string>>;
  readonly parent?: Styled;
}

type Declarations = Record<string, string>;

interface Rule {
  /** Compound selectors and `>`, from the outermost. */
  readonly parts: readonly string[];
  readonly weight: number;
  readonly declarations: Declarations;
}

/** `a :is(b, c)` is `a b` and `a c`. */
function expand(selector: string): string[] {
  const [found, choices] = /:(?:is|where)\(([^()]*)\)/.exec(selector) ?? [];
  if (!found) return [selector];
  return choices.split(',').flatMap((choice) => expand(selector.replace(found, choice.trim())));
}

function rulesOf(css: string): Rule[] {
  const plain = css
    .replace(/\/\*[^]*?\*\//g, '')
    .replace(/@[^{]*\{(?:[^{}]*\{[^{}]*\})*[^{}]*\}/g, '');
  return [...plain.matchAll(/([^{}]+)\{([^{}]*)\}/g)]
    .flatMap(([, selectors, body]) => {
      const declarations = Object.fromEntries(
        [...body.matchAll(/([\w-]+)\s*:\s*([^;]+)/g)].map(([, name, value]) => [
          name,
          value.replace(/\s+/g, ' ').trim(),
        ]),
      );
      return selectors
        .split(/,(?![^(]*\))/)
        .flatMap(expand)
        .map((selector) => {
          const parts = selector.trim().split(/\s+/);
          const tags = parts.filter((part) => /^\w/.test(part)).length;
          return {
            parts,
            declarations,
            weight: 100 * (selector.match(/[.[]/g)?.length ?? 0) + tags,
          };
        });
    })
    .sort((a, b) => a.weight - b.weight);
}

/** A pseudo-class never matches: a file has no pointer and no focus. */
function fits(compound: string, { tag, attributes }: Styled): boolean {
  return compound.split(/(?=[.[:])/).every((simple) => {
    if (simple[0] === '.') return attributes.class?.split(' ').includes(simple.slice(1));
    const [, name, value] = /^\[([\w-]+)(?:='(.*)')?\]$/.exec(simple) ?? [];
    return name
      ? name in attributes && (value ?? attributes[name]) === attributes[name]
      : simple === tag;
  });
}

function matches(parts: readonly string[], element?: Styled): boolean {
  if (!element || !fits(parts.at(-1)!, element)) return false;
  if (parts.length === 1) return true;
  if (parts.at(-2) === '>') return matches(parts.slice(0, -2), element.parent);
  for (let above = element.parent; above; above = above.parent)
    if (matches(parts.slice(0, -1), above)) return true;
  return false;
}

function channels(hex: string): number[] {
  const digits = hex.length < 7 ? hex.replace(/\w/g, '$&$&') : hex;
  return [1, 3, 5].map((k) => parseInt(digits.slice(k, k + 2), 16));
}

const INHERITED = /^(fill|stroke|text-anchor|font-(family|style|weight))/;

export class Cascade {
  private readonly rules: readonly Rule[];
  private readonly variables: Declarations;
  private readonly computed = new WeakMap<Styled, Declarations>();

  constructor(css: string) {
    this.rules = rulesOf(css);
    const roots = this.rules.filter(({ parts }) => parts[0] === ':root');
    this.variables = Object.assign({}, ...roots.map(({ declarations }) => declarations));
  }

  /** What an element needs to say for itself, given that its parent has said its own. */
  attributesOf(element: Styled, isRoot = false): Declarations {
    const style = this.styleOf(element);
    const own = this.paint(style);
    const inherited = isRoot || !element.parent ? {} : this.paint(this.styleOf(element.parent));
    return Object.fromEntries(
      Object.entries(own).filter(
        ([name, value]) => name === 'opacity' || inherited[name] !== value,
      ),
    );
  }

  styleOf(element: Styled): Declarations {
    const known = this.computed.get(element);
    if (known) return known;
    const above = element.parent
      ? this.styleOf(element.parent)
      : { color: this.resolve('var(--ink)'), 'font-size': '16' };
    const style = Object.fromEntries(
      Object.entries(above).filter(
        ([name]) => INHERITED.test(name) || /^(color|font-size)$/.test(name),
      ),
    );
    const { attributes } = element;
    Object.assign(
      style,
      Object.fromEntries(Object.entries(attributes).filter(([name]) => INHERITED.test(name))),
    );
    for (const { declarations } of this.rules.filter(({ parts }) => matches(parts, element))) {
      for (const [name, written] of Object.entries(declarations)) {
        const value = this.resolve(written);
        const [, size, family] = (name === 'font' && /([\d.]+)px\S* (.*)/.exec(value)) || [];
        if (size) Object.assign(style, { 'font-size': size, 'font-family': family });
        else if (name !== 'font-size') style[name] = value;
        else
          style[name] =
            `${parseFloat(value) * (/\dem$/.test(value) ? Number(above['font-size']) : /rem$/.test(value) ? 16 : 1)}`;
      }
    }
    this.computed.set(element, style);
    return style;
  }

  private resolve(value: string): string {
    return value
      .replace(/var\((--[\w-]+)(?:, ([^()]*))?\)/g, (_, name: string, otherwise = '') =>
        this.resolve(this.variables[name] ?? otherwise),
      )
      .replace(/light-dark\(([^,]*),[^)]*\)/g, '$1');
  }

  private paint(style: Declarations): Declarations {
    const shown = Object.entries(style).filter(
      ([name, value]) =>
        (INHERITED.test(name) || /^(opacity|font-size)$/.test(name)) && !/calc\(|^$/.test(value),
    );
    return Object.fromEntries(
      shown.flatMap(([name, written]) => {
        const value = written.replaceAll('currentColor', style.color);
        if (name !== 'fill' && name !== 'stroke') return [[name, value]];
        const [, first = value, percent = '100', second = 'transparent'] =
          /^color-mix\(in srgb, (#\w+) ([\d.]+)%, (#?\w+)\)$/.exec(value) ?? [];
        const share = Number(percent) / 100;
        if (second === 'transparent')
          return [
            [name, first],
            [`${name}-opacity`, `${share}`],
          ];
        const mixed = channels(first).map((level, k) =>
          Math.round(level * share + channels(second)[k] * (1 - share)),
        );
        return [
          [name, `rgb(${mixed})`],
          [`${name}-opacity`, '1'],
        ];
      }),
    );
  }
}
