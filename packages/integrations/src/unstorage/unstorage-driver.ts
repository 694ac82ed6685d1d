import type { BodySource, Storage } from "@portwise/ports";
import type { Driver } from "unstorage";
import { checkPort, refuse } from "../check-port.js";
import { itemKey, prefixOf, storageKey } from "./keys.js";
import { watchItems } from "./watch.js";

/** Tunes the watch that `unstorageDriver` runs for unstorage's listeners. */
export interface UnstorageDriverOptions {
  /** While unstorage watches: the time between full readings, as for `storage.watch`. */
  pollMs?: number;
  /** Hears of a watch's failures, and of what its listeners throw. Default: `console.error`. */
  onError?(error: unknown): void;
}

function bodyOf(value: unknown): BodySource {
  if (ArrayBuffer.isView(value)) return new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
  // The storage refuses whatever is not a body.
  return value as BodySource;
}

/**
 * A storage as an unstorage driver, which Nitro and Nuxt can mount too. The item "a:b" is the object "a/b", and holds
 * just the value. Disposing of the driver ends its watches, and leaves the storage open.
 *
 * @example
 * ```ts
 * import { memoryStorage } from "@portwise/adapter-memory";
 * import { unstorageDriver } from "@portwise/integrations/unstorage";
 * import { createStorage } from "unstorage";
 *
 * const items = createStorage({ driver: unstorageDriver(memoryStorage()) });
 * await items.setItem("users:ada", { age: 36 }); // the object "users/ada"
 * console.log(await items.getItem("users:ada"));
 * ```
 */
export function unstorageDriver(
  storage: Storage,
  options: UnstorageDriverOptions = {},
): Driver<UnstorageDriverOptions, Storage> {
  checkPort("unstorageDriver", storage, "Storage", "getStream");
  const { pollMs, onError = (error: unknown) => console.error("Watching a Portwise storage failed.", error) } = options;
  if (typeof onError !== "function") refuse("unstorageDriver", "onError must be a function.");
  const watches = new Set<() => Promise<void>>();

  return {
    name: "portwise",
    options,
    getInstance: () => storage,
    hasItem: async (key) => (await storage.head(storageKey(key))) !== undefined,
    getItem: async (key) => (await storage.get(storageKey(key)))?.text() ?? null,
    getItemRaw: async (key) => (await storage.get(storageKey(key)))?.bytes ?? null,
    async setItem(key, value, { contentType = "text/plain; charset=utf-8" } = {}) {
      await storage.put(storageKey(key), value, { contentType });
    },
    async setItemRaw(key, value, { contentType } = {}) {
      await storage.put(storageKey(key), bodyOf(value), { contentType });
    },
    removeItem: (key) => storage.delete(storageKey(key)),
    async getMeta(key) {
      const object = await storage.head(storageKey(key));
      if (!object) return null;
      const { lastModified, size, contentType, version } = object;
      return { mtime: new Date(lastModified), size, type: contentType, version };
    },
    async getKeys(base) {
      const keys: string[] = [];
      for await (const stored of storage.keys({ prefix: prefixOf(base) })) {
        const key = itemKey(stored);
        if (key !== undefined) keys.push(key);
      }
      return keys;
    },
    clear: (base) => storage.deletePrefix(prefixOf(base)),
    async watch(callback) {
      const controller = new AbortController();
      const started = watchItems(storage, callback, { signal: controller.signal, pollMs, onError });
      async function unwatch(): Promise<void> {
        watches.delete(unwatch);
        controller.abort();
        await (await started).ended;
      }
      watches.add(unwatch);
      await started.catch((error: unknown) => {
        watches.delete(unwatch);
        throw error;
      });
      return unwatch;
    },
    async dispose() {
      await Promise.all([...watches].map((unwatch) => unwatch()));
    },
  };
}
