import { compareUtf8, type StorageListRequest } from "@portwise/ports";
import { resultOf } from "../database/connection.js";
import type { Database } from "../database/database.js";
import { maxPageKeys } from "../limits.js";
import { headKey } from "./format.js";

// A key may start with U+FEFF.
const decoder = new TextDecoder("utf-8", { ignoreBOM: true });

/** Pages of `entry` for each key. Heads are loaded for it only if `withHeads`, and are not checked. */
export async function* pages<T>(
  database: Database,
  request: StorageListRequest,
  withHeads: boolean,
  entry: (key: string, head: unknown) => T,
): AsyncGenerator<T[]> {
  const { prefix, after } = request;
  const count = Math.min(request.limitHint, maxPageKeys);
  // Nothing sorts between a key and that key with U+0000 added, and no byte of UTF-8 is 0xff.
  let from = compareUtf8(after, prefix) < 0 ? prefix : `${after}\0`;
  while (from.startsWith(prefix)) {
    const [keys, heads] = await database.read(request, prefix, (store) => {
      const range = IDBKeyRange.bound(headKey(from), new Uint8Array([...headKey(prefix), 0xff]));
      return Promise.all([
        resultOf(store.getAllKeys(range, count)),
        withHeads ? resultOf(store.getAll(range, count)) : [],
      ]);
    });
    yield keys.map((binary, index) => {
      from = decoder.decode(binary as ArrayBuffer);
      return entry(from, heads[index]);
    });
    if (keys.length < count) return;
    from += "\0";
  }
}
