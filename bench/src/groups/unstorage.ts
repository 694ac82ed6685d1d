import type { Storage } from "unstorage";
import type { Store } from "../measuring/workload.js";

/** Through its raw calls, which neither serialise nor parse. */
export function unstorageStore(storage: Storage): Store<Uint8Array | null> {
  return {
    name: "unstorage",
    put: (key, bytes) => storage.setItemRaw(key, bytes),
    get: (key) => storage.getItemRaw<Uint8Array>(key),
    bytesOf: (found) => found,
  };
}
