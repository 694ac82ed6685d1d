import { createStorage, type Durability, type Storage, type WriteRequest, type WriteResult } from "@portwise/ports";
import { databaseOf } from "../database/database.js";
import { chunkBytes, createIndexes, loadHead, storeName } from "./format.js";
import { listKeys, listObjects } from "./listing.js";
import { readObject } from "./reading.js";
import { briefly, type Chunks, sweep } from "./uploads.js";
import { deleteObject, split, writeChunks, writeWhole } from "./writing.js";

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

  function writeStream(key: string, chunks: Chunks, request: WriteRequest): Promise<WriteResult> {
    startSweep();
    return writeChunks(database, key, chunks, request);
  }

  return createStorage({
    chunkBytes,
    head: (key, call) => database.read(call, key, (store) => loadHead(store, call, key)),
    read: (key, request) => readObject(database, key, request),
    write: (key, bytes, request) =>
      bytes.length > chunkBytes ? writeStream(key, split(bytes), request) : writeWhole(database, key, bytes, request),
    writeStream,
    delete: (key, call) => database.write(call, key, (store) => deleteObject(store, key)),
    list: (request) => listObjects(database, request),
    keys: (request) => listKeys(database, request),
    close: () => briefly(sweeping).then(database.close),
  });
}
