import { type Bytes, callError, type DriverCall } from "@portwise/ports";
import { resultOf } from "../database/connection.js";
import type { Database } from "../database/database.js";
import { abandonedAfterMs, maxCleanUpWaitMs } from "../limits.js";
import { chunksOf, type Head, type Upload } from "./format.js";

const cleanUp: DriverCall = { operation: "put", signal: undefined };

const webLocks = (): LockManager | undefined => globalThis.navigator?.locks;

/** Waits for a clean-up, but not for a tab that holds it up: a later sweep finds whatever is left. */
export function briefly(work: Promise<unknown>): Promise<unknown> {
  return new Promise((resolve) => {
    AbortSignal.timeout(maxCleanUpWaitMs).addEventListener("abort", resolve);
    work.then(resolve, resolve);
  });
}

/** Does nothing to an upload that has been published. */
function discard(database: Database, version: string): Promise<void> {
  return database.write(cleanUp, undefined, async (store) => {
    if (!(await resultOf(store.count(version)))) return;
    store.delete(chunksOf(version));
    store.delete(version);
  });
}

/** Deletes the chunks of uploads whose tab or worker is gone. */
export async function sweep(database: Database): Promise<void> {
  const uploads = await database.read(cleanUp, undefined, (store) =>
    resultOf<Upload[]>(store.getAll(IDBKeyRange.bound("", "~"))),
  );
  // Asked afterwards: an upload takes its lock before it writes, so one that has none by now has ended.
  const locks = await webLocks()?.query();
  for (const { version, expires } of uploads) {
    const gone = expires ? expires < Date.now() : locks?.held?.every((lock) => lock.name !== `portwise-${version}`);
    if (gone) await discard(database, version);
  }
}

/**
 * Writes each chunk in a transaction of its own, since none can wait for the source, and adds it to
 * the head's size. Then runs `publish` in a last one, if all of the chunks are still there.
 */
export async function upload(
  database: Database,
  call: DriverCall,
  key: string,
  head: Head,
  chunks: Iterable<Bytes> | AsyncIterable<Bytes>,
  publish: (store: IDBObjectStore) => Promise<void>,
): Promise<void> {
  const { version } = head;
  const locks = webLocks();
  let count = 0;

  async function run(): Promise<void> {
    try {
      for await (const chunk of chunks) {
        await database.write(call, key, (store) => {
          store.put({ version, expires: locks ? 0 : Date.now() + abandonedAfterMs } satisfies Upload, version);
          store.put(chunk, [version, count]);
        });
        count++;
        head.size += chunk.length;
      }
      await database.write(call, key, async (store) => {
        // Fewer if the database was deleted, or the upload swept, along the way.
        if ((await resultOf(store.count(chunksOf(version)))) !== count)
          throw callError("unavailable", call.operation, key);
        await publish(store);
        store.delete(version);
      });
    } catch (error) {
      await briefly(discard(database, version));
      throw error;
    }
  }

  // A database that cannot be opened says why, where the lock would only be refused.
  await database.read(call, key, () => {});
  return locks ? locks.request(`portwise-${version}`, run) : run();
}
