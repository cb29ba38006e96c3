// The figure and the diagrams share one x axis. The beam lies along y = 0, and y runs down the page.

export const WIDTH = 480;
export const HALF_DEPTH = 4;
const MARGIN = 48;

export function toPage(fraction: number): number {
  return Math.round((MARGIN + fraction * (WIDTH - 2 * MARGIN)) * 100) / 100;
}

export function fromPage(x: number): number {
  return (x - MARGIN) / (WIDTH - 2 * MARGIN);
}
