import type { ReactNode } from 'react';
import type { Expr } from '@/lib/algebra/expr';
import { toText } from '@/lib/algebra/print-text';
import type { Arrow, Plot, Sketch, Spread } from '@/lib/derivation/sketch';
import { HALF_DEPTH, toPage, WIDTH } from './geometry';
import { type Anchor, Labeller, LabelText } from './labels';
import { Couple, COUPLE_RADIUS, heightIn, Shaft, SPREAD_HEIGHT, SpreadSymbol } from './loads';
import { ground, roomOf, SupportSymbol } from './supports';

const FONT = 15;
const ARROW = 40;
const HEAT_HEIGHT = 8;
const LABEL_ROW = 20;
const PLOT_HEIGHT = 46;
/** Past this many, the dimensions cannot be read, and only the whole length is worth showing. */
const MOST_DIMENSIONS = 12;

/** Lays out a sketch: every shape first, then each label where nothing else is. */
export class Drawing {
  private readonly labeller = new Labeller(FONT);
  private readonly parts: {
    className: string;
    id?: string;
    shape: ReactNode;
    labels: (() => ReactNode)[];
  }[] = [];
  private readonly bases = new Map<Spread, number>();

  constructor(private readonly sketch: Sketch) {
    this.labeller.reserve({
      left: toPage(sketch.from),
      right: toPage(sketch.to),
      top: -HALF_DEPTH - 1,
      bottom: HALF_DEPTH + 1,
    });
    sketch.spreads
      .toSorted(
        (a, b) => Number(!!a.heights) - Number(!!b.heights) || b.to - b.from - (a.to - a.from),
      )
      .forEach((spread) => this.spread(spread));
    this.beam();
    this.supports();
    sketch.arrows.forEach((arrow, k) => this.arrow(arrow, k));
  }

  finish(): { shapes: ReactNode[]; top: number; bottom: number } {
    const shapes = this.flush('figure');
    this.dimensions();
    shapes.push(...this.flush('dimension'));
    if (this.sketch.plots?.length) this.plots(this.sketch.plots);
    shapes.push(...this.flush('plot'));
    const { top, bottom } = this.labeller.extent;
    return { shapes, top: Math.floor(Math.min(top, -24) - 6), bottom: Math.ceil(bottom + 6) };
  }

  /** Point loads choose their labels' places first, since they have the least freedom. */
  private flush(key: string): ReactNode[] {
    const parts = this.parts.splice(0);
    const labels = parts
      .toReversed()
      .map((part) => part.labels.map((place) => place()))
      .reverse();
    return parts.map(({ className, id, shape }, k) => (
      <g key={`${key} ${k}`} className={className} data-part={id}>
        {shape}
        {labels[k]}
      </g>
    ));
  }

  private label(content: Expr | string, anchors: readonly Anchor[], way: 1 | -1): () => ReactNode {
    const place = (): ReactNode => {
      const label = this.labeller.place(
        typeof content === 'string' ? content : toText(content),
        anchors,
        way,
      );
      return <LabelText key={`${label.x} ${label.y}`} {...label} />;
    };
    return place;
  }

  private beam(): void {
    const { sections, cut, from, to, table } = this.sketch;
    for (const section of sections) {
      const [left, right, half] = [
        toPage(section.from),
        toPage(section.to),
        (HALF_DEPTH + (sections.length > 1 ? 2 : 0)) * section.depth,
      ];
      const anchors = [0.5, 0.3, 0.7].map((t) => ({ x: left + t * (right - left), y: 18 }));
      const shape = <rect x={left} y={-half} width={right - left} height={2 * half} />;
      this.parts.push({
        className: 'beam',
        shape,
        labels: section.label ? [this.label(section.label, anchors, 1)] : [],
      });
    }
    if (cut)
      this.parts.push({
        className: 'cut',
        shape: <path d={`M${toPage(cut === 'left' ? from : to)} -14v28`} />,
        labels: [],
      });
    if (!table) return;
    const [left, right] = [toPage(table.from), toPage(table.to)];
    this.labeller.reserve({ left, right, top: 0, bottom: 22 });
    const shape = (
      <path
        className="solid"
        d={`M${left} 20V${HALF_DEPTH}H${right}V20${ground(left, right, HALF_DEPTH + 1)}`}
      />
    );
    this.parts.push({ className: 'support', id: table.id, shape, labels: [] });
  }

