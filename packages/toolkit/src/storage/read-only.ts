import { callError, createStorage, type Storage } from "@portwise/ports";
import { checkStorage, forwardingDriver } from "./layer.js";

/** A storage without its writes. Every `Storage` is one, so a function that only reads can ask for this. */
export interface ReadOnlyStorage
  extends AsyncDisposable,
    Pick<Storage, "maxKeyBytes" | "get" | "getStream" | "head" | "list" | "keys" | "browse" | "close"> {
  /** A read-only view of the keys under `prefix`, which ends in "/". */
  scope(prefix: string): ReadOnlyStorage;
}

/** What `readOnly` gives: a `ReadOnlyStorage` that can also be watched. */
export interface ReadOnlyView extends ReadOnlyStorage, Pick<Storage, "watch"> {
  /** A read-only view of the keys under `prefix`, which ends in "/". */
  scope(prefix: string): ReadOnlyView;
}

function refusal(operation: string): (key: string) => Promise<never> {
  const detail = "This storage is read-only. Write through the one that it was made from.";
  return (key) => Promise.reject(callError("permission-denied", operation, key, { detail }));
}

/**
 * A view of a storage that cannot write. Its type has no writing methods, and calling one from plain JavaScript is
 * `permission-denied`.
 *
 * @example
 * ```ts
 * import { memoryStorage } from "@portwise/adapter-memory";
 * import { readOnly } from "@portwise/toolkit";
 *
 * const storage = memoryStorage();
 * await storage.put("themes/dark.css", "body { color: white }");
 * const themes = readOnly(storage.scope("themes/")); // reads themes, and cannot change them
 * console.log((await themes.get("dark.css"))?.text());
 * ```
 */
export function readOnly(storage: ReadOnlyStorage): ReadOnlyView {
  checkStorage("readOnly", storage);
  return createStorage({
    // Each forwarded write is replaced below, so none is ever looked up on the source.
    ...forwardingDriver(storage as Storage),
    write: refusal("put"),
    writeStream: refusal("put"),
    update: refusal("update"),
    copy: refusal("copy"),
    delete: refusal("delete"),
    deletePrefix: refusal("deletePrefix"),
  });
}
