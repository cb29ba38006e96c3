import type { ReactNode } from 'react';
import { toText } from '@/lib/algebra/print-text';
import {
  distance,
  extent,
  type Item,
  type Picture,
  plus,
  type Spot,
} from '@/lib/derivation/picture';
import { HALF_DEPTH, WIDTH } from './geometry';
import { type Anchor, Labeller, LabelText } from './labels';
import { Couple, COUPLE_RADIUS, Shaft } from './loads';
import { SupportSymbol } from './supports';

const FONT = 15;
const [MARGIN, HEIGHT, CHART_HEIGHT] = [92, 215, 150];
const NARROW_MARGIN = 44;
/** Between two rows of dimensions. */
const ROW = 27;
const [ARROW, SPREAD] = [42, 24];

const unit = (way: Spot): Spot => plus([0, 0], way, 1 / (Math.hypot(...way) || 1));
/** The page's y runs down. */
const onPage = ([x, y]: Spot): Spot => unit([x, -y]);
const text = ([x, y]: Spot): string => `${x.toFixed(1)} ${y.toFixed(1)}`;
const through = (spots: readonly Spot[]): string => `M${spots.map(text).join('L')}`;

/** Turns what is drawn pointing down the page, so that it points `way`. */
function Turned({ at, way, children }: { at: Spot; way: Spot; children: ReactNode }): ReactNode {
  return (
    <g
      transform={`translate(${text(at)}) rotate(${((Math.atan2(-way[0], way[1]) * 180) / Math.PI).toFixed(1)})`}
    >
      {children}
    </g>
  );
}

/** Lays out a picture: every shape first, then each label where nothing else is, and the dimensions outside it all. */
export class Plane {
  private readonly labeller = new Labeller(FONT);
  private readonly place: (spot: Spot) => Spot;
  private left = Infinity;

  constructor(private readonly picture: Picture) {
    const spots = [
      ...(picture.bounds ?? []),
      ...picture.items.flatMap((item) =>
        'points' in item ? item.points : 'at' in item ? [item.at] : [],
      ),
    ];
    const [[left, right], [bottom, top]] = [extent(spots, 0), extent(spots, 1)];
    // Arrows, dimensions and the labels of a diagram stand outside the drawing.
    const needsRoom =
      picture.bounds ||
      picture.items.some(({ kind }) => ['force', 'couple', 'dimension', 'area'].includes(kind));
    const margin = picture.isChart ? 0.6 * MARGIN : needsRoom ? MARGIN : NARROW_MARGIN;
    const [across, up] = [
      (WIDTH - 2 * margin) / (right - left),
      (picture.isChart ? CHART_HEIGHT : HEIGHT) / (top - bottom),
    ];
    const [sx, sy] = picture.isChart ? [across, up] : [0, 1].map(() => Math.min(across, up));
    this.place = ([x, y]) => [WIDTH / 2 + (x - (left + right) / 2) * sx, (top - y) * sy];
    for (const spot of picture.bounds ?? []) this.reserve([this.place(spot)], ARROW + 8);
  }

  finish(): { shapes: ReactNode[]; top: number; bottom: number } {
    const { items } = this.picture;
    const drawn = items.map((item) => (item.kind === 'dimension' ? undefined : this.draw(item)));
    const labels = items.map(
      (item, k) => drawn[k] && this.label(item, drawn[k].from, drawn[k].way),
    );
    const [below, beside] = [this.labeller.extent.bottom + 25, Math.max(8, this.left - 16)];
    const dimensions = items.map((item, k) => {
      if (item.kind !== 'dimension') return null;
      const inner = items
        .slice(0, k)
        .filter(
          (other) =>
            other.kind === 'dimension' &&
            !other.along &&
            other.from >= item.from &&
            other.to <= item.to,
        );
      return this.dimension(item, item.along ? beside : below + ROW * inner.length);
    });
    const shapes = items.map((item, k) => (
      <g
        key={k}
        className={item.kind === 'support' ? 'support' : `${item.role} ${item.kind}`}
        data-part={item.id}
      >
        {drawn[k]?.shape}
        {labels[k]}
        {dimensions[k]}
      </g>
    ));
    const { top, bottom } = this.labeller.extent;
    return { shapes, top: Math.floor(top - 6), bottom: Math.ceil(bottom + 6) };
  }

  /** Keeps labels off a line, or off a disc about one spot. */
  private reserve(spots: readonly Spot[], reach = 3): void {
    spots.forEach((spot, k) => {
      const next = spots[k + 1] ?? spot;
      const count = Math.max(1, Math.ceil(distance(spot, next) / 6));
      for (let n = 0; n < count; n++) {
        const [x, y] = plus(spot, plus(next, spot, -1), n / count);
        this.labeller.reserve({
          left: x - reach,
          right: x + reach,
          top: y - reach,
          bottom: y + reach,
        });
        this.left = Math.min(this.left, x - reach);
      }
    });
  }

