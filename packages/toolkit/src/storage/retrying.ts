import {
  type Clock,
  callError,
  createStorage,
  isPortError,
  PortError,
  type Storage,
  type StorageDriver,
  type StorageDriverObject,
  type StorageListRequest,
  type StorageReadRequest,
} from "@portwise/ports";
import { randomOf } from "../randomness.js";
import { checkClock, checkStorage, forwardingDriver, refuseOption } from "./layer.js";

/** How often `retrying` tries, and how long it waits in between. */
export interface RetryingOptions {
  /** Times the waits between tries. */
  clock: Clock;
  /** Tries in all, the first included. Default: 5. */
  maxAttempts?: number;
  /** The longest wait after the first failure. It doubles after each further one. Default: 100. */
  backoffMs?: number;
  /** Where the doubling stops. Default: 10,000. */
  maxBackoffMs?: number;
  /** Gives numbers in [0, 1), which decide how much of each wait is taken off: up to half. */
  random?: () => number;
}

/** Waits before the next try, or throws `error` if there is not to be one. */
type Backoff = (error: unknown, failures: number, signal: AbortSignal | undefined) => Promise<void>;

function backoffOf(options: RetryingOptions): Backoff {
  checkClock("retrying", options?.clock);
  const { clock, maxAttempts = 5, backoffMs = 100, maxBackoffMs = 10_000, random = randomOf(clock) } = options;
  if (maxAttempts !== Infinity && !(Number.isInteger(maxAttempts) && maxAttempts >= 1))
    refuseOption("retrying", "maxAttempts must be a whole number from one.");
  for (const [name, ms] of Object.entries({ backoffMs, maxBackoffMs })) {
    if (!Number.isFinite(ms) || ms < 0) refuseOption("retrying", `${name} must be a number from zero.`);
  }
  if (typeof random !== "function") refuseOption("retrying", "random must be a function.");
  return async (error, failures, signal) => {
    if (!isPortError(error) || !error.retryable || failures >= maxAttempts) throw error;
    const longest = Math.min(maxBackoffMs, backoffMs * 2 ** Math.min(failures - 1, 64));
    await clock.sleep((longest * (1 + random())) / 2, { signal });
  };
}

/**
 * Tries again after `unavailable` and `timeout`. It never repeats a conditional write or an update whose
 * outcome is unknown, nor a stream that was consumed. Listings and read streams resume where they broke.
 *
 * @example
 * ```ts
 * import { memoryStorage } from "@portwise/adapter-memory";
 * import { systemClock } from "@portwise/adapter-system";
 * import { retrying } from "@portwise/toolkit";
 *
 * const flaky = memoryStorage();
 * flaky.simulate.failure({ on: "put", code: "unavailable", times: 2 });
 *
 * const storage = retrying(flaky, { clock: systemClock(), backoffMs: 10 });
 * await storage.put("notes/today.txt", "Buy milk"); // succeeds on the third try
 * ```
 */
