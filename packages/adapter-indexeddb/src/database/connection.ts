import type { IDBPDatabase } from "idb";
import { type Layout, openLayout } from "./layout.js";

/** A connection that is opened on first use, and again after it has been dropped. */
export class Connection {
  readonly #name: string;
  readonly #layout: Layout;
  #opening: Promise<IDBPDatabase> | undefined;
  #current: IDBPDatabase | undefined;
  #closed = false;
  /** For each open database, the functions that cut its running transactions off. */
  readonly #running = new WeakMap<IDBPDatabase, Set<(error: DOMException) => void>>();

  constructor(name: string, layout: Layout) {
    this.#name = name;
    this.#layout = layout;
  }

  /** The database, if it is open already. */
  get current(): IDBPDatabase | undefined {
    return this.#current;
  }

  /** The open database. Rejects with a `DOMException`, whose name `databaseFailure` turns into a code. */
  get(): Promise<IDBPDatabase> {
    this.#opening ??= this.#open().catch((error: unknown) => {
      this.#opening = undefined;
      throw error;
    });
    return this.#opening;
  }

  /**
   * Waits for the work of a transaction on `database`, or fails once the connection is lost. WebKit never reports
   * the abort of a transaction whose connection has been closed, so its work would wait for ever.
   */
  async waitFor<T>(database: IDBPDatabase, work: T | Promise<T>): Promise<T> {
    const running = this.#running.get(database) ?? new Set();
    this.#running.set(database, running);
    let cutOff: (error: DOMException) => void = () => {};
    try {
      return await new Promise<T>((resolve, reject) => {
        cutOff = reject;
        running.add(cutOff);
        Promise.resolve(work).then(resolve, reject);
      });
    } finally {
      running.delete(cutOff);
      this.#closeIfUnused(database);
    }
  }

  /** Makes the next `get` open another connection, and closes `database` once its running transactions have ended. */
  drop(database: IDBPDatabase): void {
    if (this.#current === database) {
      this.#current = undefined;
      this.#opening = undefined;
    }
    this.#closeIfUnused(database);
  }

  #closeIfUnused(database: IDBPDatabase): void {
    if (this.#current !== database && !this.#running.get(database)?.size) database.close();
  }

  #lose(database: IDBPDatabase): void {
    this.drop(database);
    const error = new DOMException("The connection was lost.", "AbortError");
    for (const cutOff of this.#running.get(database) ?? []) cutOff(error);
  }

  close(): void {
    this.#closed = true;
    if (this.#current) this.drop(this.#current);
  }

  async #open(): Promise<IDBPDatabase> {
    if (!globalThis.indexedDB) throw new DOMException("There is no IndexedDB.", "NotSupportedError");
    // Background work may outlast `close`, and must not bring back a database that was deleted since.
    this.#checkNotClosed();
    const database = await openLayout(this.#name, this.#layout);
    if (this.#closed) database.close();
    this.#checkNotClosed();
    // A connection that stayed open would block another tab's upgrade or deletion for ever.
    database.addEventListener("versionchange", () => this.drop(database));
    database.addEventListener("close", () => this.#lose(database));
    this.#current = database;
    this.#layout.onOpen?.();
    return database;
  }

  #checkNotClosed(): void {
    if (this.#closed) throw new DOMException("The adapter is closed.", "InvalidStateError");
  }
}
