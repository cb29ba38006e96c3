import type { Draft } from '@/lib/server/exams';

/** The answers typed in a mock exam. The browser keeps a copy, so that neither a reload nor a dropped connection loses one. */
export class Drafts {
  private readonly typed = new Map<number, Draft>();
  private readonly sent = new Set<Draft>();
  private readonly offset: number;

  constructor(
    private readonly name: string,
    saved: readonly Draft[],
    serverNow: number,
  ) {
    this.offset = serverNow - Date.now();
    for (const draft of [...saved, ...this.stored()])
      if (draft.typedAt > (this.typed.get(draft.position)?.typedAt ?? 0))
        this.typed.set(draft.position, draft);
  }

  /** By the server's clock, whatever this computer's says. */
  now(): number {
    return Date.now() + this.offset;
  }

  textOf(position: number): string {
    return this.typed.get(position)?.text ?? '';
  }

  type(position: number, text: string): void {
    const typedAt = Math.max(this.now(), (this.typed.get(position)?.typedAt ?? 0) + 1);
    this.typed.set(position, { position, text, typedAt });
    this.withStorage((storage) =>
      storage.setItem(this.name, JSON.stringify([...this.typed.values()])),
    );
  }

  waiting(): Draft[] {
    return [...this.typed.values()].filter((draft) => !this.sent.has(draft));
  }

  confirm(drafts: readonly Draft[]): void {
    for (const draft of drafts) this.sent.add(draft);
  }

  forget(): void {
    this.withStorage((storage) => storage.removeItem(this.name));
  }

  private stored(): Draft[] {
    return this.withStorage((storage) => JSON.parse(storage.getItem(this.name) ?? '[]')) ?? [];
  }

  /** There is none on the server, and a browser may refuse it. The server's copy still stands. */
  private withStorage<T>(work: (storage: Storage) => T): T | undefined {
    try {
      return work(window.localStorage);
    } catch {
      return undefined;
    }
  }
}
