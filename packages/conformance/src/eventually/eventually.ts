import { type CallOptions, callError } from "@portwise/ports";
import { show } from "../checks/show.js";

/** How long and how often `eventually` tries. */
export interface EventuallyOptions extends CallOptions {
  /** How long to keep trying, in real time. Default: 4,000, which is under the test runners' own limits. */
  timeoutMs?: number;
  /** The pause between tries. Default: 10. */
  intervalMs?: number;
}

const longestHostDelayMs = 2 ** 31 - 1;
// A try that is under way at the deadline may be about to succeed, if the machine stalled.
const graceMs = 250;

/** Settles as `work` does, or gives `undefined` after `ms`. Leaves no timer or listener. */
function within<T>(ms: number, signal: AbortSignal | undefined, work?: Promise<T>): Promise<T | undefined> {
  let timer: ReturnType<typeof setTimeout>;
  let abort: () => void;
  return new Promise<T | undefined>((resolve, reject) => {
    timer = setTimeout(() => resolve(undefined), Math.min(ms, longestHostDelayMs));
    abort = () => reject(signal?.reason);
    if (signal?.aborted) abort();
    signal?.addEventListener("abort", abort);
    work?.then(resolve, reject);
  }).finally(() => {
    clearTimeout(timer);
    signal?.removeEventListener("abort", abort);
  });
}

/**
 * Calls `probe` until it neither throws nor returns `false`, and gives what it returned. When time is up, it fails
 * with `timeout`, showing the last failure, which is also the error's `cause`.
 *
 * @example
 * ```ts
 * import { memoryStorage } from "@portwise/adapter-memory";
 * import { eventually } from "@portwise/conformance";
 *
 * const storage = memoryStorage();
 * setTimeout(() => void storage.put("done", "yes"), 20);
 * await eventually(async () => (await storage.head("done")) !== undefined);
 * ```
 */
export async function eventually<T>(probe: () => T | PromiseLike<T>, options: EventuallyOptions = {}): Promise<T> {
  const refuse = (detail: string): Error => callError("invalid-argument", "eventually", undefined, { detail });
  if (typeof probe !== "function") throw refuse("The probe must be a function.");
  if (typeof options !== "object" || options === null) throw refuse("The options must be an object.");
  const { timeoutMs = 4000, intervalMs = 10, signal } = options;
  if (![timeoutMs, intervalMs].every((ms) => typeof ms === "number" && ms >= 0)) {
    throw refuse("timeoutMs and intervalMs must be numbers of milliseconds from zero.");
  }
  const attempt = async (): Promise<{ value: T } | { error: unknown }> => {
    try {
      const value = await probe();
      return value === false ? { error: new Error("The probe returned false.") } : { value };
    } catch (error) {
      return { error };
    }
  };

  const deadline = performance.now() + timeoutMs;
  const left = (): number => Math.max(deadline - performance.now(), 0);
  let last: { error: unknown } | undefined;
  for (let tries = 1; ; tries++) {
    signal?.throwIfAborted();
    const final = left() === 0;
    const outcome = await within(left() + graceMs, signal, attempt());
    if (outcome && "value" in outcome) return outcome.value;
    last = outcome ?? last;
    if (final || !outcome) {
      const cause = last?.error;
      const stuck = outcome ? "" : " The last try never finished.";
      const failure = last ? ` The last failure:\n${cause instanceof Error ? cause.message : show(cause)}` : "";
      const detail = `The probe did not hold within ${timeoutMs} ms (${tries} ${tries === 1 ? "try" : "tries"}).`;
      throw callError("timeout", "eventually", undefined, { cause, detail: detail + stuck + failure });
    }
    await within(Math.min(intervalMs, left()), signal);
  }
}
