import type { ReactNode } from 'react';
import { WIDTH } from './geometry';

export interface Box {
  readonly left: number;
  readonly right: number;
  readonly top: number;
  readonly bottom: number;
}

/** The centre of a label, before it is moved sideways by `shift` of its own width. */
export interface Anchor {
  readonly x: number;
  readonly y: number;
  readonly shift?: number;
}

export interface Label {
  readonly text: string;
  readonly x: number;
  readonly y: number;
}

const overlap = (a: Box, b: Box): boolean =>
  a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;

/** Puts each label at the first of its places that is free of other labels and of the drawing. */
export class Labeller {
  private readonly taken: Box[] = [];

  constructor(
    private readonly fontSize: number,
    private readonly limits = { top: -Infinity, bottom: Infinity },
  ) {}

  get extent(): { top: number; bottom: number } {
    return {
      top: Math.min(...this.taken.map(({ top }) => top)),
      bottom: Math.max(...this.taken.map(({ bottom }) => bottom)),
    };
  }

  reserve(box: Box): void {
    this.taken.push(box);
  }

  tryPlace(text: string, anchors: readonly Anchor[]): Label | undefined {
    const narrow = text.match(/[_ ().·/⁰¹²³⁴-⁹₀-₉Iil]/gu)?.length ?? 0;
    const width = (text.length - narrow * 0.45) * this.fontSize * 0.6 + 4;
    for (const { x: wanted, y, shift = 0 } of anchors) {
      const x = Math.min(WIDTH - width / 2, Math.max(width / 2, wanted + shift * width));
      const box = {
        left: x - width / 2,
        right: x + width / 2,
        top: y - this.fontSize * 0.56,
        bottom: y + this.fontSize * 0.56,
      };
      const fits = box.top >= this.limits.top && box.bottom <= this.limits.bottom;
      if (!fits || this.taken.some((other) => overlap(box, other))) continue;
      this.reserve(box);
      return { text, x, y };
    }
    return undefined;
  }

  /** Failing its own places, a label moves up (−1) or down (1) from the first until it is clear. */
  place(text: string, anchors: readonly Anchor[], way: 1 | -1): Label {
    let label = this.tryPlace(text, anchors);
    for (let k = 1; !label; k++)
      label = this.tryPlace(text, [{ ...anchors[0], y: anchors[0].y + way * 6 * k }]);
    return label;
  }
}

/** Letters are italic, apart from a unit after a space; `R_A` has a subscript. */
export function LabelText({ text, x, y }: Label): ReactNode {
  const [, maths, unit] =
    /^(.*?\d)( (?:[kM]?N|[cm]?m|[kMG]?Pa|[kp]si|kip|lb|ft|in|rad)\b.*)$/u.exec(text) ?? [
      '',
      text,
      '',
    ];
  const pieces = maths.split(/(_\w+|\p{L}+)/u).filter(Boolean);
  return (
    <text x={x.toFixed(1)} y={y.toFixed(1)} dy="0.34em">
      {pieces.map((piece, k) => {
        if (piece[0] === '_')
          return (
            <tspan key={k} className="subscript">
              {piece.slice(1)}
            </tspan>
          );
        return /^(?!sin|cos)\p{L}/u.test(piece) ? (
          <tspan key={k} className="letter">
            {piece}
          </tspan>
        ) : (
          piece
        );
      })}
      {unit}
    </text>
  );
}
