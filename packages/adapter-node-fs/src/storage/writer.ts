import type { StorageWriteRequest, WriteResult } from "@portwise/ports";
import { commit } from "./commit.js";
import { diskFailure } from "./failures.js";
import { idOf } from "./layout.js";
import { keyLock } from "./locker.js";
import type { Change, Store } from "./store.js";
import { discard, type TempFile } from "./temp-files.js";
import { yieldIfDue } from "./time-slice.js";
import { isCoarse, versionOf } from "./versions.js";

/** Writes the body to a temp file, commits it under the key's lock, and flushes its folder. */
export async function put(
  store: Store,
  key: string,
  request: StorageWriteRequest,
  writeTemp: (path: string) => Promise<TempFile>,
): Promise<WriteResult> {
  const change: Change = { key, id: idOf(key), call: request, mayBeVisible: false };
  let tempPath: string | undefined;
  try {
    const ready = store.beginChange();
    if (ready) await ready;
    tempPath = store.tempFiles.path(change.id);
    const pause = yieldIfDue();
    if (pause) await pause;
    const temp = await writeTemp(tempPath);
    const release = await store.locks.acquire(keyLock(change.id), request.signal);
    const { path, stats, flushed } = await commit(store, change, temp, request).finally(release);
    if (store.flusher && !flushed) await store.flusher.flush(path);
    return { version: versionOf(stats, isCoarse(stats) ? temp.digest() : undefined), size: Number(stats.size) };
  } catch (error) {
    if (tempPath) await discard(tempPath);
    throw diskFailure(error, request, key, change.mayBeVisible);
  } finally {
    if (change.freeing) await change.freeing;
    if (tempPath) store.tempFiles.end();
  }
}
