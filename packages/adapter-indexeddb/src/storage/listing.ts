import { compareUtf8, type ObjectSummary, type StorageListRequest } from "@portwise/ports";
import type { Database } from "../database/database.js";
import type { Store } from "../database/transaction.js";
import { checkHead, headKey } from "./format.js";

/** Heads come with their inline bytes, so a page of them holds up to 4 MiB. */
const maxPageKeys = 256;

// A key may start with U+FEFF.
const decoder = new TextDecoder("utf-8", { ignoreBOM: true });

/** Loads no heads, and so works on damaged ones. */
export function keyPages(database: Database, request: StorageListRequest): AsyncGenerator<string[]> {
  return pages(database, request, loadKeys, (key) => key);
}

export function objectPages(database: Database, request: StorageListRequest): AsyncGenerator<ObjectSummary[]> {
  async function loadObjects(store: Store, range: IDBKeyRange, count: number): Promise<ObjectSummary[]> {
    const [keys, heads] = await Promise.all([store.getAllKeys(range, count), store.getAll(range, count)]);
    return keys.map(decodeKey).map((key, index) => {
      const { size, version, lastModified } = checkHead(heads[index], request, key);
      return { key, size, version, lastModified };
    });
  }
  return pages(database, request, loadObjects, (object) => object.key);
}

async function loadKeys(store: Store, range: IDBKeyRange, count: number): Promise<string[]> {
  return (await store.getAllKeys(range, count)).map(decodeKey);
}

function decodeKey(key: IDBValidKey): string {
  return decoder.decode(key as ArrayBuffer);
}

/** Loads each page in a transaction of its own, starting after the last key of the page before. */
async function* pages<T>(
  database: Database,
  request: StorageListRequest,
  load: (store: Store, range: IDBKeyRange, count: number) => Promise<T[]>,
  keyOf: (entry: T) => string,
): AsyncGenerator<T[]> {
  const { prefix, after } = request;
  const count = Math.min(request.limitHint, maxPageKeys);
  // No byte of UTF-8 is 0xff, so this is above every key that has the prefix.
  const end = new Uint8Array([...headKey(prefix), 0xff]);
  let from = compareUtf8(after, prefix) < 0 ? prefix : successorOf(after);
  while (from.startsWith(prefix)) {
    const start = headKey(from);
    const page = await database.read(request, prefix, (store) => load(store, IDBKeyRange.bound(start, end), count));
    yield page;
    if (page.length < count) return;
    from = successorOf(keyOf(page.at(-1) as T));
  }
}

/** Nothing sorts between a key and that key with U+0000 added. */
function successorOf(key: string): string {
  return `${key}\0`;
}
