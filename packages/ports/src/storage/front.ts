import { driverFailure } from "../calls/failure.js";
import { Lifetime } from "../calls/lifetime.js";
import { signalOf } from "../calls/options.js";
import { utf8Length } from "../calls/text.js";
import { timersOf } from "../calls/timers.js";
import type { StorageChangeListener } from "../watching/changes.js";
import { ChangeSource } from "../watching/feed.js";
import { withHook } from "../watching/hooks.js";
import { watching } from "../watching/iterator.js";
import { deletePrefix } from "./deleting.js";
import type { StorageDriver, StorageOperation, StorageOptions } from "./driver.js";
import { checkKey, checkScope } from "./keys.js";
import { longestKeyBytes } from "./limits.js";
import { keyListing, levelListing, listing, objectListing } from "./listing.js";
import { getObject, headObject, streamObject } from "./reading.js";
import { readRequest, writeRequest } from "./requests.js";
import type { ListOptions, Storage } from "./storage.js";
import { updateObject } from "./update.js";
import type { View } from "./view.js";
import { hintsWithin, storageEvents } from "./watching.js";
import { applyChange, bodyFor, copyObject, putObject } from "./writing.js";

/**
 * Makes a `Storage` of a driver, adding all that must be the same on every backend.
 *
 * @example
 * ```ts no-run
 * import { createStorage, type StorageDriver } from "@portwise/ports";
 *
 * declare const driver: StorageDriver; // yours: head, read, write, delete and list
 *
 * // The driver has five methods, and the application gets the whole port.
 * const storage = createStorage(driver);
 * await storage.scope("counters/").update("visits", (current) => String(Number(current?.text() ?? 0) + 1));
 * ```
 */
export function createStorage(driver: StorageDriver, options?: StorageOptions): Storage {
  async function release(): Promise<void> {
    try {
      await driver.close?.();
    } catch (error) {
      throw driverFailure(error, { operation: "close", signal: undefined }, undefined, false);
    }
  }

  return front({
    driver,
    prefix: "",
    maxKeyBytes: Math.min(driver.maxKeyBytes ?? longestKeyBytes, longestKeyBytes),
    lifetime: new Lifetime({ release }),
    changes: new ChangeSource(timersOf(options?.clock, "createStorage"), driver),
    retries: new Map(),
  });
}

function front(view: View): Storage {
  const { lifetime, maxKeyBytes } = view;
  const close = (): Promise<void> => lifetime.close();

  function onKey<T>(operation: StorageOperation, key: string, work: () => Promise<T>): Promise<T> {
    return lifetime.during(operation, key, () => {
      checkKey(key, maxKeyBytes, operation);
      return work();
    });
  }

  // `get` and `put` are the hot calls, so each is spelled out to cost one promise and no closure.
  return {
    maxKeyBytes,
    get(key, options) {
      try {
        lifetime.checkOpen("get", key);
        checkKey(key, maxKeyBytes, "get");
        return getObject(view, key, readRequest("get", key, options));
      } catch (error) {
        return Promise.reject(error);
      }
    },
    put(key, body, options) {
      try {
        lifetime.checkOpen("put", key);
        checkKey(key, maxKeyBytes, "put");
        const request = writeRequest("put", key, options);
        return putObject(view, key, bodyFor(key, body, request), request);
      } catch (error) {
        return Promise.reject(error);
      }
    },
    getStream: (key, options) =>
      onKey("getStream", key, () => streamObject(view, key, readRequest("getStream", key, options))),
    head: (key, options) =>
      onKey("head", key, () => headObject(view, key, { operation: "head", signal: signalOf(options, "head", key) })),
    update: (key, change, options) => onKey("update", key, () => updateObject(view, key, change, options)),
    copy: (from, to, options) =>
      onKey("copy", from, () => {
        checkKey(to, maxKeyBytes, "copy");
        return copyObject(view, from, to, readRequest("copy", from, { signal: signalOf(options, "copy", from) }));
      }),
    delete: (key, options) =>
      onKey("delete", key, async () => {
        const call = { operation: "delete", signal: signalOf(options, "delete", key) } as const;
        try {
          await applyChange(call, key, () => view.driver.delete(view.prefix + key, call));
        } finally {
          view.changes.wroteKey(view.prefix + key);
        }
      }),
    deletePrefix: (prefix, options) =>
      lifetime.during("deletePrefix", prefix, () => deletePrefix(view, prefix, options)),
    list: (options) => listing(view, objectListing, options),
    keys: withHook(
      (options?: ListOptions) => listing(view, keyListing, options),
      view,
      (prefix, listener: StorageChangeListener) => ({
        subject: view.prefix + prefix,
        hints: hintsWithin(view, prefix, listener),
      }),
    ),
    browse: (options) => listing(view, levelListing, options),
    watch: (options) => watching(lifetime, options, (run, given) => storageEvents(view, run, given)),
    scope(prefix) {
      checkScope(prefix, maxKeyBytes);
      return front({
        ...view,
        prefix: view.prefix + prefix,
        maxKeyBytes: maxKeyBytes - utf8Length(prefix),
        lifetime: new Lifetime({ parent: lifetime }),
      });
    },
    close,
    [Symbol.asyncDispose]: close,
  };
}
