import { callError, type IdentifiedMessage, isPortError, untilAborted } from "@portwise/ports";
import { decodeMessage, lastErrorOf } from "./entry.js";
import { hashOf } from "./hash.js";
import type { Settings } from "./options.js";
import type { DeliverySlots } from "./slots.js";
import type { DueMessage, Lease, Setback, WithRetry } from "./store.js";

const settlingTries = 6;

/** Whether another attempt is pointless. A notifier asks for one whatever the code by setting `redeliver`. */
function isFinal(error: unknown): boolean {
  if (!isPortError(error) || error.retryable || error.code === "closed") return false;
  return !("redeliver" in error && error.redeliver === true);
}

export interface AttemptOptions {
  /** Keeps its delivery slot until the outcome is recorded, so that a crash repeats at most one message for each slot. */
  readonly keepsSlot: boolean;
  /** The message is delivered, and the store has been asked to remove it. */
  readonly onCompleting: () => void;
}

/** One try at one stored message: lease it, deliver it, then delete it or move it on. */
export class Attempt {
  readonly #settings: Settings;
  readonly #slots: DeliverySlots;
  readonly #keepsSlot: boolean;
  readonly #onCompleting: () => void;
  readonly #delivery = new AbortController();
  /** Set when the outbox has stopped waiting for this attempt. */
  #closed: Error | undefined;
  #sleeping: AbortController | undefined;
  #message: IdentifiedMessage | undefined;

  constructor(settings: Settings, slots: DeliverySlots, { keepsSlot, onCompleting }: AttemptOptions) {
    this.#settings = settings;
    this.#slots = slots;
    this.#keepsSlot = keepsSlot;
    this.#onCompleting = onCompleting;
  }

  /** Cuts a delivery short. Its message becomes due again at once. */
  abort(): void {
    this.#closed ??= callError("closed", "notify", undefined, { detail: "The outbox was closed in mid-delivery." });
    this.#delivery.abort(this.#closed);
    this.#sleeping?.abort(this.#closed);
  }

  /** Resolves with how long the message is not worth another try. Rejects only for a fault of the store. */
  async run(due: DueMessage): Promise<number> {
    const lease = await due.claim();
    if ("skipForMs" in lease) return lease.skipForMs;
    return (await this.#work(lease)) ? 0 : this.#settings.pollMs;
  }

  /** Resolves with whether the outcome was recorded, which it is not if the lease was lost. */
  async #work(lease: Lease): Promise<boolean> {
    const { clock, leaseMs, report } = this.#settings;
    const { message, attempts, lastError } = lease.entry;
    if (lease.exhausted) {
      const detail = "No attempts are left, and the last may have been cut short.";
      await this.#load(lease).catch(report);
      return this.#fail(lease, callError("unavailable", "notify", message.to, { detail, outcomeUnknown: true }));
    }

    let begun = false;
    let renewal: Promise<unknown> | undefined;
    const renewing = clock.every(leaseMs / 3, () => {
      // What is ahead of it has slowed down since this was leased, so another process should have the chance.
      if (!begun) return this.#slots.cancelWaiting();
      renewal ??= lease
        .renew()
        .catch(report)
        .finally(() => (renewal = undefined));
    });
    begun = await this.#slots.acquire();
    if (!begun) {
      renewing.cancel();
      return lease.release({ attempts: attempts - 1, lastError, dueAt: clock.now() }, this.#withRetry);
    }

    let failure: { error: unknown } | undefined;
    await this.#slots.timed(() => this.#deliver(lease)).catch((error: unknown) => (failure = { error }));
    renewing.cancel();
    if (!this.#keepsSlot) this.#slots.release();
    try {
      await renewal;
      return await (failure ? this.#fail(lease, failure.error) : this.#complete(lease));
    } finally {
      if (this.#keepsSlot) this.#slots.release();
    }
  }

  async #complete(lease: Lease): Promise<true> {
    const completing = this.#withRetry(() => lease.complete());
    this.#onCompleting();
    await completing;
    return true;
  }

  async #load(lease: Lease): Promise<IdentifiedMessage> {
    this.#message = decodeMessage(await lease.load());
    return this.#message;
  }

  async #deliver(lease: Lease): Promise<void> {
    const { clock, notifier, attemptTimeoutMs } = this.#settings;
    const { signal } = this.#delivery;
    const { acceptedAt, createdAt = acceptedAt } = lease.entry;
    const message = await this.#load(lease);
    signal.throwIfAborted();
    const expiry = clock.after(attemptTimeoutMs, () =>
      this.#delivery.abort(callError("timeout", "notify", message.to, { outcomeUnknown: true })),
    );
    try {
      await untilAborted(notifier.notify({ ...message }, { signal, createdAt }), signal);
    } finally {
      expiry.cancel();
    }
  }

  async #fail(lease: Lease, error: unknown): Promise<boolean> {
    const { clock, maxAttempts, backoffMs, maxBackoffMs, report } = this.#settings;
    // Shutting down says nothing about the message, so it costs no attempt.
    const interrupted = this.#closed !== undefined && error === this.#closed;
    const attempts = lease.entry.attempts - (interrupted ? 1 : 0);
    const gaveUp = isFinal(error) || (attempts >= maxAttempts && !interrupted);
    const jitter = 1 - hashOf(lease.holder) / 2 ** 33;
    const waitMs = interrupted ? 0 : Math.min(backoffMs * 2 ** (attempts - 1), maxBackoffMs) * jitter;
    const next = gaveUp ? { gaveUpAt: clock.now() } : { dueAt: Math.floor(clock.now() + waitMs) };
    const setback: Setback = { attempts, lastError: lastErrorOf(error), ...next };
    let recorded = false;
    try {
      recorded = await lease.release(setback, this.#withRetry);
      return recorded;
    } finally {
      const message = this.#message ?? { ...lease.entry.message, attachments: undefined };
      report(error, { message, gaveUp: gaveUp && recorded });
    }
  }

  /** Keeps trying for about as long as the lease lasts, since an outcome left unrecorded means a repeat. */
  readonly #withRetry: WithRetry = async (call) => {
    const { clock, leaseMs, report } = this.#settings;
    for (let tries = 1; ; tries++) {
      try {
        return await call();
      } catch (error) {
        if (tries === settlingTries || !isPortError(error) || !error.retryable) throw error;
        report(error);
      }
      if (tries === 1) continue;
      if (this.#closed) throw this.#closed;
      this.#sleeping ??= new AbortController();
      await clock.sleep(leaseMs / 2 ** (settlingTries + 1 - tries), { signal: this.#sleeping.signal });
    }
  };
}
