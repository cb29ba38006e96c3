import type { Random } from '../../algebra/random';

/** A problem file's data. */
export type Data = Record<string, unknown>;

/** The chance and the difficulty with which one problem is made. */
export interface Draw {
  readonly random: Random;
  /** An index into the difficulties. */
  readonly level: number;
}

export type Recipe = (draw: Draw) => Data;

export const rounded = (value: number, figures = 2): number => Number(value.toPrecision(figures));

/** A multiple of `step`, both ends included. */
export function multiple({ random }: Draw, low: number, high: number, step: number): number {
  return rounded(step * random.integer(Math.ceil(low / step), Math.floor(high / step)), 10);
}
