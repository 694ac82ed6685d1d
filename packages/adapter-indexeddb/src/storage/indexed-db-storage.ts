import { createStorage, type Durability, type Storage } from "@portwise/ports";
import { databaseOf } from "../database/database.js";
import { checkHead, chunkBytes, createIndexes, dropChunks, headKey, loadHead, storeName } from "./format.js";
import { pages } from "./listing.js";
import { readObject } from "./reading.js";
import { briefly, sweep } from "./uploads.js";
import { writeObject } from "./writing.js";

export interface IndexedDbStorageOptions {
  /** The IndexedDB database's name. It is made on first use, and is this adapter's alone. */
  name: string;
  /** Default: "strict". */
  durability?: Durability;
}

/** Storage in an IndexedDB database, shared by the tabs and workers of an origin. */
export function indexedDbStorage(options: IndexedDbStorageOptions): Storage {
  const database = databaseOf("indexedDbStorage", options, {
    store: storeName,
    create: createIndexes,
    opened: startSweep,
  });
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
      return writeObject(database, key, bytes, request);
    },
    writeStream(key, chunks, request) {
      startSweep();
      return writeObject(database, key, chunks, request);
    },
    delete: (key, call) =>
      database.write(call, key, async (store) => {
        await dropChunks(store, key);
        store.delete(headKey(key));
      }),
    list: (request) => pages(database, request, true, (key, head) => ({ ...checkHead(head, request, key), key })),
    keys: (request) => pages(database, request, false, (key) => key),
    async close() {
      if (sweeping) await briefly(sweeping);
      database.close();
    },
  });
}
