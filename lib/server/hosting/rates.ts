import { LRUCache } from 'lru-cache';

/** A token bucket for each key: `burst` at once, and `perSecond` from then on. */
export class Rate {
  private readonly buckets = new LRUCache<string, { tokens: number; at: number }>({ max: 50_000 });

  constructor(
    private readonly burst: number,
    private readonly perSecond: number,
  ) {}

  private left(key: string, now: number): number {
    const { tokens = this.burst, at = now } = this.buckets.get(key) ?? {};
    return Math.min(this.burst, tokens + ((now - at) * this.perSecond) / 1000);
  }

  /** How many seconds until the next is allowed; 0 if it is now. */
  wait(key: string, now = Date.now()): number {
    return Math.max(0, Math.ceil((1 - this.left(key, now)) / this.perSecond));
  }

  /** As `wait`, and uses one up if it is allowed. */
  take(key: string, now = Date.now()): number {
    const wait = this.wait(key, now);
    if (!wait) this.buckets.set(key, { tokens: this.left(key, now) - 1, at: now });
    return wait;
  }
}

export interface Rates {
  readonly visitor: Rate;
  /** These two must leave room for a lecture hall behind one address. */
  readonly address: Rate;
  readonly newcomers: Rate;
}

export function usualRates(): Rates {
  return {
    visitor: new Rate(300, 20),
    address: new Rate(10_000, 1000),
    newcomers: new Rate(1500, 0.5),
  };
}

/** One set for the process. The pages count each guest or account that they make, and the server refuses the next. */
export function rates(): Rates {
  const shared = globalThis as { flexureRates?: Rates };
  return (shared.flexureRates ??= usualRates());
}
