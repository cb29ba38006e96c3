import * as ex from '../../algebra/expr';
import type { Expr } from '../../algebra/expr';
import { toText } from '../../algebra/print-text';
import { Scalar } from '../../algebra/scalar';
import { type Direction, valueAt } from '../../algebra/series';
import type { Arrow, Sketch, SketchedSupport, Span, Spread } from '../../derivation/sketch';
import type { Frame } from '../../derivation/writer';
import * as dim from '../../notation/dimension';
import { type DistributedLoad, type PointAction, positionsOf } from '../../problem/model';
import type { Context } from './context';
import { describeBeam } from './describe';
import { sampler } from './profile';

const SAMPLES = 32;

/** Turns one beam's parts into numbers and labels. */
class Sketcher {
  private readonly length: number;

  constructor(private readonly context: Context) {
    this.length = context.drawn(context.beam.length);
  }

  place(x: Scalar): number {
    return this.context.drawn(x) / this.length;
  }

  span({ from, to }: { from: Scalar; to: Scalar }): Span {
    return { from: this.place(from), to: this.place(to) };
  }

  size(value: Scalar, dimension: dim.Dimension): Expr {
    const { context } = this;
    return context.write.quantity(context.drawn(value) < 0 ? value.negated() : value, dimension);
  }

  arrow({ id, type, at, value }: PointAction): Arrow {
    const label = this.size(value, type === 'point' ? dim.FORCE : dim.MOMENT);
    return {
      id,
      type,
      at: this.place(at),
      isPositive: this.context.drawn(value) > 0,
      label,
      role: 'load',
    };
  }

  reactions(): Arrow[] {
    const { reactions, write } = this.context;
    return reactions
      .filter(({ value }) => !value.isZero)
      .map(({ id, type, at, value }) => {
        const shown = write.value(value);
        const isPositive = shown.kind !== 'negation';
        const label = isPositive ? shown : shown.operand;
        return { id, type, at: this.place(at), isPositive, label, role: 'reaction' };
      });
  }

  spreads(end: Span = { from: 0, to: 1 }): Spread[] {
    const { context } = this;
    const drawn = context.beam.loads.flatMap((load): Spread[] => {
      if ('at' in load) return [];
      const whole = this.span(load);
      const span = { from: Math.max(whole.from, end.from), to: Math.min(whole.to, end.to) };
      if (span.to - span.from < 1e-9) return [];
      const middle = (span.from + span.to) / 2;
      if (load.type === 'thermal') {
        return [
          {
            id: load.id,
            ...span,
            isOnTop: context.drawn(load.curvature) < 0,
            labels: [{ at: middle, label: ex.label('T', { prefix: 'Δ' }) }],
          },
        ];
      }
      const f = sampler(load.intensity, load.from, context.drawnAt);
      const heights = Array.from(
        { length: SAMPLES + 1 },
        (_, k) => -f((span.from + ((span.to - span.from) * k) / SAMPLES) * this.length),
      );
      const labels = this.spreadLabels(load, middle).filter(
        ({ at }) => at >= span.from && at <= span.to,
      );
      return [{ id: load.id, ...span, heights, labels }];
    });
    const tallest = Math.max(...drawn.flatMap(({ heights = [] }) => heights.map(Math.abs))) || 1;
    return drawn.map((spread) => ({ ...spread, heights: spread.heights?.map((h) => h / tallest) }));
  }

  private spreadLabels({ intensity, from, to }: DistributedLoad, middle: number): Spread['labels'] {
    const { context } = this;
    if (intensity.some((t) => t.wave || t.power > 1)) {
      const isDown = context.drawn(valueAt(intensity, from.plus(to.minus(from).over(100)))) < 0;
      const terms = intensity.map((t) => ({
        ...t,
        coefficient: t.coefficient.times(isDown ? -1 : 1),
      }));
      return [{ at: middle, label: context.write.series(terms) }];
    }
    const ends = [from, to].map((x) => ({ at: this.place(x), value: valueAt(intensity, x) }));
    return (ends[0].value.equals(ends[1].value) ? [{ ...ends[0], at: middle }] : ends)
      .filter(({ value }) => !value.isZero)
      .map(({ at, value }) => ({ at, label: this.size(value, dim.INTENSITY) }));
  }