  private supports(): void {
    for (const support of this.sketch.supports) {
      const { id, at, name, note } = support;
      const [x, room] = [toPage(at), roomOf(support)];
      this.labeller.reserve({ ...room, left: x + room.left, right: x + room.right });
      const sides = [
        { x: x + room.left, shift: -0.6 },
        { x: x + room.right, shift: 0.6 },
      ];
      const beside = (y: number): Anchor[] =>
        (at > 0.5 ? sides.toReversed() : sides).map((side) => ({ ...side, y }));
      const under = { x, y: room.bottom + 10 };
      const labels = [
        ...(name
          ? [this.label(name, support.type === 'hinge' ? [under] : [...beside(16), under], 1)]
          : []),
        ...(note ? [this.label(note, [under, ...beside(30)], 1)] : []),
      ];
      this.parts.push({
        className: 'support',
        id,
        shape: (
          <g transform={`translate(${x} 0)`}>
            <SupportSymbol {...support} />
          </g>
        ),
        labels,
      });
    }
  }

  /** The top of the loads that are already drawn over a stretch, with a `row` for each label that would be covered. */
  private skyline(from: number, to: number, row = 0): number {
    const isCovered = ({ at }: { at: number }): boolean => from - 0.05 < at && at < to + 0.05;
    const tops = [...this.bases]
      .filter(([other]) => other.from < to - 1e-9 && from + 1e-9 < other.to)
      .map(
        ([other, base]) =>
          base -
          (other.heights ? Math.max(...other.heights.map(Math.abs)) * SPREAD_HEIGHT : HEAT_HEIGHT) -
          3 -
          (other.labels.some(isCovered) ? row : 0),
      );
    return Math.min(-HALF_DEPTH - 1, ...tops);
  }

  private spread(spread: Spread): void {
    const { id, from, to, heights } = spread;
    const isAbove = !!heights || !!spread.isOnTop;
    const base = this.skyline(from, to, LABEL_ROW);
    const top = (at: number): number =>
      base - (heights ? Math.abs(heightIn(spread, at)) * SPREAD_HEIGHT : HEAT_HEIGHT);
    if (isAbove) this.bases.set(spread, base);
    for (let k = 0; k < 8; k++) {
      const [a, b] = [k, k + 1].map((n) => from + ((to - from) * n) / 8);
      const rows = isAbove
        ? { top: Math.min(top(a), top(b)), bottom: base }
        : { top: 0, bottom: HALF_DEPTH + 9 };
      this.labeller.reserve({ left: toPage(a), right: toPage(b), ...rows });
    }
    const labels = spread.labels.map(({ at, label }) => {
      const isEnd = at === from || at === to;
      const y = isAbove ? top(at) - 11 : 23;
      const nearby = (isEnd ? [0, -0.6, 0.6] : [0, -0.7, 0.7, -1.5, 1.5, -2.5, 2.5]).map(
        (shift) => ({
          x: toPage(at),
          y,
          shift,
        }),
      );
      // Among many arrows, the only clear place may be at the side.
      const aside = [
        { x: toPage(from), shift: -0.7 },
        { x: toPage(to), shift: 0.7 },
      ]
        .filter(({ x }) => !isEnd || x === toPage(at))
        .map((side) => ({ ...side, y: base - SPREAD_HEIGHT / 2 }));
      return this.label(label, [...nearby, ...(heights ? aside : [])], isAbove ? -1 : 1);
    });
    this.parts.push({
      className: heights ? 'load' : 'heat',
      id,
      shape: <SpreadSymbol spread={spread} base={base} />,
      labels,
    });
  }

