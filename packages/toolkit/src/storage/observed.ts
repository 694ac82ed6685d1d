import { type Clock, createStorage, type ListOptions, type Storage, type StorageOperation } from "@portwise/ports";
import { checkClock, checkStorage, forwardingDriver, refuseOption } from "./layer.js";
import { tapped } from "./tapped.js";

interface CallFacts {
  /** The method that was called. */
  operation: StorageOperation;
  /** The whole key, with any scope's prefix. For a copy, its source. For a listing, a watch or `deletePrefix`, the prefix. */
  key: string;
  /** A copy's target. */
  to?: string;
  /** When the call was made, by the clock's `now()`. */
  startedAt: number;
  /** Until it settled. For `getStream`, until the stream was handed over. For a listing or a watch, until its loop ended. */
  durationMs: number;
}

interface CallSuccess {
  /** "missing" is a read that found no object. */
  result: "ok" | "missing";
  /** The size in bytes of the object that was read or written. */
  size?: number;
  /** The version of the object that was read or written. */
  version?: string;
  /** How many entries a listing gave, or events a watch. */
  entries?: number;
}

/**
 * One finished call on a storage. It never holds an object's bytes or metadata, so it is safe to log.
 *
 * - Every call has `operation`, `key`, `startedAt` and `durationMs`. A copy also has `to`.
 * - `result` is "ok", "missing" for a read that found no object, or "failed", which comes with the `error`.
 * - A read or write has the object's `size` and `version`. A listing or a watch has the number of its `entries`.
 */
export type ObservedCall = CallFacts & (CallSuccess | { result: "failed"; error: unknown });

/** Says whom `observed` tells of each call. */
export interface ObservedOptions {
  /** Gives each call's `startedAt` and `durationMs`. */
  clock: Clock;
  /** Is told of each call as it ends. If this throws or rejects, the error goes to `console.error` and the call is unharmed. */
  onCall(call: ObservedCall): unknown;
}

type Subject = Pick<CallFacts, "operation" | "key" | "to">;
type Outcome = CallSuccess | { result: "failed"; error: unknown };
type Begin = (subject: Subject) => (outcome: Outcome) => void;

/**
 * Reports each call with its duration and result, to feed a log, metrics or a tracer.
 *
 * @example
 * ```ts
 * import { memoryStorage } from "@portwise/adapter-memory";
 * import { systemClock } from "@portwise/adapter-system";
 * import { observed } from "@portwise/toolkit";
 *
 * const storage = observed(memoryStorage(), {
 *   clock: systemClock(),
 *   onCall: ({ operation, key, result, durationMs }) => console.log(operation, key, result, durationMs),
 * });
 * await storage.get("settings.json");
 * ```
 */
export function observed(storage: Storage, options: ObservedOptions): Storage {
  checkStorage("observed", storage);
  checkClock("observed", options?.clock);
  const { clock, onCall } = options;
  if (typeof onCall !== "function") refuseOption("observed", "onCall must be a function.");
  const begin: Begin = (subject) => {
    const [startedAt, start] = [clock.now(), clock.monotonic()];
    return (outcome) => {
      const report = async (): Promise<unknown> =>
        onCall({ ...subject, startedAt, durationMs: clock.monotonic() - start, ...outcome });
      report().catch((error: unknown) => console.error("The onCall of an observed storage failed.", error));
    };
  };
  // This wraps a front and not a driver, so that calls which the front refuses are reported too.
  return reporting(createStorage(forwardingDriver(storage), { clock }), "", begin);
}

function reporting(view: Storage, prefix: string, begin: Begin): Storage {
  const whole = (key: unknown): string => prefix + (typeof key === "string" ? key : "");

  async function call<T>(
    operation: StorageOperation,
    key: string,
    work: () => Promise<T>,
    more?: { to: string },
  ): Promise<T> {
    const end = begin({ operation, key: whole(key), ...more });
    try {
      const value = await work();
      const object = value as { size: number; version: string } | undefined;
      if (object) end({ result: "ok", size: object.size, version: object.version });
      else end({ result: operation === "delete" || operation === "deletePrefix" ? "ok" : "missing" });
      return value;
    } catch (error) {
      end({ result: "failed", error });
      throw error;
    }
  }

  function listing<T>(
    operation: StorageOperation,
    options: ListOptions | undefined,
    source: AsyncIterable<T>,
  ): AsyncIterable<T> {
    const key = whole(options?.prefix);
    return {
      async *[Symbol.asyncIterator]() {
        const end = begin({ operation, key });
        let entries = 0;
        let failure: Outcome | undefined;
        try {
          for await (const entry of source) {
            entries++;
            yield entry;
          }
        } catch (error) {
          failure = { result: "failed", error };
          throw error;
        } finally {
          end(failure ?? { result: "ok", entries });
        }
      },
    };
  }

  return {
    ...view,
    get: (key, options) => call("get", key, () => view.get(key, options)),
    getStream: (key, options) => call("getStream", key, () => view.getStream(key, options)),
    head: (key, options) => call("head", key, () => view.head(key, options)),
    put: (key, body, options) => call("put", key, () => view.put(key, body, options)),
    update: (key, change, options) => call("update", key, () => view.update(key, change, options)),
    copy: (from, to, options) => call("copy", from, () => view.copy(from, to, options), { to: whole(to) }),
    delete: (key, options) => call("delete", key, () => view.delete(key, options)),
    deletePrefix: (start, options) => call("deletePrefix", start, () => view.deletePrefix(start, options)),
    list: (options) => listing("list", options, view.list(options)),
    // It shows the very keys of `view`, so it takes over the property by which `watchChangesOf` finds their hints.
    keys: Object.assign((options?: ListOptions) => listing("keys", options, view.keys(options)), view.keys),
    browse: (options) => listing("browse", options, view.browse(options)),
    watch: (options) =>
      tapped(view.watch(options), () => {
        const end = begin({ operation: "watch", key: whole(options?.prefix) });
        let entries = 0;
        return {
          onValue: () => entries++,
          onEnd: (failure) => end(failure ? { result: "failed", ...failure } : { result: "ok", entries }),
        };
      }),
    scope: (more) => reporting(view.scope(more), prefix + more, begin),
  };
}
