import { type CallOptions, isPortError, type Storage } from "@portwise/ports";
import { checkStorage, refuseOption } from "./layer.js";
import type { ReadOnlyStorage } from "./read-only.js";

/** How far `copyAll` has come. */
export interface CopyProgress {
  /** How many objects have been copied so far. */
  objects: number;
  /** The total size of the objects copied so far. */
  bytes: number;
  /** Every key up to this one is done. Pass it as `after` to resume an interrupted copy from there. */
  doneThrough: string | undefined;
}

/** Says which objects `copyAll` copies, and follows its progress. */
export interface CopyAllOptions extends CallOptions {
  /** Copies only the keys that start with this. They keep their names. */
  prefix?: string;
  /** Copies only the keys above this one. */
  after?: string;
  /** Objects in flight at once. Default: 8. */
  concurrency?: number;
  /** Called after each object, and awaited. If it throws or rejects, the copy stops with that error. */
  onProgress?(progress: CopyProgress & { key: string }): unknown;
}

/** How often an object is started again because it was overwritten while being read. */
const maxRereads = 10;

/** A key in listing order, kept only until it and all before it are done. */
interface PendingKey {
  readonly key: string;
  done: boolean;
  next?: PendingKey;
}

/**
 * Streams every object to another storage, with its content type and metadata. It replaces objects of the
 * same key and deletes nothing. Each object arrives whole or not at all, so it is safe to run again.
 * `to` must not lie inside what is being copied.
 *
 * @example
 * ```ts
 * import { memoryStorage } from "@portwise/adapter-memory";
 * import { copyAll } from "@portwise/toolkit";
 *
 * const [from, to] = [memoryStorage(), memoryStorage()];
 * await from.put("photos/cat.txt", "A cat");
 * const { objects, bytes } = await copyAll(from, to, { prefix: "photos/" }); // 1 object, 5 bytes
 * ```
 */
export async function copyAll(from: ReadOnlyStorage, to: Storage, options: CopyAllOptions = {}): Promise<CopyProgress> {
  checkStorage("copyAll", from);
  checkStorage("copyAll", to);
  const { prefix, after, signal, concurrency = 8, onProgress } = options ?? {};
  if (!Number.isInteger(concurrency) || concurrency < 1)
    refuseOption("copyAll", "concurrency must be a whole number from one.");
  if (onProgress !== undefined && typeof onProgress !== "function")
    refuseOption("copyAll", "onProgress must be a function.");

  const progress: CopyProgress = { objects: 0, bytes: 0, doneThrough: after };
  const failures: unknown[] = [];
  const running = new Set<Promise<void>>();
  let wake: (() => void) | undefined;
  let lastDone: PendingKey = { key: "", done: true };
  let lastListed = lastDone;

  async function copy(place: PendingKey): Promise<void> {
    const size = await copyObject(from, to, place.key, signal);
    place.done = true;
    while (lastDone.next?.done) {
      lastDone = lastDone.next;
      progress.doneThrough = lastDone.key;
    }
    if (size === undefined) return;
    progress.objects++;
    progress.bytes += size;
    await onProgress?.({ ...progress, key: place.key });
  }

  try {
    for await (const key of from.keys({ prefix, after, signal })) {
      if (running.size === concurrency) await new Promise<void>((resolve) => (wake = resolve));
      if (failures.length > 0) break;
      lastListed = lastListed.next = { key, done: false };
      const task: Promise<void> = copy(lastListed)
        .catch((error: unknown) => void failures.push(error))
        .then(() => {
          running.delete(task);
          wake?.();
        });
      running.add(task);
    }
  } finally {
    await Promise.all(running);
  }
  if (failures.length > 0) throw failures[0];
  return progress;
}

/** The size that was copied, or `undefined` if the object was deleted since it was listed. */
async function copyObject(
  from: ReadOnlyStorage,
  to: Storage,
  key: string,
  signal: AbortSignal | undefined,
): Promise<number | undefined> {
  for (let attempt = 1; ; attempt++) {
    const object = await from.getStream(key, { signal });
    if (!object) return undefined;
    const { stream, contentType, metadata } = object;
    try {
      return (await to.put(key, stream, { contentType, metadata, signal })).size;
    } catch (error) {
      // A put that was refused outright never took the stream.
      if (!stream.locked) await stream.cancel().catch(() => {});
      if (!isPortError(error, "conflict") || attempt === maxRereads) throw error;
    }
  }
}
