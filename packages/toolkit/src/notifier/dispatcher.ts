import { callError, isPortError, type Timer } from "@portwise/ports";
import { Attempt } from "./attempt.js";
import { StoreChanges } from "./changes.js";
import type { Settings } from "./options.js";
import { DeliverySlots } from "./slots.js";
import type { DueMessage, OutboxStore } from "./store.js";

const sweepEveryMs = 60_000;
const quickestPollMs = 8;
/** Messages are due by the wall clock, and nothing tells of its being set forward. */
const longestWaitForDueMs = 60_000;
/** A timer is what keeps a process alive, so one must be set even with nothing to wait for. */
const keepAliveMs = 86_400_000;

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
  /** Until a message is due. */
  waitMs: number;
}

/** The background work of one outbox: finds the messages that are due, and starts an attempt on each. */
export class Dispatcher {
  readonly waiters: Set<Waiter> = new Set();
  readonly #settings: Settings;
  readonly #store: OutboxStore;
  readonly #slots: DeliverySlots;
  readonly #changes: StoreChanges;
  readonly #attempts = new Map<string, { attempt: Attempt; ended: Promise<void> }>();
  /** Keys that are not worth reading again before a time on `monotonic()`. */
  readonly #skipped = new Map<string, number>();
  readonly #running: Promise<void>;
  /** On `monotonic()`: from when a pass sweeps first, and when there is enough to sweep to make a pass for that. */
  #sweepAt = { earliest: -Infinity, latest: Infinity };
  /** While a message is expected, the longest pause. It doubles each time, until it has passed `pollMs`. */
  #quickPollMs = Infinity;
  #stopped = false;
  #woken = false;
  /** The store has told of a change since the last pass began. */
  #changed = false;
  /** The pause between two passes, while it lasts. After a failed pass, it is not cut short by a change. */
  #paused: { readonly afterFailure: boolean; restart(ms: number): void } | undefined;
  #resume: (() => void) | undefined;