  /** `from` and `way` say where its label should go. */
  private draw(item: Exclude<Item, { kind: 'dimension' }>): {
    shape: ReactNode;
    from: Spot;
    way: Spot;
  } {
    const way = 'toward' in item && item.toward ? onPage(item.toward) : ([0, -1] as const);
    if ('points' in item) {
      const spots = item.points.map(this.place);
      if (item.kind === 'spread') return this.spread(spots, way);
      this.reserve(item.kind === 'area' ? [...spots, ...spots.slice(0, 1)] : spots);
      return {
        shape: spots.length > 0 && <path d={through(spots) + (item.kind === 'area' ? 'z' : '')} />,
        from: spots[0],
        way,
      };
    }
    const at = this.place(item.at);
    switch (item.kind) {
      case 'support': {
        const side: Spot = [way[1], -way[0]];
        const depth = item.type === 'fixed' ? 4 : 22;
        this.reserve(
          [
            plus(plus(at, way, depth), side, item.type === 'fixed' ? 20 : 10),
            plus(plus(at, way, depth), side, item.type === 'fixed' ? -20 : -10),
          ],
          6,
        );
        this.reserve([at, plus(at, way, depth)], 6);
        const symbol = (
          <g transform={item.type === 'fixed' ? 'rotate(-90)' : `translate(0 ${-HALF_DEPTH})`}>
            <SupportSymbol id="" type={item.type} at={0} />
          </g>
        );
        return {
          shape: (
            <Turned at={at} way={way}>
              {symbol}
            </Turned>
          ),
          from: plus(at, way, depth + 8),
          way,
        };
      }
      case 'force': {
        const far = plus(at, way, item.pulls ? ARROW : -ARROW);
        this.reserve([at, far], 3);
        return {
          shape: (
            <Turned at={at} way={way}>
              <Shaft x={0} tail={item.pulls ? 0 : -ARROW} tip={item.pulls ? ARROW : -3} />
              {item.role === 'moment' && (
                <Shaft x={0} tail={item.pulls ? 0 : -ARROW} tip={item.pulls ? ARROW - 8 : -11} />
              )}
            </Turned>
          ),
          from: far,
          way: unit(plus(far, at, -1)),
        };
      }
      case 'couple':
        this.reserve([at], COUPLE_RADIUS + 1);
        return {
          shape: (
            <g transform={`translate(${text(at)})`}>
              <Couple x={0} arrow={item} outward={at[0] < WIDTH / 2 ? -1 : 1} />
            </g>
          ),
          from: plus(at, [at[0] < WIDTH / 2 ? -1 : 1, -0.5], COUPLE_RADIUS * 0.8),
          way: unit([at[0] < WIDTH / 2 ? -1 : 1, -0.6]),
        };
      case 'text':
        return { shape: null, from: at, way: way[0] || way[1] ? way : [0, -1] };
      default:
        this.reserve([at], 4);
        return {
          shape: (
            <circle cx={at[0].toFixed(1)} cy={at[1].toFixed(1)} r={item.kind === 'dot' ? 3 : 4} />
          ),
          from: at,
          way,
        };
    }
  }

  private spread([a, b]: readonly Spot[], way: Spot): { shape: ReactNode; from: Spot; way: Spot } {
    const along = plus(b, a, -1);
    // A load along the member is drawn beside it.
    const isAlong = Math.abs(unit(along)[0] * way[1] - unit(along)[1] * way[0]) < 0.2;
    const back: Spot = isAlong ? [way[1], -Math.abs(way[0])] : plus([0, 0], way, -1);
    const count = Math.max(2, Math.round(distance(a, b) / (isAlong ? 34 : 22)));
    const tips = Array.from({ length: count + 1 }, (_, k) =>
      plus(plus(a, along, k / count), back, isAlong ? 9 : 3),
    );
    const tails = [tips[0], tips[count]].map((tip) => plus(tip, back, isAlong ? 3 : SPREAD));
    for (const share of isAlong ? [0] : [0, 0.45])
      this.reserve(
        tails.map((tail) => plus(tail, back, -SPREAD * share)),
        5,
      );
    const shape = (
      <>
        {!isAlong && <path className="wash" d={through([tips[0], ...tails, tips[count]])} />}
        {tips.map((tip, k) => (
          <Turned key={k} at={tip} way={way}>
            <Shaft x={0} tail={-SPREAD} tip={0} size={0.7} />
          </Turned>
        ))}
      </>
    );
    return { shape, from: plus(plus(tails[0], along, 0.5), back, 5), way: back };
  }

  private label({ label }: Item, from: Spot, way: Spot): ReactNode {
    if (!label) return null;
    const start = Math.atan2(way[1], way[0]);
    const anchors = [6, 14, 26].flatMap((gap) =>
      [0, 0.8, -0.8, 1.6, -1.6, 2.4, -2.4, Math.PI].map((turn): Anchor => {
        const [cos, sin] = [Math.cos(start + turn), Math.sin(start + turn)];
        return {
          x: from[0] + gap * cos,
          y: from[1] + (gap + FONT * 0.55) * sin,
          shift: Math.max(-0.5, Math.min(0.5, 0.75 * cos)),
        };
      }),
    );
    const placed = this.labeller.place(
      typeof label === 'string' ? label : toText(label),
      anchors,
      way[1] > 0 ? 1 : -1,
    );
    this.left = Math.min(this.left, placed.x - placed.text.length * 4);
    return <LabelText {...placed} />;
  }

  private dimension(
    { along, from, to, label = '' }: Item & { kind: 'dimension' },
    level: number,
  ): ReactNode {
    const ends = [from, to].map((value): Spot =>
      along ? [level, this.place([0, value])[1]] : [this.place([value, 0])[0], level],
    );
    this.reserve(ends, 0.5);
    const ticks = ends.map(
      (end) =>
        `M${text(plus(end, along ? [-5, 0] : [0, -5]))}${along ? 'h10' : 'v10'}M${text(plus(end, [-3, 3]))}l6 -6`,
    );
    const [x, y] = plus(ends[0], plus(ends[1], ends[0], -1), 0.5);
    const anchors = along
      ? [
          { x: x - 8, y, shift: -0.5 },
          { x: x + 8, y, shift: 0.5 },
        ]
      : [
          { x, y: y + 13 },
          { x, y: y - 14 },
        ];
    return (
      <>
        <path d={through(ends) + ticks.join('')} />
        <LabelText
          {...this.labeller.place(typeof label === 'string' ? label : toText(label), anchors, 1)}
        />
      </>
    );
  }
}
