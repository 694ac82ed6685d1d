import type { StorageCall, StorageDriver, StorageReadRequest } from "@portwise/ports";
import { Semaphore } from "@portwise/ports";
import { deleteKeys } from "./deletion.js";
import { diskFailure, retryIfBusy } from "./failures.js";
import { chunkBytes, smallBytes } from "./files.js";
import { idOf } from "./layout.js";
import { listKeys, listLevel, listObjects } from "./listing.js";
import { type Found, infoOf } from "./reader.js";
import { Store } from "./store.js";
import { chunksOf, writeLargeTemp, writeSmallTemp } from "./temp-files.js";
import { subscribe } from "./watching/subscription.js";
import { put } from "./writer.js";

/** Bounds the temp files that a burst of calls leaves waiting. Streams are exempt, since a source may stall. */
const changesAtOnce = 64;

export function diskDriver(root: string, strict: boolean): StorageDriver {
  const store = new Store(root, strict);
  const changes = new Semaphore(changesAtOnce);

  async function find(key: string, call: StorageCall, range?: StorageReadRequest): Promise<Found | undefined> {
    try {
      const opening = store.open();
      if (opening) await opening;
      return await retryIfBusy(() => store.reader.find(key, idOf(key), call, range), call.signal);
    } catch (error) {
      throw diskFailure(error, call, key);
    }
  }

  return {
    chunkBytes,
    listsValidKeys: true,
    async head(key, call) {
      const found = await find(key, call);
      return found && infoOf(found);
    },
    async read(key, request) {
      const found = await find(key, request, request);
      return found && Object.assign(infoOf(found), { body: found.bytes ?? store.reader.chunks(key, found, request) });
    },
    write: (key, bytes, request) =>
      changes.run(
        () =>
          put(store, key, request, (path) =>
            bytes.length <= smallBytes
              ? writeSmallTemp(path, bytes, strict)
              : writeLargeTemp(path, chunksOf(bytes), strict, request.signal),
          ),
        request.signal,
      ),
    writeStream: (key, chunks, request) =>
      put(store, key, request, (path) => writeLargeTemp(path, chunks, strict, request.signal)),
    delete: (key, call) => deleteKeys(store, changes, [key], call),
    deleteMany: (keys, call) => deleteKeys(store, changes, keys, call),
    list: (request) => listObjects(store, request),
    keys: (request) => listKeys(store, request),
    browse: (request) => listLevel(store, request),
    watchChanges: (prefix, listener) => subscribe(store.tree, prefix, listener),
    async close() {
      store.tree.largeFolders.clear();
      store.tempFiles.releaseWriterSlot();
    },
  };
}
