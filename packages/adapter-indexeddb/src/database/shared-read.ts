import type { IDBPDatabase } from "idb";
import type { Transaction } from "./transaction.js";

// Starting and ending a transaction is a large part of a small read. So a read that is made along with another, or as
// soon as another has answered, joins its transaction. It misses no write, because a browser starts none while an earlier
// read is open. That also keeps writers waiting, and so a transaction takes only a few reads, for a short time.

const maxReads = 64;
const maxAgeMs = 10;

/** A read transaction that further reads may join. */
export class SharedRead {
  readonly transaction: Transaction;
  readonly #database: IDBPDatabase;
  readonly #startedAt = performance.now();
  #reads = 1;

  constructor(database: IDBPDatabase, transaction: Transaction) {
    this.#database = database;
    this.transaction = transaction;
  }

  /** False if it takes no more. Even if it does, the browser may have ended it, which only a request can tell. */
  join(database: IDBPDatabase): boolean {
    const hasRoom = this.#reads < maxReads && performance.now() - this.#startedAt < maxAgeMs;
    if (database !== this.#database || !hasRoom) return false;
    this.#reads++;
    return true;
  }
}
