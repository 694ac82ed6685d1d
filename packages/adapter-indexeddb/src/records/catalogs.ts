import { unwrap } from "idb";
import { type Store, send } from "../database/transaction.js";

// A call needs its collection's catalog before it can ask for anything else, and the catalog hardly ever changes. So the
// work starts on the one that this client saw last, and the real one is read along with its first requests. That saves
// a round trip. If the guess was wrong, the work is stopped before it has changed anything, and is run again.

/** By collection, the catalog that a client read last. */
export type KnownCatalogs = Map<string, string | undefined>;

const maxKnown = 256;

/** The catalogs that a read transaction has given. They cannot change in it, so the reads that share it ask only once. */
const seenIn = new WeakMap<Store, KnownCatalogs>();

/** The store as one run of a call's work may use it. */
export class Run {
  readonly #store: Store;
  readonly #known: KnownCatalogs;
  readonly #checks: Promise<void>[] = [];
  #mayGuess: boolean;
  #unchecked = 0;
  #discarded = false;
  #hasAsked = false;

  constructor(store: Store, known: KnownCatalogs, mayGuess: boolean) {
    this.#store = store;
    this.#known = known;
    this.#mayGuess = mayGuess;
  }

  catalog(name: string): string | undefined | Promise<string | undefined> {
    const seen = seenIn.get(this.#store);
    if (seen?.has(name)) return seen.get(name);
    const stored = this.#readCatalog(this.forReading(), name);
    if (!this.#mayGuess || !this.#known.has(name)) return stored;
    const guess = this.#known.get(name);
    this.#unchecked++;
    const check = stored.then((text) => {
      this.#unchecked--;
      if (text !== guess) this.#discarded = true;
    });
    send(check);
    this.#checks.push(check);
    return guess;
  }

  /** Throws once a guess has proved wrong, since work on the wrong index might never end. */
  forReading(): Store {
    if (this.#discarded) throw new Error("The work must be run again, on the stored catalog.");
    this.#hasAsked = true;
    return this.#store;
  }

  /**
   * Throws unless every guess has proved right. Replies come in order, so that is known once a row has been read.
   * The store is the browser's own, since nothing need listen to a change: if it fails, so does its transaction.
   */
  forWriting(): IDBObjectStore {
    if (this.#unchecked > 0) this.#discarded = true;
    this.#mayGuess = false;
    return unwrap(this.forReading());
  }

  /** Whether the work's result or error holds. If not, it has changed nothing. */
  async isValid(): Promise<boolean> {
    // Only a request shows that a shared transaction is still open, and so that its catalogs still hold.
    if (!this.#hasAsked) await this.#store.getKey("");
    await Promise.all(this.#checks);
    return !this.#discarded;
  }

  async #readCatalog(store: Store, name: string): Promise<string | undefined> {
    const text: string | undefined = await store.get([name]);
    if (this.#known.size > maxKnown) this.#known.clear();
    this.#known.set(name, text);
    if (unwrap(store).transaction.mode === "readonly")
      seenIn.set(store, (seenIn.get(store) ?? new Map()).set(name, text));
    return text;
  }
}

/** Runs `work` on the known catalogs, and again on the stored ones if it must. */
export async function withCatalogs<T>(
  store: Store,
  known: KnownCatalogs,
  work: (run: Run) => T | Promise<T>,
): Promise<T> {
  const run = new Run(store, known, true);
  try {
    const result = await work(run);
    if (await run.isValid()) return result;
  } catch (error) {
    if (await run.isValid()) throw error;
  }
  return work(new Run(store, known, false));
}
