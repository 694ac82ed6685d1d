/** A database of one object store, with out-of-line keys. */
export interface Layout {
  readonly name: string;
  /** The store's name tells this database from anybody else's. */
  readonly store: string;
  /** Adds indexes to the store of a new database. */
  create(store: IDBObjectStore): void;
  /** Called each time a connection has been made. */
  opened?(): void;
}

export interface Connection {
  /** The open database, which is opened now if need be. Rejects with the browser's error, or one like it. */
  get(): Promise<IDBDatabase>;
  /**
   * Gives up `database`, which may be lost, so that the next `get` opens another.
   * Its running transactions still finish.
   */
  drop(database: IDBDatabase): void;
  close(): void;
}

/** The database's own version is the format's. Asking for the lowest can never upgrade somebody else's. */
const formatVersion = 1;

export function resultOf<T>(request: IDBRequest<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

export function connectionTo(layout: Layout): Connection {
  let opening: Promise<IDBDatabase> | undefined;
  let current: IDBDatabase | undefined;
  let closed = false;

  function drop(database: IDBDatabase): void {
    database.close();
    if (current === database) current = opening = undefined;
  }

  async function open(): Promise<IDBDatabase> {
    // Background work may outlast `close`, and must not bring back a database that was deleted since.
    if (closed || !globalThis.indexedDB) throw new DOMException("", "NotSupportedError");
    const request = indexedDB.open(layout.name, formatVersion);
    request.onupgradeneeded = () => layout.create(request.result.createObjectStore(layout.store));
    const database = await resultOf(request);
    if (closed || !database.objectStoreNames.contains(layout.store)) {
      database.close();
      throw new DOMException("", "VersionError");
    }
    // A connection that stayed open would block another tab's upgrade or deletion for ever.
    database.onversionchange = () => drop(database);
    current = database;
    layout.opened?.();
    return database;
  }

  return {
    get: () =>
      (opening ??= open().catch((error: unknown) => {
        opening = undefined;
        throw error;
      })),
    drop,
    close() {
      closed = true;
      if (current) drop(current);
    },
  };
}