export function retrying(storage: Storage, options: RetryingOptions): Storage {
  checkStorage("retrying", storage);
  const backoff = backoffOf(options);
  const source = forwardingDriver(storage);

  async function retry<T>(
    signal: AbortSignal | undefined,
    attempt: () => Promise<T>,
    mayRepeat?: (unknown: boolean) => boolean,
  ): Promise<T> {
    let doubt: unknown;
    for (let failures = 1; ; failures++) {
      try {
        return await attempt();
      } catch (error) {
        const unknown = isPortError(error) && error.outcomeUnknown;
        if (unknown) doubt = error;
        if (mayRepeat?.(unknown) === false) throw error;
        // A later try that plainly failed does not undo an earlier one that may have been applied.
        await backoff(error, failures, signal).catch((last: unknown) => Promise.reject(stillInDoubt(last, doubt)));
      }
    }
  }

  function resuming<T extends string | { key: string }>(
    pages: (request: StorageListRequest) => AsyncIterable<readonly T[]>,
  ) {
    return async function* (request: StorageListRequest): AsyncGenerator<readonly T[]> {
      let { after, limitHint } = request;
      for (let failures = 0; ; ) {
        try {
          for await (const page of pages({ ...request, after, limitHint })) {
            for (const entry of page) after = typeof entry === "string" ? entry : entry.key;
            limitHint -= page.length;
            failures = 0;
            yield page;
          }
          return;
        } catch (error) {
          await backoff(error, ++failures, request.signal);
        }
      }
    };
  }

  function resumingStream(
    key: string,
    first: StorageDriverObject,
    request: StorageReadRequest,
  ): ReadableStream<Uint8Array> {
    const readerOf = (object: StorageDriverObject): ReadableStreamDefaultReader<Uint8Array> =>
      (object.body as ReadableStream<Uint8Array>).getReader();
    const cancelled = new AbortController();
    let reader: ReturnType<typeof readerOf> | undefined = readerOf(first);
    let { start } = request;
    const next = async (): Promise<ReadableStreamReadResult<Uint8Array>> => {
      if (!reader) {
        const again = await source.read(key, { ...request, start });
        reader = again && readerOf(again);
        if (!reader || again?.version !== first.version || cancelled.signal.aborted) {
          await reader?.cancel();
          throw callError("conflict", "getStream", key, {
            detail: "It was overwritten while being read. Read it again.",
          });
        }
      }
      return reader.read().catch((error: unknown) => {
        reader = undefined;
        throw error;
      });
    };
    const pipe: UnderlyingDefaultSource<Uint8Array> = {
      async pull(controller) {
        const step = await retry(cancelled.signal, next);
        if (step.done) return controller.close();
        start += step.value.length;
        controller.enqueue(step.value);
      },
      cancel() {
        cancelled.abort();
        return reader?.cancel();
      },
    };
    return new ReadableStream(pipe, { highWaterMark: 0 });
  }

  const driver: StorageDriver = {
    ...source,
    head: (key, call) => retry(call.signal, () => source.head(key, call)),
    async read(key, request) {
      const object = await retry(request.signal, () => source.read(key, request));
      return object && request.operation === "getStream"
        ? { ...object, body: resumingStream(key, object, request) }
        : object;
    },
    write(key, bytes, request) {
      const conditional = request.ifAbsent || request.ifVersion !== undefined;
      return retry(
        request.signal,
        () => source.write(key, bytes, request),
        (unknown) => !(conditional && unknown),
      );
    },
    update(key, change, given) {
      // Set once a failure could be the caller's own: its callback threw, or gave a stream.
      let repeatable = true;
      const watched: typeof change = async (current) => {
        const before = repeatable;
        repeatable = false;
        const body = await change(current);
        repeatable = before && !isStream(body);
        return body;
      };
      return retry(
        given?.signal,
        () => source.update(key, watched, given),
        (unknown) => repeatable && !unknown,
      );
    },
    copy: (from, to, call) => retry(call.signal, () => source.copy(from, to, call)),
    delete: (key, call) => retry(call.signal, () => source.delete(key, call)),
    deletePrefix: (prefix, call) => retry(call.signal, () => source.deletePrefix(prefix, call)),
    list: resuming(source.list),
    keys: resuming(source.keys),
    browse: resuming(source.browse),
  };
  return createStorage(driver, { clock: options.clock });
}

function isStream(body: unknown): boolean {
  return typeof body === "object" && body !== null && ("getReader" in body || Symbol.asyncIterator in body);
}

function stillInDoubt(error: unknown, doubt: unknown): unknown {
  if (doubt === undefined || !isPortError(error) || error.outcomeUnknown) return error;
  return new PortError(error.code, `${error.message} An earlier try may have been applied.`, {
    cause: error,
    outcomeUnknown: true,
  });
}
