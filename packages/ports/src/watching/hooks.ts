import { onAbort } from "../calls/abort.js";
import type { Lifetime } from "../calls/lifetime.js";
import { callError } from "../errors.js";
import type { Records } from "../records/records.js";
import type { Storage } from "../storage/storage.js";
import type { ChangeListener, ChangeSubscription, StorageChangeListener, WatchChanges } from "./changes.js";
import { type ChangeSource, Feed, type Hints } from "./feed.js";

// The hook is kept on the method that reads, `keys` or `find`. A wrapper that replaces that method may show other data
// than the hints speak of, and so it has no hook. A registered symbol is the same in every copy of this package.
const hookKey = Symbol.for("portwise.watchChanges");

/**
 * For layers and workers: subscribes to the hints that wake a storage's `watch`. Gives `undefined` if the storage can
 * only be polled. The result has the form of a driver's `watchChanges`, so a layer can pass it on.
 *
 * Unlike a watch, a subscription reads nothing and remembers no key. It recovers from a lost connection by itself, and
 * is `lost` only when the port is closed.
 *
 * @example
 * ```ts
 * import { memoryRecords } from "@portwise/adapter-memory";
 * import { watchChangesOf } from "@portwise/ports";
 *
 * const records = memoryRecords();
 * const { signal } = new AbortController();
 * const changed = () => console.log("Look for new jobs.");
 * const subscription = await watchChangesOf(records)?.("jobs", { signal, changed, lost: console.error });
 * await subscription?.close();
 * ```
 */
export function watchChangesOf(port: Pick<Storage, "keys">): WatchChanges<StorageChangeListener> | undefined;
/** The same for records, where a subscription is to one collection. */
export function watchChangesOf(port: Pick<Records, "find">): WatchChanges | undefined;
export function watchChangesOf(port: { keys?: object; find?: object }): unknown {
  return Reflect.get(Object(port?.keys ?? port?.find), hookKey);
}

/** Lets `watchChangesOf` find the hints of the front that `method` belongs to. */
export function withHook<Method extends object, Listener extends ChangeListener>(
  method: Method,
  { changes, lifetime }: { changes: ChangeSource; lifetime: Lifetime },
  translate: (subject: string, listener: Listener) => { subject: string; hints: Hints },
): Method {
  const hook = (given: string, listener: Listener): ChangeSubscription => {
    lifetime.checkOpen("watch", given);
    listener.signal.throwIfAborted();
    const { subject, hints } = translate(given, listener);
    const feed = new Feed(changes, subject, hints);
    const close = (): Promise<void> => {
      stopListening();
      return feed.close().then(unhold);
    };
    const stopListening = onAbort(listener.signal, () => void close());
    const unhold = lifetime.hold(async () => {
      await close();
      if (!listener.signal.aborted) listener.lost(callError("closed", "watch", given));
    });
    return {
      get recheckMs() {
        return feed.recheckMs;
      },
      close,
    };
  };
  return changes.hook ? Object.assign(method, { [hookKey]: hook }) : method;
}
