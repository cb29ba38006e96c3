import { diagramFaults } from './diagram-faults';
import type { Drawn, Fault, Pad } from './pad';
import { shapeFaults } from './shape-faults';

export interface SketchJudgement {
  readonly verdict: 'correct' | 'incorrect' | 'invalid';
  readonly message: string;
  readonly faults: readonly Fault[];
}

/** A sketch has no scale, so one this faint is taken to be blank. */
const FAINT = 0.08;

export function judgeSketch(pad: Pad, { heights, corners }: Drawn): SketchJudgement {
  const isSound =
    Array.isArray(heights) &&
    Array.isArray(corners) &&
    heights.length === pad.knots.length &&
    corners.length <= heights.length &&
    heights.every((height) => typeof height === 'number' && Math.abs(height) <= 1) &&
    corners.every(Number.isInteger);
  if (!isSound)
    return {
      verdict: 'invalid',
      message: 'This sketch does not fit the problem. Reload the page.',
      faults: [],
    };
  const tallest = Math.max(...heights.map(Math.abs));
  if (tallest < FAINT && pad.truth.heights.some(Boolean))
    return { verdict: 'invalid', message: 'Draw something first, and make it bold.', faults: [] };
  const drawn = { heights: heights.map((height) => height / Math.max(tallest, FAINT)), corners };
  const faults = (pad.field === 'deflection' ? shapeFaults : diagramFaults)(pad, drawn);
  return faults.length
    ? {
        verdict: 'incorrect',
        message: faults.length > 1 ? `${faults.length} things are off.` : 'One thing is off.',
        faults,
      }
    : { verdict: 'correct', message: 'That has the right shape. The true one is dashed.', faults };
}
