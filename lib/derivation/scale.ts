/** Numbers on a diagram are multiples of this: a unit, some symbols, or both. */
export interface Scale {
  readonly size: number;
  readonly text: string;
  readonly isSymbolic?: boolean;
}

export function formatAmount(amount: number, { text, isSymbolic }: Scale, figures = 4): string {
  if (Math.abs(amount) < 1e-12) return '0';
  const written = `${Number(amount.toPrecision(figures))}`.replace('-', '−') + text;
  return isSymbolic ? written.replace(/^(−?)1 /u, '$1') : written;
}
