import { callError, isPortError, untilAborted } from "@portwise/ports";
import {
  asJson,
  damagedPrefix,
  type Entry,
  entryOf,
  givenUpPrefix,
  idSegment,
  lastErrorOf,
  retryPrefix,
  timeSegment,
} from "./format.js";
import { hashOf } from "./hash.js";
import type { Settings } from "./options.js";
import { isFirst } from "./repeats.js";
import type { Tickets } from "./tickets.js";

const settlingTries = 6;

/** One try at one stored message: lease it, deliver it, then delete it or move it on. */
export class Attempt {
  readonly #settings: Settings;
  readonly #tickets: Tickets;
  readonly #key: string;
  readonly #closing = new AbortController();
  #holder = "";

  constructor(settings: Settings, tickets: Tickets, key: string) {
    this.#settings = settings;
    this.#tickets = tickets;
    this.#key = key;
  }

  /** Cuts a delivery short. Its message becomes due again at once. */
  abort(): void {
    this.#closing.abort(callError("closed", "notify", undefined, { detail: "The outbox was closed in mid-delivery." }));
  }

  /** Resolves with whether this removed the key. Rejects only for a fault of the storage. */
  async run(): Promise<{ removed: boolean; leasedForMs?: number }> {
    const { storage, clock, maxAttempts } = this.#settings;
    const key = this.#key;
    const object = await storage.get(key);
    if (!object) return { removed: false };
    const found = entryOf(object);
    if (!found) return this.#setAside();
    if (found.lease && found.lease.until > clock.now()) {
      return { removed: false, leasedForMs: found.lease.until - clock.now() };
    }
    if (!found.admitted && !(await isFirst(this.#settings, key, found))) {
      await storage.delete(key);
      return { removed: true };
    }
    // A new holder changes the bytes, and so the version, even if nothing else differs.
    this.#holder = await this.#tickets.next();
    const exhausted = found.attempts >= maxAttempts;
    const entry: Entry = { ...found, admitted: true, attempts: found.attempts + (exhausted ? 0 : 1) };
    if (!(await this.#lease(entry, object.version))) return { removed: false };
    if (!exhausted) return this.#deliver(entry);
    const detail = "No attempts are left, and the last may have been cut short.";
    return this.#fail(entry, callError("unavailable", "notify", entry.message.to, { detail, outcomeUnknown: true }));
  }

  async #setAside(): Promise<{ removed: boolean }> {
    const { storage, report } = this.#settings;
    const target = damagedPrefix + (await this.#tickets.next());
    await storage.copy(this.#key, target);
    await storage.delete(this.#key);
    report(callError("corrupt", "outbox", this.#key, { detail: `It is not a message, and was moved to "${target}".` }));
    return { removed: true };
  }

  async #lease(entry: Entry, ifVersion: string): Promise<boolean> {
    const { storage, clock, leaseMs } = this.#settings;
    const lease = { holder: this.#holder, until: clock.now() + leaseMs };
    try {
      await storage.put(this.#key, JSON.stringify({ ...entry, lease }), { ...asJson, ifVersion });
      return true;
    } catch (error) {
      if (isPortError(error) && error.outcomeUnknown && (await this.#heldVersion())) return true;
      if (isPortError(error, "conflict")) return false;
      throw error;
    }
  }

  /** The entry's version, if the lease on it is still this attempt's. */
  async #heldVersion(): Promise<string | undefined> {
    const object = await this.#settings.storage.get(this.#key);
    return object && entryOf(object)?.lease?.holder === this.#holder ? object.version : undefined;
  }

  async #deliver(entry: Entry): Promise<{ removed: boolean }> {
    const { storage, clock, notifier, leaseMs, attemptTimeoutMs, report } = this.#settings;
    const delivery = new AbortController();
    const { signal } = delivery;
    let renewal: Promise<unknown> | undefined;
    const renew = async (): Promise<void> => {
      const version = await this.#heldVersion();
      if (version) await this.#lease(entry, version);
    };
    const renewing = clock.every(leaseMs / 3, () => {
      renewal ??= renew()
        .catch(report)
        .finally(() => (renewal = undefined));
    });
    const expiry = clock.after(attemptTimeoutMs, () =>
      delivery.abort(callError("timeout", "notify", entry.message.to, { outcomeUnknown: true })),
    );
    const closing = this.#closing.signal;
    closing.addEventListener("abort", () => delivery.abort(closing.reason));
    let failure: { error: unknown } | undefined;
    try {
      closing.throwIfAborted();
      await untilAborted(notifier.notify({ ...entry.message }, { signal }), signal);
    } catch (error) {
      failure = { error };
    }
    renewing.cancel();
    expiry.cancel();
    await renewal;
    if (failure) return this.#fail(entry, failure.error);
    await this.#insist(() => storage.delete(this.#key));
    return { removed: true };
  }

  async #fail(entry: Entry, error: unknown): Promise<{ removed: boolean }> {
    const { storage, clock, maxAttempts, backoffMs, maxBackoffMs, report } = this.#settings;
    const { message, acceptedAt } = entry;
    // Shutting down says nothing about the message, so it costs no attempt.
    const interrupted = this.#closing.signal.aborted && error === this.#closing.signal.reason;
    const attempts = entry.attempts - (interrupted ? 1 : 0);
    const lasting = isPortError(error) && !error.retryable && error.code !== "closed";
    const gaveUp = lasting || (attempts >= maxAttempts && !interrupted);
    const moved: Entry = { message, acceptedAt, attempts, admitted: true, lastError: lastErrorOf(error) };
    const jitter = 1 - hashOf(this.#holder) / 2 ** 33;
    const waitMs = interrupted ? 0 : Math.min(backoffMs * 2 ** (attempts - 1), maxBackoffMs) * jitter;
    if (gaveUp) moved.gaveUpAt = clock.now();
    const target = gaveUp
      ? `${givenUpPrefix}${idSegment(message.id)}/${this.#holder}`
      : `${retryPrefix}${timeSegment(Math.floor(clock.now() + waitMs))}-${this.#holder}`;
    let removed = false;
    try {
      // Whoever has taken over an expired lease decides what becomes of the message.
      if (!(await this.#insist(() => this.#heldVersion()))) return { removed };
      await this.#insist(() => storage.put(target, JSON.stringify(moved), asJson));
      await this.#insist(() => storage.delete(this.#key));
      removed = true;
      return { removed };
    } finally {
      report(error, { message, gaveUp: gaveUp && removed });
    }
  }

  /** Repeats a call through passing faults while the lease lasts, since an outcome left unrecorded means a repeat. */
  async #insist<T>(call: () => Promise<T>): Promise<T> {
    const { clock, leaseMs, report } = this.#settings;
    for (let tries = 1; ; tries++) {
      try {
        return await call();
      } catch (error) {
        if (tries === settlingTries || !isPortError(error) || !error.retryable) throw error;
        report(error);
        if (tries > 1) await clock.sleep(leaseMs / 2 ** (settlingTries + 1 - tries), { signal: this.#closing.signal });
      }
    }
  }
}
