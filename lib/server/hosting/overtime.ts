import { type Watch, WATCH } from '../../algebra/budget';

/** Ordinary work is never this much, so a busy machine alone cannot make it overtime. */
const LEAST_UNITS = 1_000_000;
const PATIENCE_MS = 200;

/** `abandon` is told whether one piece of algebra has held this thread too long, and says whether to stop it. */
export function watchTime(abandon: (isLong: boolean) => boolean): void {
  const watch: Watch = () => {
    const started = performance.now();
    return (units) => abandon(units >= LEAST_UNITS && performance.now() - started >= PATIENCE_MS);
  };
  Object.assign(globalThis, { [WATCH]: watch });
}
