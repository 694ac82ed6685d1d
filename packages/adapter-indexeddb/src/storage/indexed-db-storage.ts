import { createStorage, type Durability, type Storage } from "@portwise/ports";
import { Database } from "../database/database.js";
import { send } from "../database/transaction.js";
import { chunkBytes, createIndexes, dropChunks, headKey, loadHead, storeName } from "./format.js";
import { keyPages, objectPages } from "./listing.js";
import { readObject } from "./reading.js";
import { sweep, waitForCleanUp } from "./uploads.js";
import { writeObject } from "./writing.js";

/** Names the database that `indexedDbStorage` uses. */
export interface IndexedDbStorageOptions {
  /** The IndexedDB database's name. It is made on first use, and is this adapter's alone. */
  name: string;
  /** "strict", the default, waits for each write to reach the disk. "relaxed" is faster, and does not. */
  durability?: Durability;
}

/**
 * Storage in an IndexedDB database, shared by the tabs and workers of an origin.
 *
 * @example
 * ```ts no-run
 * import { indexedDbStorage } from "@portwise/adapter-indexeddb";
 *
 * const storage = indexedDbStorage({ name: "my-app-files" });
 * await storage.put("notes/today.txt", "Buy milk", { contentType: "text/plain" });
 * ```
 */
export function indexedDbStorage(options: IndexedDbStorageOptions): Storage {
  const database = new Database("indexedDbStorage", options, {
    store: storeName,
    createIndexes,
    onOpen: startSweep,
  });
  const { broadcast } = database;
  let sweeping: Promise<void> | undefined;

  function startSweep(): void {
    // A sweep that fails loses nothing, and the next one tries again.
    const ended = (): void => {
      sweeping = undefined;
    };
    sweeping ??= sweep(database).then(ended, ended);
  }

  return createStorage({
    chunkBytes,
    head: (key, call) => database.read(call, key, (store) => loadHead(store, call, key)),
    read: (key, request) => readObject(database, key, request),
    write(key, bytes, request) {
      if (bytes.length > chunkBytes) startSweep();
      return broadcast.after(writeObject(database, key, bytes, request), [key]);
    },
    writeStream(key, chunks, request) {
      startSweep();
      return broadcast.after(writeObject(database, key, chunks, request), [key]);
    },
    delete(key, call) {
      const deleting = database.write(call, key, async (store) => {
        await dropChunks(store, key);
        send(store.delete(headKey(key)));
      });
      return broadcast.after(deleting, [key]);
    },
    list: (request) => objectPages(database, request),
    keys: (request) => keyPages(database, request),
    watchChanges: (_prefix, listener) => broadcast.subscribe(listener, (key) => listener.keyChanged(key)),
    async close() {
      if (sweeping) await waitForCleanUp(sweeping);
      database.close();
    },
  });
}
