import type { CallOptions, Storage } from "@portwise/ports";
import { collect } from "../checks/collect.js";
import { listings } from "./inspect.js";
import { inChunks, utf8 } from "./samples.js";

export type NamedCalls = readonly (readonly [name: string, call: () => Promise<unknown>])[];

/** Adds to options, but leaves alone those that are no object, so that they are still refused. */
function extending(options: CallOptions | undefined): (more: object) => CallOptions {
  return (more) => (typeof options === "object" ? { ...options, ...more } : (options ?? more));
}

/** Each call that takes a key, on `key`. `other` is the other end of a copy. */
export function callsOnKey(storage: Storage, key: string, other: string, options?: CallOptions): NamedCalls {
  const extended = extending(options);
  return [
    ["get", () => storage.get(key, options)],
    ["get of a range", () => storage.get(key, extended({ range: { start: 0, end: 1 } }))],
    ["getStream of an empty range", () => storage.getStream(key, extended({ range: { start: 0, end: 0 } }))],
    ["getStream", () => storage.getStream(key, options)],
    ["head", () => storage.head(key, options)],
    ["put", () => storage.put(key, "changed", options)],
    ["put of a stream", () => storage.put(key, inChunks(utf8("changed"), 4), options)],
    ["put with ifAbsent", () => storage.put(key, "changed", extended({ ifAbsent: true }))],
    ["put with ifVersion", () => storage.put(key, utf8("changed"), extended({ ifVersion: "0" }))],
    ["update", () => storage.update(key, () => "changed", options)],
    ["copy from it", () => storage.copy(key, other, options)],
    ["copy to it", () => storage.copy(other, key, options)],
    ["copy onto itself", () => storage.copy(key, key, options)],
    ["delete", () => storage.delete(key, options)],
  ];
}

/** Each call that can fail, on the keys `a` and `b`. */
export function everyCall(storage: Storage, options?: CallOptions): NamedCalls {
  return [
    ...callsOnKey(storage, "a", "b", options),
    ["get of a missing key", () => storage.get("missing", options)],
    ["delete of a missing key", () => storage.delete("missing", options)],
    ["deletePrefix", () => storage.deletePrefix("a", options)],
    ...listings.flatMap(
      (listing): NamedCalls => [
        [listing, () => collect<unknown>(storage[listing](options))],
        [
          `${listing} of a part`,
          () => collect<unknown>(storage[listing](extending(options)({ prefix: "none", after: "a", limit: 1 }))),
        ],
      ],
    ),
  ];
}
