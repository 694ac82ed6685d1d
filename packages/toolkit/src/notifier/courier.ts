import { callError, isPortError, type Timer } from "@portwise/ports";
import { Attempt } from "./attempt.js";
import { newPrefix, retryPrefix, timeIn } from "./format.js";
import type { Settings } from "./options.js";
import { sweepMarks } from "./repeats.js";
import type { Tickets } from "./tickets.js";

const startedPerPass = 64;
const sweepEveryMs = 60_000;

export interface Waiter {
  /** "flush" waits until nothing is due, and "drain" until nothing is left. */
  readonly operation: "flush" | "drain";
  resolve(): void;
  reject(error: unknown): void;
}

interface Pass {
  /** Nothing was under way, and nothing could be started. */
  quiet: boolean;
  empty: boolean;
  waitMs: number;
}

/** The background work of one outbox: finds the messages that are due, and starts an attempt on each. */
export class Courier {
  readonly waiters: Set<Waiter> = new Set();
  readonly #settings: Settings;
  readonly #tickets: Tickets;
  readonly #attempts = new Map<string, { attempt: Attempt; ended: Promise<void> }>();
  /** Keys that are not worth reading again before a time on `monotonic()`. */
  readonly #resting = new Map<string, number>();
  readonly #running: Promise<void>;
  #sweepAt = -Infinity;
  #stopped = false;
  #woken = false;
  #resume: (() => void) | undefined;
  #idleTimeout: AbortSignal | undefined;

  constructor(settings: Settings, tickets: Tickets) {
    this.#settings = settings;
    this.#tickets = tickets;
    this.#running = Promise.resolve().then(() => this.#run());
  }

  wake(): void {
    this.#woken = true;
    this.#resume?.();
  }

  add(waiter: Waiter): void {
    if (this.#stopped) return waiter.reject(callError("closed", waiter.operation));
    this.waiters.add(waiter);
    this.#resting.clear();
    this.wake();
  }

  /** Starts nothing more, and waits for what is under way. */
  async stop(): Promise<void> {
    const { clock, closeTimeoutMs } = this.#settings;
    this.#halt();
    const attempts = [...this.#attempts.values()];
    const abort = (): void => {
      for (const { attempt } of attempts) attempt.abort();
    };
    if (closeTimeoutMs === 0) abort();
    const patience = clock.after(closeTimeoutMs, abort);
    await Promise.all([this.#running, ...attempts.map(({ ended }) => ended)]);
    patience.cancel();
  }

  #halt(): void {
    this.#stopped = true;
    for (const waiter of this.waiters) waiter.reject(callError("closed", waiter.operation));
    this.wake();
  }

  async #run(): Promise<void> {
    const { pollMs, keepAlive } = this.#settings;
    while (!this.#stopped) {
      const waiters = [...this.waiters];
      this.#woken = false;
      let waitMs = pollMs;
      let busy: boolean;
      try {
        await this.#tickets.checkFormat();
        await this.#sweep();
        const pass = await this.#pass();
        // A listing may miss a message that another process is moving, so a drain looks twice.
        const drained = pass.empty && waiters.length > 0 && (await this.#pass()).empty;
        for (const waiter of waiters) if (pass.quiet && (drained || waiter.operation === "flush")) waiter.resolve();
        waitMs = pass.waitMs;
        busy = !pass.empty;
      } catch (error) {
        busy = isPortError(error) && error.retryable;
        this.#storageFailed(error, !busy);
      }
      if (!this.#woken) await this.#pause(waitMs, busy || keepAlive || this.waiters.size > 0);
    }
  }

  #storageFailed(error: unknown, lasting: boolean): void {
    this.#settings.report(error);
    for (const waiter of this.waiters) if (lasting || waiter.operation === "flush") waiter.reject(error);
    if (isPortError(error, "closed")) this.#halt();
  }

  async #sweep(): Promise<void> {
    const { clock, report } = this.#settings;
    if (clock.monotonic() < this.#sweepAt) return;
    const more = await sweepMarks(this.#settings).catch(report);
    if (!more) this.#sweepAt = clock.monotonic() + sweepEveryMs;
  }

  /** Takes a share from the new messages and one from the retries, so that neither can starve the other. */
  async #pass(): Promise<Pass> {
    const { storage, clock, pollMs, concurrency } = this.#settings;
    const pass = { quiet: this.#attempts.size === 0, empty: true, waitMs: pollMs };
    const limit = Math.max(startedPerPass, concurrency) + this.#attempts.size + this.#resting.size;
    const listed = new Set<string>();
    const due: string[] = [];
    const underWay = new Set(this.#attempts.keys());
    for (const prefix of [newPrefix, retryPrefix]) {
      for await (const key of storage.keys({ prefix, limit })) {
        listed.add(key);
        const dueInMs = prefix === retryPrefix ? timeIn(key, prefix) - clock.now() : 0;
        const waitMs = dueInMs > 0 ? dueInMs : (this.#resting.get(key) ?? -Infinity) - clock.monotonic();
        if (waitMs > 0) pass.waitMs = Math.min(pass.waitMs, Math.ceil(waitMs));
        else if (!underWay.has(key)) due.push(key);
        if (dueInMs > 0) break;
      }
    }
    for (const key of this.#resting.keys()) if (!listed.has(key)) this.#resting.delete(key);
    for (const key of due) {
      while (this.#attempts.size >= concurrency && !this.#stopped) await this.#nextWaking();
      if (!this.#stopped) this.#start(key);
    }
    return { quiet: pass.quiet && due.length === 0, empty: listed.size === 0, waitMs: pass.waitMs };
  }

  #start(key: string): void {
    const { clock, pollMs, leaseMs } = this.#settings;
    const attempt = new Attempt(this.#settings, this.#tickets, key);
    const rest = (ms = pollMs): void => void this.#resting.set(key, clock.monotonic() + Math.min(ms, leaseMs));
    const ended = attempt
      .run()
      .then(
        ({ removed, leasedForMs }) => (removed ? undefined : rest(leasedForMs)),
        (error: unknown) => {
          rest();
          this.#storageFailed(error, false);
        },
      )
      .then(() => {
        this.#attempts.delete(key);
        this.wake();
      });
    this.#attempts.set(key, { attempt, ended });
  }

  #nextWaking(): Promise<void> {
    return new Promise((resolve) => {
      this.#resume = resolve;
    });
  }

  async #pause(ms: number, keepAlive: boolean): Promise<void> {
    const { clock } = this.#settings;
    let timer: Timer | undefined;
    if (keepAlive) timer = clock.after(ms, () => this.wake());
    // A timeout is the one timer that lets a process exit. It cannot be cancelled, so a pending one is reused.
    else if (!this.#idleTimeout || this.#idleTimeout.aborted) {
      this.#idleTimeout = clock.timeout(ms);
      this.#idleTimeout.addEventListener("abort", () => this.wake());
    }
    await this.#nextWaking();
    timer?.cancel();
  }
}
