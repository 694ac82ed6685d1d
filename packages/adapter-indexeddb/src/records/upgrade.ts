import { unwrap } from "idb";
import type { Layout, NewStore, UpgradeTransaction } from "../database/layout.js";
import { entriesIndex, isRow, prefixOf, rowKey, rowOf, storeName } from "./format.js";

// Format 1, which release 1.0.0 wrote, kept each index entry as a value of its own:
//
//   [collection]                  the catalog
//   [collection, 0, key]          { key, version, json }
//   [collection, index, entry]    the key of a row
//
// The upgrade moves the entries as they are, so an index that is half built stays so, and its build goes on.

type OldKey = [collection: string, index: number, key: string];

const oldStoreName = "portwise-records";
/** Holds the entries in the order of their rows, so that each row is written once. It is gone after the upgrade. */
const sortingStoreName = "portwise-sorting";
const pageSize = 100;

interface Stores {
  readonly old: NewStore;
  readonly sorting: NewStore;
  readonly rows: NewStore;
}

/** The keys and values between two keys. Replies come in order, so a page also waits for the writes before it. */
async function* pagesOf(store: NewStore, after: IDBValidKey, before: IDBValidKey): AsyncGenerator<[OldKey, unknown][]> {
  let last: IDBValidKey | undefined = after;
  while (last) {
    const range: IDBKeyRange = IDBKeyRange.bound(last, before, true, true);
    const [keys, values] = await Promise.all([store.getAllKeys(range, pageSize), store.getAll(range, pageSize)]);
    yield keys.map((key, at) => [key as OldKey, values[at]]);
    last = keys[pageSize - 1];
  }
}

async function moveCollection({ old, sorting, rows }: Stores, name: string): Promise<void> {
  const catalog: unknown = await old.get([name]);
  if (catalog !== undefined) unwrap(rows).put(catalog, [name]);

  let count = 0;
  for await (const page of pagesOf(old, [name, 1], [name, []])) {
    for (const [[, index, entry], key] of page) {
      unwrap(sorting).put(prefixOf(name, index) + entry, [name, String(key), count++]);
    }
  }

  for await (const page of pagesOf(old, [name, 0], [name, 1])) {
    const entries = await Promise.all(
      page.map(([[, , key]]) => sorting.getAll(IDBKeyRange.bound([name, key], [name, key, []]))),
    );
    for (const [at, [[, , key], value]] of page.entries()) {
      const row = isRow(value) ? value : { ...rowOf(value, key), damaged: value };
      unwrap(rows).put({ ...row, entries: entries[at] }, rowKey(name, key));
    }
  }
}

async function upgrade(transaction: UpgradeTransaction): Promise<void> {
  const { db } = transaction;
  const old = transaction.objectStore<string>(oldStoreName);
  const sorting = db.createObjectStore<string>(sortingStoreName);
  const rows = db.createObjectStore<string>(storeName);
  rows.createIndex(entriesIndex, "entries", { multiEntry: true });
  let first = await old.getKey(IDBKeyRange.lowerBound([""]));
  while (first) {
    const [name] = first as OldKey;
    await moveCollection({ old, sorting, rows }, name);
    first = await old.getKey(IDBKeyRange.lowerBound([name, []], true));
  }
  db.deleteObjectStore(sortingStoreName);
  db.deleteObjectStore(oldStoreName);
}

export const recordsLayout: Layout = { store: storeName, format1: { store: oldStoreName, upgrade } };
