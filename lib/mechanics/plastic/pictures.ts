import { substitute } from '../../algebra/functions';
import { approximate } from '../../algebra/numeric';
import { largest } from '../../algebra/vectors';
import type { Item, Picture, Spot } from '../../derivation/picture';
import type { Plot, Sketch } from '../../derivation/sketch';
import type { Context } from '../beam/context';
import { sketchBeam } from '../beam/sketches';
import type { History } from './history';
import type { Candidate, Search } from './search';

const SAMPLES = 240;
const along = (): number[] => Array.from({ length: SAMPLES + 1 }, (_, k) => k / SAMPLES);

function inNumbers(
  { beam }: Context,
  { shape, hinges, least, point }: Candidate,
): { heightAt: (t: number) => number; places: number[] } {
  const number = (value: Parameters<typeof substitute>[0]): number =>
    approximate(substitute(value, least.places), point);
  const length = number(beam.length);
  const terms = shape.map(({ coefficient, origin, power }) => ({
    size: number(coefficient),
    origin: number(origin),
    power,
  }));
  return {
    heightAt: (t) =>
      terms.reduce(
        (total, { size, origin, power }) =>
          total + size * Math.max(0, t * length - origin) ** power,
        0,
      ),
    places: hinges.map(({ at }) => number(at) / length),
  };
}

export function drawMechanism(context: Context, candidate: Candidate): Sketch {
  const { heightAt, places } = inNumbers(context, candidate);
  const heights = along().map(heightAt);
  const tallest = largest(heights) || 1;
  const plot: Plot = {
    style: 'curve',
    from: 0,
    to: 1,
    heights: heights.map((height) => height / tallest),
    dots: places.map((at) => [at, heightAt(at) / tallest]),
  };
  return {
    ...sketchBeam(context),
    dimensions: [],
    description: `A mechanism, with plastic hinges at ${places.map((at) => `${Math.round(at * 100)}%`).join(', ')} of the length.`,
    plots: [plot],
  };
}

export function drawMoments(context: Context, { fields: { sections }, history }: Search): Sketch {
  const heights = along().map((x) => {
    const next = Math.max(
      1,
      sections.findIndex((section) => section.x >= x),
    );
    const [a, b] = [sections[next - 1], sections[next]];
    return (
      history.moments[next - 1] +
      ((history.moments[next] - history.moments[next - 1]) * (x - a.x)) / (b.x - a.x || 1)
    );
  });
  const dots = history.mechanism.map(({ section, sign }) => [section.x, sign] as const);
  const limits = [1, -1].map((height): Plot => ({
    style: 'tangent',
    from: 0,
    to: 1,
    heights: [height, height],
  }));
  return {
    ...sketchBeam(context),
    dimensions: [],
    description:
      'The bending moment at collapse, which touches the plastic moment at each hinge and nowhere passes it.',
    plots: [{ style: 'moment', from: 0, to: 1, heights, dots }, ...limits],
  };
}

/** The events at which a new hinge forms, and not those at which one under a distributed load only shifts. */
export function formations({ events }: History): History['events'] {
  const isSame = (a: History['events'][number], b: History['events'][number]): boolean =>
    a.sign === b.sign &&
    (a.section === b.section ||
      ((!a.section.station || !b.section.station) && Math.abs(a.section.x - b.section.x) < 0.02));
  return events.filter((event, k) => !events.slice(0, k).some((earlier) => isSame(earlier, event)));
}

/** The load against the deflection of the point that moves most, each as a share of its value at collapse. */
export function drawLoadPath(
  context: Context,
  { fields, history }: Search,
  governing: Candidate,
): Picture {
  const { heightAt } = inNumbers(context, governing);
  const place = along().reduce((a, b) =>
    Math.abs(heightAt(b)) > Math.abs(heightAt(a)) + 1e-12 ? b : a,
  );
  const { elastic, turns } = fields.influence(place);
  const way = Math.sign(heightAt(place));
  const deflection = (event: History['events'][number]): number =>
    way *
    [...event.turns].reduce(
      (total, [index, turn]) => total + turn * turns[index],
      event.factor * elastic,
    );
  const last = history.events[history.events.length - 1];
  const widest = largest(history.events.map(deflection)) || 1;
  const spot = (event: History['events'][number]): Spot => [
    deflection(event) / widest,
    event.factor / last.factor,
  ];
  const formed = formations(history);
  const groups = formed.filter(({ factor }, k) => !k || factor > formed[k - 1].factor * (1 + 1e-6));
  const dots = groups.map((event): Item => {
    const numbers = formed.flatMap(({ factor }, k) =>
      Math.abs(factor / event.factor - 1) <= 1e-6 ? [k + 1] : [],
    );
    return {
      kind: 'dot',
      role: 'moment',
      at: spot(event),
      toward: [1, -1],
      label: `${numbers.join(', ')}: ${(event.factor / last.factor).toFixed(2)} λ_c`,
    };
  });
  return {
    description: `The load against the deflection at ${Math.round(place * 100)}% of the length. The line bends as each hinge forms, and is level at collapse.`,
    isChart: true,
    items: [
      {
        kind: 'line',
        role: 'note',
        points: [
          [0, 1.12],
          [0, 0],
          [1.5, 0],
        ],
      },
      {
        kind: 'line',
        role: 'deflection',
        points: [[0, 0], ...history.events.map(spot), [1.45, 1]],
      },
      { kind: 'text', role: 'note', at: [0, 1.12], toward: [0, 1], label: 'λ' },
      { kind: 'text', role: 'note', at: [1.5, 0], toward: [1, 0], label: 'δ' },
      ...dots,
    ],
  };
}
