import { openRaw, settled, withStore } from "./raw.js";

/** A database of one store, as JSON. Bytes are written as `{ runs: "68 65 6c*2 6f" }`. */
export interface Dump {
  version: number;
  store: string;
  indexes: { name: string; keyPath: string | string[]; unique: boolean; multiEntry?: boolean }[];
  records: { key: unknown; value: unknown }[];
}

function encode(_: string, value: unknown): unknown {
  if (!(value instanceof Uint8Array || value instanceof ArrayBuffer)) return value;
  const runs: { byte: number; count: number }[] = [];
  for (const byte of new Uint8Array(value)) {
    const last = runs.at(-1);
    if (last?.byte === byte) last.count++;
    else runs.push({ byte, count: 1 });
  }
  return { runs: runs.map(({ byte, count }) => byte.toString(16) + (count > 1 ? `*${count}` : "")).join(" ") };
}

function decode(_: string, value: { runs?: string } | null): unknown {
  if (value?.runs === undefined) return value;
  const runs = Array.from(value.runs.matchAll(/(\w+)(?:\*(\d+))?/g));
  return Uint8Array.from(runs.flatMap(([, byte, count]) => Array(Number(count ?? 1)).fill(Number(`0x${byte}`))));
}

export function readDump(name: string): Promise<Dump> {
  return withStore(name, async (store) => {
    const [keys, values] = await Promise.all([settled(store.getAllKeys()), settled(store.getAll())]);
    return {
      version: store.transaction.db.version,
      store: store.name,
      indexes: Array.from(store.indexNames, (name) => {
        const { keyPath, unique, multiEntry } = store.index(name);
        return { name, keyPath, unique, ...(multiEntry && { multiEntry }) };
      }),
      records: JSON.parse(
        JSON.stringify(
          keys.map((key, index) => ({ key, value: values[index] })),
          encode,
        ),
      ),
    };
  });
}

export async function restore(name: string, dump: Dump): Promise<void> {
  const database = await openRaw(name, dump.version, (created) => {
    const store = created.createObjectStore(dump.store);
    for (const { name, keyPath, ...options } of dump.indexes) store.createIndex(name, keyPath, options);
    for (const { key, value } of JSON.parse(JSON.stringify(dump.records), decode)) store.put(value, key);
  });
  database.close();
}
