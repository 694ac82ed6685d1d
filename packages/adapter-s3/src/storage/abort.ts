// Node warns when a signal has more than ten listeners, so the requests that share a signal share one.
const audiences = new WeakMap<AbortSignal, Set<() => void>>();

function tellAudience(event: Event): void {
  for (const callback of audiences.get(event.target as AbortSignal) ?? []) callback();
}

/** Calls back when the signal aborts, at once if it has. Returns the function that stops watching. */
export function watch(signal: AbortSignal | undefined, callback: () => void): () => void {
  if (signal?.aborted) callback();
  if (!signal || signal.aborted) return () => {};
  const audience = audiences.get(signal) ?? new Set();
  audiences.set(signal, audience.add(callback));
  signal.addEventListener("abort", tellAudience);
  return () => {
    audience.delete(callback);
    if (audience.size === 0) signal.removeEventListener("abort", tellAudience);
  };
}

/** A promise that rejects when the signal aborts, after calling the function that `start` returned, if any. */
export function abortable<T = void>(
  signal: AbortSignal | undefined,
  start: (resolve: (value: T) => void, reject: (reason: unknown) => void) => (() => void) | undefined,
): Promise<T> {
  if (!signal) return new Promise(start);
  let unwatch: () => void;
  return new Promise<T>((resolve, reject) => {
    const giveUp = start(resolve, reject);
    unwatch = watch(signal, () => {
      giveUp?.();
      reject(signal.reason);
    });
  }).finally(() => unwatch());
}

/** Waits for `work` until the signal aborts. The work goes on. */
export function waitFor<T>(work: Promise<T>, signal: AbortSignal | undefined): Promise<T> {
  return abortable<T>(signal, (resolve, reject) => void work.then(resolve, reject));
}

export function pause(ms: number, signal: AbortSignal | undefined): Promise<void> {
  return abortable(signal, (resolve) => {
    const timer = setTimeout(resolve, ms);
    return () => clearTimeout(timer);
  });
}
