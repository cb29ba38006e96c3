/** A page that takes longer than this is waiting for its reader, and need not keep the next one out. */
const LONGEST_MS = 250;
/** No page gives way for longer than this after it was asked for. */
const PATIENCE_MS = 1000;

/**
 * Lets a few pages through at a time. A thousand begun together would all be held in memory, and all finish last.
 * A page costs as much as five checks, so it also gives way to those when they queue.
 */
export class Turnstile {
  private readonly waiting: { readonly since: number; readonly enter: () => void }[] = [];
  private checks = 0;
  private timer?: NodeJS.Timeout;

  /** More checks than `markers` cannot all be at work, so some are queuing. */
  constructor(
    private free: number,
    private readonly markers: number,
  ) {}

  private readonly admit = (): void => {
    clearTimeout(this.timer);
    while (this.free && this.waiting.length) {
      const patience = this.waiting[0].since + PATIENCE_MS - performance.now();
      if (this.checks > this.markers && patience > 0) {
        this.timer = setTimeout(this.admit, patience);
        return;
      }
      this.free--;
      // Replies from the marking threads come first.
      setImmediate(this.waiting.shift()!.enter);
    }
  };

  /** For a check, which never waits here. */
  async ahead<T>(work: () => Promise<T>): Promise<T> {
    this.checks++;
    try {
      return await work();
    } finally {
      if (--this.checks === this.markers) this.admit();
    }
  }

  async through(work: () => Promise<void>): Promise<void> {
    await new Promise<void>((enter) => {
      this.waiting.push({ since: performance.now(), enter });
      this.admit();
    });
    let hasLeft = false;
    const leave = (): void => {
      if (hasLeft) return;
      hasLeft = true;
      this.free++;
      this.admit();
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
