import { type FileHandle, open } from 'node:fs/promises';

/** Puts a file on the disk without holding up the thread. Those who ask while it is busy share the next flush. */
export class Flusher {
  private handle?: FileHandle;
  private running: Promise<unknown> = Promise.resolve();
  private next?: Promise<void>;

  constructor(private readonly path: string) {}

  /** Resolves when all that was written before this call is on the disk. */
  flush(): Promise<void> {
    if (!this.next) {
      this.next = this.running.then(async () => {
        this.next = undefined;
        await (this.handle ??= await open(this.path, 'r+')).datasync();
      });
      this.running = this.next.catch(() => {});
    }
    return this.next;
  }

  async close(): Promise<void> {
    await this.running;
    await this.handle?.close();
  }
}
