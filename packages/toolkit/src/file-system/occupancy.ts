import { type CallOptions, isPortError, type Storage } from "@portwise/ports";
import { LRUCache } from "lru-cache";

const maxDirectories = 1000;
/** How many entries a listing may read for each removal since the last one. */
const entriesPerRemoval = 4;

/** What is remembered of one directory. None of it is believed without asking the storage. */
interface Notes {
  /** A key or a folder that was last seen in it. */
  witness?: string | undefined;
  removalsSinceListing: number;
  /** A removal's listing that is under way. It never rejects. */
  listing?: Promise<unknown> | undefined;
  lastLook?: { readonly order: number; readonly found: Promise<boolean> };
}

/** Whether `entry` is `removed` or lies under it. Folders end in "/". */
function goesWith(entry: string, removed: string): boolean {
  return entry === removed || (removed.endsWith("/") && entry.startsWith(removed));
}

/**
 * Tells whether any key lies under a prefix. Even a listing of one key can cost as much as the whole folder, as it does
 * on a disk. So this remembers one entry of each directory, and lists again only when that entry has gone.
 */
export class Occupancy {
  readonly #storage: Storage;
  readonly #notes = new LRUCache<string, Notes>({ max: maxDirectories });
  #looks = 0;

  constructor(storage: Storage) {
    this.#storage = storage;
  }

  /** The present moment, to pass to `hasKeys` later. */
  now(): number {
    return this.#looks;
  }

  /** The answer held at some time after `since`, so calls that overlap can share one request. */
  hasKeys(prefix: string, { signal }: CallOptions = {}, since: number = this.now()): Promise<boolean> {
    const notes = this.#notes.get(prefix);
    // One caller's abort must neither fail another nor wait for it.
    if (signal || !notes) return this.#look(prefix, { signal });
    if (!notes.lastLook || notes.lastLook.order < since) {
      notes.lastLook = { order: this.#looks++, found: this.#look(prefix, {}) };
    }
    return notes.lastLook.found;
  }

  /** Whether something under `prefix` will be left when the keys and folders in `removing` have gone. */
  async outlasts(prefix: string, removing: readonly string[]): Promise<boolean> {
    const notes = this.#notesOn(prefix);
    const stays = (entry: string): boolean => !removing.some((removed) => goesWith(entry, removed));
    notes.removalsSinceListing++;
    // Removals that overlap lose their witness together. One of them lists, and the others try the witness that it finds.
    for (let tried: string | undefined; notes.listing || notes.witness !== tried; ) {
      while (notes.listing) await notes.listing;
      tried = notes.witness;
      if (tried !== undefined && stays(tried) && (await this.#isThere(tried, {}))) return true;
    }

    const limit = removing.length + entriesPerRemoval * notes.removalsSinceListing;
    notes.removalsSinceListing = 0;
    const found = this.#entries(prefix, limit).then((entries) => {
      const staying = entries.filter(stays);
      // Files tend to be removed in order, from either end. The middle one lasts, and the listings double in length.
      notes.witness = staying[staying.length >> 1];
      return staying.length > 0;
    });
    notes.listing = found.catch(() => {}).finally(() => (notes.listing = undefined));
    return found;
  }

  /** Saves a request for a witness that is known to have gone with its directory. */
  forget(prefix: string): void {
    this.#notes.delete(prefix);
  }

  async #look(prefix: string, options: CallOptions): Promise<boolean> {
    const witness = this.#notes.get(prefix)?.witness;
    if (witness !== undefined && (await this.#isThere(witness, options))) return true;
    for await (const key of this.#storage.keys({ prefix, limit: 1, ...options })) {
      this.#notesOn(prefix).witness = key;
      return true;
    }
    this.forget(prefix);
    return false;
  }

  async #isThere(entry: string, options: CallOptions): Promise<boolean> {
    if (entry.endsWith("/")) return this.hasKeys(entry, options);
    try {
      return (await this.#storage.head(entry, options)) !== undefined;
    } catch (error) {
      // One file that cannot be read must not fail calls on its neighbours. A listing settles it.
      if (isPortError(error, "corrupt") || isPortError(error, "permission-denied")) return false;
      throw error;
    }
  }

  async #entries(prefix: string, limit: number): Promise<string[]> {
    const entries: string[] = [];
    for await (const { key } of this.#storage.browse({ prefix, limit })) entries.push(key);
    return entries;
  }

  #notesOn(prefix: string): Notes {
    const notes = this.#notes.get(prefix) ?? { removalsSinceListing: 0 };
    this.#notes.set(prefix, notes);
    return notes;
  }
}