  constructor(settings: Settings, store: OutboxStore) {
    this.#settings = settings;
    this.#store = store;
    this.#slots = new DeliverySlots(settings.clock, settings.concurrency);
    this.#changes = new StoreChanges(settings);
    this.#running = this.#changes
      .subscribe(store, { changed: (key) => this.#onChange(key), lost: () => this.#paused?.restart(settings.pollMs) })
      .then(() => this.#run())
      .finally(() => this.#changes.close());
  }

  wake(): void {
    this.#woken = true;
    this.#resume?.();
  }

  /** Looks for messages soon, and then less and less often. For a batch whose commit cannot be heard of. */
  pollSoon(): void {
    if (this.#changes.isSubscribed) return;
    const pausedForLonger = this.#quickPollMs > 2 * quickestPollMs;
    this.#quickPollMs = quickestPollMs;
    if (pausedForLonger) this.wake();
  }

  add(waiter: Waiter): void {
    if (this.#stopped) return waiter.reject(callError("closed", waiter.operation));
    this.waiters.add(waiter);
    this.#skipped.clear();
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
    const timer = clock.after(closeTimeoutMs, abort);
    await Promise.all([this.#running, ...attempts.map(({ ended }) => ended)]);
    timer.cancel();
  }

  #onChange(key: string | undefined): void {
    // The end of an attempt leads to a pass anyway.
    if (key !== undefined && this.#attempts.has(key)) return;
    this.#changed = true;
    if (this.#paused && !this.#paused.afterFailure) this.wake();
  }

  #halt(): void {
    this.#stopped = true;
    this.#slots.close();
    for (const waiter of this.waiters) waiter.reject(callError("closed", waiter.operation));
    this.wake();
  }

  async #run(): Promise<void> {
    const { pollMs, keepAlive } = this.#settings;
    while (!this.#stopped) {
      const waiters = [...this.waiters];
      this.#woken = this.#changed = false;
      let pass: Pass | undefined;
      let busy: boolean;
      try {
        pass = await this.#work(waiters);
        busy = !pass.empty;
      } catch (error) {
        busy = isPortError(error) && error.retryable;
        // One who began to wait after this pass did gets a pass of their own.
        this.#storeFailed(error, waiters, !busy);
      }
      if (this.#woken || (pass && this.#changed)) continue;
      let waitMs = pass ? this.#waitAfter(pass) : pollMs;
      const expecting = this.#quickPollMs < pollMs;
      if (expecting) waitMs = Math.min(waitMs, this.#quickPollMs);
      this.#quickPollMs = expecting ? this.#quickPollMs * 2 : Infinity;
      await this.#pause(waitMs, busy || expecting || keepAlive || this.waiters.size > 0, !pass);
    }
  }

  async #work(waiters: readonly Waiter[]): Promise<Pass> {
    await this.#store.header.checkFormat();
    await this.#sweep();
    const first = await this.#pass();
    // A listing may miss a message that another process is moving, so a drain looks twice.
    const last = first.empty && waiters.length > 0 ? await this.#pass() : first;
    for (const waiter of waiters) if (first.quiet && (last.empty || waiter.operation === "flush")) waiter.resolve();
    // A message leaves its id behind, which the last sweep did not know of.
    if (!last.empty) this.#sweepAt.latest = Math.min(this.#sweepAt.latest, this.#sweepAt.earliest);
    return last;
  }

  #waitAfter({ empty, waitMs }: Pass): number {
    const { clock, pollMs } = this.#settings;
    const sweepInMs = Math.max(this.#sweepAt.latest - clock.monotonic(), pollMs);
    return Math.ceil(Math.min(waitMs, sweepInMs, this.#changes.pollMs, empty ? Infinity : longestWaitForDueMs));
  }

  #storeFailed(error: unknown, waiters: Iterable<Waiter>, lasting: boolean): void {
    this.#settings.report(error);
    for (const waiter of waiters) if (lasting || waiter.operation === "flush") waiter.reject(error);
    if (isPortError(error, "closed")) this.#halt();
  }

  async #sweep(): Promise<void> {
    const { clock, report } = this.#settings;
    if (clock.monotonic() < this.#sweepAt.earliest) return;
    let nextInMs = sweepEveryMs;
    try {
      nextInMs = (await this.#store.sweep()) - clock.now();
    } catch (error) {
      report(error);
    }
    const earliest = clock.monotonic() + (nextInMs > 0 ? sweepEveryMs : 0);
    this.#sweepAt = { earliest, latest: Math.max(earliest, clock.monotonic() + nextInMs) };
  }

  /** How many more attempts may be started. */
  get #room(): number {
    const prefetch = Math.min(this.#slots.prefetch, this.#store.maxPrefetch);
    return this.#settings.concurrency + prefetch + this.#slots.completing.size - this.#attempts.size;
  }

  /** Looks once for messages that are due, and starts an attempt on each. */
  async #pass(): Promise<Pass> {
    const { clock, concurrency } = this.#settings;
    while (this.#room <= 0 && !this.#stopped) await this.#nextWaking();
    if (this.#stopped) return { quiet: false, empty: false, waitMs: 0 };
    const underWay = new Set(this.#attempts.keys());
    const { due, nextDueAt } = await this.#store.poll({
      room: Math.max(this.#room, 1),
      freeSlots: concurrency - underWay.size,
      ignored: underWay.size + this.#skipped.size,
    });

    const listed = new Set(due.map(({ key }) => key));
    for (const key of this.#skipped.keys()) if (!listed.has(key)) this.#skipped.delete(key);
    let waitMs = Math.max((nextDueAt ?? Infinity) - clock.now(), 0);
    const ready: DueMessage[] = [];
    for (const message of due) {
      const skipForMs = (this.#skipped.get(message.key) ?? -Infinity) - clock.monotonic();
      if (skipForMs > 0) waitMs = Math.min(waitMs, skipForMs);
      else if (!underWay.has(message.key)) ready.push(message);
    }

    for (const message of ready) {
      while (this.#room <= 0 && !this.#stopped) await this.#nextWaking();
      if (!this.#stopped) this.#start(message);
    }
    return {
      quiet: underWay.size === 0 && ready.length === 0,
      empty: due.length === 0 && nextDueAt === undefined,
      waitMs,
    };
  }

  #start(message: DueMessage): void {
    const { clock, pollMs, leaseMs } = this.#settings;
    const { key } = message;
    const keepsSlot = this.#store.maxPrefetch === 0;
    const onCompleting = (): void => {
      if (!keepsSlot) return;
      this.#slots.completing.add(key);
      if (!this.#paused) this.#resume?.();
    };
    const attempt = new Attempt(this.#settings, this.#slots, { keepsSlot, onCompleting });
    const ended = attempt
      .run(message)
      .catch((error: unknown) => {
        this.#storeFailed(error, this.waiters, false);
        return pollMs;
      })
      .then((skipForMs) => {
        if (skipForMs > 0) this.#skipped.set(key, clock.monotonic() + Math.min(skipForMs, leaseMs));
        this.#attempts.delete(key);
        this.#slots.completing.delete(key);
        this.wake();
      });
    this.#attempts.set(key, { attempt, ended });
  }

  #nextWaking(): Promise<void> {
    return new Promise((resolve) => {
      this.#resume = resolve;
    });
  }

  async #pause(firstMs: number, keepAlive: boolean, afterFailure: boolean): Promise<void> {
    const start = (ms: number): Timer | undefined => {
      if (ms === Infinity && !keepAlive) return undefined;
      return this.#settings.clock.after(ms === Infinity ? keepAliveMs : ms, () => this.wake(), { keepAlive });
    };
    let timer = start(firstMs);
    const restart = (ms: number): void => {
      timer?.cancel();
      timer = start(ms);
    };
    this.#paused = { afterFailure, restart };
    await this.#nextWaking();
    this.#paused = undefined;
    timer?.cancel();
  }
}
