import { callError } from "../errors.js";

/** A port's closed state and its calls in flight. A view's lifetime lies within its parent's. */
export class Lifetime {
  readonly #parent: Lifetime | undefined;
  readonly #release: (() => void | Promise<void>) | undefined;
  readonly #resources = new Set<() => void | Promise<void>>();
  #calls = 0;
  #closing: Promise<void> | undefined;
  #onIdle: (() => void) | undefined;

  /** `release` runs once, after the last call has ended. */
  constructor(options: { parent?: Lifetime; release?: () => void | Promise<void> }) {
    this.#parent = options.parent;
    this.#release = options.release;
  }

  get closed(): boolean {
    return !!(this.#closing ?? this.#parent?.closed);
  }

  checkOpen(operation: string, subject?: unknown): void {
    if (this.closed) throw callError("closed", operation, subject as string);
  }

  /** Runs a call if the port is open, and keeps `close` waiting for it. Never throws synchronously. */
  async during<T>(operation: string, subject: unknown, work: () => T | Promise<T>): Promise<T> {
    this.checkOpen(operation, subject);
    this.enter();
    try {
      return await work();
    } finally {
      this.leave();
    }
  }

  /** Keeps `close` waiting until the matching `leave`. */
  enter(): void {
    this.#calls++;
    this.#parent?.enter();
  }

  leave(): void {
    if (!--this.#calls) this.#onIdle?.();
    this.#parent?.leave();
  }

  /** Registers something that outlives its call, such as a stream, to be freed on close. Returns its undoing. */
  hold(free: () => void | Promise<void>): () => void {
    this.#resources.add(free);
    const dropFromParent = this.#parent?.hold(free);
    return () => {
      this.#resources.delete(free);
      dropFromParent?.();
    };
  }

  close(): Promise<void> {
    this.#closing ??= new Promise<void>((resolve) => {
      this.#onIdle = resolve;
      if (!this.#calls) resolve();
    }).then(async () => {
      await Promise.allSettled([...this.#resources].map(async (free) => free()));
      await this.#release?.();
    });
    return this.#closing;
  }
}
