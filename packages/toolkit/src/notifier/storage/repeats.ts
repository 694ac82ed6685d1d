import { sha256 } from "@noble/hashes/sha2.js";
import { isPortError, type Storage } from "@portwise/ports";
import { hex, utf8 } from "../../http/bytes.js";
import { type Entry, timeSegment } from "../entry.js";
import type { Settings } from "../options.js";
import { asJson, asNewJson, fieldsOf, idSegment, seenPrefix, timeIn } from "./keys.js";

const sweptAtOnce = 100;

/** The place where one id is remembered for one recipient in one period. */
interface Slot {
  readonly key: string;
  /** The id's own key is taken by another recipient. */
  readonly extra: boolean;
  readonly mark: Record<string, unknown> | undefined;
}

type Verdict = "first" | "further-recipient" | "repeat";

/** A damaged mark names no entry, and a repeat is better than a loss. */
function namesAnother({ mark }: Slot, key: string): boolean {
  return typeof mark?.key === "string" && mark.key !== key;
}

/** Remembers which ids each recipient has been sent, so that repeats can be dropped. */
export class SeenIds {
  readonly #storage: Storage;
  readonly #settings: Settings;

  constructor(storage: Storage, settings: Settings) {
    this.#storage = storage;
    this.#settings = settings;
  }

  /**
   * Whether the stored entry at `key` is the first with its id, the first for a further recipient of that id, or a
   * repeat. Whoever asks gets the same answer. A mark is made only for an entry that is already stored, so a crash
   * cannot leave an id remembered whose message is lost.
   */
  async admit(key: string, entry: Entry): Promise<Verdict> {
    for (;;) {
      const current = await this.#slot(entry, 0);
      const admitted = current.extra ? "further-recipient" : "first";
      if (current.mark) return namesAnother(current, key) ? "repeat" : admitted;
      if (await this.#wasSeenEarlier(key, entry)) return "repeat";
      if (await this.#mark(current.key, key, entry)) return admitted;
    }
  }

  /** As `admit`, for an entry that was stored just now. Most ids are new, so it tries to mark one before reading. */
  async admitNew(key: string, entry: Entry): Promise<Verdict> {
    const ownKey = this.#folder(entry, 0) + idSegment(entry.message.id);
    const isNew = !(await this.#wasSeenEarlier(key, entry)) && (await this.#mark(ownKey, key, entry));
    return isNew ? "first" : this.admit(key, entry);
  }

  /** Lets the entry's id be sent to its recipient again. */
  async forget(entry: Entry, signal: AbortSignal | undefined): Promise<void> {
    const { key, extra, mark } = await this.#slot(entry, 0);
    if (mark?.acceptedAt !== entry.acceptedAt) return;
    if (extra) await this.#storage.delete(key, { signal });
    // The id's own key stays, for nobody, since it is what leads to the marks of further recipients.
    else await this.#storage.put(key, JSON.stringify({ to: "" }), { ...asJson, signal });
  }

  async sweep(): Promise<number> {
    const now = this.#settings.clock.now();
    const expired: string[] = [];
    let nextAt = Infinity;
    for await (const key of this.#storage.keys({ prefix: seenPrefix, limit: sweptAtOnce })) {
      if (timeIn(key) > now) nextAt = timeIn(key);
      if (!(timeIn(key) <= now)) break;
      expired.push(key);
    }
    const outcomes = await Promise.allSettled(expired.map((key) => this.#storage.delete(key)));
    for (const outcome of outcomes) if (outcome.status === "rejected") throw outcome.reason;
    return expired.length === sweptAtOnce ? now : nextAt;
  }

  /** Whether another entry had this id in the period before, and recently enough to count. */
  async #wasSeenEarlier(key: string, entry: Entry): Promise<boolean> {
    const earlier = await this.#slot(entry, -1);
    const sinceMs = entry.acceptedAt - Number(earlier.mark?.acceptedAt);
    return namesAnother(earlier, key) && sinceMs < this.#settings.rememberMs;
  }

  /** Gives `false` if there is a mark already. */
  async #mark(markKey: string, key: string, { acceptedAt, message }: Entry): Promise<boolean> {
    try {
      await this.#storage.put(markKey, JSON.stringify({ key, acceptedAt, to: message.to }), asNewJson);
      return true;
    } catch (error) {
      if (isPortError(error, "conflict")) return false;
      throw error;
    }
  }

  /** Marks are grouped by period, in a folder named for when they may go. So no key that is swept is still in use. */
  #folder({ acceptedAt }: Entry, periodOffset: number): string {
    const { rememberMs } = this.#settings;
    const period = Math.floor(acceptedAt / rememberMs) + periodOffset;
    return `${seenPrefix}${timeSegment((period + 2) * rememberMs)}/`;
  }

  async #slot(entry: Entry, periodOffset: number): Promise<Slot> {
    const { id, to } = entry.message;
    const read = async (key: string, extra: boolean): Promise<Slot> => {
      const object = await this.#storage.get(key);
      return { key, extra, mark: object && fieldsOf(object) };
    };
    const folder = this.#folder(entry, periodOffset);
    const own = await read(folder + idSegment(id), false);
    // A mark of version 1.0.0 names no recipient, and so counts for all.
    if (own.mark?.to === undefined || own.mark.to === to) return own;
    return read(`${folder}to.${hex(sha256(utf8(`${id}\n${to}`)))}`, true);
  }
}
