import { spend } from '../../algebra/budget';
import { added, dot, largest, scaled, solveSquare, Span, type Vector } from '../../algebra/vectors';
import { FlexureError } from '../../errors';
import type { Fields, Section } from './fields';

/** Sagging is +1. */
export interface Yielded {
  readonly section: Section;
  readonly sign: number;
}

/** The load is raised until one more section reaches the plastic moment, again and again, until the beam is a mechanism. */
export interface History {
  /** With a plastic moment of 1. `turns` are the plastic turns so far, by the index of the section. */
  readonly events: readonly (Yielded & {
    readonly factor: number;
    readonly turns: ReadonlyMap<number, number>;
  })[];
  /** The hinges that turn at collapse. */
  readonly mechanism: readonly Yielded[];
  /** At each section, at collapse. */
  readonly moments: Vector;
}

interface Active extends Yielded {
  readonly index: number;
  readonly normal: Vector;
}

const NOISE = 1e-9;
const MOST_EVENTS = 4000;

/** The mix of some normals that has these products with them. */
function mixOf(active: readonly Active[], products: Vector): number[] {
  return solveSquare(
    active.map((a) => active.map((b) => dot(a.normal, b.normal))),
    products,
  ).solution;
}

/** Undefined when the loads bend nothing. */
export function historyOf(
  { sections, elastic, selfStress }: Fields,
  nothing: number,
): History | undefined {
  const scale = largest(elastic);
  if (scale <= nothing) return undefined;
  const size = Math.max(...selfStress.map((values) => Math.hypot(...values)));
  const events: History['events'][number][] = [];
  const turns = new Map<number, number>();
  let [active, moments, factor]: [Active[], Vector, number] = [[], sections.map(() => 0), 0];

  while (events.length < MOST_EVENTS) {
    spend((sections.length * (selfStress[0].length + 4)) / 10);
    // Each hinge turns just fast enough to hold its moment. One that would turn backward closes.
    let rates = mixOf(
      active,
      active.map(({ index, sign }) => sign * elastic[index]),
    );
    while (Math.min(...rates) < -NOISE * largest(rates)) {
      active = active.toSpliced(rates.indexOf(Math.min(...rates)), 1);
      rates = mixOf(
        active,
        active.map(({ index, sign }) => sign * elastic[index]),
      );
    }
    const relief = active.reduce<Vector>(
      (total, { normal }, k) => added(total, normal, rates[k]),
      selfStress[0].map(() => 0),
    );
    const growth = elastic.map((value, k) => value - dot(relief, selfStress[k]));
    const room = growth.map((rate, k) =>
      Math.abs(rate) > NOISE * scale && !active.some(({ index }) => index === k)
        ? Math.max(0, (Math.sign(rate) - moments[k]) / rate)
        : Infinity,
    );
    const least = room.reduce((a, b) => Math.min(a, b));
    if (least === Infinity) break;
    const index = room.findIndex((value) => value <= least + 1e-13 / scale);
    factor += least;
    moments = added(moments, growth, least);
    active.forEach((hinge, k) =>
      turns.set(hinge.index, (turns.get(hinge.index) ?? 0) + hinge.sign * rates[k] * least),
    );
    const sign = Math.sign(growth[index]);
    const next: Active = {
      index,
      sign,
      section: sections[index],
      normal: scaled(selfStress[index], sign),
    };
    events.push({ ...next, factor, turns: new Map(turns) });

    const span = new Span();
    active.forEach(({ normal }) => span.add(normal, 0));
    if (!span.add(next.normal, size * 10)) {
      // No self-stress can relieve the new hinge. Either all can turn together, or one of the others closes.
      const mix = mixOf(
        active,
        active.map(({ normal }) => dot(normal, next.normal)),
      );
      const ratios = mix.map((share, k) => (share > 1e-7 ? rates[k] / share : Infinity));
      if (ratios.every((ratio) => ratio === Infinity))
        return {
          events,
          moments,
          mechanism: [...active.filter((_, k) => mix[k] < -1e-7), next].sort(
            (a, b) => a.index - b.index,
          ),
        };
      active = active.toSpliced(ratios.indexOf(Math.min(...ratios)), 1);
    }
    active = [...active, next];
  }
  throw new FlexureError(
    'no-solution',
    'The order of the plastic hinges could not be followed to collapse. Try slightly different loads.',
  );
}
