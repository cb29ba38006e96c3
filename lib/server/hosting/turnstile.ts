/** A page that takes longer than this is waiting for its reader, and need not keep the next one out. */
const LONGEST_MS = 250;

/** Lets a few through at a time. A thousand pages begun together would all be held in memory, and all finish last. */
export class Turnstile {
  private readonly waiting: (() => void)[] = [];

  constructor(private free: number) {}

  async through(work: () => Promise<void>): Promise<void> {
    if (this.free) this.free--;
    else await new Promise<void>((resolve) => this.waiting.push(resolve));
    let hasLeft = false;
    const leave = (): void => {
      if (hasLeft) return;
      hasLeft = true;
      const next = this.waiting.shift();
      // Replies from the marking threads come first.
      if (next) setImmediate(next);
      else this.free++;
    };
    const timer = setTimeout(leave, LONGEST_MS);
    try {
      await work();
    } finally {
      clearTimeout(timer);
      leave();
    }
  }
}
