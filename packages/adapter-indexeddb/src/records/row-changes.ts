import type { RecordRow } from "@portwise/ports";
import { unwrap } from "idb";
import type { Store } from "../database/transaction.js";
import { entriesIndex, entriesOf, rowKey, rowOf, type StoredRow } from "./format.js";

interface Draft {
  /** `undefined` if there is no such row. */
  row: RecordRow | undefined;
  readonly entries: Set<string>;
  /** The entries that the store has for it. */
  sent: readonly string[];
}

/**
 * What one write does to a collection's rows. The front changes a row and its entries one by one, but they are stored
 * as one value, so the changes are collected here until `flush`. The front reads every row before it changes it.
 */
export class RowChanges {
  readonly #store: Store;
  readonly #collection: string;
  /** By key, every row that the write has read, with its changes. */
  readonly #drafts = new Map<string, Draft>();
  readonly #unsent = new Map<string, Draft>();
  /** The key of the row that each of their entries belongs to. */
  readonly #owners = new Map<string, string>();
  /** The prefixes of the indexes whose stored entries have yet to be removed. */
  readonly #toClear = new Set<string>();
  #clearing: Promise<void> | undefined;

  constructor(store: Store, collection: string) {
    this.#store = store;
    this.#collection = collection;
  }

  /** `value` is what is stored under the key, if anything. */
  noteRead(key: string, value: unknown): void {
    if (this.#drafts.has(key)) return;
    const entries = entriesOf(value);
    const row = value === undefined ? undefined : rowOf(value, key);
    this.#drafts.set(key, { row, entries: new Set(entries), sent: entries });
    for (const entry of entries) this.#owners.set(entry, key);
  }

  put(row: RecordRow): void {
    this.#edit(row.key).row = row;
  }

  delete(key: string): void {
    const draft = this.#edit(key);
    draft.row = undefined;
    draft.entries.clear();
  }

  addEntry(entry: string, key: string): void {
    this.#edit(key).entries.add(entry);
    this.#owners.set(entry, key);
  }

  deleteEntry(entry: string): void {
    const key = this.#owners.get(entry);
    if (key !== undefined) this.#edit(key).entries.delete(entry);
  }

  clearIndex(prefix: string): void {
    this.#toClear.add(prefix);
    for (const entry of this.#owners.keys()) if (entry.startsWith(prefix)) this.deleteEntry(entry);
  }

  /** Sends the changes, so that later requests see them. There is something to wait for only if an index was cleared. */
  flush(): Promise<void> | undefined {
    if (this.#toClear.size > 0) this.#clearing ??= this.#clearAndSend();
    else this.#send();
    return this.#clearing;
  }

  #edit(key: string): Draft {
    const draft = this.#drafts.get(key);
    if (!draft) throw new Error("A row must be read before it is changed.");
    this.#unsent.set(key, draft);
    return draft;
  }

  /** The drafts go last, since they may have new entries in an index that was cleared. */
  async #clearAndSend(): Promise<void> {
    for (const prefix of this.#toClear) {
      const range = IDBKeyRange.bound(prefix, `${prefix}\uffff`);
      let cursor = await this.#store.index(entriesIndex).openCursor(range);
      while (cursor) {
        const entries = entriesOf(cursor.value).filter((entry) => !entry.startsWith(prefix));
        unwrap(this.#store).put({ ...cursor.value, entries }, cursor.primaryKey);
        this.#purge(cursor.key);
        cursor = await cursor.continue();
      }
      this.#toClear.delete(prefix);
    }
    this.#clearing = undefined;
    this.#send();
  }

  /** Nothing need listen to a change: if it fails, so does its transaction. */
  #send(): void {
    const store = unwrap(this.#store);
    for (const [key, draft] of this.#unsent) {
      const { row, sent } = draft;
      const entries = [...draft.entries];
      const stored: StoredRow | undefined = row && { key, version: row.version, json: row.json, entries };
      if (stored) store.put(stored, rowKey(this.#collection, key));
      else store.delete(rowKey(this.#collection, key));
      for (const entry of sent) if (!draft.entries.has(entry)) this.#purge(entry);
      draft.sent = entries;
    }
    this.#unsent.clear();
  }

  /**
   * Chromium leaves a removed entry in its index until a write comes across it, and every query has to step over it.
   * Without this, the head of a queue would take longer to find with each record that has passed through.
   */
  #purge(entry: IDBValidKey): void {
    unwrap(this.#store).index(entriesIndex).getKey(entry);
  }
}
