interface Watcher {
  readonly callbacks: Set<() => void>;
  readonly listener: () => void;
}

// One listener per signal, however many calls share it: Node warns past ten, and removal is linear.
const watchers = new WeakMap<AbortSignal, Watcher>();

/**
 * Calls back when the signal aborts, at once if it has. Returns the function that stops watching. Any number of
 * calls can share a signal, at a constant cost each and without Node's warning about listeners.
 *
 * @example
 * ```ts
 * import { onAbort } from "@portwise/ports";
 *
 * const controller = new AbortController();
 * const stopWatching = onAbort(controller.signal, () => console.log("Cancel the request here."));
 * controller.abort();
 * stopWatching();
 * ```
 */
export function onAbort(signal: AbortSignal | undefined, callback: () => void): () => void {
  if (!signal || signal.aborted) {
    if (signal) callback();
    return () => {};
  }
  let watcher = watchers.get(signal);
  if (!watcher) {
    const callbacks = new Set<() => void>();
    const listener = (): void => {
      for (const each of callbacks) {
        try {
          each();
        } catch (error) {
          // As with listeners, the exception is uncaught and the others still hear.
          queueMicrotask(() => {
            throw error;
          });
        }
      }
    };
    watcher = { callbacks, listener };
    watchers.set(signal, watcher);
    signal.addEventListener("abort", listener, { once: true });
  }
  const { callbacks, listener } = watcher;
  // Wrapped, so that one function can watch twice.
  const watching = (): void => callback();
  callbacks.add(watching);
  return () => {
    if (!callbacks.delete(watching) || callbacks.size > 0) return;
    signal.removeEventListener("abort", listener);
    watchers.delete(signal);
  };
}

/**
 * Settles as `work` does, or rejects with the signal's reason as soon as it aborts. `work` is not stopped.
 *
 * @example
 * ```ts
 * import { untilAborted } from "@portwise/ports";
 *
 * const connecting = Promise.resolve("a connection that many calls share");
 * const connection = await untilAborted(connecting, AbortSignal.timeout(5000));
 * ```
 */
export function untilAborted<T>(work: Promise<T>, signal: AbortSignal | undefined): Promise<T> {
  if (!signal) return work;
  return new Promise((resolve, reject) => {
    const stop = onAbort(signal, () => reject(signal.reason));
    void work.then(resolve, reject).then(stop);
  });
}
