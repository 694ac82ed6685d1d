import {
  type Clock,
  createStorage,
  type Storage,
  type StorageDriverObject,
  type StorageEvent,
  type StorageReadRequest,
} from "@portwise/ports";
import { checkClock, checkStorage, forwardingDriver, isWhole, refuseOption } from "./layer.js";
import type { CachedObject } from "./object-cache.js";
import { ReadThrough } from "./read-through.js";
import { tapped } from "./tapped.js";

/** How much `cached` keeps, and for how long. */
export interface CachedOptions {
  /** Tells the age of each copy. */
  clock: Clock;
  /** The most bytes of objects to keep. The least recently used go first, and a larger object is never kept. */
  maxBytes: number;
  /** How late another client's write may be seen. With 0, each read asks the source whether its copy is current. */
  maxAgeMs: number;
}

/**
 * Keeps what `get` reads in memory. Writes, conditions, updates, listings and watches go straight to the source.
 *
 * @example
 * ```ts
 * import { memoryStorage } from "@portwise/adapter-memory";
 * import { systemClock } from "@portwise/adapter-system";
 * import { cached } from "@portwise/toolkit";
 *
 * const storage = cached(memoryStorage(), { clock: systemClock(), maxBytes: 16 * 1024 * 1024, maxAgeMs: 5000 });
 * await storage.put("settings.json", "{}");
 * await storage.get("settings.json");
 * await storage.get("settings.json"); // from the cache
 * ```
 */
export function cached(storage: Storage, options: CachedOptions): Storage {
  checkStorage("cached", storage);
  checkClock("cached", options?.clock);
  for (const name of ["maxBytes", "maxAgeMs"] as const) {
    if (typeof options[name] !== "number" || !(options[name] >= 0))
      refuseOption("cached", `${name} must be a number from zero.`);
  }
  const source = forwardingDriver(storage);
  const cache = new ReadThrough(storage, options);
  const uncached = createStorage(source, { clock: options.clock });
  // Whoever hears of a change and then reads must not be given the copy from before it.
  const onValue = (event: StorageEvent): void => {
    if (event.kind !== "ready") cache.evictUnless(event.key, event.kind === "put" ? event.version : undefined);
  };
  return createStorage({
    ...source,
    head: async (key, call) => cache.fresh(key)?.info ?? source.head(key, call),
    async read(key, request) {
      if (request.operation === "get" && isWhole(request)) {
        const object = await cache.get(key, request.signal);
        return object && opened(object, request);
      }
      // Streams and ranges are how large objects are read, so they use the cache but do not fill it.
      const object = cache.fresh(key);
      return object ? opened(object, request) : source.read(key, request);
    },
    write: (key, bytes, request) => cache.changing(key, () => source.write(key, bytes, request)),
    writeStream: (key, chunks, request) => cache.changing(key, () => source.writeStream(key, chunks, request)),
    update: (key, change, given) => cache.changing(key, () => source.update(key, change, given)),
    copy: (from, to, call) => cache.changing(to, () => source.copy(from, to, call)),
    delete: (key, call) => cache.changing(key, () => source.delete(key, call)),
    deletePrefix: (prefix, call) => cache.changingUnder(prefix, () => source.deletePrefix(prefix, call)),
    watch: (given) => tapped(uncached.watch(given), () => ({ onValue })),
    close: async () => cache.evictUnder(""),
  });
}

function opened({ info, bytes }: CachedObject, { start, end }: StorageReadRequest): StorageDriverObject {
  return { ...info, body: bytes.slice(start, end) };
}
