import type { Storage } from "@portwise/ports";
import { checkPort, refuse } from "../check-port.js";
import { decodeEntry, encodeEntry, folderOf, isEntryName, objectKey } from "./format.js";

/** What `new Keyv({ store })` takes, in Keyv 5 and 6. Keyv calls these methods, and you call Keyv's. */
export interface KeyvStore {
  /** The settings that Keyv reads from a store. */
  opts: Record<string, unknown>;
  /** Keyv sets this to its own namespace, which limits `clear` and `iterator`. */
  namespace: string | undefined;
  /** An entry as Keyv serialised it, or `undefined` if there is none. */
  get(key: string): Promise<string | undefined>;
  /** Stores an entry that Keyv has serialised. */
  set(key: string, value: unknown): Promise<void>;
  /** Removes an entry, and tells whether it was there. */
  delete(key: string): Promise<boolean>;
  /** Removes every entry in the namespace. */
  clear(): Promise<void>;
  /** Gives each entry in the namespace, with its key. */
  iterator(): AsyncGenerator<[key: string, value: string], void>;
  /** Keyv subscribes to errors here. */
  on(event: string, listener: (error: unknown) => void): KeyvStore;
}

const sharing = "Several namespaces share this store. Call keyvStore once for each Keyv, on the same storage.";

/**
 * A storage as a Keyv store. Each entry is an object under "keyv/". Keyv itself keeps the expiry times,
 * and deletes an expired entry when it meets one. Disconnecting leaves the storage open.
 *
 * @example
 * ```ts
 * import { memoryStorage } from "@portwise/adapter-memory";
 * import { keyvStore } from "@portwise/integrations/keyv";
 * import Keyv from "keyv";
 *
 * const cache = new Keyv({ store: keyvStore(memoryStorage()), namespace: "prices" });
 * await cache.set("EUR", 1.08, 60_000);
 * console.log(await cache.get("EUR")); // 1.08
 * ```
 */
export function keyvStore(storage: Storage): KeyvStore {
  checkPort("keyvStore", storage, "Storage", "getStream");
  /** Each Keyv that uses this store adds one. */
  const listeners: ((error: unknown) => void)[] = [];
  const namespaces = new Set<string | undefined>();
  let namespace: string | undefined;

  /** Each Keyv overwrites `namespace`, so with several it does not say whose call this is. */
  const isShared = (): boolean => listeners.length > 1 && namespaces.size > 1;

  function placeOf(key: string): string {
    if (!isShared()) return objectKey(namespace, key);
    // Keyv 5 starts each key with its namespace.
    const owners = [...namespaces].filter((each): each is string => each !== undefined && key.startsWith(`${each}:`));
    const [owner] = owners.sort((a, b) => b.length - a.length);
    return owner !== undefined || namespaces.has(undefined) ? objectKey(owner, key) : refuse("keyvStore", sharing);
  }

  const store: KeyvStore = {
    // Keyv 5 offers `iterator()` only on the databases that it knows by name.
    opts: { dialect: "sqlite" },
    get namespace() {
      return namespace;
    },
    set namespace(next) {
      namespace = next;
      namespaces.add(next);
    },
    async get(key) {
      try {
        const object = await storage.get(placeOf(key));
        return object && decodeEntry(object).value;
      } catch (error) {
        // Keyv 5 takes a failed read for a miss, and tells nobody.
        for (const listener of listeners) listener(error);
        throw error;
      }
    },
    async set(key, value) {
      if (typeof value !== "string") refuse("set", "The store takes text. Leave Keyv's serialization on.");
      await storage.put(placeOf(key), encodeEntry({ key, value }), { contentType: "application/json" });
    },
    async delete(key) {
      const place = placeOf(key);
      if (!(await storage.head(place))) return false;
      await storage.delete(place);
      return true;
    },
    async clear() {
      if (isShared()) refuse("clear", sharing);
      await storage.deletePrefix(folderOf(namespace));
    },
    async *iterator() {
      const prefix = folderOf(namespace);
      for await (const place of storage.keys({ prefix })) {
        const object = isEntryName(place.slice(prefix.length)) ? await storage.get(place) : undefined;
        if (!object) continue;
        const { key, value } = decodeEntry(object);
        yield [key, value];
      }
    },
    on(event, listener) {
      if (event === "error") listeners.push(listener);
      return store;
    },
  };
  return store;
}