  supports(): SketchedSupport[] {
    const { beam, joints, write } = this.context;
    const named = (id: string): string | undefined => joints.find((j) => j.marks[0] === id)?.name;
    return [
      ...beam.supports.map(({ id, type, at, stiffness, settlement, rotation }) => {
        const spring =
          stiffness && write.quantity(stiffness, type === 'spring' ? dim.INTENSITY : dim.MOMENT);
        const notes = [
          spring && toText(spring),
          settlement &&
            `${this.context.drawn(settlement) > 0 ? '↓' : '↑'} ${toText(this.size(settlement, dim.LENGTH))}`,
          rotation &&
            `${this.context.drawn(rotation) > 0 ? '↺' : '↻'} ${toText(this.size(rotation, dim.PURE))}`,
        ];
        return {
          id,
          type,
          at: this.place(at),
          name: named(id),
          note: notes.filter(Boolean).join(' '),
        };
      }),
      ...beam.hinges.map((at, k) => {
        return {
          id: `hinge-${k}`,
          type: 'hinge' as const,
          at: this.place(at),
          name: named(`hinge-${k}`),
        };
      }),
    ];
  }

  sections(): Sketch['sections'] {
    const { beam, write } = this.context;
    const stiffest = Math.max(...beam.steps.map(({ value }) => this.context.drawn(value)));
    return beam.steps.map((step) => ({
      ...this.span(step),
      depth: Math.max(0.5, Math.sqrt(this.context.drawn(step.value) / stiffest)),
      label: beam.steps.length > 1 ? write.quantity(step.value, dim.RIGIDITY) : undefined,
    }));
  }

  /** From each station to the next, and the whole length under them where it is not their plain sum. */
  dimensions(): Sketch['dimensions'] {
    const { beam, write } = this.context;
    const stations = positionsOf(beam)
      .sort((a, b) => this.place(a) - this.place(b))
      .filter((x, k, all) => k === 0 || this.place(x) - this.place(all[k - 1]) > 1e-9);
    const measure = (from: Scalar, to: Scalar, row: number): Sketch['dimensions'][number] => {
      const length = to.minus(from);
      return {
        ...this.span({ from, to }),
        row,
        label: write.quantity(length, dim.LENGTH, write.length(length)),
      };
    };
    const parts = stations.slice(1).map((to, k) => measure(stations[k], to, 0));
    const needsTotal = parts.length > 1 && beam.length.isMonomial && !beam.length.isConstant;
    return needsTotal ? [...parts, measure(Scalar.ZERO, beam.length, 1)] : parts;
  }

  loaded(description: string): Sketch {
    const arrows = this.context.loads.flatMap((load) =>
      'at' in load && !load.value.isZero ? [this.arrow(load)] : [],
    );
    const parts = {
      sections: this.sections(),
      spreads: this.spreads(),
      dimensions: this.dimensions(),
    };
    return { description, from: 0, to: 1, supports: this.supports(), arrows, ...parts };
  }
}

export function sketchBeam(context: Context): Sketch {
  const sketcher = new Sketcher(context);
  const { table } = context.beam;
  return {
    ...sketcher.loaded(describeBeam(context)),
    table: table && { id: table.id, ...sketcher.span(table) },
  };
}

export function sketchFreeBody(context: Context): Sketch {
  const sketcher = new Sketcher(context);
  const sketch = sketcher.loaded(
    'The free body of the beam, with a reaction in place of each support.',
  );
  const supports = sketch.supports.filter(({ type }) => type === 'hinge');
  return { ...sketch, supports, arrows: [...sketcher.reactions(), ...sketch.arrows] };
}

/** The part of the beam behind a cut, with the shear and moment that the rest applies to it. */
export function sketchCut(
  context: Context,
  x: number,
  direction: Direction,
  frame?: Frame,
): Sketch {
  const sketcher = new Sketcher(context);
  const whole = sketchFreeBody(context);
  const at = x / context.drawn(context.beam.length);
  const kept = direction > 0 ? { from: 0, to: at } : { from: at, to: 1 };
  const isKept = (part: { at: number }): boolean => (at - part.at) * direction > 0;
  const inner = (role: 'shear' | 'moment', isPositive: boolean): Arrow => {
    const type = role === 'shear' ? 'point' : 'couple';
    return { id: 'cut', type, at, isPositive, label: context.label(role), role };
  };
  const { variable, origin } = frame ?? context.write.frame;
  const start = sketcher.place(origin);
  const [coordinate, rest] = [ex.symbol(variable), context.write.length(context.beam.length)];
  const measure =
    direction > 0 || start > at
      ? { from: Math.min(start, at), to: Math.max(start, at), label: coordinate }
      : { ...kept, label: ex.sum([rest, ex.negation(coordinate)]) };
  return {
    ...kept,
    description: `The part of the beam to the ${direction > 0 ? 'left' : 'right'} of the cut, with the shear force and bending moment on the cut face.`,
    cut: direction > 0 ? 'right' : 'left',
    sections: [{ ...kept, depth: 1 }],
    supports: whole.supports.filter(isKept),
    arrows: [
      ...whole.arrows.filter(isKept),
      inner('shear', direction * context.sign('shear') < 0),
      inner('moment', direction > 0),
    ],
    spreads: sketcher.spreads(kept),
    dimensions: [{ ...measure, row: 0 }],
  };
}