  private arrow(arrow: Arrow, index: number): void {
    const { id, type, at, isPositive, label, role } = arrow;
    const { cut, arrows } = this.sketch;
    const isInternal = id === 'cut';
    const outward = (isInternal ? cut === 'right' : at > 0.5) ? 1 : -1;
    const twins = arrows
      .slice(0, index)
      .filter(
        (other) =>
          other.at === at &&
          other.type === type &&
          (other.role === 'reaction') === (role === 'reaction'),
      ).length;
    if (type === 'couple') {
      const x = toPage(at) + outward * (isInternal ? 12 : twins * 9);
      const reach = COUPLE_RADIUS + 3;
      this.labeller.reserve({
        left: x - (outward > 0 ? 12 : reach),
        right: x + (outward > 0 ? reach : 12),
        top: -reach,
        bottom: reach,
      });
      const above = [0, outward * 0.6, -outward * 0.6].map((shift) => ({
        x: x + outward * 4,
        y: -reach - 10,
        shift,
      }));
      const beside = { x: x + outward * reach, y: 0, shift: outward * 0.6 };
      this.parts.push({
        className: role,
        id,
        shape: <Couple x={x} arrow={arrow} outward={outward} />,
        labels: [this.label(label, isInternal ? [beside, ...above] : above, -1)],
      });
      return;
    }
    const x = toPage(at) + (isInternal ? outward * 8 : 0);
    const way = role === 'reaction' ? 1 : -1;
    const clear =
      role === 'reaction' ? ARROW : Math.max(ARROW + 8, 24 - this.skyline(at - 0.01, at + 0.01));
    const [near, far] = isInternal
      ? [-13, 34]
      : [
          way * (HALF_DEPTH + 1 + (twins ? clear + twins * 24 - 22 : 0)),
          way * (clear + twins * 26),
        ];
    const [upper, lower] = [Math.min(near, far), Math.max(near, far)];
    this.labeller.reserve({ left: x - 4, right: x + 4, top: upper, bottom: lower });
    const end = Math.sign(far);
    const anchors = [
      { x, y: far + end * 10 },
      ...[1, -1].map((side) => ({ x: x + side * 5, y: far - end * 6, shift: side * 0.55 })),
    ];
    const shape = (
      <Shaft x={x} tail={isPositive ? lower : upper} tip={isPositive ? upper : lower} />
    );
    this.parts.push({
      className: role,
      id,
      shape,
      labels: [this.label(label, anchors, end > 0 ? 1 : -1)],
    });
  }

  private dimensions(): void {
    const { dimensions } = this.sketch;
    const start = this.labeller.extent.bottom + 24;
    const shown =
      dimensions.length > MOST_DIMENSIONS ? dimensions.filter(({ row }) => row) : dimensions;
    for (const { from, to, row, label } of shown) {
      const [left, right, y] = [toPage(from), toPage(to), start + row * 30];
      this.labeller.reserve({ left, right, top: y - 0.5, bottom: y + 0.5 });
      const shape = (
        <path
          d={`M${left} ${y - 5}v10M${right} ${y - 5}v10M${left} ${y}H${right}M${left - 3} ${y + 3}l6 -6M${right - 3} ${y + 3}l6 -6`}
        />
      );
      const anchors = [-10, 11].map((dy) => ({ x: (left + right) / 2, y: y + dy }));
      this.parts.push({ className: 'dimension', shape, labels: [this.label(label, anchors, 1)] });
    }
    if (shown.length)
      this.labeller.reserve({
        left: 0,
        right: 0,
        top: start,
        bottom: start + Math.max(...shown.map(({ row }) => row)) * 30 + 5,
      });
  }

  /** Areas get a row each, as they do when a diagram is drawn by parts. Lines share one. */
  private plots(plots: readonly Plot[]): void {
    const rows = plots[0].style === 'area' ? plots.map((plot) => [plot]) : [plots];
    let y = this.labeller.extent.bottom + 14;
    for (const row of rows) {
      const all = [0, ...row.flatMap(({ heights }) => heights)];
      const [rise, fall] = [Math.max(...all), -Math.min(...all)].map(
        (height) => height * PLOT_HEIGHT,
      );
      const axis = y + Math.max(rise, 8);
      y = axis + Math.max(fall, 8) + 6;
      this.labeller.reserve({ left: WIDTH, right: WIDTH, top: axis, bottom: y });
      this.parts.push({
        className: 'dimension',
        shape: <path d={`M${toPage(0)} ${axis}H${toPage(1)}`} />,
        labels: [],
      });
      for (const { style, from, to, heights, label, mark, dots } of row) {
        const points = heights.map(
          (height, k) =>
            `${toPage(from + ((to - from) * k) / (heights.length - 1))} ${(axis - height * PLOT_HEIGHT).toFixed(1)}`,
        );
        const d =
          style === 'area'
            ? `M${toPage(from)} ${axis}L${points.join('L')}V${axis}z`
            : `M${points.join('L')}`;
        const shape = (
          <>
            <path d={d} />
            {dots?.map(([at, height], k) => (
              <circle key={k} cx={toPage(at)} cy={axis - height * PLOT_HEIGHT} r={4} />
            ))}
            {mark !== undefined && (
              <circle cx={toPage(mark)} cy={axis - (rise - fall) / 4} r={2.5} />
            )}
          </>
        );
        this.parts.push({
          className: `plot ${style}`,
          shape,
          labels: label ? [this.label(label, [{ x: 22, y: axis }], 1)] : [],
        });
      }
    }
  }
}
