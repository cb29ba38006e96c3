import { symbol } from '@/lib/algebra/expr';
import { toLatex } from '@/lib/algebra/print-latex';

/** The keys for these symbols on the maths keyboard. */
export function keysFor(symbols: readonly string[]): string[] {
  return [...new Set(symbols)].map((name) => toLatex(symbol(name)));
}
