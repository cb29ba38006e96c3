import type { Drawn, Fault, Pad } from './pad';

/** Of the greatest height. A true feature must be plain to be required, and a drawn one to be faulted. */
const NOTHING = 1e-4;
const SLIGHT = 0.14;
const PLAIN = 0.2;
/** How far the middle of a segment stands off its chord. */
const BOWED = 0.1;

const WORDS = {
  shear: {
    name: 'shear',
    jump: 'a point force, whether a load or a reaction',
    level: 'With no distributed load, the shear stays the same.',
    slope: 'The gradient of the shear is the distributed load.',
    straight: 'Under a uniform load, or none, the shear is a straight line.',
    curved: 'Under a load that varies, the shear is curved.',
  },
  moment: {
    name: 'moment',
    jump: 'a couple',
    level: 'Where there is no shear, the moment stays the same.',
    slope: 'The gradient of the moment is set by the shear.',
    straight: 'With no distributed load, the moment is a straight line.',
    curved: 'Under a distributed load the moment is curved, and bows against the load.',
  },
};

/** Whether a drawn amount misses a true one: by being there when it should not be, or by lacking its sign. */
function misses(
  truth: number,
  drawn: number,
  plain = PLAIN,
  slight = SLIGHT,
): 'stray' | 'lacking' | undefined {
  if (Math.abs(truth) < NOTHING) return Math.abs(drawn) > slight ? 'stray' : undefined;
  return Math.abs(truth) > plain && drawn * Math.sign(truth) < 0.02 ? 'lacking' : undefined;
}

/** What is wrong with a sketch of the shear or the moment. Each segment has knots at its ends and its middle, and a long one at its quarters too. */
export function diagramFaults({ field, knots, truth }: Pad, { heights }: Drawn): Fault[] {
  const words = WORDS[field === 'shear' ? 'shear' : 'moment'];
  const both = (measure: (of: readonly number[]) => number): [number, number] => [
    measure(truth.heights),
    measure(heights),
  ];
  const faults: Fault[] = [];
  for (const k of knots.flatMap(({ side }, n) => (side === 'right' ? [n] : []))) {
    const last = knots.findIndex(({ side }, n) => n > k && side === 'left');
    const [start, end, middle] = [knots[k], knots[last], (k + last) / 2];
    const own = Array.from({ length: last - k + 1 }, (_, n) => k + n);
    const add = (diagnosis: string, message: string, from = start.at, to = end.at): unknown =>
      faults.push({ diagnosis: `sketch-${diagnosis}`, message, from, to });
    const jump = k ? misses(...both((h) => h[k] - h[k - 1])) : undefined;
    if (jump)
      add(
        'jump',
        jump === 'stray'
          ? `The ${words.name} jumps at ${start.name}, but only ${words.jump} makes it jump.`
          : `Look at what acts at ${start.name}. The ${words.name} jumps at ${words.jump}; which way?`,
        start.at,
        start.at,
      );
    const pinned = [k, last].find(
      (n) =>
        field === 'moment' &&
        (knots[n].at === 0 || knots[n].at === 1 || truth.heights[n] === 0) &&
        misses(...both((h) => h[n])) === 'stray',
    );
    if (pinned !== undefined)
      add(
        'support',
        `Nothing gives the beam a moment at ${knots[pinned].name}.`,
        knots[pinned].at,
        knots[pinned].at,
      );
    const where = `between ${start.name} and ${end.name}`;
    const isEmpty = own.every((n) => Math.abs(truth.heights[n]) < NOTHING);
    const sign = own
      .map((n) => misses(...both((h) => h[n])))
      .find((miss) => miss === 'lacking' || (miss && isEmpty));
    const [rise, bow] = [
      both((h) => h[last] - h[k]),
      both((h) => h[middle] - (h[k] + h[last]) / 2),
    ];
    const quarters = (own.length > 3 ? [k + 1, last - 1] : []).map((n) =>
      both((h) => h[n] - (h[n - 1] + h[n + 1]) / 2),
    );
    const isStraight = [bow, ...quarters].every(([truly]) => Math.abs(truly) < NOTHING);
    const slope = misses(...rise);
    const curve =
      misses(...bow, BOWED, SLIGHT) ??
      quarters.map((quarter) => misses(...quarter, PLAIN, 2 * SLIGHT)).find(Boolean);
    if (sign)
      add(
        'sign',
        isEmpty
          ? `Cut the beam ${where}. Is there any ${words.name}?`
          : `The ${words.name} has the wrong sign somewhere ${where}. Cut the beam there, and look at one side.`,
      );
    else if (slope === 'lacking' || (slope && isStraight))
      add(
        'gradient',
        `Look at how the line rises or falls ${where}. ${slope === 'stray' ? words.level : words.slope}`,
      );
    else if (curve)
      add(
        'curvature',
        `Look at the shape ${where}. ${curve === 'stray' ? words.straight : words.curved}`,
      );
  }
  return faults.filter(
    ({ message }, k) => faults.findIndex((other) => other.message === message) === k,
  );
}
