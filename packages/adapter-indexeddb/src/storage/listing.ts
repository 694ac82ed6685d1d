import { compareUtf8, type ListRequest, type ObjectSummary } from "@portwise/ports";
import { resultOf } from "../database/connection.js";
import type { Database } from "../database/database.js";
import { checkHead, headKey } from "./format.js";

// Heads come with their inline bytes, so a page of them holds up to 4 MiB.
const maxPageKeys = 256;

// A key may start with U+FEFF.
const decoder = new TextDecoder("utf-8", { ignoreBOM: true });

/** Pages of keys, each with its unchecked head if `withHeads`. */
async function* pages(
  database: Database,
  request: ListRequest,
  withHeads: boolean,
): AsyncGenerator<[keys: string[], heads: unknown[]]> {
  const { prefix, after, limitHint } = request;
  const count = Math.min(limitHint, maxPageKeys);
  // No byte of UTF-8 is 0xff, and nothing sorts between a key and that key with U+0000 added.
  const past = new Uint8Array([...headKey(prefix), 0xff]);
  let from = compareUtf8(after, prefix) < 0 ? prefix : `${after}\0`;
  while (from.startsWith(prefix)) {
    const [binary, heads] = await database.read(request, prefix, (store) => {
      const range = IDBKeyRange.bound(headKey(from), past);
      return Promise.all([
        resultOf(store.getAllKeys(range, count)),
        withHeads ? resultOf(store.getAll(range, count)) : [],
      ]);
    });
    const keys = binary.map((key) => decoder.decode(key as ArrayBuffer));
    yield [keys, heads];
    if (keys.length < count) return;
    from = `${keys.at(-1)}\0`;
  }
}

export async function* listKeys(database: Database, request: ListRequest): AsyncGenerator<string[]> {
  for await (const [keys] of pages(database, request, false)) yield keys;
}

export async function* listObjects(database: Database, request: ListRequest): AsyncGenerator<ObjectSummary[]> {
  for await (const [keys, heads] of pages(database, request, true)) {
    yield keys.map((key, index) => ({ ...checkHead(heads[index], request, key), key }));
  }
}
