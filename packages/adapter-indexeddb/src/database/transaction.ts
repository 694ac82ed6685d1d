import type { Durability } from "@portwise/ports";
import { type IDBPDatabase, type IDBPObjectStore, unwrap, wrap } from "idb";

/** Typed as writable also in a read, since the records front takes one kind of table for both. */
export type Store = IDBPObjectStore<unknown, [string], string, "readwrite">;

function ignore(): void {}

/** Sends a change without waiting for its reply, which saves a round trip. If it fails, so does its transaction. */
export function send(request: Promise<unknown>): void {
  request.catch(ignore);
}

/** One transaction on the database's only store. It is a write if it is given a durability. */
export class Transaction {
  readonly store: Store;
  readonly #native: IDBTransaction;
  /** Whether a write has committed. */
  readonly #committed: Promise<boolean> | undefined;
  #requestError: DOMException | null = null;
  #committing = false;
  #rolledBack = false;

  constructor(database: IDBPDatabase, storeName: string, durability?: Durability) {
    // Only the store is wrapped. idb would listen for the end of every transaction, which slows small calls.
    this.#native = durability
      ? unwrap(database).transaction(storeName, "readwrite", { durability })
      : unwrap(database).transaction(storeName);
    this.store = wrap(this.#native.objectStore(storeName)) as unknown as Store;
    this.#committed = durability ? this.#watchForEnd() : undefined;
  }

  /** Why the browser aborted it, if it did. After `commit()`, Firefox says that only on the request that failed. */
  get error(): DOMException | null {
    return (this.#committing ? this.#requestError : null) ?? this.#native.error;
  }

  /** Whether its changes may have been stored although it has failed. */
  get mayHaveCommitted(): boolean {
    return this.#committing && !this.#rolledBack;
  }

  /** False if it is too late: the transaction has ended, or has begun to commit. */
  rollBack(): boolean {
    try {
      this.#native.abort();
      this.#rolledBack = true;
    } catch {
      // An earlier call may still have been in time.
    }
    return this.#rolledBack;
  }

  /**
   * Resolves once the changes are stored. Asking for the commit saves a round trip, but cannot be taken back while
   * another tab holds up the transaction. So one that must stay `abortable` is left to commit by itself.
   */
  async commit({ abortable }: { abortable: boolean }): Promise<void> {
    try {
      if (!abortable) this.#native.commit();
      this.#committing = true;
    } catch {
      // The browser has ended it already, and the event below tells how.
    }
    if (!(await this.#committed)) throw this.error ?? new DOMException("The transaction was cut off.", "AbortError");
  }

  // idb's `done` will not do here. It rejects as soon as a request fails, when the browser may yet commit the others.
  // And it never settles if Chromium closes the connection during a commit, as it does to clear the site's data.
  #watchForEnd(): Promise<boolean> {
    const transaction = this.#native;
    return new Promise((resolve) => {
      const onEnd = (event: Event): void => {
        transaction.db.removeEventListener("close", onEnd);
        resolve(event.type === "complete");
      };
      transaction.addEventListener("complete", onEnd);
      transaction.addEventListener("abort", onEnd);
      transaction.db.addEventListener("close", onEnd);
      transaction.addEventListener("error", (event) => {
        this.#requestError ??= (event.target as IDBRequest).error;
      });
    });
  }
}
