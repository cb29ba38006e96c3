/** Numbers on a diagram are multiples of this: a unit, some symbols, or both. */
export interface Scale {
  readonly size: number;
  readonly text: string;
}

export function formatAmount(amount: number, { text }: Scale, figures = 4): string {
  if (Math.abs(amount) < 1e-12) return '0';
  return `${Number(amount.toPrecision(figures))}`.replace('-', '−') + text;
}
