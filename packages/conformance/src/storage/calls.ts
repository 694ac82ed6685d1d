import type { CallOptions, Storage } from "@portwise/ports";
import { collect } from "../checks/collect.js";
import { inChunks, utf8 } from "./samples.js";

export type NamedCalls = readonly (readonly [name: string, call: () => Promise<unknown>])[];

/** Each call that takes a key, on `key`. `other` is the other end of a copy. */
export function callsOnKey(storage: Storage, key: string, other: string, options?: CallOptions): NamedCalls {
  const writing = (more: object): CallOptions =>
    typeof options === "object" ? { ...options, ...more } : (options ?? more);
  return [
    ["get", () => storage.get(key, options)],
    ["getStream", () => storage.getStream(key, options)],
    ["head", () => storage.head(key, options)],
    ["put", () => storage.put(key, "changed", options)],
    ["put of a stream", () => storage.put(key, inChunks(utf8("changed"), 4), options)],
    ["put with ifAbsent", () => storage.put(key, "changed", writing({ ifAbsent: true }))],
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
    ["list", () => collect(storage.list(options))],
    ["keys", () => collect(storage.keys(options))],
    ["browse", () => collect(storage.browse(options))],
  ];
}
