// One listener per signal, however many calls share it: Node warns past ten, and removal is linear.
const watchers = new WeakMap<AbortSignal, { callbacks: Set<() => void>; listener: () => void }>();

/** Calls back when a signal that is not yet aborted aborts. Returns the function that stops watching. */
export function onAbort(signal: AbortSignal, callback: () => void): () => void {
  let watcher = watchers.get(signal);
  if (!watcher) {
    const callbacks = new Set<() => void>();
    const listener = (): void => {
      for (const each of callbacks) each();
    };
    watcher = { callbacks, listener };
    watchers.set(signal, watcher);
    signal.addEventListener("abort", listener, { once: true });
  }
  const { callbacks, listener } = watcher;
  callbacks.add(callback);
  return () => {
    if (!callbacks.delete(callback) || callbacks.size > 0) return;
    signal.removeEventListener("abort", listener);
    watchers.delete(signal);
  };
}

/** Settles as `work` does, or rejects with the signal's reason as soon as it aborts. `work` is not stopped. */
export function untilAborted<T>(work: Promise<T>, signal: AbortSignal | undefined): Promise<T> {
  if (!signal) return work;
  return new Promise((resolve, reject) => {
    if (signal.aborted) reject(signal.reason);
    const stop = signal.aborted ? undefined : onAbort(signal, () => reject(signal.reason));
    void work.then(resolve, reject).then(stop);
  });
}
