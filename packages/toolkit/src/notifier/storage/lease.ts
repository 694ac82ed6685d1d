import { isPortError, type Storage } from "@portwise/ports";
import { changed, type Entry, nextAttempt, type StoredMessage, timeSegment } from "../entry.js";
import type { Settings } from "../options.js";
import type { Lease, Setback, WithRetry } from "../store.js";
import { asJson, entryOf, idSegment, prefixFor } from "./keys.js";

/** A lease that is written into the entry, with a conditional put. */
export class StorageLease implements Lease {
  readonly holder: string;
  readonly entry: Entry;
  readonly exhausted: boolean;
  readonly #storage: Storage;
  readonly #settings: Settings;
  readonly #key: string;

  constructor(storage: Storage, settings: Settings, found: { key: string; entry: Entry }, holder: string) {
    const { entry, exhausted } = nextAttempt(found.entry, settings.maxAttempts);
    this.holder = holder;
    this.entry = entry;
    this.exhausted = exhausted;
    this.#storage = storage;
    this.#settings = settings;
    this.#key = found.key;
  }

  /** Gives `false` if another process came first. A new holder changes the bytes, and so the version. */
  async take(ifVersion: string): Promise<boolean> {
    const { clock, leaseMs } = this.#settings;
    const lease = { holder: this.holder, until: clock.now() + leaseMs };
    try {
      await this.#storage.put(this.#key, JSON.stringify(changed(this.entry, { lease })), { ifVersion, ...asJson });
      return true;
    } catch (error) {
      if (isPortError(error) && error.outcomeUnknown && (await this.#heldVersion())) return true;
      if (isPortError(error, "conflict")) return false;
      throw error;
    }
  }

  async load(): Promise<StoredMessage> {
    return this.entry.message;
  }

  async renew(): Promise<void> {
    const version = await this.#heldVersion();
    if (version) await this.take(version);
  }

  complete(): Promise<void> {
    return this.#storage.delete(this.#key);
  }

  async release(setback: Setback, withRetry: WithRetry): Promise<boolean> {
    const { message, acceptedAt, createdAt } = this.entry;
    const { attempts, lastError } = setback;
    const moved: Entry = { message, acceptedAt, createdAt, attempts, admitted: true, lastError };
    let target: string;
    if ("gaveUpAt" in setback) {
      moved.gaveUpAt = setback.gaveUpAt;
      target = `${prefixFor("given-up", message)}${idSegment(message.id)}/${this.holder}`;
    } else target = `${prefixFor("retry", message)}${timeSegment(setback.dueAt)}-${this.holder}`;
    if (!(await withRetry(() => this.#heldVersion()))) return false;
    await withRetry(() => this.#storage.put(target, JSON.stringify(moved), asJson));
    await withRetry(() => this.complete());
    return true;
  }

  /** The entry's version, if the lease on it is still this one. */
  async #heldVersion(): Promise<string | undefined> {
    const object = await this.#storage.get(this.#key);
    return object && entryOf(object)?.lease?.holder === this.holder ? object.version : undefined;
  }
}
