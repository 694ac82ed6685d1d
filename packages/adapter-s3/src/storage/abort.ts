import { onAbort } from "@portwise/ports";

/** A promise that rejects when the signal aborts, after calling the function that `start` returned, if any. */
export function abortable<T = void>(
  signal: AbortSignal | undefined,
  start: (resolve: (value: T) => void, reject: (reason: unknown) => void) => (() => void) | undefined,
): Promise<T> {
  if (!signal) return new Promise(start);
  let unwatch: () => void;
  return new Promise<T>((resolve, reject) => {
    const giveUp = start(resolve, reject);
    unwatch = onAbort(signal, () => {
      giveUp?.();
      reject(signal.reason);
    });
  }).finally(() => unwatch());
}

export function pause(ms: number, signal: AbortSignal | undefined): Promise<void> {
  return abortable(signal, (resolve) => {
    const timer = setTimeout(resolve, ms);
    return () => clearTimeout(timer);
  });
}
